import type { Dice } from "../../incident/testing/dice";
import type { Channel, Handlers, Transport } from "../channel";
import type { DeviceMessage, ServerMessage } from "../wire";
import type { ModelServer, Session } from "./server";
import type { Timeline } from "./timeline";

const HOLD_MS = 2000;
const REQUEST_TIMEOUT_MS = 10_000;
/** About what Chromium and the server add to each message. */
const HEADER_BYTES = 500;

/** How badly messages are treated. Each but the delay is a probability. */
export interface Weather {
  delay_ms: number;
  drop: number;
  dropVerdict: number;
  repeat: number;
  reorder: number;
}

export const CALM: Weather = { delay_ms: 20, drop: 0, dropVerdict: 0, repeat: 0, reorder: 0 };

/** A link of known speed, on which every request first spends a round trip on a new connection. */
export interface Shape {
  trip_ms: number;
  kbit_s: number;
}

export type Fault = "cut" | "black hole" | "no sockets";

/** One device's way to the server. */
export class Network implements Transport {
  weather = CALM;
  shape: Shape | undefined;
  /** The HTTP requests under way, each of which takes one of a browser's connections. */
  readonly requests = new Set<AbortSignal>();
  /** Pages are lost while verdicts arrive. */
  deaf = false;
  /** All that the device has put on the wire. */
  onSend = (_message: DeviceMessage) => {};
  /** When each direction of a shaped link has sent all that it was given. */
  private readonly free_ms = { up: 0, down: 0 };
  private fault: Fault | undefined;
  private readonly resets = new Set<() => void>();

  constructor(
    private readonly timeline: Timeline,
    private readonly dice: Dice,
    private readonly server: ModelServer,
  ) {}

  set(fault: Fault | undefined): void {
    this.fault = fault;
    if (fault === "cut" || fault === "no sockets") for (const reset of [...this.resets]) reset();
  }

  socket(handlers: Handlers): Channel {
    let [listening, serving] = [true, true];
    const [up, down] = this.connection();
    const reset = () => {
      hangUp();
      this.timeline.after(1, () => listening && handlers.closed());
    };
    const hangUp = () => {
      serving = false;
      this.resets.delete(reset);
      this.server.sessions.delete(session);
    };
    const session: Session = {
      say: (message) => down(message, (copy) => listening && handlers.received(copy)),
      close: () => {
        hangUp();
        down(undefined, () => listening && handlers.closed());
      },
    };
    this.resets.add(reset);
    if (this.fault === "cut" || this.fault === "no sockets") reset();
    else up(undefined, () => down(undefined, () => listening && handlers.opened()));
    return {
      send: (message) => {
        this.onSend(message);
        up(message, (copy) => serving && this.server.hearSocket(session, copy));
      },
      close() {
        listening = false;
        hangUp();
      },
    };
  }

  post(token: string, message: DeviceMessage, stop: AbortSignal): Promise<ServerMessage[]> {
    this.requests.add(stop);
    this.onSend(message);
    return this.timeline.promise((succeed, fail) => {
      const resolve = (replies: ServerMessage[]) => this.requests.delete(stop) && succeed(replies);
      const reject = () => void (this.requests.delete(stop) && fail());
      stop.addEventListener("abort", reject);
      this.timeline.after(this.fault === "cut" ? 1 : REQUEST_TIMEOUT_MS, reject);
      const [up, down] = this.connection(stop);
      up(message, (copy) => {
        const replies: ServerMessage[] = [];
        let answered = false;
        const answer = () => {
          this.server.sessions.delete(session);
          if (!answered) down(replies, resolve);
          answered = true;
        };
        const session: Session = {
          say: (reply) => replies.push(reply) === 1 && this.timeline.after(0, answer),
          close: reject,
        };
        this.server.hearRequest(session, token, copy);
        this.timeline.after(message.type === "hello" && message.hold !== false ? HOLD_MS : 0, answer);
      });
    });
  }

  /** The two directions of a connection. Once a fault has swallowed something, both stay dead. */
  private connection(stop?: AbortSignal) {
    let dead = false;
    const open_ms = this.timeline.now_ms + (this.shape?.trip_ms ?? 0);
    const direction = (way: "up" | "down") => {
      let last_ms = 0;
      return <Message>(message: Message, arrive: (copy: Message) => unknown): void => {
        const { dice, weather, timeline } = this;
        dead ||= this.fault === "cut" || this.fault === "black hole";
        const text = JSON.stringify(message);
        const loss = text?.includes('"type":"results"') ? weather.dropVerdict : 0;
        const unheard = this.deaf && text?.includes('"type":"events"');
        if (dead || unheard || dice.chance(weather.drop + loss)) return;
        if (this.shape) {
          const { trip_ms, kbit_s } = this.shape;
          timeline.after(Math.max(0, open_ms - timeline.now_ms), () => {
            if (stop?.aborted) return;
            const bits = 8 * ((text?.length ?? 0) + (stop || !text ? HEADER_BYTES : 0));
            this.free_ms[way] = Math.max(this.free_ms[way], timeline.now_ms) + Math.ceil(bits / kbit_s);
            const delay_ms = this.free_ms[way] + trip_ms / 2 - timeline.now_ms;
            timeline.after(delay_ms, () => arrive(text && JSON.parse(text)));
          });
          return;
        }
        for (let copies = text && dice.chance(weather.repeat) ? 2 : 1; copies > 0; copies--) {
          const at_ms = timeline.now_ms + dice.between(1, weather.delay_ms);
          last_ms = Math.max(last_ms, at_ms);
          const delay_ms = (dice.chance(weather.reorder) ? at_ms : last_ms) - timeline.now_ms;
          timeline.after(delay_ms, () => arrive(text && JSON.parse(text)));
        }
      };
    };
    return [direction("up"), direction("down")] as const;
  }
}
