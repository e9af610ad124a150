import { useEffect } from "preact/hooks";
import { useSession } from "../../app/context";
import { play } from "../../device/sound";
import { stored } from "../../device/stored";
import { Button } from "../../ui/Button";
import { Countdown } from "../frame/Clock";

/** Longer ago than this, it was another fire. */
const STALE_MS = 30 * 60_000;
const ends_ms = stored<number>("exit_countdown_ends_ms", 0, Number.isFinite);

/** The guideline's time to find an exit. It ends by prompting the call, and never makes the call itself. */
export function ExitCountdown({ seconds }: { seconds: number }) {
  const { now, replica } = useSession();
  if (!seconds) return null;
  if (now() - ends_ms.value > STALE_MS) {
    return (
      <Button
        hint={`${seconds} seconds, then call a Mayday`}
        onClick={() => (ends_ms.value = replica.now() + seconds * 1000)}
      >
        Looking for an exit
      </Button>
    );
  }
  return (
    <section class="card act spread" aria-label="Find an exit">
      {now() >= ends_ms.value ? (
        <TimeIsUp />
      ) : (
        <p class="large">
          Find an exit: <Countdown until_ms={ends_ms.value} />
        </p>
      )}
      <Button onClick={() => (ends_ms.value = 0)}>Found one</Button>
    </section>
  );
}

function TimeIsUp() {
  useEffect(() => play("urgent"), []);
  return (
    <p class="large bad" role="alert">
      No exit? Call a Mayday now.
    </p>
  );
}
