import type { VNode } from "preact";
import { useEffect, useReducer, useRef } from "preact/hooks";

/** Time for the sheet to reach the glass, and too short for anyone to read what is out of date. */
const LAG_MS = 80;

/** While `covered`, its child is redrawn a moment late, so that a tap on the sheet in front shows first. */
export function Behind({ covered, children }: { covered: boolean; children: VNode }) {
  const drawn = useRef(children);
  const latest = useRef(children);
  const [redraws, redraw] = useReducer((count: number, _: undefined) => count + 1, 0);
  latest.current = children;
  if (!covered) drawn.current = children;
  const lagging = drawn.current !== children;
  useEffect(() => {
    if (!lagging) return;
    const timer = setTimeout(() => {
      drawn.current = latest.current;
      redraw(undefined);
    }, LAG_MS);
    return () => clearTimeout(timer);
  }, [lagging, redraws]);
  return drawn.current;
}
