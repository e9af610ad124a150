// Yjs's provider as it comes, put into a blank page. Each room has a writer behind a link, and a reader with none.
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";

async function connect(port, room) {
  const document = new Y.Doc();
  const provider = new WebsocketProvider(`ws://127.0.0.1:${port}`, room, document, { disableBc: true });
  await new Promise((resolve) => provider.once("sync", resolve));
  return document.getArray("events");
}

window.openRoom = async (serverPort, linkPort) => {
  const room = `room-${linkPort}`;
  const [reader, writer] = await Promise.all([connect(serverPort, room), connect(linkPort, room)]);
  const arrived = new Promise((resolve) => reader.observe(() => resolve(Date.now())));
  return { write: (event) => writer.push([event]), arrived };
};
