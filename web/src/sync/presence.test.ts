import { expect, test } from "vitest";
import { Commands, Scene } from "./presence";

const PHONE = { device: "phone", incident: "fire", role: "crew", crew: "E1" };
const TABLET = { device: "tablet", incident: "fire", role: "command" };

function commandScene() {
  const scene = new Scene("tablet");
  scene.announce({ incident: "fire", role: "command" });
  scene.take({ incident: "fire", version: "a", devices: [PHONE, TABLET], silent_s: [2, 0] }, 100_000);
  return scene;
}

test("each device's silence is kept up to date without the list being sent again", () => {
  const scene = commandScene();
  expect(scene.question()).toEqual({ announce: TABLET, scene_version: "a" });

  scene.take({ incident: "fire", version: "a", silent_s: [40, 0] }, 140_000);

  expect([...scene.devices.value.values()]).toEqual([
    { ...PHONE, heard_ms: 100_000 },
    { ...TABLET, heard_ms: 140_000 },
  ]);
});

test("a silent device stays listed when a restarted server has forgotten it", () => {
  const scene = commandScene();

  scene.take({ incident: "fire", version: "b", devices: [TABLET], silent_s: [0] }, 200_000);

  expect(scene.devices.value.get("phone").heard_ms).toBe(98_000);
});

test("a late answer about another list or incident changes nothing", () => {
  const scene = commandScene();

  scene.take({ incident: "fire", version: "b", silent_s: [0] }, 200_000);
  expect(scene.devices.value.get("phone").heard_ms).toBe(98_000);

  scene.announce({ incident: "other" });
  scene.take({ incident: "fire", version: "a", devices: [PHONE], silent_s: [0] }, 200_000);
  expect(scene.devices.value.size).toBe(0);
});

function toldOfACommand() {
  const commands = new Commands("tab");
  commands.take({ sent_ms: 1, commanded: { version: "a", incidents: ["fire"] } });
  return commands;
}

test("the incidents with a command stay the same object until they change", () => {
  const commands = toldOfACommand();
  const first = commands.incidents.value;

  commands.take({ sent_ms: 2, commanded: { version: "a" } });
  commands.take({ sent_ms: 3, commanded: { version: "a", incidents: ["fire"] } });

  expect(commands.incidents.value).toBe(first);
  expect([[...first], commands.question().commanded_version]).toEqual([["fire"], "a"]);
});

test("a heartbeat's answer that names no command means that there is none, but a probe's says nothing", () => {
  const commands = toldOfACommand();

  commands.take({});
  expect(commands.incidents.value.size).toBe(1);

  commands.take({ sent_ms: 2 });
  expect(commands.incidents.value.size).toBe(0);
});
