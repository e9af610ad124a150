import type { AlertState } from "../alerts/rules";
import { ownDuress } from "../alerts/view";
import type { Board } from "../board";
import type { Role } from "../events";
import type { Mayday } from "../mayday/view";
import { rescueOf } from "../rescue/view";

/** Whose device this is. */
export interface Viewer {
  device: string;
  /** The board that it has open. */
  board: Board | undefined;
  role: Role;
  crew: string | undefined;
}

export interface Alarm {
  /** New for each piece of news that must be heard, so that silencing one does not silence the next. */
  key: string;
  kind: "mayday" | "evacuation" | "urgent";
  board: Board;
  mayday?: Mayday;
  alert?: AlertState;
  /** `brief`: once, so as not to mask a PASS or radio. `none`: it is only shown. */
  sound: "steady" | "brief" | "none";
  /** Only dealing with it stops the sound. */
  insistent?: boolean;
}

/**
 * What a device must be alarming for. This depends on how things stand and not on what has just arrived,
 * so catching up on a Mayday that has ended raises nothing.
 */
export function alarmsFor(boards: readonly Board[], viewer: Viewer): Alarm[] {
  const own = viewer.board;
  const busy = own && !own.drill && own.closed_ms === undefined && viewer.role !== "dispatch";
  const alarms = boards.flatMap((board) => {
    if (board.id === own?.id && viewer.role !== "dispatch") return alarmsOnScene(board, viewer);
    if (board.drill && board.id !== own?.id) return [];
    return alarmsFromAfar(board, viewer, busy ? "none" : "steady");
  });
  // A phone that has called for police must not give its owner away, whatever else happens.
  return ownDuress(own, viewer.device) ? alarms.map((alarm) => ({ ...alarm, sound: "none" })) : alarms;
}

function alarmsFromAfar(board: Board, viewer: Viewer, sound: Alarm["sound"]): Alarm[] {
  const alarms = board.openMaydays.map((mayday): Alarm => {
    return { ...maydayAlarm(board, mayday), sound: calledHere(mayday, viewer) ? "none" : sound };
  });
  if (viewer.role !== "dispatch" || board.closed_ms !== undefined) return alarms;
  return [...alarms, ...alertAlarms(board, viewer), ...evacuationAlarms(board, "brief")];
}

function alarmsOnScene(board: Board, viewer: Viewer): Alarm[] {
  const command = viewer.role === "command";
  const crew = command ? undefined : board.crew(viewer.crew);
  const steady = crew?.entry ? "brief" : "steady";

  const alarms = board.openMaydays.map((mayday): Alarm => {
    const alarm = maydayAlarm(board, mayday);
    const rescue = rescueOf(board, crew?.id);
    if (rescue?.mayday === mayday) return { ...alarm, key: rescue.team.id, sound: "brief" };
    if (calledHere(mayday, viewer)) return { ...alarm, sound: "none" };
    if (command) return { ...alarm, sound: mayday.acknowledged ? "none" : "steady", insistent: true };
    return { ...alarm, sound: mayday.acknowledged ? "brief" : steady };
  });
  if (board.closed_ms !== undefined) return alarms;

  const { evacuation } = board;
  const heeded = evacuation?.device === viewer.device || (crew && evacuation?.confirmed.has(crew.id));
  alarms.push(...evacuationAlarms(board, heeded ? "none" : steady));
  if (command) {
    for (const { entries } of evacuation?.reentered ?? []) {
      alarms.push({ key: `reentry ${entries.at(-1)?.id}`, kind: "evacuation", board, sound: "steady" });
    }
  }
  for (const alarm of alertAlarms(board, viewer)) {
    if (command) alarms.push(alarm);
    else if (alarm.alert?.raised.data.kind === "urgent") alarms.push({ ...alarm, sound: "none" });
  }
  return alarms;
}

function maydayAlarm(board: Board, mayday: Mayday): Omit<Alarm, "sound"> {
  return { key: latestNews(mayday), kind: "mayday", board, mayday };
}

function evacuationAlarms(board: Board, sound: Alarm["sound"]): Alarm[] {
  return board.evacuation ? [{ key: board.evacuation.id, kind: "evacuation", board, sound }] : [];
}

function alertAlarms(board: Board, viewer: Viewer): Alarm[] {
  return board.alerts
    .filter((alert) => alert.open)
    .map((alert) => {
      const quiet = alert.acknowledged || alert.raised.device === viewer.device;
      return { key: alert.id, kind: "urgent", board, alert, sound: quiet ? "none" : "steady" };
    });
}

function latestNews(mayday: Mayday): string {
  return mayday.unacknowledged.at(-1) ?? mayday.calls.at(-1) ?? mayday.id;
}

/** The latest call or reopening came from this device, whose user needs no alarm to know of it. */
function calledHere(mayday: Mayday, { device }: Viewer): boolean {
  const news = latestNews(mayday);
  return mayday.facts.some((fact) => fact.id === news && fact.device === device);
}
