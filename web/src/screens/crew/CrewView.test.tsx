import { screen, within } from "@testing-library/preact";
import { expect, test } from "vitest";
import { amend } from "../../incident/evacuation/actions";
import { report } from "../../incident/mayday/actions";
import { factsOf } from "../../incident/mayday/view";
import { progressEverywhere } from "../../incident/rescue/actions";
import { SECOND, workingFire } from "../../incident/testing";
import { CommandView } from "../command/CommandView";
import { RitView } from "../rit/RitView";
import { MaydayButton } from "../shell/MaydayButton";
import { region, show, words } from "../testing/show";
import { CrewView } from "./CrewView";

function showPhone(fire, crew) {
  const draw = (board) => (
    <>
      <CrewView board={board} />
      <MaydayButton />
    </>
  );
  return show(fire, draw, "crew", crew);
}

test("an unanswered caller is told to call again, then PASS, then the last resort", async () => {
  const { handset, tap, wait } = await showPhone(workingFire("jefferson").fire, "Engine 42");
  handset.setSignal(false);
  await tap("MAYDAY");
  await tap(/^Reyes/);
  await tap(/^Lost/);
  expect(words(region("Say on the radio"))).toContain(
    "“Mayday, Mayday, Mayday. José Reyes, Division 2, lost.”",
  );

  await wait(16 * SECOND);
  await wait();
  await tap(/^Called again/);
  await tap(/^PASS is on/);
  await wait(16 * SECOND);
  expect(
    within(screen.getByRole("list", { name: "Do this now" }))
      .getAllByRole("listitem")
      .map(words),
  ).toEqual([
    "Turn the channel selector fully to one end.",
    "Press the radio's emergency button.",
    "Call the Mayday on the dispatch channel.",
  ]);
});

test("a crew that changes its own assignment in a Mayday is flagged until command approves", async () => {
  const { fire, engine } = workingFire("jefferson");
  engine.callMayday("Reyes");
  const phone = await showPhone(fire, "Tower 42");
  await phone.tap(/^Inside/);
  await phone.tap(/^Place/, screen.getByRole("dialog"));
  await phone.tap(/^Division 2/, screen.getByRole("group", { name: "Place" }));

  const { tap } = await show(fire, (board) => <CommandView board={board} />);
  const tile = () => words(within(region("Building")).getByRole("group", { name: "Tower 42" }));
  expect(tile()).toContain("Change not approved");
  await tap(/^Also due/);
  await tap(/^Approve/, screen.getByRole("dialog"));
  expect(tile()).not.toContain("Change not approved");
});

test("a caller stops reading that the team is coming once the victim is out", async () => {
  const { fire, engine } = workingFire();
  engine.callMayday("Reyes");
  const command = await show(fire, (board) => <CommandView board={board} />);
  await command.tap(/^Acknowledge/);
  await command.tap(/^Deploy/);
  const { wait } = await showPhone(fire, "Engine 42");
  expect(words(region("Delivery"))).toContain("Rescue 84 is coming");

  fire.command.record(progressEverywhere(fire.command.board, fire.command.victim("Reyes"), "out"));
  await wait();

  expect(words(region("Delivery"))).toBe("Marked as out. If that is wrong, call again by radio.");
});

test("a caller is promised a team only while that team may stay in", async () => {
  const { fire, command } = workingFire();
  const { tap, wait } = await showPhone(fire, "Engine 42");
  await tap("MAYDAY");
  command.acknowledge();
  command.deploy("Rescue 84");
  await wait();
  expect(words(region("Delivery"))).toContain("Rescue 84 is coming");
  command.evacuate();
  await wait();
  expect(words(region("Delivery"))).not.toContain("is coming");
  command.tap("RIT stays");
  await wait();
  expect(words(region("Delivery"))).toContain("Rescue 84 is coming");
});

test("another crew's banner stops giving the floor of a victim who is out", async () => {
  const { fire, command, engine } = workingFire();
  engine.callMayday("Reyes");
  const { wait } = await showPhone(fire, "Tower 42");
  const banner = () => words(screen.getByRole("alert"));
  expect(banner()).toContain("Division 2");
  command.progress("Reyes", "out");
  await wait();
  expect(banner()).toMatch(/Engine 42 Marked as out$/);
});

test("in an evacuation, a rescue team reads GO only once it is told to stay", async () => {
  const { fire, command, engine } = workingFire();
  engine.callMayday("Reyes");
  command.acknowledge();
  command.deploy("Rescue 84");
  command.evacuate();
  const { wait } = await show(fire, (board) => <RitView board={board} />, "rit", "Rescue 84");
  expect(screen.getByText("RIT: LEAVE")).toBeTruthy();
  command.tap("RIT stays");
  await wait();
  expect(screen.getByText("RIT: GO")).toBeTruthy();
});

test("a team that is told to leave can confirm that while its own Mayday fills the screen", async () => {
  const { fire, command } = workingFire();
  command.callMayday("Reyes");
  command.deploy("Tower 42");
  const { tap, wait } = await showPhone(fire, "Tower 42");
  await tap(/^MAYDAY/);
  command.evacuate();
  command.record(amend(command.board.evacuation, { rit: "leaves" }));
  await wait();
  await tap("Received");
  expect([...command.board.evacuation.confirmed]).toEqual([command.crew("Tower 42").id]);
});

test("a second call takes a hold on the caller's own screen, and one tap from a sheet over it", async () => {
  const { fire, command } = workingFire();
  const { tap, hold, wait } = await showPhone(fire, "Engine 42");
  await tap("MAYDAY");
  await wait(2 * SECOND);
  await hold(/^MAYDAY called/);
  expect(command.board.openMaydays).toHaveLength(2);
  await tap("Side?");
  await wait(2 * SECOND);
  await tap(/^MAYDAY\s*another one/);
  expect(command.board.openMaydays).toHaveLength(3);
});

test("the RIT's card gives several answers as one phrase", async () => {
  const { fire, command } = workingFire();
  command.callMayday("Reyes");
  command.record(report(command.mayday, "needs", ["Air", "Wall breach", "SCBA"]));
  await show(fire, (board) => <RitView board={board} />, "rit", "Rescue 84");
  expect(words(region("In trouble"))).toContain("Air, wall breach, SCBA");
});

test("a flurry of taps that made the call does not go on to say that it was answered", async () => {
  const { fire, command } = workingFire();
  const { tap, wait } = await showPhone(fire, "Engine 42");
  const answers = () => factsOf(command.mayday, "mayday.answered");
  await tap("MAYDAY");
  await tap(/^Answered/);
  await tap(/^Answered/);
  expect(answers()).toHaveLength(0);
  await wait(2 * SECOND);
  await tap(/^Answered/);
  expect(answers()).toHaveLength(1);
});
