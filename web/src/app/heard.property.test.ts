import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import * as alarms from "../incident/heard/alarms";
import * as live from "../incident/heard/live";
import * as owner from "../incident/heard/owner";
import * as routing from "../incident/heard/routing";
import { boardOf } from "../incident/heard/situation";
import { howMany, someOf } from "../incident/testing/matrix";
import * as saving from "./savedWorkspace";
import { checkEvacuation, checkMayday } from "./testing/promises";
import { states } from "./testing/states";

const RUNS = {
  numRuns: Number(process.env.SEEDS ?? howMany(200)),
  seed: Number(process.env.FIRST_SEED ?? 1),
};
const PATIENCE_MS = 30 * 60_000;

test(
  "every Mayday is heard by every command, wherever the phone was left",
  () => fc.assert(fc.asyncProperty(states, checkMayday), RUNS),
  PATIENCE_MS,
);

test(
  "an evacuation reaches each crew's phone, wherever it was left",
  () => fc.assert(fc.asyncProperty(states, checkEvacuation), RUNS),
  PATIENCE_MS,
);

/** Replaces a function by one that is handed the original. */
function plant(module, name, faulty) {
  const original = module[name];
  vi.spyOn(module, name).mockImplementation((...given) => faulty(original, ...given));
}

const stayingPut = ({ workspace }) => ({ workspace, opens: false, crew: workspace.crew, unjoined: false });
const anew = (at) => ({ workspace: { role: "crew", since_ms: at.now_ms }, opens: true });
const planted = (fault) => () =>
  plant(routing, "routeCall", (route, at, call) => fault(at, call) || route(at, call));
const saved = (at) => boardOf(at, at.workspace.incident);

const FAULTS = {
  "a phone on its first screen opens a second incident": {
    caught: /did not land in its fire/,
    plant: planted((at) => !at.workspace.incident && anew(at)),
  },
  "a phone calls into the old fire where it was left": {
    caught: /Another fire's place|did not land in its fire/,
    plant: planted((at) => saved(at)?.name === "Earlier" && !saved(at).drill && stayingPut(at)),
  },
  "a phone with slow storage forgets its fire": {
    caught: /did not land in its fire/,
    plant: planted((at) => at.workspace.incident && !at.visit && !saved(at) && anew(at)),
  },
  "MAYDAY stays a drill beside a real fire": {
    caught: /into a drill|Another fire's place/,
    plant: planted((at, { real }) => !real && saved(at)?.drill && stayingPut(at)),
  },
  "a guest's real call at a drill opens an incident of its own": {
    caught: /refuse this incident/,
    plant: planted((at) => at.visit && saved(at)?.drill && anew(at)),
  },
  "a Mayday at another incident is only a banner to command": {
    caught: /does not sound/,
    plant: () =>
      plant(alarms, "alarmsFor", (alarmsFor, at) =>
        alarmsFor(at).filter(({ board }) => at.workspace.role !== "command" || board === saved(at)),
      ),
  },
  "looking at another fire silences one's own evacuation": {
    check: checkEvacuation,
    caught: /evacuation does not sound/,
    plant: () =>
      plant(alarms, "alarmsFor", (alarmsFor, at) =>
        alarmsFor(at).filter(({ board }) => !at.workspace.from || board === saved(at)),
      ),
  },
  "a phone at an old fire shows no other's evacuation": {
    check: checkEvacuation,
    caught: /evacuation does not sound/,
    plant: () =>
      plant(alarms, "alarmsFor", (alarmsFor, at) => (saved(at)?.name === "Earlier" ? [] : alarmsFor(at))),
  },
  "old Maydays go on sounding": {
    caught: /old Mayday sounds/,
    plant: () => plant(live, "awaitsReview", () => false),
  },
  "a member's phone does not look for its owner": {
    caught: /did not follow its owner/,
    plant: () => plant(owner, "crewOfOwner", () => undefined),
  },
  "all tabs share one workspace": {
    caught: /did not land in its fire|into a drill/,
    plant: () => plant(saving, "savedWorkspace", (save, ofDevice) => save(ofDevice, ofDevice)),
  },
};

afterEach(() => vi.restoreAllMocks());

test.each(someOf(Object.entries(FAULTS)))(
  "the property catches this fault: %s",
  async (_, { plant, caught, check = checkMayday }) => {
    plant();
    let complaint = "";
    for (const state of fc.sample(states, { numRuns: 300, seed: 1 })) {
      complaint = await check(state).then(() => "", String);
      if (caught.test(complaint)) break;
    }
    expect(complaint).toMatch(caught);
  },
  PATIENCE_MS,
);
