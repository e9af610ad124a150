import type { Board } from "../board";
import { ids } from "../collections";
import type { Draft, Role } from "../events";
import { open } from "../lifecycle/actions";
import { asOf } from "../log/backdating";
import { look } from "../log/clockWatch";
import { requireRules } from "../log/edition";
import { seal } from "../log/envelope";
import { Dice } from "../testing/dice";
import { describe } from "../timeline/describe";
import { duration, joined } from "../words";
import { type Claim, isTrue, type Tap } from "./claims";
import { Copy, type Device } from "./devices";
import { asFirstRelease } from "./released";
import { type Company, type Firefighter, GUIDELINE, MINUTE, START_MS, turnOut } from "./world";

/** An incident with no guideline in its log has the standard one, and is quicker to fold. */
const OPENED_PLAINLY: Draft[] = [{ type: "incident.opened", data: {} }];

export interface Meaning extends Pick<Tap, "takesBack" | "confuses" | "closes"> {
  claims?: Claim[];
  ago_ms?: number;
  incident?: string;
  /** For the story: what the log's own line does not say. */
  aside?: string;
}

/** One fire: the people, the devices that report on them, and the server between those. */
export class Fire {
  now_ms = START_MS;
  /** How far the server's clock is ahead. */
  serverSkew_ms = 0;
  readonly serverJumps_ms: number[] = [];
  clockWasSet = false;
  readonly server = new Copy();
  readonly companies: Company[];
  readonly firefighters: Firefighter[];
  readonly devices: Device[];
  readonly command: Device;
  /** Whose trouble each Mayday was really about. */
  readonly calls = new Map<string, { who: Firefighter; trouble: number | undefined }>();
  /** Taps that were wrong, and that somebody has yet to take back. */
  readonly mistakes = new Set<Tap>();
  dice: Dice;
  onDelivery: (copy: Copy) => void = () => {};

  /** With `story`, all that happens is told there. */
  constructor(
    seed: number,
    public story?: string[],
  ) {
    this.dice = new Dice(seed);
    ({ companies: this.companies, firefighters: this.firefighters } = turnOut(this.dice));
    const incident = this.dice.newId();
    const mixed = this.dice.chance(0.3);
    const device = (name: string, role: Role, company?: Company): Device => {
      const id = this.dice.newId();
      return {
        id,
        name,
        role,
        company,
        released: mixed && this.dice.chance(0.5),
        incident,
        copy: this.server,
        outbox: [],
        skew_ms: 0,
        offset_ms: 0,
      };
    };
    this.command = device("Command", "command");
    const phones = this.companies.map((each, at) =>
      device(`${each.name}'s phone`, at === 2 ? "rit" : "crew", each),
    );
    this.devices = [this.command, device("Dispatch", "dispatch"), ...phones];
    this.record(this.command, this.dice.chance(0.15) ? open(GUIDELINE) : OPENED_PLAINLY);
    story?.pop();
  }

  tell(words: string): true {
    this.story?.push(`${duration(this.now_ms - START_MS).padStart(5)}  ${words}`);
    return true;
  }

  isOnline(device: Device): boolean {
    return device.copy === this.server;
  }

  boardOf(device: Device): Board {
    return device.copy.boards.of(device.incident) as Board;
  }

  clockOf(device: Device): number {
    return this.now_ms + device.skew_ms + device.offset_ms;
  }

  record(device: Device, drafts: Draft[], meaning: Meaning = {}): Tap {
    const { claims = [], ago_ms = 0, incident = device.incident, aside, ...rest } = meaning;
    const { id, role, name, offset_ms, copy } = device;
    const happened_ms = ago_ms ? this.clockOf(device) - ago_ms : undefined;
    const board = copy.boards.of(incident);
    // Drawing a random id here would shift every later draw, and so change the fire that each seed gives.
    const required = requireRules(board, incident).map((draft) => ({ ...draft, id: `${incident} by ${id}` }));
    const events = seal(
      device.released ? asFirstRelease(drafts, board) : [...asOf(board, drafts, happened_ms), ...required],
      { author: name, role, after: board?.clock, happened_ms },
      {
        incident,
        device: id,
        wall_ms: this.now_ms + device.skew_ms,
        offset_ms,
        highest: 0,
        newId: this.dice.newId,
      },
    );
    const error_ms = this.clockOf(device) - this.now_ms;
    const tap: Tap = {
      incident,
      device: id,
      events: ids(events.filter(({ type }) => type !== "rules.required")),
      claims: [],
      seen: copy.taps,
      released: device.released,
      unordered: this.clockWasSet,
      made_ms: this.now_ms,
      error_ms,
      serverGain_ms: this.serverJumps_ms.reduce((sum, jump_ms) => sum + Math.max(0, jump_ms), 0),
      ...rest,
    };
    tap.claims = claims.map((claim) => {
      const { moment_ms = this.now_ms - ago_ms } = claim;
      const muddled =
        !!claim.call &&
        !claim.raises &&
        !claim.naming &&
        copy.hearsay(this.boardOf(device)).isConfused(claim.who);
      return { ...claim, moment_ms, muddled, true: isTrue(claim, moment_ms), tap };
    });

    device.outbox.push({ tap, events });
    if (this.isOnline(device)) this.send(device);
    else copy.add(tap, events);
    if (this.story) this.tellOf(device, tap, ago_ms, aside);
    this.onDelivery(copy);
    return tap;
  }

  /** Hands the server a device's oldest unsent taps. */
  send(device: Device, howMany = Infinity): void {
    const received_at = new Date(this.now_ms + this.serverSkew_ms).toISOString();
    for (const { tap, events } of device.outbox.splice(0, howMany)) {
      const head = this.server.logs.get(tap.incident)?.length ?? 0;
      const stamps = { received_at, delivered_by: device.id };
      this.server.add(
        tap,
        events.map((event, at) => ({ ...event, ...stamps, seq: head + at + 1 })),
      );
    }
  }

  reconnect(device: Device): void {
    this.withClocksWatched([device], () => {
      device.copy = this.server;
      device.offset_ms = this.serverSkew_ms - device.skew_ms;
      this.send(device);
    });
    this.onDelivery(this.server);
  }

  /** The app looks at its clock each second. Here it does so just before and after each change. */
  withClocksWatched(devices: readonly Device[], change: () => void): void {
    const watching = devices.filter(({ released }) => !released);
    for (const device of watching) this.lookAtClock(device);
    change();
    const { onDelivery } = this;
    this.onDelivery = () => {};
    for (const device of watching) this.lookAtClock(device);
    this.onDelivery = onDelivery;
  }

  private lookAtClock(device: Device): void {
    const { watch, nudge_ms, drafts } = look(device.watch, {
      now_ms: this.clockOf(device),
      offset_ms: device.offset_ms,
      passed_ms: this.now_ms - (device.looked_ms ?? this.now_ms),
      live: this.isOnline(device),
      measured: true,
      working: this.boardOf(device).closed_ms === undefined,
    });
    Object.assign(device, { watch, looked_ms: this.now_ms, offset_ms: device.offset_ms + nudge_ms });
    if (drafts.length > 0) this.record(device, drafts);
  }

  private tellOf(device: Device, tap: Tap, ago_ms: number, aside: string | undefined): void {
    const board = device.copy.boards.of(tap.incident) as Board;
    const lines = board.timeline
      .filter(({ id }) => tap.events.includes(id))
      .map((fact) => describe(board, fact));
    const when = ago_ms ? `, as of ${Math.round(ago_ms / MINUTE)} min ago` : "";
    this.tell(
      joined(
        [
          `${device.name}${device.released ? " (first release)" : ""} records${when}: "${lines.join("; ")}"`,
          aside && `(${aside})`,
        ],
        " ",
      ),
    );
  }
}
