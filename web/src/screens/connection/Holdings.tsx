import { useSession } from "../../app/context";
import { held, holdingText } from "../../app/troubles";
import { count } from "../../incident/words";
import type { Held } from "../../sync/contract";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { sendFile } from "./HandoverSheet";

/** What this device keeps for the departments that it has been with. */
export function Holdings() {
  const { replica } = useSession();
  return (
    <>
      {held(replica).map((each) => (
        <Holding key={each.department.id} {...each} />
      ))}
    </>
  );
}

function Holding(holding: Held) {
  const { department, logs, unsent } = holding;
  if (unsent.length === 0) {
    return (
      <p class="small muted">
        This device also keeps {count(logs.size, "incident")} of {department.name}, which has them too.
      </p>
    );
  }
  const maydays = unsent.filter(({ event }) => event.type === "mayday.declared").length;
  const incidents = [...new Set(unsent.map(({ incident }) => incident))];
  return (
    <div class="card act stack">
      <h3 class="strong">
        <Mark kind="warn">{holdingText(holding)}</Mark>
      </h3>
      {maydays > 0 && <p class="strong">That includes {count(maydays, "Mayday")}. Use your radio.</p>}
      <p>
        No other department is sent them. To deliver them, join {department.name} again with a code, or give
        it a file.
      </p>
      <Button
        hint={count(incidents.length, "incident")}
        onClick={() => sendFile({ events: (id) => logs.get(id) ?? [] }, department.name, incidents)}
      >
        Send a file for {department.name}
      </Button>
    </div>
  );
}
