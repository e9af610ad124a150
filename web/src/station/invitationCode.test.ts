import { expect, test } from "vitest";
import { readInvitation } from "./invitationCode";

test("an invitation gives its code and its server", () => {
  expect(readInvitation("https://Board.example:8443/#join=ABCD-EFGH-JKMN")).toEqual({
    code: "ABCD-EFGH-JKMN",
    origin: "https://board.example:8443",
  });
});

test.each([
  "",
  "ABCD-EFGH-JKMN",
  "https://board.example/trust",
  "https://board.example/#join=",
  "tel:1#join=A",
])("%j is no invitation", (text) => expect(readInvitation(text)).toBeUndefined());
