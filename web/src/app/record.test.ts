import { expect, test } from "vitest";
import { note } from "../incident/lifecycle/actions";
import { EDITION } from "../incident/log/edition";
import { checkInCrew, enter, exit } from "../incident/tags/actions";
import { MINUTE } from "../incident/testing";
import { Department } from "./testing/handset";

async function fire() {
  const world = new Department(1);
  const [command, phone] = [await world.handset().open(), await world.handset().open()];
  const incident = command.session.startIncident("command");
  await world.pass(5000);
  phone.session.sitAt(incident, "crew");
  const recorded = (type) => command.session.board.value.timeline.filter((fact) => fact.type === type);
  return { world, incident, command, phone, recorded };
}

test("opening an incident says which rules its log needs", async () => {
  expect((await fire()).recorded("rules.required")).toHaveLength(1);
});

test("at one that was opened otherwise the first tap does, once, and Undo is for the tap alone", async () => {
  const { world, command, phone, recorded } = await fire();
  command.session.recordQuietly([{ type: "incident.opened", data: {} }], "older");
  await world.pass(5000);
  command.session.sitAt("older", "command");
  phone.session.sitAt("older", "crew");

  command.tap(() => note("Smoke showing"));
  command.session.undoable.value.undo();
  await world.pass(5000);
  phone.tap(() => note("Stairs are sound"));
  await world.pass(5000);

  expect(recorded("note.added").map(({ undone }) => undone)).toEqual([true, false]);
  expect(recorded("rules.required")).toMatchObject([{ critical: true, undone: false }]);
  expect(command.session.board.value.incomplete).toBe(false);
});

test("a log that needs later rules makes this board incomplete", async () => {
  const { command, incident } = await fire();

  command.session.recordQuietly([{ type: "rules.required", data: { edition: EDITION + 1 } }], incident);

  expect(command.session.board.value.incomplete).toBe(true);
});

test("a back-dated Out names the entry before that moment, and not the one after", async () => {
  const { world, command, recorded } = await fire();
  command.tap((board) => checkInCrew(board, { name: "Engine 42", head_count: 2 }));
  command.tap(({ people }) => enter(people.slice(0, 1)));
  await world.sleep(5 * MINUTE);
  command.tap(({ people }) => enter(people.slice(1)));

  command.session.backdate_min.value = 2;
  command.tap(({ people }) => exit(people));

  expect(recorded("people.exited")[0].data.clears).toEqual([recorded("people.entered")[0].id]);
  expect(command.session.board.value.counts.inside).toBe(1);
});
