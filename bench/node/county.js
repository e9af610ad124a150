// Many devices on one server. These clients only check what they are sent, or they would be the bottleneck.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { dial } from "./socket.js";

const PING_MS = 3000;
const CONNECTING_AT_ONCE = 50;
const DRAIN_MS = 15_000;

/**
 * `seats` has each device's token and the one incident that it follows.
 * With `mayday`, one is called halfway through, which every device must then be sent.
 */
export async function county({ port, seats, events, perSecond, warmUp_s, duration_s, mayday }) {
  const onScene = Map.groupBy(seats, ({ incident }) => incident);
  const underway = new Map();
  const times_ms = [];
  const accepted = [];
  let outOfOrder = 0;

  const alarm = { waiting: mayday ? seats.length : 0 };

  function heard({ id }, isFollower) {
    if (id === alarm.id && --alarm.waiting === 0) alarm.took_ms = performance.now() - alarm.due_ms;
    if (!isFollower) return;
    const event = underway.get(id);
    if (--event.waiting > 0) return;
    underway.delete(id);
    if (event.counts) times_ms.push(performance.now() - event.due_ms);
  }

  async function connect({ token, incident }) {
    const line = dial(port, { skipUTF8Validation: true });
    const send = (message) => line.send(JSON.stringify(message));
    const announce = { device: randomUUID(), incident, role: "crew" };
    const heads = new Map();
    let version;
    line.on("message", (text) => {
      const message = JSON.parse(text);
      if (message.type === "error") throw new Error(message.reason);
      if (message.type === "pong") version = message.scene.version;
      for (const { id, status } of message.results ?? []) if (status === "accepted") accepted.push(id);
      for (const event of message.events ?? []) {
        if (event.seq !== (heads.get(message.incident) ?? 0) + 1) outOfOrder++;
        heads.set(message.incident, event.seq);
        heard(event, message.incident === incident);
      }
    });
    const ping = () =>
      send({ type: "ping", sent_ms: Math.floor(performance.now()), announce, scene_version: version });
    await once(line, "open");
    send({ type: "hello", token, cursors: { [incident]: 0 } });
    ping();
    await once(line, "message");
    setTimeout(() => setInterval(ping, PING_MS), Math.random() * PING_MS);
    return send;
  }

  const senders = [];
  const connecting_ms = performance.now();
  for (let at = 0; at < seats.length; at += CONNECTING_AT_ONCE) {
    senders.push(...(await Promise.all(seats.slice(at, at + CONNECTING_AT_ONCE).map(connect))));
  }
  const connected_ms = performance.now() - connecting_ms;
  await pause(PING_MS);

  // Each event is timed from when it was due, so a server or a client that lags cannot slow the test's clock.
  const start_ms = performance.now();
  const sent = (warmUp_s + duration_s) * perSecond;
  for (let at = 0; at < sent; at++) {
    const due_ms = start_ms + (at * 1000) / perSecond;
    while (due_ms > performance.now()) await pause(1);
    const seat = Math.floor(Math.random() * seats.length);
    const { incident } = seats[seat];
    const event = { ...events[at % events.length], id: randomUUID(), incident };
    if (mayday && at === sent / 2) {
      Object.assign(event, { type: "mayday.declared", data: {} });
      Object.assign(alarm, { id: event.id, due_ms });
    }
    underway.set(event.id, {
      due_ms,
      waiting: onScene.get(incident).length,
      counts: at >= warmUp_s * perSecond,
    });
    senders[seat]({ type: "push", incident, events: [event] });
  }
  const deadline_ms = performance.now() + DRAIN_MS;
  while (underway.size + alarm.waiting > 0 && performance.now() < deadline_ms) await pause(50);
  const unfinished = [...underway.values()].filter(({ counts }) => counts);
  times_ms.push(...unfinished.map(({ due_ms }) => performance.now() - due_ms));
  return {
    times_ms,
    sent,
    accepted,
    undelivered: underway.size + alarm.waiting,
    outOfOrder,
    connected_ms,
    alarm,
  };
}
