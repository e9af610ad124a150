import { batch, computed } from "@preact/signals";
import type { Board } from "../incident/board";
import type { Role } from "../incident/events";
import { crewOfOwner } from "../incident/heard/owner";
import { liveFires, type Workspace } from "../incident/heard/situation";
import { awayFrom, ridersOf } from "../incident/heard/whereabouts";
import { open } from "../incident/lifecycle/actions";
import { requireRules } from "../incident/log/edition";
import { STANDARD } from "../incident/log/shape";
import { openFromPages } from "../incident/pages/actions";
import { checkInPerson } from "../incident/tags/actions";
import { hasServer } from "../sync/site";
import type { Recorder } from "./record";
import type { State, Surroundings } from "./state";

export type Moves = ReturnType<typeof createMoves>;

/** The taps that take a device to an incident, a view or a crew. */
export function createMoves(surroundings: Surroundings, state: State, { record, recordQuietly }: Recorder) {
  const { replica, savedWorkspace, department, owner, newId } = surroundings;
  const { board, boardOf, situation, whereabouts, workspace } = state;

  function moveTo(next: Workspace): void {
    batch(() => {
      savedWorkspace.value = next;
      surroundings.closeSheets();
    });
  }

  /** Whoever picks a drill has seen the real incidents that are under way. */
  function arrivingAt(incident: string): Workspace {
    return { incident, since_ms: replica.now(), despite: liveFires(situation()).map(({ id }) => id) };
  }

  /** With no role, the device asks for one. With no incident, it goes to the first screen. */
  function sitAt(incident: string | undefined, role?: Role): void {
    const away = { ...awayFrom(whereabouts.value.own), since_ms: replica.now() };
    moveTo({
      ...(incident === undefined ? away : arrivingAt(incident)),
      role,
      ...commanding(role, incident),
    });
  }

  /** Taking command makes a fire live, however long it has been idle. */
  function commanding(role: Role | undefined, incident: string | undefined): Workspace {
    const isReal = incident !== undefined && boardOf(incident)?.drill === false;
    return role === "command" && isReal ? { live_ms: replica.now() } : {};
  }

  function switchView(role: Role): void {
    const { incident, crew, riders } = workspace.value;
    const arrival = incident === undefined ? {} : arrivingAt(incident);
    moveTo({ ...arrival, role, crew, riders, ...commanding(role, incident) });
  }

  function takeCrew(id: string): void {
    const crew = board.value?.crew(id);
    const ownersCrew = crewOfOwner(board.value, owner.value)?.id;
    savedWorkspace.value = {
      ...workspace.value,
      crew: id,
      ownersCrew,
      riders: crew && ridersOf(crew),
      unjoined: false,
    };
  }

  /** "I am here": its owner checks in alone, unless they are on the board already. The phone then follows them. */
  function arrive(at: Board): void {
    const tag = owner.value;
    if (!tag) return;
    batch(() => {
      sitAt(at.id, crewOfOwner(at, tag)?.rit ? "rit" : "crew");
      if (!crewOfOwner(at, tag)) record(checkInPerson(tag), at.id);
    });
  }

  /** Shows another incident. Until a job is chosen there, the device still belongs where it was. */
  function lookAt(incident: string): void {
    const { own } = whereabouts.value;
    const isOwn = boardOf(own.incident)?.incidents.includes(incident);
    moveTo(isOwn ? { ...own, since_ms: replica.now() } : { ...arrivingAt(incident), from: own });
  }

  /** The incident that this device is working, while it only looks at another. */
  const leftBehind = computed(() => {
    const { shown, working } = whereabouts.value;
    return shown.incident === working ? undefined : boardOf(working);
  });

  function stopLooking(): void {
    moveTo(whereabouts.value.own);
  }

  function drillOn(): void {
    const { incident } = workspace.value;
    if (incident !== undefined) savedWorkspace.value = { ...workspace.value, ...arrivingAt(incident) };
  }

  function guidelineInForce() {
    return board.value?.guideline ?? department.value?.guideline ?? STANDARD;
  }

  /** Under the department's guideline, and on its channels. An incident that was paged starts from its pages. */
  function opening(drill?: { name: string }, incident?: string) {
    // With no server, the stored channels are only the last ones used, perhaps at a neighbor's
    // fire: do not default to them.
    const [channel, alternate_channel] = (hasServer && department.value?.channels) || [];
    const details = { name: drill?.name, channel, alternate_channel };
    const guideline = department.value?.guideline ?? STANDARD;
    const offer = state.offers.value.find((each) => each.incident === incident);
    return offer ? openFromPages(guideline, details, offer.pages) : open(guideline, details, !!drill);
  }

  function recordOpening(incident: string, drill?: { name: string }): void {
    recordQuietly([...opening(drill, incident), ...requireRules(undefined, incident)], incident);
  }

  function startIncident(role: Role | undefined, drill?: { name: string }): string {
    const incident = newId();
    batch(() => {
      sitAt(incident, role);
      recordOpening(incident, drill);
    });
    return incident;
  }

  return {
    moveTo,
    sitAt,
    switchView,
    takeCrew,
    arrive,
    lookAt,
    leftBehind,
    stopLooking,
    drillOn,
    guidelineInForce,
    opening,
    recordOpening,
    startIncident,
  };
}
