import { clear } from "../collections";
import type { EventData } from "../events";
import type { Fact } from "../log/fact";
import type { Rules } from "../state";

export type Post = EventData["officer.named"]["post"];

export interface CommandState {
  /** The claims to command that no later one has named. The last stands; more than one is a conflict. */
  claims: Map<string, Fact<"command.assumed">>;
  officers: Partial<Record<Post, Fact<"officer.named">>>;
  strategy: string | undefined;
  benchmarks: Map<string, number>;
  /** When the notice for each number of minutes was last given. */
  notices: Map<number, number>;
}

export const commandRules: Rules = {
  "command.assumed"({ command }, fact) {
    clear(command.claims, fact.data.clears);
    command.claims.set(fact.id, fact);
  },
  "officer.named"({ command }, fact) {
    command.officers[fact.data.post] = fact;
  },
  "strategy.declared"({ command }, { data }) {
    command.strategy = data.strategy;
  },
  "benchmark.reached"({ command }, { data, time_ms }) {
    if (!command.benchmarks.has(data.benchmark)) command.benchmarks.set(data.benchmark, time_ms);
  },
  "notice.given"({ command }, { data, time_ms }) {
    command.notices.set(data.minutes, time_ms);
  },
};
