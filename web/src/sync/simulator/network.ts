import type { Dice } from "../../incident/testing/dice";
import type { Channel, Handlers, Transport } from "../channel";
import type { DeviceMessage, ServerMessage } from "../wire";
import type { ModelServer, Session } from "./server";
import type { Timeline } from "./timeline";

const HOLD_MS = 2000;
const REQUEST_TIMEOUT_MS = 6000;

/** How badly messages are treated. Each but the delay is a probability. */
export interface Weather {
  delay_ms: number;
  drop: number;
  dropVerdict: number;
  repeat: number;
  reorder: number;
}

export const CALM: Weather = { delay_ms: 20, drop: 0, dropVerdict: 0, repeat: 0, reorder: 0 };

export type Fault = "cut" | "black hole" | "no sockets";

/** One device's way to the server. */
export class Network implements Transport {
  weather = CALM;
  /** Pages are lost while verdicts arrive. */
  deaf = false;
  /** All that the device has put on the wire. */
  onSend = (_message: DeviceMessage) => {};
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

  post(token: string, message: DeviceMessage): Promise<ServerMessage[]> {
    this.onSend(message);
    return this.timeline.promise((resolve, reject) => {
      this.timeline.after(this.fault === "cut" ? 1 : REQUEST_TIMEOUT_MS, reject);
      const [up, down] = this.connection();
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
        this.timeline.after(message.type === "hello" ? HOLD_MS : 0, answer);
      });
    });
  }

  /** The two directions of a connection. Once a fault has swallowed something, both stay dead. */
  private connection() {
    let dead = false;
    const direction = () => {
      let last_ms = 0;
      return <Message>(message: Message, arrive: (copy: Message) => unknown): void => {
        const { dice, weather, timeline } = this;
        dead ||= this.fault === "cut" || this.fault === "black hole";
        const text = JSON.stringify(message);
        const loss = text?.includes('"type":"results"') ? weather.dropVerdict : 0;
        const unheard = this.deaf && text?.includes('"type":"events"');
        if (dead || unheard || dice.chance(weather.drop + loss)) return;
        for (let copies = text && dice.chance(weather.repeat) ? 2 : 1; copies > 0; copies--) {
          const at_ms = timeline.now_ms + dice.between(1, weather.delay_ms);
          last_ms = Math.max(last_ms, at_ms);
          const delay_ms = (dice.chance(weather.reorder) ? at_ms : last_ms) - timeline.now_ms;
          timeline.after(delay_ms, () => arrive(text && JSON.parse(text)));
        }
      };
    };
    return [direction(), direction()] as const;
  }
}
