import { describe, expect, test } from "vitest";
import { estimateAir } from "../air/estimate";
import { nameVictim } from "../mayday/actions";
import { ENGINE, Fireground, MINUTE, rostered, tags, workingFire } from "../testing";
import { APPS, asReleased } from "../testing/released";
import {
  checkInCrew,
  checkInPerson,
  enter,
  exit,
  leavers,
  match,
  nameTag,
  ridingFor,
  seatRider,
  typedArrival,
} from "./actions";
import { typedTag } from "./names";
import { seatsToName } from "./seats";
import { callName, mayBeInside } from "./view";

const atRisk = (device) => tags(mayBeInside(device.board));
const questions = (device) => device.titles.filter((title) => title.endsWith("?"));

describe("two nameless crews that offline officers check in by head count", () => {
  const now = (phone, id) => typedArrival(phone.board, { name: "", department: "" }, { units: [] }, id);
  const released = (phone) => ({ id: `crew:${phone.board.clock}`, name: "Crew 1" });

  test.each([
    ["this app", now],
    ["the first release", released],
  ])("on %s stay two crews", (_, arrival) => {
    const fire = new Fireground();
    const phones = [3, 4].map((head_count) => {
      const phone = fire.device("crew").goOffline();
      phone.record(checkInCrew(phone.board, { ...arrival(phone, fire.newId()), head_count }));
      phone.enter("Crew 1");
      fire.wait(MINUTE);
      return phone;
    });
    for (const phone of phones) phone.reconnect();
    expect(fire.command.board.crews).toMatchObject([{ name: "Crew 1" }, { name: "Crew 2" }]);
    expect(fire.command.board.counts.inside).toBe(7);
    phones[0].exit("Crew 1");
    expect(fire.command.board.counts.inside).toBe(4);
  });
});

describe("names that arrive after some seats have gone in", () => {
  /** The second on the list is the driver, who stayed out. */
  function countedThenNamed(head_count = 4, before = (_command) => {}) {
    const fire = new Fireground();
    const { command } = fire;
    const phone = fire.device("crew").goOffline();
    command.checkIn("Engine 69", head_count);
    command.record(enter(command.crew("Engine 69").people.slice(0, 3)));
    fire.wait(MINUTE);
    before(command);
    phone.checkIn("Engine 69", ["Lee Varga", "Noor Amin", "Ida Voss", "Pia Quill"]);
    phone.reconnect();
    const seat = (number: number) => `${command.crew("Engine 69").id}#${number}`;
    return { fire, command, seat };
  }

  test.each([4, 3])(
    "each take the worst, after a head count of %i, until one tap says who is who",
    (count) => {
      const { fire, command, seat } = countedThenNamed(count);
      expect(atRisk(command)).toHaveLength(4);
      expect(questions(command)).toEqual(["Who is who in Engine 69?"]);
      expect(seatsToName(command.board, command.crew("Engine 69").id)[0]).toMatchObject({
        number: 4,
        state: "outside",
      });

      command.record(seatRider(seat(4), command.person("Amin").id));
      expect(atRisk(command).sort()).toEqual(["Quill", "Varga", "Voss"]);
      expect(command.person("Quill").inside.time_ms).toBe(fire.now_ms - MINUTE);
      expect(command.board.people).toHaveLength(4);
      expect(questions(command)).toEqual([]);
    },
  );

  test("leave inside whoever has not come out by name", () => {
    const { command } = countedThenNamed();
    for (const name of ["Varga", "Amin", "Voss"]) command.exit(name);
    expect(atRisk(command)).toEqual(["Quill"]);
  });

  test("are all out, with no question, if each of those seats came out", () => {
    const { command } = countedThenNamed(4, (command) => {
      for (const seat of ["Seat 1", "Seat 3", "Seat 2"]) command.exit(seat);
    });
    expect([atRisk(command), questions(command)]).toEqual([[], []]);
  });

  test("mark a missing seat's name as a guess, and keep the others in doubt", () => {
    const { command, seat } = countedThenNamed(4, (command) => {
      command.callMayday("Seat 2");
      command.exit("Engine 69");
    });
    expect(callName(command.board, command.person("Amin"))).toBe("Amin?");
    expect(command.timeline).toContain("In trouble: Seat 2 (Amin?)");
    expect(command.board.counts.missing).toBe(1);
    expect(atRisk(command)).toHaveLength(4);

    command.record(seatRider(seat(2), command.person("Voss").id));
    expect(command.victim().name).toBe("Voss");
    expect(atRisk(command)).toEqual(["Voss"]);
  });

  test("are not brought out by the rescue of a seat that may be another's", () => {
    const { command } = countedThenNamed(4, (command) => {
      command.callMayday("Seat 2");
      command.progress("Seat 2", "out");
    });
    expect(atRisk(command)).toContain("Amin");
  });

  test("do not reopen an incident that the first release closed on its guess", () => {
    const { command } = countedThenNamed();
    command.record(asReleased(exit(["Varga", "Amin", "Voss"].map((name) => command.person(name)))));
    command.record([{ type: "incident.closed", data: { clears: [] } }]);
    expect(command.board.closed_ms).toBeDefined();
  });

  test("are no guess once the victim is named", () => {
    const { command } = countedThenNamed(4, (command) => command.callMayday("Seat 2"));
    command.record(nameVictim(command.mayday, command.person("Amin").id));
    expect(command.person("Amin").guessed).toBe(false);
  });
});

describe("two people who are joined by mistake", () => {
  test("are not out because one of them is", () => {
    const { command } = workingFire();
    command.exit("Lind");
    command.record(match(command.person("Lind").id, command.person("Reyes").id));
    expect(questions(command)).toEqual(["Is Reyes out?"]);
  });

  test("have the lower of their two gauges, until the next reading", () => {
    const { fire, command } = workingFire();
    const air = () => estimateAir(command.person("Reyes"), fire.guideline.air, fire.now_ms).pressure;
    command.readAir("Reyes", 2500);
    command.readAir("Lind", 4500);
    command.record(match(command.person("Lind").id, command.person("Reyes").id));
    expect(air()).toBe(2500);
    command.readAir("Reyes", 4000);
    expect(air()).toBe(4000);
  });
});

describe("someone on two crews' lists", () => {
  function listedTwice(offline: boolean) {
    const fire = new Fireground();
    const { command } = fire;
    const phone = fire.device("crew");
    if (offline) phone.goOffline();
    command.checkIn("Engine 42", ENGINE);
    fire.wait(MINUTE);
    phone.checkIn("Tower 42", ["Robin Hale", "Ari Lind"]);
    phone.reconnect();
    const shown = command.board.crew(command.person("Lind").crew).name;
    return { command, shown, other: shown === "Tower 42" ? "Engine 42" : "Tower 42" };
  }

  test.each([true, false])("is asked about, and not out when one of them is (offline: %s)", (offline) => {
    const { command, shown, other } = listedTwice(offline);
    expect(questions(command)).toEqual(["Which crew is Lind with?"]);
    for (const crew of [shown, other]) command.enter(crew);
    command.exit(shown);
    expect(atRisk(command)).toContain("Lind");

    command.tap(other);
    expect(tags(command.crew(other).inDoubt)).toEqual(["Lind"]);
    command.exit(other);
    expect([atRisk(command), questions(command)]).toEqual([[], []]);
  });

  test("is not waited for with the crew that they turn out not to be with", () => {
    const { command, shown, other } = listedTwice(true);
    command.enter(other);
    command.tap(shown);
    expect(atRisk(command)).not.toContain("Lind");
    expect(questions(command)).toEqual([]);
  });
});

describe.each([
  ["Riding for", (lind) => ridingFor(lind, rostered("Pia Quill"))],
  ["a corrected name from the roster", (lind) => nameTag(lind, rostered("Pia Quill"), true)],
  ["a corrected name that was typed", (lind) => nameTag(lind, typedTag("typed", "Pia Quill"), false)],
])("after a shift swap by %s", (_, swap) => {
  function swapped() {
    const fire = new Fireground();
    const { command } = fire;
    command.checkIn("Engine 42", ENGINE);
    command.enter("Engine 42");
    command.record(swap(command.person("Lind")));
    fire.wait(MINUTE);
    return { fire, command };
  }

  test.each(APPS)("the off-duty firefighter checks in as a person apart, on %s", (_, app) => {
    const { command } = swapped();
    command.record(checkInPerson(rostered("Ari Lind")));
    expect(tags(command.crew("Engine 42").inside)).toEqual(["Lt Okafor", "Reyes", "Quill"]);
    expect(command.board.counts).toMatchObject({ inside: 3, outside: 1 });

    command.enter("Lind");
    command.record(app(exit(leavers(command.crew("Engine 42")))));
    expect(atRisk(command)).toEqual(["Lind"]);
  });

  test("the old list, sent again, adds nobody", () => {
    const { command } = swapped();
    command.checkIn("Engine 42", ENGINE);
    expect(tags(command.board.people)).toEqual(["Lt Okafor", "Reyes", "Quill"]);
  });

  test("another crew that lists the off-duty firefighter does not take the stand-in", () => {
    const { command } = swapped();
    command.exit("Engine 42");
    command.checkIn("Tanker 7", ["Ari Lind"]);
    expect(tags(command.crew("Tanker 7").people)).toEqual(["Lind"]);
    expect(tags(command.crew("Engine 42").people)).toContain("Quill");
  });
});
