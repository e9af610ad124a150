/** The first four safety rules, on stories drawn by lot: any taps, any loss of links, any clocks. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { ids } from "./collections";
import { fold } from "./fold";
import { declare, nameVictim } from "./mayday/actions";
import { abandonPar, answerPar, expected } from "./par/actions";
import { enter, exit } from "./tags/actions";
import { askEverything } from "./testing/screens";
import { anyLot, anyStory, contents, holds, jumbled, play, reunite } from "./testing/stories";
import { draftsOf, type TapName } from "./testing/taps";

test("1. the same events give the same board, in any order and however often repeated", () => {
  holds(
    fc.property(anyStory(), anyLot, (story, lot) => {
      const told = play(story);
      const log = reunite(told);
      const board = fold(jumbled(log, lot), told.fire.incident);
      for (const device of told.devices) expect(contents(device.board)).toBe(contents(board));
      askEverything(board, told.fire.now_ms);
    }),
  );
});

const GOOD_NEWS: TapName[] = [
  "exit",
  "exitAlone",
  "release",
  "answerPar",
  "bringOut",
  "end",
  "lift",
  "close",
  "undo",
];

test("2. no good news clears bad news that its author had not seen", () => {
  const goodNews = fc.array(fc.tuple(fc.constantFrom(...GOOD_NEWS), anyLot), {
    minLength: 1,
    size: "medium",
  });
  const badNews = fc.constantFrom("entry", "short", "victim", "evacuation");
  holds(
    fc.property(anyStory(), badNews, anyLot, goodNews, (story, kind, lot, taps) => {
      const told = play(story);
      const { fire, devices } = told;
      const [command, phone] = devices;
      reunite(told);
      command.startPar();
      fc.pre(phone.board.people.length > 0);
      const person = phone.goOffline().board.people[lot % phone.board.people.length];
      const mayday = phone.board.maydays[0] ?? { id: fire.newId() };
      if (kind === "entry") phone.record(enter([person]));
      if (kind === "short")
        phone.record(answerPar(phone.board, { crew: phone.board.crew(person.crew), people: [person] }, []));
      if (kind === "victim")
        phone.record([...(mayday.calls ? [] : declare(mayday.id)), ...nameVictim(mayday, person.id)]);
      if (kind === "evacuation") phone.evacuate();

      for (const [tap, lot] of taps) {
        fire.wait(1000);
        command.record(
          draftsOf(tap, lot, { board: command.board, now_ms: command.now_ms, newId: fire.newId }),
        );
      }
      phone.reconnect();

      const { board } = command;
      expect(board.closed_ms).toBeUndefined();
      if (kind === "evacuation") expect(board.evacuation).toBeDefined();
      else expect(board.people).toContain(board.person(person.id));
      if (kind === "entry") expect(board.person(person.id).inside).toBeDefined();
      if (kind === "short" || kind === "victim") expect(board.person(person.id).missing).toBe(true);
    }),
    120,
  );
});

test("3. whatever the clocks, a tap sorts after all that its device had seen", () => {
  holds(
    fc.property(anyStory(), (story) => {
      const views: { seen: string[]; made: string }[] = [];
      const told = play(story, (device, made) => {
        const held = ids(device.events());
        for (const { id } of made) views.push({ made: id, seen: held.slice(0, held.indexOf(id)) });
      });
      const order = ids(fold(reunite(told)).timeline);
      for (const { made, seen } of views) {
        expect(order.slice(order.indexOf(made)).filter((id) => seen.includes(id))).toEqual([]);
      }
    }),
  );
});

test("3. whatever the clocks and whatever went before, anyone can still set the board right", () => {
  holds(
    fc.property(anyStory(), fc.nat(2), (story, who) => {
      const told = play(story);
      reunite(told);
      const device = told.devices[who];
      for (const mayday of device.board.openMaydays) device.endMayday("canceled", mayday);
      device.record(exit(device.board.people));
      for (const { board } of told.devices) {
        expect(board.openMaydays).toEqual([]);
        expect(board.counts).toMatchObject({ inside: 0, missing: 0 });
      }
      fc.pre(device.board.people.length > 0);
      device.startPar();
      for (const row of device.board.par.rows) device.record(answerPar(device.board, row, expected(row)));
      expect(told.devices[0].board.pars.at(-1).result).toMatchObject({ outcome: "complete" });
    }),
  );
});

const ROLL_CALLS: TapName[] = [
  ...Array(12).fill("answerPar"),
  ...["startPar", "startPar", "answerShort", "abandonPar", "exit", "exitAlone", "enterAlone", "checkInAlone"],
  ...["declare", "nameVictim", "bringOut", "lose", "end", "reopenMayday", "evacuate", "undo"],
];

test("4. a PAR is complete only once each person on the board has been answered for by name", () => {
  holds(
    fc.property(anyStory(ROLL_CALLS), (story) => {
      const told = play(story);
      const log = reunite(told);
      const { timeline, pars } = told.devices[0].board;
      for (const par of pars.filter(({ result }) => result?.outcome === "complete")) {
        const answers = timeline.filter(
          (fact) => !fact.undone && fact.type === "par.answered" && fact.data.pars.includes(par.id),
        );
        // The board as the PAR began, with the same events taken back.
        const start = timeline.findIndex(({ id }) => id === par.id);
        const before = new Set(ids(timeline.slice(0, start).filter(({ undone }) => !undone)));
        const { people } = fold(log.filter(({ id, type }) => before.has(id) && type !== "action.undone"));
        const named = answers.flatMap(({ data }) => data.present);
        expect(ids(people).filter((id) => !named.includes(id))).toEqual([]);
      }
    }),
    120,
  );
});

test("4. a running PAR covers everyone, never counts the missing, and never reads as all there", () => {
  holds(
    fc.property(anyStory(ROLL_CALLS), (story) => {
      play(story, ({ board: { par, people } }) => {
        if (!par) return;
        const covered = ids(par.rows.flatMap((row) => row.people));
        expect(ids(people).filter((id) => !covered.includes(id))).toEqual([]);
        expect(par.rows.flatMap((row) => row.present).filter(({ missing }) => missing)).toEqual([]);
        expect(par.accounted).toBeLessThan(par.total);
      });
    }),
    120,
  );
});

test("4. giving a PAR up never completes it", () => {
  holds(
    fc.property(anyStory(ROLL_CALLS), (story) => {
      const [command] = play(story).devices;
      const running = ids(command.board.pars.filter(({ result }) => !result));
      command.record(abandonPar(command.board));
      const outcomes = command.board.pars
        .filter(({ id }) => running.includes(id))
        .map(({ result }) => result.outcome);
      expect(outcomes).not.toContain("complete");
    }),
  );
});
