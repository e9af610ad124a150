import { describe, expect, test } from "vitest";
import { nameOfficer } from "../command/actions";
import { taskForcePrompts } from "../prompts/task-force";
import { assign, enter } from "../tags/actions";
import { type Actor, MINUTE, workingFire } from "../testing";
import * as actions from "./actions";

const slot = ({ board }: Actor, name: string) => board.taskForce.slots.find((each) => each.name === name);
const told = (phone: Actor) => taskForcePrompts(phone.board, phone.crew().id);
const titles = (phone: Actor) => told(phone).map(({ title }) => title);

function requested(mode: "event" | "standby" = "event") {
  const scene = workingFire("lancaster");
  scene.command.record(actions.requestTaskForce(mode));
  /** A unit checks in and fills a slot, from its own phone. */
  function arrives(crew: string, as: string, online = true) {
    scene.fire.wait(MINUTE);
    const phone = scene.fire.device("crew", crew);
    phone.online = online;
    phone.checkIn(crew, 2);
    phone.record(actions.arrive(phone.board.taskForce, slot(phone, as), phone.crew(), "RIT"));
    return phone;
  }
  return { ...scene, arrives };
}

describe("the task force", () => {
  test("is requested through dispatch as a Stand By with no Mayday, which can turn into an Event", () => {
    const { command, dispatch } = requested("standby");
    expect(dispatch.titles).toEqual(["Dispatch the task force to stand by"]);
    command.callMayday();
    command.tap("Requested");
    command.record(actions.requestTaskForce("standby"));
    expect(dispatch.board.taskForce.mode).toBe("event");
    expect(dispatch.titles).toContain("Dispatch the task force for a Mayday");
  });

  test("does not exist under a guideline that has none", () => {
    const { command } = workingFire("cumru");
    command.record(actions.requestTaskForce("event"));
    expect(command.board.taskForce).toBeUndefined();
  });

  test("has five slots that any unit may fill, each open, dispatched or arrived", () => {
    const { command, dispatch, arrives } = requested();
    dispatch.record(actions.dispatchSlot(slot(dispatch, "Rescue"), "Squad 5"));
    arrives("Engine 9", "Truck");
    expect(command.board.taskForce.slots.map(({ name, state }) => `${name}: ${state}`)).toEqual([
      "Collapse rescue team: open",
      "Truck: arrived",
      "Rescue: dispatched",
      "ALS: open",
      "BLS: open",
    ]);
  });

  test.each([
    ["event", "Dispatch the task force for a Mayday", "a Reported Mayday"],
    ["standby", "Dispatch the task force to stand by", "a Stand By"],
  ] as const)(
    "is announced twice in mode %s, with municipality, address, place and units",
    (mode, title, words) => {
      const { dispatch } = requested(mode);
      dispatch.record(actions.dispatchSlot(slot(dispatch, "Truck"), "Truck 6"));
      dispatch.record(actions.dispatchSlot(slot(dispatch, "ALS"), "Medic 8"));
      expect(dispatch.prompt(title)).toMatchObject({
        say: `Dispatching Mayday Task Force for ${words}, Fernwick, 12 Alder Street, Alder Mill, Truck 6, Medic 8.`,
        say_times: 2,
      });
    },
  );

  test("gives its chart: operations chief, leader, squads, and RITs on sides A and C unless moved", () => {
    const { command, arrives } = requested();
    command.record(nameOfficer("operations", "Chief Adler"));
    const units = {
      "Collapse 1": "Collapse rescue team",
      "Squad 5": "Collapse rescue team",
      "Truck 6": "Truck",
      "Rescue 7": "Rescue",
    };
    for (const [crew, as] of Object.entries(units)) arrives(crew, as);
    command.record(actions.postSlot(slot(command, "Truck"), "Side B"));
    expect(command.board.command.officers.operations.data.name).toBe("Chief Adler");
    expect(command.board.taskForce.leader.name).toBe("Collapse 1");
    expect(command.board.taskForce.slots.slice(0, 3)).toMatchObject([
      { crews: [{ name: "Collapse 1" }, { name: "Squad 5" }] },
      { side: "Side B", crews: [{ name: "Truck 6", rit: true, place: "Side B" }] },
      { side: "Side C", crews: [{ name: "Rescue 7", rit: true, place: "Side C" }] },
    ]);
    expect(command.board.guideline.task_force.slots[1].side).toBe("Side A");
  });

  test("keeps the floor of a team that is inside when its slot is given another side", () => {
    const { command, arrives } = requested();
    const truck = arrives("Truck 6", "Truck");
    truck.record([...enter(truck.crew().people), ...assign(truck.crew(), { place: "Division 2" })]);
    command.record(actions.postSlot(slot(command, "Truck"), "Side B"));
    expect(command.crew("Truck 6").place).toBe("Division 2");
  });
});

describe("its leader", () => {
  test("is the officer of the first fire unit to arrive, never ALS or BLS, until a formal transfer", () => {
    const { command, arrives } = requested();
    const leader = () => command.board.taskForce.leader?.name;
    arrives("Medic 8", "ALS");
    expect(leader()).toBeUndefined();
    arrives("Truck 6", "Truck");
    arrives("Collapse 1", "Collapse rescue team");
    command.record(actions.transferLead(command.crew("Medic 8")));
    expect(leader()).toBe("Truck 6");
    command.record(actions.transferLead(command.crew("Collapse 1")));
    expect(leader()).toBe("Collapse 1");
  });

  test("is the earlier of two offline claimants, and both are told", () => {
    const { arrives } = requested();
    const [truck, rescue] = [arrives("Truck 6", "Truck", false), arrives("Rescue 7", "Rescue", false)];
    rescue.reconnect();
    truck.reconnect();
    expect(titles(truck)).toContain("You lead the task force");
    expect(titles(rescue)).toEqual(["Truck 6 leads the task force, not you"]);
  });

  test("is prompted to agree a staging point, which arriving units are shown", () => {
    const { arrives } = requested();
    const truck = arrives("Truck 6", "Truck");
    expect(titles(truck)).toEqual(["Agree a staging point with command"]);
    truck.record(actions.setStaging("Mill yard"));
    expect(titles(truck)).toEqual([]);
    expect(arrives("Rescue 7", "Rescue").board.taskForce.staging).toBe("Mill yard");
  });

  test("is told when a unit begins the rescue before the others arrive", () => {
    const { command, arrives } = requested();
    const truck = arrives("Truck 6", "Truck");
    command.callMayday("Reyes");
    arrives("Rescue 7", "Rescue").deploy("Rescue 7");
    expect(titles(truck)).toContain("Rescue 7 has begun the rescue");
  });
});

describe("a unit", () => {
  test("gets the words to decline an order from outside, except one that is logged as life safety", () => {
    const { command, arrives } = requested();
    arrives("Truck 6", "Truck");
    const rescue = arrives("Rescue 7", "Rescue");
    const order = { assignment: "Fire attack", outside_task_force: true };
    command.record(assign(command.crew("Rescue 7"), order));
    expect(told(rescue)).toMatchObject([{ say: expect.stringContaining("Please go through our leader.") }]);
    command.record(assign(command.crew("Rescue 7"), { ...order, life_safety: true }));
    expect(told(rescue)).toEqual([]);
    expect(command.timeline.at(-1)).toBe("Rescue 7 assigned Fire attack, for immediate life safety");
  });

  test.each([
    ["obtained", actions.obtainPlan()],
    ["written", actions.writePlan({ hospitals: [{ name: "Fernwick General" }] })],
  ])(
    "in the ALS slot serves only the task force, and is prompted until the medical plan is %s",
    (_, plan) => {
      const medic = requested().arrives("Medic 8", "ALS");
      expect(slot(medic, "ALS").duty).toContain("only for the task force and those trapped");
      expect(titles(medic)).toEqual(["Get the ICS 206 medical plan"]);
      medic.record(plan);
      expect(titles(medic)).toEqual([]);
    },
  );
});
