import { afterEach, expect, test, vi } from "vitest";
import { IncrementalFold } from "../../incident/fold";
import { someOf } from "../../incident/testing/matrix";
import { Inbox } from "../inbox";
import { Log } from "../log";
import { Logs } from "../logs";
import { Outbox } from "../outbox";
import { DeviceReplica } from "../replica";
import { Saver } from "../saver";
import { ModelServer } from "./server";
import { simulate } from "./simulate";

/** Replaces a method by one that is handed the original. */
function plant(type, method, faulty) {
  const original = type.prototype[method];
  vi.spyOn(type.prototype, method).mockImplementation(function (...given) {
    return faulty.call(this, (...changed) => original.apply(this, changed), ...given);
  });
}

const FAULTS = {
  "a device that wipes its copy when the server was restored": {
    caught: /Lost from/,
    plant: () =>
      plant(Log, "unconfirm", function (unconfirm) {
        const unsent = new Map(this.unconfirmed);
        const { remove } = unconfirm();
        this.unconfirmed = unsent;
        return { remove };
      }),
  },
  "a device that trusts a verdict for good": {
    caught: /Lost from the server/,
    plant: () =>
      plant(Logs, "judge", function (judge, incident, verdicts) {
        judge(incident, verdicts);
        for (const { id, seq } of verdicts) if (seq) this.all.get(incident)?.unconfirmed.delete(id);
      }),
  },
  "a cursor without a hash": {
    caught: /Lost from the server|Missing from|Boards disagree/,
    plant: () => plant(Inbox, "hello", (hello) => ({ ...hello(), hashes: {} })),
  },
  "an outbox that sends each event once": {
    caught: /Lost from the server|Stuck/,
    plant() {
      const sent = new WeakSet();
      plant(Outbox, "push", (push, log, chosen) => {
        push(
          log,
          new Set([...chosen].filter((unconfirmed) => !sent.has(unconfirmed) && sent.add(unconfirmed))),
        );
      });
    },
  },
  "“saved” before the commit": {
    caught: /Called saved/,
    plant: () =>
      plant(Saver, "save", (save, change, told) => {
        save(change);
        told?.(true);
      }),
  },
  "events that sort by the device's clock alone": {
    caught: /Sorts before/,
    plant: () =>
      plant(DeviceReplica, "record", function (record, incident, drafts) {
        if (this.logs.all.has(incident)) this.logs.of(incident).highestClock = 0;
        return record(incident, drafts, {});
      }),
  },
  "a server that does not know a repeat": {
    caught: /Doubled/,
    plant: () =>
      plant(ModelServer, "judge", (judge, log, event) => {
        const blind = Object.assign([...log], { find: () => undefined });
        const verdict = judge(blind, event);
        log.push(...blind.slice(log.length));
        return verdict;
      }),
  },
  "an exit that clears entries which its author had not seen": {
    caught: /Safe without evidence/,
    plant: () =>
      plant(IncrementalFold, "add", function (add, incident, events) {
        const held = [...this.logs.values()].flatMap((log) => [...log.values()]);
        const entries = [...held, ...events].filter(({ type }) => type === "people.entered");
        const clears = entries.map(({ id }) => id);
        const widened = (event) => ({ ...event, data: { ...event.data, clears } });
        add(
          incident,
          events.map((event) => (event.type === "people.exited" ? widened(event) : event)),
        );
      }),
  },
};

afterEach(() => vi.restoreAllMocks());

test.for(someOf(Object.keys(FAULTS)))("the simulator catches %s", { timeout: 0 }, async (name) => {
  FAULTS[name].plant();

  // One fault breaks several promises, so a night may report another than the one looked for.
  let finding = "";
  for (let seed = 1; seed <= 200 && !FAULTS[name].caught.test(finding); seed++) {
    finding = await simulate(seed).then(
      () => "",
      (error) => error.message,
    );
  }

  expect(finding).toMatch(FAULTS[name].caught);
});
