import assert from "node:assert";
import { fold } from "../../web/src/incident/fold";

/** For each log, the times that a whole fold takes, and the heap that its board keeps. */
export function foldCost({ logs, warmUp, samples }) {
  const costs = logs.map(() => ({ times_ms: [], bytes: 0 }));
  for (let round = -warmUp; round < samples; round++) {
    for (const [at, log] of logs.entries()) {
      const start_ms = performance.now();
      fold(log);
      if (round >= 0) costs[at].times_ms.push(performance.now() - start_ms);
    }
  }
  for (const [at, log] of logs.entries()) {
    // The engine and the fold's caches hold on to the last board, which must be this log's at both readings.
    fold(log);
    const before = heapBytes();
    const boards = Array.from({ length: 10 }, () => fold(log));
    costs[at].bytes = (heapBytes() - before) / boards.splice(0).length;
    assert(costs[at].bytes > 0, "The heap shrank, so the reading is wrong.");
  }
  return costs;
}

function heapBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
