// The same work for each server, by turns, so that a busy moment of the machine falls on all alike.
import { setTimeout as pause } from "node:timers/promises";
import { CLIENTS } from "./clients.js";

const PAUSE_MS = 5;

/** Connects a sender and its listeners. Returns a function that times one event to the last of them. */
async function audience(kind, server, incident, listeners) {
  let [sent, waiting, done] = [0, 0, undefined];
  const sender = await CLIENTS[kind](server, incident, () => {});
  for (let at = 0; at < listeners; at++) {
    let had = 0;
    await CLIENTS[kind](server, incident, (count) => {
      if (count === sent && had < sent && --waiting === 0) done(performance.now());
      had = count;
    });
  }
  return async (event) => {
    await pause(PAUSE_MS);
    [sent, waiting] = [sent + 1, listeners];
    const arrived = new Promise((resolve) => {
      done = resolve;
    });
    const start_ms = performance.now();
    sender.send(event);
    return (await arrived) - start_ms;
  };
}

export async function fanOut({ servers, incident, events, listeners, warmUp }) {
  const races = [];
  for (const [kind, server] of Object.entries(servers)) {
    races.push({ kind, time: await audience(kind, server, incident, listeners), times_ms: [] });
  }
  for (const event of events) for (const race of races) race.times_ms.push(await race.time(event));
  return Object.fromEntries(races.map(({ kind, times_ms }) => [kind, times_ms.slice(warmUp)]));
}

/** From opening a connection with nothing, to holding the whole log. */
export async function catchUp({ servers, incident, events, warmUp, samples }) {
  const times = {};
  for (const [kind, server] of Object.entries(servers)) {
    // The writer stays, which keeps Yjs's document in its server's memory.
    const writer = await CLIENTS[kind](server, incident, () => {});
    for (const event of events) writer.send(event);
    times[kind] = [];
  }
  for (let round = -warmUp; round < samples; round++) {
    for (const [kind, server] of Object.entries(servers)) {
      await pause(10 * PAUSE_MS);
      const { promise, resolve } = Promise.withResolvers();
      const start_ms = performance.now();
      const held = (count) => count === events.length && resolve(performance.now());
      const [client, end_ms] = await Promise.all([CLIENTS[kind](server, incident, held), promise]);
      if (round >= 0) times[kind].push(end_ms - start_ms);
      client.close();
    }
  }
  return times;
}

/** Fan-out during each of the requests, and while idle between them. */
export async function busy({ server, incident, events, listeners, warmUp, requests, idleSamples }) {
  const time = await audience("product", server, incident, listeners);
  let sent = 0;
  const next = () => time({ ...events[sent++ % events.length], id: crypto.randomUUID() });
  for (let at = 0; at < warmUp; at++) await next();
  const times = { idle: [] };
  for (const { name, path, token, body } of requests) {
    for (let at = 0; at < idleSamples; at++) times.idle.push(await next());
    let working = true;
    const init = { method: body ? "POST" : "GET", body, headers: { Authorization: `Bearer ${token}` } };
    const work = fetch(`http://127.0.0.1:${server.port}${path}`, init).then(async (response) => {
      if (!response.ok) throw new Error(await response.text());
      await response.arrayBuffer();
      working = false;
    });
    times[name] ??= [];
    while (working) times[name].push(await next());
    await work;
  }
  return { times, sent };
}
