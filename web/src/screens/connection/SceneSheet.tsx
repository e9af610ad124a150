import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { duration } from "../../incident/words";
import type { Presence } from "../../sync/contract";
import { Mark } from "../../ui/Mark";
import { Sheet } from "../../ui/Sheet";
import { SILENT_AFTER_MS } from "../frame/LinkStatus";

const VIEWS = new Map([
  ["command", "Command"],
  ["crew", "Crew officer"],
  ["rit", "RIT leader"],
  ["dispatch", "Dispatch"],
]);

export function SceneSheet() {
  const { board, linkState, now, replica } = useSession();
  const current = board.value;
  const live = linkState.value === "live";
  const others = [...replica.presence.value.values()].filter(({ device }) => device !== replica.device);
  const silent = (device: Presence) => !live || now() - device.heard_ms >= SILENT_AFTER_MS;
  const without = current?.crews.filter(({ id }) => !others.some(({ crew }) => crew === id)) ?? [];
  return (
    <Sheet title="Devices on scene" subtitle="A connected phone does not mean that its crew is safe.">
      {!live && (
        <p class="card act">
          <Mark kind="warn">This device is not connected, so it hears no other. Use your radio.</Mark>
        </p>
      )}
      {others.length === 0 && live && <p class="muted">No other device has opened this incident.</p>}
      <ul class="lines" aria-label="Devices">
        {current &&
          others
            .toSorted((a, b) => Number(silent(b)) - Number(silent(a)))
            .map((device) => (
              <Device key={device.device} board={current} device={device} silent={silent(device)} />
            ))}
      </ul>
      {without.length > 0 && <p class="muted">By radio only: {without.map(({ name }) => name).join(", ")}</p>}
    </Sheet>
  );
}

function Device({ board, device, silent }: { board: Board; device: Presence; silent: boolean }) {
  const { now } = useSession();
  const { evacuation } = board;
  const view = VIEWS.get(device.role ?? "");
  const name = board.crew(device.crew)?.name ?? device.name ?? view ?? "No view chosen";
  const knows = evacuation?.device === device.device || evacuation?.seenByDevices.has(device.device);
  return (
    <li>
      <div class="spread">
        <span class="strong">{name} </span>
        {silent ? (
          <Mark kind="warn">Last heard {duration(now() - device.heard_ms)} ago</Mark>
        ) : (
          <Mark kind="good">Connected</Mark>
        )}
      </div>
      <p class="small muted"> {view !== name && view}</p>
      {evacuation && (
        <Mark kind={knows ? "good" : "unknown"}>
          {knows ? "Has shown" : "Not known to have shown"} the evacuation order
        </Mark>
      )}
    </li>
  );
}
