import { type Channel, type Handlers, pollingChannel, type Transport } from "./channel";
import type { Time } from "./clock";
import type { LinkStatus } from "./contract";
import type { DeviceMessage, Hello, ServerMessage } from "./wire";

const PING_MS = 3000;
/** A question unanswered for so long starts a search for another way through... */
const DOUBT_MS = 1000;
/** ...and for so long, means that the link is down. */
const DOWN_MS = 4000;
/** Probes overlap, since one sent into a dead network hangs. A browser allows six at a time. */
const PROBE_MS = 1500;
const REVOKED_PROBE_MS = 10_000;
const DIAL_TIMEOUT_MS = 8000;
const FIRST_SOCKET_RETRY_MS = 1000;
const LONGEST_SOCKET_RETRY_MS = 30_000;

type Route = "socket" | "http";

interface Line {
  route: Route;
  channel: Channel;
  dialed_ms: number;
  pages: number;
}

export interface LinkUser {
  hello(): Hello;
  ping(): DeviceMessage;
  /** A new connection has taken over, and has been greeted. */
  connected(): void;
  received(message: ServerMessage): void;
  changed(state: LinkStatus["state"]): void;
}

/**
 * Keeps one working connection: a socket where it can, HTTP where it must. A socket can stay open and
 * dead, and browsers delay new ones after failures, so it is HTTP that probes for the network's return.
 */
export class Link {
  private token: string | undefined;
  private state: LinkStatus["state"] = "unjoined";
  private current: Line | undefined;
  private readonly dialing = new Set<Line>();
  /** When the oldest unanswered message was sent. */
  private asked_ms: number | undefined;
  private ping_ms = 0;
  private probe_ms = 0;
  private socket_ms = 0;
  private socket_retry_ms = FIRST_SOCKET_RETRY_MS;

  constructor(
    private readonly transport: Transport,
    private readonly time: Time,
    private readonly user: LinkUser,
  ) {}

  get connected(): boolean {
    return this.current !== undefined;
  }

  start(token: string): void {
    this.token = token;
    this.hangUp();
    this.become("offline");
    this.probe_ms = this.time.elapsed_ms() + DOUBT_MS;
    this.dial("socket");
  }

  send(message: DeviceMessage): void {
    if (!this.current) return;
    if (message.type === "ping" || message.type === "push") this.asked_ms ??= this.time.elapsed_ms();
    this.current.channel.send(message);
  }

  ping(): void {
    this.ping_ms = this.time.elapsed_ms() + PING_MS;
    this.send(this.user.ping());
  }

  /** Connects anew, so that the server is told the cursors again. */
  resume(): void {
    this.hangUp();
    this.probe_ms = 0;
    this.tick();
  }

  /** After a sleep, no connection is believed until it answers. */
  distrust(): void {
    if (this.state !== "live") return;
    this.become("offline");
    this.resume();
  }

  tick(): void {
    if (this.token === undefined) return;
    const now_ms = this.time.elapsed_ms();
    for (const line of this.dialing) if (now_ms - line.dialed_ms > DIAL_TIMEOUT_MS) this.end(line);
    if (this.current && now_ms >= this.ping_ms) this.ping();
    if (this.state === "live" && this.unanswered_ms() >= DOWN_MS) this.become("offline");

    if (this.inDoubt() && now_ms >= this.probe_ms) {
      this.probe_ms = now_ms + (this.state === "revoked" ? REVOKED_PROBE_MS : PROBE_MS);
      this.dial("http");
    } else if (this.current?.route === "http" && this.state === "live" && now_ms >= this.socket_ms) {
      if (![...this.dialing].some((line) => line.route === "socket")) this.dial("socket");
    }
  }

  private unanswered_ms(): number {
    return this.asked_ms === undefined ? 0 : this.time.elapsed_ms() - this.asked_ms;
  }

  private inDoubt(): boolean {
    return !this.current || this.unanswered_ms() >= DOUBT_MS;
  }

  private dial(route: Route): void {
    const token = this.token as string;
    const dialed_ms = this.time.elapsed_ms();
    const handlers: Handlers = {
      opened: () => (route === "socket" || this.inDoubt() ? this.adopt(line) : this.end(line)),
      received: (message) => this.receive(line, message),
      closed: () => this.lose(line),
    };
    const post = (message: DeviceMessage) => this.transport.post(token, message);
    const channel =
      route === "socket" ? this.transport.socket(handlers) : pollingChannel(post, this.user.hello, handlers);
    const line: Line = { route, channel, dialed_ms, pages: 0 };
    this.dialing.add(line);
    if (route === "socket") {
      this.socket_ms = dialed_ms + this.socket_retry_ms;
      this.socket_retry_ms = Math.min(this.socket_retry_ms * 2, LONGEST_SOCKET_RETRY_MS);
    }
  }

  private adopt(line: Line): void {
    this.dialing.delete(line);
    this.current?.channel.close();
    this.current = line;
    this.asked_ms = this.time.elapsed_ms();
    this.send({ ...this.user.hello(), token: this.token });
    this.ping();
    this.user.connected();
  }

  private receive(line: Line, message: ServerMessage): void {
    if (message.type === "error" && ["unknown_token", "revoked"].includes(message.code)) {
      this.hangUp();
      this.become("revoked");
      return;
    }
    if (line !== this.current) return;
    this.asked_ms = undefined;
    if (message.type !== "error") this.become("live");
    if (line.route === "socket" && this.time.elapsed_ms() - line.dialed_ms > LONGEST_SOCKET_RETRY_MS) {
      this.socket_retry_ms = FIRST_SOCKET_RETRY_MS;
    }
    if (message.type === "events") line.pages++;
    this.user.received(message);
    if (message.type === "pong" && message.pages > line.pages) this.resume();
  }

  private lose(line: Line): void {
    this.end(line);
    if (this.current) return;
    // Proxies close sockets on links that are fine, so it is for HTTP to say whether this one is down.
    if (line.route === "socket" && this.state !== "revoked") this.resume();
    else if (this.state === "live") this.become("offline");
  }

  private end(line: Line): void {
    line.channel.close();
    this.dialing.delete(line);
    if (line === this.current) this.current = undefined;
  }

  private hangUp(): void {
    for (const line of [...this.dialing]) this.end(line);
    if (this.current) this.end(this.current);
    this.asked_ms ??= this.time.elapsed_ms();
  }

  private become(state: LinkStatus["state"]): void {
    if (state === this.state) return;
    this.state = state;
    this.user.changed(state);
  }
}
