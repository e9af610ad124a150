import { useEffect, useRef, useState } from "preact/hooks";
import { type ButtonLook, classOf } from "./Button";

export const HOLD_MS = 1000;

/** The deliberate gesture: press for a second, with a finger or with Space or Enter. */
export function HoldButton(props: ButtonLook & { onHold: () => void }) {
  const [holding, setHolding] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);

  function release() {
    clearTimeout(timer.current);
    setHolding(false);
  }
  function press() {
    clearTimeout(timer.current);
    setHolding(true);
    // The action is the one on show when the press began: news that arrives during it has not been seen.
    timer.current = setTimeout(() => {
      setHolding(false);
      props.onHold();
    }, HOLD_MS);
  }
  useEffect(() => () => clearTimeout(timer.current), []);

  return (
    <button
      type="button"
      class={classOf(props, "hold", holding && "holding")}
      style={{ "--hold": `${HOLD_MS}ms` }}
      aria-label={props.label}
      onPointerDown={(event) => event.button === 0 && press()}
      onPointerUp={release}
      onPointerLeave={release}
      onPointerCancel={release}
      onKeyDown={(event) => [" ", "Enter"].includes(event.key) && !event.repeat && press()}
      onKeyUp={release}
      onBlur={release}
      onContextMenu={(event) => event.preventDefault()}
    >
      <span>{props.children}</span>
      <small>{props.hint ?? "hold 1 s"}</small>
    </button>
  );
}
