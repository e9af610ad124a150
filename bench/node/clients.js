// One kind of client for each server. Each resolves once it is connected, and calls `held` with the number of
// events that it holds as objects. The product's and Yjs's are their real replicas; neither writes to a disk.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import WebSocket from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { DeviceReplica, TICK_MS } from "../../web/src/sync/replica";
import { dial } from "./socket.js";

export const CLIENTS = { product, yjs, relay };

// Each Yjs client listens for the process's exit.
process.setMaxListeners(0);

async function product({ port, token }, incident, held) {
  let line;
  const transport = {
    socket({ opened, received }) {
      line = dial(port);
      line.on("open", opened).on("message", (text) => received(JSON.parse(text)));
      return { send: (message) => line.send(JSON.stringify(message)), close: () => line.close() };
    },
    post: () => Promise.reject(new Error("Only the socket is measured.")),
  };
  const time = { wall_ms: Date.now, elapsed_ms: () => performance.now() };
  const store = { write: async () => {}, tellTabs() {} };
  const replica = new DeviceReplica({ time, store, transport, newId: randomUUID }, {});
  replica.listen(() => held(replica.events(incident).length));
  replica.useToken(token, { department: { id: "bench", name: "Bench" } });
  const ticking = setInterval(() => replica.tick(), TICK_MS);
  await once(line, "message");
  return {
    send: (event) => replica.merge(incident, [event]),
    close() {
      clearInterval(ticking);
      line.close();
    },
  };
}

async function yjs({ port }, incident, held) {
  const document = new Y.Doc();
  const events = document.getArray("events");
  events.observe(() => held(events.length));
  const options = { WebSocketPolyfill: WebSocket, disableBc: true };
  const provider = new WebsocketProvider(`ws://127.0.0.1:${port}`, incident, document, options);
  await new Promise((resolve) => provider.once("sync", resolve));
  return {
    send: (event) => events.push([event]),
    close() {
      provider.destroy();
      document.destroy();
    },
  };
}

async function relay({ port }, _incident, held) {
  const events = [];
  const line = new WebSocket(`ws://127.0.0.1:${port}`);
  line.on("message", (text) => held(events.push(JSON.parse(text))));
  await once(line, "open");
  return { send: (event) => line.send(JSON.stringify(event)), close: () => line.close() };
}
