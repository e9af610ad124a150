import { expect, test } from "vitest";
import { close } from "../incident/lifecycle/actions";
import { allRight, pressButton } from "../incident/radios/actions";
import { openPresses } from "../incident/radios/presses";
import { HOUR } from "../incident/testing";
import { type App, Department } from "./testing/handset";

const pressesOn = ({ session }: App) =>
  session.alarms.value.flatMap(({ press, sound }) => (press ? `${press.radio} ${sound}` : []));

async function fire() {
  const world = new Department(1);
  const open = () => world.handset().open();
  const [command, desk, phone, program] = [await open(), await open(), await open(), await open()];
  const incident = command.session.startIncident("command");
  await world.pass(5000);
  desk.session.sitAt(undefined, "dispatch");
  phone.session.sitAt(incident, "crew");
  async function press() {
    program.session.recordQuietly(pressButton("16B"), incident);
    await world.pass(5000);
  }
  async function closeIt() {
    command.tap(close);
    await world.pass(5000);
  }
  return { world, incident, command, desk, phone, press, closeIt };
}

test.each(["before", "after"])("a press %s the closing sounds until it is answered", async (when) => {
  const { world, command, desk, phone, press, closeIt } = await fire();
  for (const step of when === "before" ? [press, closeIt] : [closeIt, press]) await step();
  expect([command, desk, phone].map(pressesOn)).toEqual([["16B steady"], ["16B steady"], []]);

  command.tap((board) => openPresses(board).flatMap(allRight));
  await world.pass(5000);
  expect([command, desk].map(pressesOn)).toEqual([[], []]);
});

test("it reaches whoever closed the incident on the first screen too, but not the next day", async () => {
  const { world, command, press, closeIt } = await fire();
  await closeIt();
  command.session.sitAt(undefined);
  await press();
  expect(pressesOn(command)).toEqual(["16B steady"]);

  await world.sleep(24 * HOUR);
  expect(pressesOn(await command.handset.open())).toEqual([]);
});
