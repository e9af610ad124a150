import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Boards } from "./boards";
import { getOrAdd } from "./collections";
import { fold, IncrementalFold } from "./fold";
import { GUIDELINES, outsideEvent, workingFire } from "./testing";
import { anyEvent, INCIDENTS } from "./testing/garbage";
import { askEverything } from "./testing/screens";
import { anyLot, anyStory, contents, holds, jumbled, play, reunite } from "./testing/stories";

const NOW_MS = Date.UTC(2031, 2, 4, 2, 30);
const garbage = fc.uniqueArray(anyEvent, {
  selector: ({ id }) => (typeof id === "string" ? id : ""),
  maxLength: 50,
  size: "max",
});

/** Asks for the board after each event, so that each is added to a board that stands. */
function oneByOne(events, afterEach = (incremental) => incremental.board) {
  const incremental = new IncrementalFold("incident");
  for (const event of events) {
    incremental.add("incident", [event]);
    afterEach(incremental);
  }
  return incremental.board;
}

describe("a board that is kept up to date equals a fresh fold", () => {
  test("after each tap", () => {
    holds(
      fc.property(anyStory(), (story) => {
        play(story, (device) =>
          expect(contents(device.board)).toBe(contents(fold(device.events(), device.incident))),
        );
      }),
      25,
    );
  });

  test("whatever the order, the repeats and the server's stamps", () => {
    holds(
      fc.property(anyStory(), anyLot, (story, lot) => {
        const log = reunite(play(story));
        const unstamped = log.map(({ received_at: _, ...event }) => event);
        const fresh = contents(fold(log));
        expect(contents(oneByOne(jumbled([...log, ...unstamped], lot)))).toBe(fresh);
        expect(contents(oneByOne([...unstamped, ...log]))).toBe(fresh);
      }),
      25,
    );
  });

  test("when it goes on from a checkpoint, however far behind that is", () => {
    const events = fc.oneof(
      garbage,
      anyStory().map((story) => reunite(play(story))),
    );
    holds(
      fc.property(events, fc.nat(8), fc.infiniteStream(fc.nat(5)), (log, lag, delays) => {
        const late = log.map((event, at) => ({ event, at: at + delays.next().value }));
        const arrivals = late.sort((a, b) => a.at - b.at).map(({ event }) => event);
        const board = oneByOne(arrivals, (incremental) => incremental.workAhead(lag));
        expect(contents(board)).toBe(contents(fold(log)));
      }),
      50,
    );
  });

  test("with garbage, as it comes and in the board's own order", () => {
    holds(
      fc.property(garbage, (events) => {
        const fresh = fold(events.toReversed());
        const place = (event) => fresh.timeline.findIndex(({ id }) => id === event.id);
        expect(contents(oneByOne(events))).toBe(contents(fresh));
        expect(contents(oneByOne(events.toSorted((a, b) => place(a) - place(b))))).toBe(contents(fresh));
      }),
    );
  });

  test("across incidents that are joined, parted and dropped", () => {
    const places = fc.infiniteStream(
      fc.record({ incident: fc.constantFrom(...INCIDENTS), drop: fc.nat(30) }),
    );
    holds(
      fc.property(garbage, places, (events, places) => {
        const held = new Map();
        const logs = { incidents: () => [...held.keys()], events: (id) => held.get(id) };
        const boards = new Boards(logs);
        for (const event of events) {
          const { incident, drop } = places.next().value;
          if (drop === 30) held.delete(incident);
          else getOrAdd(held, incident, () => []).push(event);
          boards.update(incident, drop === 30 ? [] : [event]);
          void boards.all;
        }
        const restarted = new Boards(logs);
        while (restarted.wakeNext());
        expect(boards.all.map(contents).sort()).toEqual(restarted.all.map(contents).sort());
      }),
    );
  });

  test("with a long chain of events, each timed before the one that it names", () => {
    const chain = Array.from({ length: 30 }, (_, at) =>
      outsideEvent(
        `e${at}`,
        "step.completed",
        { about: `e${at - 1}`, checklist: "crews", step: "hold" },
        -at,
      ),
    );
    expect(contents(oneByOne(chain))).toBe(contents(fold(chain)));
    expect(fold(chain).timeline.map(({ id }) => id)).toEqual(chain.map(({ id }) => id));
  });

  test("when a check-in names a seat that has already gone in", () => {
    const { command } = workingFire();
    command.checkIn("Engine 7", 2);
    command.enter("Engine 7");
    command.checkIn("Engine 7", ["Lee Varga", "Noor Amin"]);
    expect(command.crew("Engine 7").inside.map(({ tag }) => tag)).toEqual(["Varga", "Amin"]);
    expect(contents(command.board)).toEqual(contents(fold(command.events(), command.incident)));
  });

  test("when the server holds other content under an id than this device did", () => {
    const own = outsideEvent("note", "note.added", { text: "Mine" });
    const theirs = { ...own, data: { text: "Theirs" }, received_at: own.at };
    expect(oneByOne([own, theirs]).timeline).toMatchObject([{ data: { text: "Theirs" } }]);
  });
});

test("the server's echo of a tap changes no board, unless it belies the tap's time", () => {
  const note = outsideEvent("note", "note.added", { text: "Water on the fire" });
  const changes = (received_at: string) => {
    const boards = new Boards({ incidents: () => ["fire"], events: () => [note] });
    const before = boards.of("fire");
    return [boards.update("fire", [{ ...note, received_at }]), boards.of("fire") !== before];
  };
  expect(changes(note.at)).toEqual([false, false]);
  expect(changes("2020-01-01T00:00:00Z")).toEqual([true, true]);
});

describe("at the start, an incident whose log ends in a closing", () => {
  const closing = (at: number) => outsideEvent(`closing ${at}`, "incident.closed", { clears: [] }, at);
  function started() {
    const logs = new Map([
      ["old", [closing(1)]],
      ["open", [outsideEvent("note", "note.added", { text: "Water on the fire" })]],
      ["unfinished", [outsideEvent("call", "mayday.declared"), closing(9)]],
    ]);
    const boards = new Boards({ incidents: () => [...logs.keys()], events: (id) => logs.get(id) ?? [] });
    return { boards, logs, folded: () => boards.all.map(({ id }) => id) };
  }

  test("is folded after the others, unless a Mayday may be keeping it open", () => {
    const { boards, folded } = started();
    expect(folded()).toEqual(["open", "unfinished"]);
    expect([boards.wakeNext(), boards.wakeNext()]).toEqual([true, false]);
    expect(folded()).toEqual(["open", "unfinished", "old"]);
  });

  test("is folded at once when it is asked for, or has news", () => {
    const { boards, logs, folded } = started();
    expect(started().boards.of("old")?.closed_ms).toBeDefined();
    const call = outsideEvent("late call", "mayday.declared", {}, 20);
    logs.get("old")?.push(call);
    expect(boards.update("old", [call])).toBe(true);
    expect(folded()).toContain("old");
  });
});

describe("nothing that a screen asks of a board throws or hangs", () => {
  test("with any events at all, under any guideline", () => {
    holds(
      fc.property(
        fc.constantFrom(...Object.values(GUIDELINES)),
        fc.array(anyEvent, { maxLength: 80, size: "max" }),
        (guideline, events) => {
          const board = fold([outsideEvent("opening", "incident.opened", { guideline }), ...events]);
          expect(() => askEverything(board, NOW_MS)).not.toThrow();
        },
      ),
      150,
    );
  });

  test("with rings of links, matches and undos", () => {
    const board = fold([
      outsideEvent("a", "mayday.declared"),
      outsideEvent("b", "mayday.declared"),
      outsideEvent("ab", "maydays.linked", { mayday: "a", same_as: "b" }),
      outsideEvent("ba", "maydays.linked", { mayday: "b", same_as: "a" }),
      outsideEvent("pq", "people.matched", { person: "p", same_as: "q" }),
      outsideEvent("qp", "people.matched", { person: "q", same_as: "p" }),
      outsideEvent("in", "people.entered", { people: ["p", "q"] }),
      outsideEvent("u", "action.undone", { events: ["v", "u", "a"] }, -9),
      outsideEvent("v", "action.undone", { events: ["u", "b"] }, -9),
    ]);
    askEverything(board, NOW_MS);
    expect(board.counts).toEqual({ inside: 1, outside: 0, missing: 1 });
  });

  test("with lists far longer than a server would take", () => {
    const many = (length) => Array.from({ length }, (_, at) => `${at}`);
    const people = many(5000);
    const board = fold([
      outsideEvent("in", "crew.checked_in", {
        crew: "c",
        name: "C",
        people: people.map((id) => ({ id, name: "Jo Moss" })),
      }),
      outsideEvent("enter", "people.entered", { people }, 1),
      outsideEvent("par", "par.started", { clears: many(200_000) }, 2),
      outsideEvent("short", "par.answered", {
        pars: ["par"],
        crew: "c",
        present: [],
        missing: people,
        clears: [],
      }),
      outsideEvent("call", "mayday.declared", {}, 3),
      outsideEvent("count", "mayday.reported", {
        mayday: "call",
        field: "count",
        values: ["9".repeat(400)],
        clears: [],
      }),
      outsideEvent("what", "mayday.reported", {
        mayday: "call",
        field: "problem",
        values: [`a${" ".repeat(60_000)}b`],
        clears: [],
      }),
    ]);
    askEverything(board, NOW_MS);
    expect(board.counts).toEqual({ inside: 5000, outside: 0, missing: 5020 });
  });
});

describe("what this version cannot read", () => {
  const entry = outsideEvent("entry", "people.entered", { people: ["p"] });

  test("makes the board incomplete only if it is critical", () => {
    const unknown = outsideEvent("new", "drone.launched");
    expect(fold([unknown]).incomplete).toBe(false);
    expect(fold([{ ...unknown, critical: true }]).incomplete).toBe(true);
  });

  test("is critical if it is of a known type and damaged", () => {
    expect(fold([{ ...entry, data: { people: "p" } }]).incomplete).toBe(true);
  });

  test("includes a later version of a known type, which clears nothing", () => {
    const exit = {
      ...outsideEvent("exit", "people.exited", { people: ["p"], clears: ["entry"] }),
      version: 2,
    };
    expect(fold([entry, exit]).counts.inside).toBe(1);
  });

  test("never includes a Mayday call, whatever its version or damage", () => {
    const call = { ...outsideEvent("call", "mayday.declared"), version: 2, data: "help" };
    expect(fold([call]).openMaydays).toHaveLength(1);
  });

  test("in a report leaves the Mayday open, and says that the board is incomplete", () => {
    const { command } = workingFire();
    command.callMayday();
    command.receive([outsideEvent("bad", "mayday.reported", { mayday: command.mayday.id, values: 3 })]);
    expect(command.board).toMatchObject({ incomplete: true, openMaydays: [{ open: true }] });
  });

  test("in a guideline falls back to the standard one, and says so", () => {
    const board = fold([outsideEvent("opening", "incident.opened", { guideline: { format: 2 } })]);
    expect(board).toMatchObject({ incomplete: true, guideline: GUIDELINES.standard });
  });
});
