import { clockOf, type EventData, type EventType, type LoggedEvent, parseTime, writtenMs } from "../events";
import { isKnownType, readData } from "./shape";
import { hasTrait } from "./traits";

interface Envelope {
  id: string;
  /** The incident whose log holds it. */
  incident: string;
  device: string;
  author: string | undefined;
  role: string | undefined;
  critical: boolean;
  clock: number;
  written_ms: number;
  /** How long before it was written it is said to have happened. */
  backdated_ms: number;
  /** Its device's clock was known to be well off, and has been corrected. */
  skewed: boolean;
}

/** An event that has been read: its data has the shape of its type, or its type is `unreadable`. */
export type Read<Type extends EventType | "unreadable" = EventType | "unreadable"> = {
  [Each in Type]: Envelope & { type: Each; data: Each extends EventType ? EventData[Each] : object };
}[Type];

/** An event as it was delivered: `received_ms` is the server's stamp, once it has one. */
export type Stamped = Read & { received_ms: number | undefined; delivered_by: string | undefined };

/** When an event reached the server, and from which joined device. */
export interface Delivery {
  at_ms: number;
  by: string | undefined;
}

/** An event in its place in the incident, at the time that the board takes it to have happened. */
export type Fact<Type extends EventType | "unreadable" = EventType | "unreadable"> = Read<Type> & {
  time_ms: number;
  /** Its device's time was impossible, and has been replaced. */
  doubtful: boolean;
  /** Set if it had to wait for signal, and a rule needs to know: see `lateDelivery`. */
  late: Delivery | undefined;
  undone: boolean;
};

const NOTABLE_SKEW_MS = 2 * 60_000;

export function read(incident: string, event: LoggedEvent): Stamped {
  const understood = (event.version ?? 1) === 1 || hasTrait(event, "any_version");
  const data = understood ? readData(event.type, event.data) : undefined;
  const damaged = understood && !data && isKnownType(event.type);
  const written_ms = writtenMs(event);
  return {
    id: textOf(event.id) ?? "",
    incident,
    type: data ? event.type : "unreadable",
    data: data ?? {},
    device: textOf(event.device) ?? "",
    author: textOf(event.author),
    role: textOf(event.role),
    critical: event.critical === true || damaged,
    clock: clockOf(event),
    written_ms,
    received_ms: parseTime(event.received_at),
    delivered_by: textOf(event.delivered_by),
    backdated_ms: Math.max(0, written_ms - (parseTime(event.happened_at) ?? written_ms)),
    skewed: typeof event.offset_ms === "number" && Math.abs(event.offset_ms) > NOTABLE_SKEW_MS,
  } as Stamped;
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value ? value : undefined;
}
