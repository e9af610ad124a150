// The first release can read these events, but its rules are older. Only `rules.required` makes it say so.
import { describe, expect, test } from "vitest";
import { linkEither, mark } from "../src/incident/mayday/actions";
import { exit } from "../src/incident/tags/actions";
import { MINUTE, workingFire } from "../src/incident/testing";
import { hardFires, ordinaryFires, releasedBoard, showsAtRisk, todaysBoard } from "./boards";

const FIRES = 100;

function hidesSomeone(released, today) {
  return today.people.some((person) => (person.inside || person.missing) && !showsAtRisk(released, person));
}

test.each([
  ["ordinary", ordinaryFires],
  ["hard", hardFires],
])(
  "at %s fires it shows every evacuation and unended Mayday, and warns when it hides someone",
  (kind, fires) => {
    let [hiding, unwarned] = [0, 0];
    for (const deliveries of fires(FIRES)) {
      let [hides, hidesSilently] = [false, false];
      for (const { logs, incident, isMixed } of deliveries) {
        const [released, today] = [releasedBoard, todaysBoard].map((read) => read(logs, incident));
        const unended = today.openMaydays.filter(({ facts }) =>
          facts.every(({ type }) => type !== "mayday.ended"),
        );

        expect(!!released.evacuation).toBe(!!today.evacuation);
        expect(released.openMaydays.flatMap(({ calls }) => calls)).toEqual(
          expect.arrayContaining(unended.flatMap(({ calls }) => calls)),
        );
        hides ||= hidesSomeone(released, today);
        const isSilent = !released.incomplete && hidesSomeone(released, today);
        expect(isSilent && isMixed).toBe(false);
        hidesSilently ||= isSilent;
      }
      hiding += Number(hides);
      unwarned += Number(hidesSilently);
    }
    console.info(
      `At ${hiding} of ${FIRES} ${kind} fires it shows someone out, for a time, whom today's board does not; at ${unwarned} with no warning.`,
    );
    expect(hiding).toBeGreaterThan(0);
  },
);

describe("a limit: where only the first release has tapped, it has no warning, and", () => {
  function read({ logs, incident }) {
    const released = releasedBoard(logs, incident);
    expect(released.incomplete).toBe(false);
    return [released, todaysBoard(logs, incident)];
  }

  test("takes an exit that is back-dated to before the entry", () => {
    const { fire, command } = workingFire();

    command.record(exit(command.crew("Engine 42").people), { ago_ms: 2 * MINUTE });

    expect(read(fire).map(({ counts }) => counts.inside)).toEqual([3, 6]);
  });

  test("takes an exit whose author had missed a new order", () => {
    const { fire, command, engine } = workingFire();
    engine.goOffline().assign("Engine 42", { place: "Basement" });
    fire.wait(MINUTE);
    command.exit("Engine 42");

    engine.reconnect();

    expect(read(fire).map(({ counts }) => counts.inside)).toEqual([3, 6]);
  });

  test("keeps a Mayday canceled when a repeated call arrives late", () => {
    const { fire, command, engine } = workingFire();
    engine.callMayday("Reyes");
    engine.goOffline().record(mark(engine.mayday, "mayday.repeated"));
    command.endMayday("canceled");

    engine.reconnect();

    expect(read(fire).map(({ openMaydays }) => openMaydays.length)).toEqual([0, 1]);
  });

  test("shows a victim who is out as missing again, once a second report is linked", () => {
    const { fire, command, engine, tower } = workingFire();
    engine.callMayday("Reyes");
    tower.goOffline().callMayday();
    command.progress("Reyes", "out");
    tower.reconnect();

    command.record(linkEither(...command.board.maydays));

    expect(read(fire).map(({ counts }) => counts.missing)).toEqual([1, 0]);
  });
});
