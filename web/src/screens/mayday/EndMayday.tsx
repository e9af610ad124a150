import { useSession } from "../../app/context";
import { endOrCancel } from "../../incident/mayday/actions";
import { endingOf, type Mayday } from "../../incident/mayday/view";
import { namesOf } from "../../incident/mayday/who";
import { joined } from "../../incident/words";
import { HoldButton } from "../../ui/HoldButton";
import { timeOfDay } from "../frame/Clock";

export function maydayState(mayday: Mayday): string {
  const ending = endingOf(mayday);
  const ended =
    ending && `${ending.data.outcome === "canceled" ? "canceled" : "ended"} ${timeOfDay(ending.time_ms)}`;
  return joined([`Called ${timeOfDay(mayday.time_ms)}`, ended ?? "open"]);
}

/** Ending with someone not out is a cancellation, and the button says whom it leaves. */
export function EndMayday({ mayday }: { mayday: Mayday }) {
  const { record } = useSession();
  const left = mayday.victims.filter(({ status }) => status !== "out");
  const hint = left.length > 0 ? `${namesOf(left)} not out · hold 1 s` : undefined;
  return (
    <HoldButton key={mayday.id} hint={hint} onHold={() => record(endOrCancel(mayday))}>
      {left.length > 0 ? "Cancel Mayday" : "End Mayday"}
    </HoldButton>
  );
}
