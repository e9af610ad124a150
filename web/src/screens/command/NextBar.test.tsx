import { expect, test } from "vitest";
import { workingFire } from "../../incident/testing";
import { region, show, words } from "../testing/show";
import { CommandView } from "./CommandView";

test("with a PAR unfinished, Next does not say that nothing is due", async () => {
  const { fire, command } = workingFire();
  command.startPar();
  command.answerPar("Engine 42");
  await show(fire, (board) => <CommandView board={board} />);
  expect(words(region("Next"))).toContain(
    `Finish the PAR: 3 of ${command.board.people.length} accounted for.`,
  );
});
