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
  /** Sends one message by HTTP and returns the replies. Rejects when none come in time. */
  post(token: string, message: DeviceMessage): Promise<ServerMessage[]>;
}

/** A socket's work done by HTTP: each `hello` is held until there is news, and is then sent again. */
export function pollingChannel(
  post: (message: DeviceMessage) => Promise<ServerMessage[]>,
  hello: () => Hello,
  handlers: Handlers,
): Channel {
  let open = true;

  async function exchange(message: DeviceMessage): Promise<void> {
    const replies = await post(message).catch(() => undefined);
    for (const reply of replies ?? []) if (open) handlers.received(reply);
    const refused = message.type === "hello" && replies?.some((reply) => reply.type === "error");
    if (open && (!replies || refused)) {
      open = false;
      handlers.closed();
    }
  }

  async function poll(): Promise<void> {
    while (open) await exchange(hello());
  }

  void exchange({ type: "ping" }).then(() => open && handlers.opened());
  return {
    send: (message) => void (message.type === "hello" ? poll() : exchange(message)),
    close() {
      open = false;
    },
  };
}
