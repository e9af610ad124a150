import { signal } from "@preact/signals";
import { createAlarms } from "./alarms";
import { createCalling } from "./calling";
import { createFocus } from "./focus";
import { createMoves } from "./moving";
import { createRecorder } from "./record";
import { createRequests } from "./server";
import { createState, type Surroundings } from "./state";

/** One running app: what it knows, and all that a tap can do. Components get it from `useSession`. */
export type Session = ReturnType<typeof createSession>;

export function createSession(surroundings: Surroundings) {
  const state = createState(surroundings);
  const recorder = createRecorder(surroundings, state);
  const core = {
    ...state,
    ...recorder,
    ...createMoves(surroundings, state, recorder),
    ...createFocus(surroundings, state),
  };
  return {
    ...surroundings,
    ...core,
    ...createCalling(surroundings, core),
    ...createAlarms(surroundings, state),
    ...createRequests(surroundings.replica),
    /** Set while a screen lists the department's other incidents. */
    listingOthers: signal(false),
  };
}
