import { useEffect, useRef, useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { Elapsed } from "../frame/Clock";
import "./records.css";

/** The server does not say how far it has got, so this shows that it is at work and for how long. */
export function Working({ children }: { children: string }) {
  const { replica } = useSession();
  const [since_ms] = useState(() => replica.now());
  return (
    <div class="card stack working">
      <p class="spread">
        <span role="status">{children}…</span>{" "}
        <strong>
          <Elapsed since_ms={since_ms} />
        </strong>
      </p>
      <progress aria-label={children} />
    </div>
  );
}

/** A late reply must not open a page over whatever has come up since, such as a Mayday. */
export function useStillOpen() {
  const open = useRef(true);
  useEffect(
    () => () => {
      open.current = false;
    },
    [],
  );
  return open;
}
