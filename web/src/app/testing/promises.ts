// What must hold in every state. These judge by the server's logs and by how the scene was set, and never
// by the rules in `incident/heard`.

import { orderEvacuation } from "../../incident/evacuation/actions";
import { fold } from "../../incident/fold";
import { acknowledge } from "../../incident/mayday/actions";
import { reachOf } from "../../incident/mayday/delivery";
import type { Mayday } from "../../incident/mayday/view";
import { callerWords } from "../../incident/prompts/caller";
import { must } from "../../incident/testing";
import type { App, Department } from "./handset";
import { arrange, floorOf, mend, type State } from "./states";

function demand(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new Error(complaint);
}

function incidentOf({ server }: Department, call: string): string | undefined {
  return [...server.logs.keys()].find((id) => server.events(id).some((event) => event.id === call));
}

function isAbout(call: string) {
  return ({ declarations }: Mayday) =>
    declarations.some(({ id, data }) => id === call || data.taken_from === call);
}

function sounds({ session }: App, call: string): boolean {
  return session.sounding.value.some(
    ({ mayday, sound }) => mayday && isAbout(call)(mayday) && sound === "steady",
  );
}

/** What the caller's screen says of the call. */
function callerReads(phone: App, call: string) {
  const { replica, now } = phone.session;
  const mayday = phone.session.board.value?.openMaydays.find(isAbout(call));
  demand(mayday, "The caller's screen does not show the call");
  const reach = reachOf(mayday, replica.delivery(must(mayday.calls.at(-1))) === "delivered", replica.device);
  const words = callerWords(phone.board, mayday, now());
  return { mayday, reach, words: `${words.now} ${words.afterAnswer}`.toLowerCase() };
}

export async function checkMayday(state: State): Promise<void> {
  const { department, phone, fires, listeners, isJoined } = await arrange(state);
  const [own] = fires;
  const connected = listeners.filter(({ handset }) => handset.online);
  for (const { session } of connected)
    demand(
      session.sounding.value.every(({ mayday }) => !mayday),
      "An old Mayday sounds",
    );

  // Someone who is playing a drill, and has been told of nothing real, has the banner's own button for this.
  const isPlaying =
    state.history === "a guest at a drill" ||
    (state.history === "in a drill when the fire began" && (!own || state.signal === "lost before the fire"));
  const call = must(phone.session.callMayday(isPlaying));
  demand(!phone.hasSheet, "A sheet covers the caller's screen");
  const checkCaller = () => {
    const { reach, words } = callerReads(phone, call);
    const place = /floor of [\w ]+/.exec(words)?.[0];
    demand(
      !place || (own && place === floorOf(own.name).toLowerCase()),
      `Another fire's place is spoken: ${place}`,
    );
    demand(
      reach === "this_device" || incidentOf(department, call),
      "Called delivered, but the server lacks it",
    );
    const isOnABoard = connected.some(({ session }) =>
      session.ownBoard.value?.openMaydays.some(isAbout(call)),
    );
    demand(reach !== "seen" || isOnABoard, "Called seen, but no command has it");
    return reach;
  };
  demand(checkCaller() === "this_device", "Called delivered at the very tap");
  await department.pass(1000);
  checkCaller();
  await mend(department, phone);
  demand(["server", "seen"].includes(checkCaller()), "The caller is not told how far the call has got");

  const landed = must(incidentOf(department, call), "the call on the server");
  demand(!fold(department.server.events(landed), landed).drill, "The call went into a drill");
  const owner = phone.handset.owner.value;
  const made = must(fold(department.server.events(landed), landed).maydays.find(isAbout(call)));
  const isAtAPost = ["command", "dispatch"].includes(made.declarations[0]?.role ?? "");
  demand(
    made.declarations[0]?.data.phone_of === (isAtAPost ? undefined : owner?.name),
    "The call does not say whose phone made it",
  );
  demand(
    made.victims.every(({ person }) => !person),
    "Someone is taken for the victim",
  );
  const visit = phone.handset.access.value?.incident;
  demand(!visit || landed.endsWith(visit), "The server would refuse this incident from a guest");
  const knowsTheOnlyFire =
    fires.length === 1 && state.signal !== "lost before the fire" && !state.slowStorage;
  const followsItsOwner =
    owner &&
    own &&
    state.crewIsCheckedIn &&
    state.history === "no incident" &&
    state.signal !== "lost before the fire";
  demand(!followsItsOwner || landed === own.id, "The phone did not follow its owner");
  if (isJoined || (knowsTheOnlyFire && !visit && state.view !== "dispatch")) {
    demand(landed === own?.id, "The call did not land in its fire");
  }

  const hasCommand =
    state.view === "command" || fires.some(({ id, command }) => id === landed && command.handset.online);
  const mayWait = (app: App) =>
    hasCommand && fires.some(({ id, command }) => command === app && id !== landed);
  demand(
    connected.every((app) => mayWait(app) || sounds(app, call)),
    "A command or dispatcher does not sound",
  );
  await department.pass(9000);
  demand(
    connected.every((app) => sounds(app, call)),
    "A command at another fire does not sound after 15 s",
  );

  if (!own?.command.handset.online) return;
  const { session } = own.command;
  const alarm = must(session.alarms.value.find(({ mayday }) => mayday && isAbout(call)(mayday)));
  if (landed === own.id) session.lookAt(own.id);
  else session.claimCall({ board: alarm.board, mayday: must(alarm.mayday) });
  const worked = own.command.board.openMaydays.find(isAbout(call));
  demand(own.command.board.id === own.id && worked, "One tap does not put the call on command's own board");
  own.command.tap(() => acknowledge(worked));
  await department.pass(2500);
  const isTold = checkCaller() === "acknowledged";
  demand(
    isTold || phone.session.workspace.value.role === "dispatch" || visit,
    "The caller is not told that command has it",
  );
}

export async function checkEvacuation(drawn: State): Promise<void> {
  const [first = { commandLooksAway: false }, ...others] = drawn.fires;
  const view = drawn.view === "rit" ? "rit" : "crew";
  const fires = [{ ...first, commandHasSignal: true }, ...others];
  // A guest at a drill is sent nothing of the host's fires.
  const history = drawn.history === "a guest at a drill" ? "a guest at the fire" : drawn.history;
  const { department, phone, ...scene } = await arrange({ ...drawn, history, view, fires });
  const { id, command } = must(scene.fires[0]);
  command.session.lookAt(id);
  command.tap(orderEvacuation);
  await mend(department, phone);
  demand(
    phone.session.sounding.value.some(({ kind, board }) => kind === "evacuation" && board.id === id),
    "The evacuation does not sound on the crew's phone",
  );
}
