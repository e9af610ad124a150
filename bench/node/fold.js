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
    const before = heapBytes();
    const boards = Array.from({ length: 10 }, () => fold(log));
    costs[at].bytes = (heapBytes() - before) / boards.splice(0).length;
  }
  return costs;
}

function heapBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
