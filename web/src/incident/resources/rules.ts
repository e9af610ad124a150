import type { Rules } from "../state";

export interface Resource {
  name: string;
  state: "requested" | "dispatched" | "arrived";
  unit: string | undefined;
  /** When it left the `requested` state. */
  dispatched_ms: number | undefined;
}

export interface Request {
  id: string;
  time_ms: number;
  package: string | undefined;
  mayday: string | undefined;
  items: Resource[];
}

export const resourceRules: Rules = {
  "resources.requested"({ requests, callId }, { id, time_ms, data }) {
    const items = data.items.map(
      (name): Resource => ({ name, state: "requested", unit: undefined, dispatched_ms: undefined }),
    );
    requests.set(id, {
      id,
      time_ms,
      package: data.package,
      mayday: data.mayday && callId(data.mayday),
      items,
    });
  },
  "resource.progressed"({ requests }, { data, time_ms }) {
    const request = requests.get(data.request);
    const item = request?.items[data.item];
    if (!request || !item) return;
    const items = request.items.with(data.item, {
      name: item.name,
      // Dispatch may catch up on its list after command has seen the unit arrive.
      state: item.state === "arrived" ? "arrived" : data.state,
      unit: data.unit ?? item.unit,
      dispatched_ms: item.dispatched_ms ?? time_ms,
    });
    requests.set(request.id, { ...request, items });
  },
};
