// The floor: a relay that checks nothing and stores nothing.
import { WebSocketServer } from "ws";

const server = new WebSocketServer({ host: "127.0.0.1", port: Number(process.env.PORT) });
server.on("listening", () => console.log("running at 127.0.0.1"));
server.on("connection", (sender) =>
  sender.on("message", (message) => {
    for (const client of server.clients) if (client !== sender) client.send(message, { binary: false });
  }),
);
