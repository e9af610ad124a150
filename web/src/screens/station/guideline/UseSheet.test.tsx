import { screen } from "@testing-library/preact";
import { expect, test, vi } from "vitest";
import { Fireground } from "../../../incident/testing";
import { openSheet } from "../../../ui/sheets";
import { show } from "../../testing/show";
import { createDraft } from "./draft";
import { savedDraft } from "./testing";
import { UseSheet } from "./UseSheet";

test("warnings come before the list of what differs, which can fill the screen", async () => {
  const saved = savedDraft({ warnings: [{ key: "team", line: 1, message: "Some words still say RIT." }] });
  const { session, wait } = await show(new Fireground(), () => null);
  vi.spyOn(session, "ask").mockResolvedValue({
    values: saved.values,
    versions: [{ number: 1, title: "Old" }],
  });

  openSheet(<UseSheet draft={createDraft(() => new Promise(() => {}), { saved, waiting: [] })} />);
  await wait();
  await wait();

  expect(screen.getByRole("dialog").textContent).toMatch(/still say RIT.*What differs/);
});
