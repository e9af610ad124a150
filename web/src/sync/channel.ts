import type { DeviceMessage, Hello, ServerMessage } from "./wire";

/** One connection to the server. Once closed, it calls no handler. */
export interface Channel {
  send(message: DeviceMessage): void;
  close(): void;
}

/** Never called before the channel has been returned. */
export interface Handlers {
  opened(): void;
  received(message: ServerMessage): void;
  closed(): void;
}

/** The network. */
export interface Transport {
  socket(handlers: Handlers): Channel;
  /** Sends one message by HTTP and returns the replies. Rejects when none come in time, or when stopped. */
  post(token: string, message: DeviceMessage, stop: AbortSignal): Promise<ServerMessage[]>;
}

export type Post = (message: DeviceMessage, stop: AbortSignal) => Promise<ServerMessage[]>;

/** A socket's work done by HTTP: each `hello` is held until there is news, and is then sent again. */
export class PollingChannel implements Channel {
  /** Each takes one of the browser's connections. */
  readonly requests = new Set<AbortController>();
  private open = true;

  constructor(
    private readonly post: Post,
    private readonly hello: () => Hello,
    private readonly handlers: Omit<Handlers, "opened">,
  ) {}

  send(message: DeviceMessage): void {
    void (message.type === "hello" ? this.poll() : this.exchange(message));
  }

  close(): void {
    this.open = false;
    for (const request of this.requests) request.abort();
  }

  private async poll(): Promise<void> {
    while (this.open) await this.exchange(this.hello());
  }

  private async exchange(message: DeviceMessage): Promise<void> {
    const request = new AbortController();
    this.requests.add(request);
    const replies = await this.post(message, request.signal).catch(() => undefined);
    this.requests.delete(request);
    for (const reply of replies ?? []) if (this.open) this.handlers.received(reply);
    const refused = message.type === "hello" && replies?.some((reply) => reply.type === "error");
    if (this.open && (!replies || refused)) {
      this.close();
      this.handlers.closed();
    }
  }
}
