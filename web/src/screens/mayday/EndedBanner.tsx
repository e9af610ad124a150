import { useComputed } from "@preact/signals";
import { useSession } from "../../app/context";
import { seeAlarm } from "../../incident/alerts/actions";
import { stillInTrouble } from "../../incident/mayday/actions";
import { endedCallOf } from "../../incident/mayday/ended";
import { headline } from "../../incident/mayday/report";
import { Button } from "../../ui/Button";
import { useTapGuard } from "../../ui/tapGuard";
import "./mayday.css";

/** Tells a caller that command has called their Mayday off, in place of the screen that has just gone. */
export function EndedBanner() {
  const { board, now, ownCrew, record, replica, workspace } = useSession();
  const phone = () => ({ device: replica.device, crew: ownCrew.value?.id });
  // Only the id follows the clock, so that this redraws when the answer changes and not each second.
  const id = useComputed(() => board.value && endedCallOf(board.value, phone(), now())?.ending.id).value;
  const guard = useTapGuard(id ?? "");
  const mayday = id && board.value?.maydays.find(({ facts }) => facts.some((fact) => fact.id === id));
  const { role } = workspace.value;
  if (!mayday || !board.value || role === "command" || role === "dispatch") return null;
  const canceled = mayday.victims.some(({ status }) => status !== "out");
  const title = canceled ? "Command canceled your Mayday" : "Command ended your Mayday";
  return (
    <section class={`banner amber ended-call ${guard}`} aria-label={title}>
      <p class="banner-text" role="alert">
        <strong>{title} </strong>
        <span class="small">{headline(board.value, mayday)}</span>
      </p>
      <Button big tone="danger" onClick={() => record(stillInTrouble(mayday))}>
        Still in trouble
      </Button>
      <Button big tone="ink" onClick={() => record(seeAlarm(id, phone().crew))}>
        We are safe
      </Button>
    </section>
  );
}
