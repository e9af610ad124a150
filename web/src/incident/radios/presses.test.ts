import { expect, test } from "vitest";
import { reported } from "../mayday/view";
import { ridingFor } from "../tags/actions";
import { outsideEvent, rostered } from "../testing";
import { pressButton } from "./actions";
import { fireWithRadios, member, RIDERS } from "./testing";

const CALL_MARSH = "Emergency button: call 16B Marsh";

function engineInside() {
  const scene = fireWithRadios();
  scene.command.checkIn("Engine 16", RIDERS);
  scene.command.assign("Engine 16", { place: "Division 2" });
  scene.command.enter("Engine 16");
  return { ...scene, dispatch: scene.fire.device("dispatch") };
}

test("a press that another program posts sounds at command and asks for a call, and is no Mayday", () => {
  const { command } = engineInside();
  command.receive([outsideEvent("press", "emergency_button.pressed", { radio: "7001602" })]);

  expect(command.prompts[0]).toMatchObject({ title: CALL_MARSH, detail: "Engine 16 · inside, Division 2" });
  expect(command.alarms.map(({ sound }) => sound)).toEqual(["steady"]);
  expect([command.board.maydays, command.board.counts.missing]).toEqual([[], 0]);

  command.tap("All right");
  expect([command.alarms, command.titles.includes(CALL_MARSH)]).toEqual([[], false]);
});

test("it is silent where it was typed in, and on a crew's phone", () => {
  const { fire, command, dispatch } = engineInside();
  const phone = fire.device("crew", "Engine 16");
  dispatch.record(pressButton("16B"));
  const sounds = [command, dispatch, phone].map(({ alarms }) => alarms.map(({ sound }) => sound));
  expect(sounds).toEqual([["steady"], ["none"], []]);
});

test("All right answers the presses that command had seen, and no later one", () => {
  const { command, dispatch } = engineInside();
  dispatch.record(pressButton("16B"));
  dispatch.record(pressButton("16 b"));
  expect(command.alarms).toHaveLength(1);
  command.goOffline();
  dispatch.record(pressButton("16B"));
  command.tap("All right");
  expect(command.titles).not.toContain(CALL_MARSH);
  command.reconnect();
  expect(command.titles).toContain(CALL_MARSH);
});

test("the prompt declares a Mayday for the carrier, and a press after that adds no second one", () => {
  const { command, dispatch } = engineInside();
  dispatch.record(pressButton("7001602"));
  command.tap("Declare a Mayday");
  expect([command.victim().person?.tag, command.titles.includes(CALL_MARSH)]).toEqual(["Marsh", false]);

  dispatch.record(pressButton("7001602"));
  expect(command.prompt(CALL_MARSH).answers.map(({ label }) => label)).toEqual(["Already in a Mayday"]);
});

test("a press can name the caller of a Mayday that came with no name", () => {
  const { command, dispatch } = engineInside();
  command.callMayday();
  dispatch.record(pressButton("7001602"));
  command.tap("Same as the unnamed");
  expect([command.board.counts.missing, command.victim().person?.tag]).toEqual([1, "Marsh"]);
});

test("a radio that is unknown, shared or in an empty seat still asks for a call, and its Mayday names nobody", () => {
  const { command, dispatch } = engineInside();
  command.checkIn("Ladder 16", ["Eli Stroud", "Wes Tolan"]);
  for (const radio of ["555", "16B", "7001604"]) dispatch.record(pressButton(radio));
  expect(command.prompts.slice(0, 3).map(({ detail }) => detail)).toEqual([
    "Not known who carries this radio",
    "16B Marsh: Engine 16 · inside, Division 2; or 16B Tolan: Ladder 16 · outside, staging",
    "Engine 16 · nobody is checked in to this seat",
  ]);

  for (let press = 0; press < 3; press++) command.tap("Declare a Mayday");
  expect(command.board.unnamed).toHaveLength(3);
  expect(reported(command.mayday, "unit")).toEqual(["Engine 16"]);
});

test("a Mayday from a disputed seat gives the unit, and no name", () => {
  const { fire, command, dispatch } = engineInside();
  fire.device("crew", "Engine 16").checkIn("Engine 16", ["Lt Noa Quill", "Bo Ferris", "Ida Marsh"]);
  dispatch.record(pressButton("7001602"));
  expect(command.prompt("Emergency button: call 16B? Marsh").detail).toContain("The name is a guess");

  command.tap("Declare a Mayday");
  expect([command.victim().person, reported(command.mayday, "unit")]).toEqual([undefined, ["Engine 16"]]);
});

test("a press from a guessed seat can be a second Mayday, though the guess is a victim already", () => {
  const { fire, command, dispatch } = engineInside();
  fire.device("crew", "Engine 16").checkIn("Engine 16", ["Lt Noa Quill", "Bo Ferris", "Ida Marsh"]);
  command.callMayday("Marsh");
  dispatch.record(pressButton("7001602"));
  const { answers } = command.prompt("Emergency button: call 16B? Marsh");
  expect(answers.map(({ label }) => label)).toEqual(["Declare a Mayday", "Already in a Mayday"]);

  command.record(answers[0]?.drafts?.(() => fire.newId()) ?? []);
  expect([command.board.openMaydays.length, command.board.unnamed.length]).toEqual([2, 1]);
});

test("someone who is not cleared for interior work is sent in, with a warning that stays out of the log", () => {
  const { command, roster } = fireWithRadios();
  const warning = "Marsh is not cleared for interior work";
  roster.people.push(member("Ida Marsh", { exterior_only: true }));
  command.checkIn("Engine 16", RIDERS);
  command.assign("Engine 16", { place: "Side A" });
  expect(command.titles).not.toContain(warning);
  command.assign("Engine 16", { place: "Division 2" });
  expect(command.titles).toContain(warning);
  command.enter("Engine 16");
  expect([command.board.counts.inside, command.titles.includes(warning)]).toEqual([3, true]);
  expect(command.prompt(warning).answers.filter(({ drafts }) => drafts)).toEqual([]);

  command.exit("Marsh");
  expect(command.titles).not.toContain(warning);
});

test("a stand-in does not inherit that warning", () => {
  const { command, roster } = engineInside();
  roster.people.push(member("Ida Marsh", { exterior_only: true }));
  command.record(ridingFor(command.person("Marsh"), rostered("Eli Stroud")));
  expect(command.prompts.map(({ kind }) => kind)).not.toContain("not_cleared");
});
