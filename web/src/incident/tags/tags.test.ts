import { describe, expect, test } from "vitest";
import { ENGINE, Fireground, MINUTE, rostered, tags, workingFire } from "../testing";
import { checkInCrew, checkInPerson, enter, match, regroup, release, rename, split, stage } from "./actions";
import { typedTag } from "./names";

function twoApart() {
  const fire = new Fireground();
  return { fire, command: fire.command, phone: fire.device("crew").goOffline() };
}

describe("checking in", () => {
  test("a crew known only by its head count gets seats, which can be named later", () => {
    const { command } = new Fireground();
    command.checkIn("Engine 69", 4);
    command.enter("Engine 69");
    command.record(rename(typedTag(command.person("Seat 2").id, "Pia Quill")));
    expect(tags(command.crew("Engine 69").inside)).toEqual(["Seat 1", "Quill", "Seat 3", "Seat 4"]);
  });

  test("a head count above the list of names leaves a seat to account for", () => {
    const { command } = new Fireground();
    command.record(
      checkInCrew(command.board, { name: "Engine 42", people: ENGINE.map(rostered), head_count: 4 }),
    );
    command.startPar();
    expect(tags(command.parRow("Engine 42").waiting)).toEqual(["Lt Okafor", "Reyes", "Lind", "Seat 4"]);
  });

  test("a volunteer who comes by car, on no roster, is a crew of one until given a crew", () => {
    const { fire, command } = workingFire();
    command.record(checkInPerson(typedTag(fire.newId(), "Pia Quill")));
    expect(tags(command.crew("Pia Quill").people)).toEqual(["Quill"]);
    command.record(regroup([command.person("Quill")], command.crew("Rescue 84").id));
    expect(tags(command.crew("Rescue 84").people)).toEqual(["Lt Brandt", "Cho", "Quill"]);
  });

  test("two towns' Engine 1 are two crews", () => {
    const { command } = new Fireground();
    command.checkIn("Engine 1", 2, "Fernwick");
    command.checkIn("Engine 1", 3, "Oakby");
    command.enter("Oakby Engine 1");
    expect(command.board.counts).toEqual({ inside: 3, outside: 2, missing: 0 });
  });

  test("a crew that two offline devices check in is counted once", () => {
    const { command, phone } = twoApart();
    command.checkIn("Engine 42", ENGINE);
    phone.checkIn(" engine  42", ENGINE);
    phone.reconnect();
    expect(command.board.people).toHaveLength(3);
    expect(command.board.crews).toHaveLength(1);
  });

  test("names from one device take the seats that another sent inside", () => {
    const { command, phone } = twoApart();
    command.checkIn("Engine 42", 4);
    command.enter("Engine 42");
    phone.checkIn("Engine 42", ENGINE);
    phone.reconnect();
    expect(tags(command.crew("Engine 42").inside)).toEqual(["Lt Okafor", "Reyes", "Lind", "Seat 4"]);
  });

  test("a rider whom another crew lists too is counted once, and is inside if their seat went in", () => {
    const { fire, command, phone } = twoApart();
    command.checkIn("Tower 42", ["Ari Lind", "Jo Moss"]);
    fire.wait(MINUTE);
    command.checkIn("Engine 42", 3);
    command.enter("Engine 42");
    phone.checkIn("Engine 42", ENGINE);
    phone.reconnect();
    expect(command.board.counts).toEqual({ inside: 3, outside: 1, missing: 0 });
    expect(command.crew("Tower 42").split).toBe(true);
  });

  test("a new crew takes a rider who was waiting with another, but not one who is inside", () => {
    const { command } = workingFire();
    command.checkIn("Tanker 7", ["Sam Cho", "Ari Lind", "Pia Quill"]);
    expect(tags(command.crew("Tanker 7").people)).toEqual(["Quill", "Cho"]);
  });

  test("a late second check-in does not undo a move", () => {
    const { fire, command, phone } = twoApart();
    command.checkIn("Engine 42", ENGINE);
    command.checkIn("Tanker 7", 1);
    command.record(regroup([command.person("Lind")], command.crew("Tanker 7").id));
    fire.wait(MINUTE);
    phone.checkIn("Engine 42", ENGINE);
    phone.reconnect();
    expect(tags(command.crew("Tanker 7").people)).toEqual(["Seat 1", "Lind"]);
  });

  test("taking back a check-in leaves on the board, by name, whoever went inside", () => {
    const { command } = new Fireground();
    const checkIn = command.checkIn("Engine 42", ENGINE);
    command.enter("Reyes");
    command.undo(checkIn);
    expect(command.board.people).toMatchObject([{ name: "José Reyes", inside: expect.anything() }]);
  });
});

describe("the same person", () => {
  test("typed on two devices is two tags until someone joins them, which can be undone", () => {
    const { command, phone } = twoApart();
    command.record(checkInPerson(typedTag("here", "Pia Quill")));
    phone.record(checkInPerson(typedTag("there", "Pia Quill")));
    phone.enter("there");
    phone.reconnect();
    expect(command.board.counts).toMatchObject({ inside: 1, outside: 1 });
    const joining = command.record(match("there", "here"));
    expect(command.board.counts).toMatchObject({ inside: 1, outside: 0 });
    command.undo(joining);
    expect(command.board.counts).toMatchObject({ inside: 1, outside: 1 });
  });

  test("is not made of two people whom two devices each took for one seat", () => {
    const { command, phone } = twoApart();
    command.checkIn("Engine 69", 1);
    phone.reconnect();
    phone.goOffline();
    const seat = command.person("Seat 1");
    for (const [device, tag] of [
      [command, rostered("Ida Voss")],
      [phone, rostered("Pia Quill")],
    ]) {
      device.record([...checkInPerson(tag, seat.crew), ...match(seat.id, tag.id)]);
    }
    phone.reconnect();
    expect(tags(command.board.people).sort()).toEqual(["Quill", "Voss"]);
  });
});

describe("in and out", () => {
  test("a mixed crew can come out one by one, and is flagged while it is split", () => {
    const { fire, command } = workingFire();
    command.checkIn("Engine 1", ["Ida Voss"], "Oakby");
    command.record(
      regroup([command.person("Cho"), command.person("Brandt")], command.crew("Oakby Engine 1").id),
    );
    command.enter("Oakby Engine 1");
    fire.wait(MINUTE);
    command.exit("Cho");
    command.exit("Brandt");
    expect(command.crew("Oakby Engine 1").split).toBe(true);
    expect(tags(command.crew("Oakby Engine 1").inside)).toEqual(["Voss"]);
  });

  test("one tap for a crew does not bring out a missing member", () => {
    const { command } = workingFire();
    command.callMayday("Reyes");
    command.exit("Engine 42");
    expect(tags(command.crew("Engine 42").inside)).toEqual(["Reyes"]);
  });

  test("neither staging nor release takes anyone off the board who is inside", () => {
    const { command } = workingFire();
    command.record(stage(command.crew("Engine 42"), "rehab"));
    command.record(release(command.board.people));
    expect(command.board.counts).toEqual({ inside: 6, outside: 0, missing: 0 });
  });

  test("a unit that is released and comes back has new seats", () => {
    const { command } = new Fireground();
    command.checkIn("Engine 69", 2);
    command.record(rename(typedTag(command.person("Seat 1").id, "Pia Quill")));
    command.record(release(command.board.people));
    command.checkIn("Engine 69", 2);
    expect(tags(command.board.people)).toEqual(["Seat 1", "Seat 2"]);
  });

  test("a part that is split off keeps its task, its place and its time inside", () => {
    const { fire, command } = workingFire();
    const { entry } = command.crew("Engine 42");
    command.record(split(command.board, command.crew("Engine 42"), [command.person("Lind")], fire.newId()));
    expect(command.crew("Engine 42 B")).toMatchObject({
      assignment: "Fire attack",
      place: "Division 2",
      entry,
    });
  });

  test("a re-entry by a slow clock is no reason to ask whether they are out", () => {
    const { command, engine } = workingFire();
    engine.skew_ms = -10 * MINUTE;
    command.exit("Engine 42");
    engine.enter("Engine 42");
    expect(command.titles).not.toContain("Is Engine 42 out?");
  });

  test("an entry that is back-dated to before an exit asks whether they are out", () => {
    const { command } = workingFire();
    command.exit("Engine 42");
    command.record(enter(command.crew("Engine 42").people), { ago_ms: MINUTE });
    expect(command.titles).toContain("Is Engine 42 out?");
  });
});

describe("the last known place", () => {
  test("of someone left inside does not follow the crew", () => {
    const { command } = workingFire();
    command.exit("Okafor");
    command.assign("Engine 42", { place: "Side B" });
    expect(command.person("Lind").place).toBe("Division 2");
  });

  test("of someone missing survives a merge, and an order from a device that did not know", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline();
    command.startPar();
    command.answerPar("Engine 42", ["Okafor", "Reyes"]);
    fire.wait(MINUTE);
    engine.assign("Engine 42", { place: "Roof" });
    engine.reconnect();
    expect(command.person("Lind").place).toBe("Division 2");
    command.record(regroup(command.crew("Engine 42").people, command.crew("Tower 42").id));
    expect(command.person("Lind").place).toBe("Division 2");
    expect(command.person("Reyes").place).toBe("Division 1");
  });
});
