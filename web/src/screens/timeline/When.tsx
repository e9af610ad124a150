import { useEffect } from "preact/hooks";
import { useSession } from "../../app/context";
import { Button } from "../../ui/Button";

const MINUTES_AGO = [0, 1, 2, 5, 10, 20];

/** Back-dates the next tap on this sheet, for radio traffic that command could not enter at the time. */
export function When() {
  const { backdate_min } = useSession();
  const minutes = backdate_min.value;
  useEffect(
    () => () => {
      backdate_min.value = 0;
    },
    [],
  );
  const next = MINUTES_AGO[MINUTES_AGO.indexOf(minutes) + 1] ?? 0;
  return (
    <Button
      tone={minutes ? "act" : undefined}
      hint={minutes ? "for the next tap" : "tap to back-date"}
      onClick={() => (backdate_min.value = next)}
    >
      {minutes ? `${minutes} min ago` : "Time: now"}
    </Button>
  );
}
