import { Check, Circle, CircleQuestionMark, Play, TriangleAlert, X } from "lucide-preact";
import type { ComponentChildren } from "preact";

// Each icon is made once, so that Preact skips it when it draws the mark again.
const MARKS = {
  good: { icon: <Check aria-hidden />, color: "good" },
  warn: { icon: <TriangleAlert aria-hidden />, color: "warn" },
  bad: { icon: <X aria-hidden />, color: "bad" },
  unknown: { icon: <CircleQuestionMark aria-hidden />, color: "warn" },
  next: { icon: <Play aria-hidden />, color: "warn" },
  todo: { icon: <Circle aria-hidden />, color: "muted" },
};

export type MarkKind = keyof typeof MARKS;

/** Text in a color, with the shape that goes with that color. */
export function Mark({ kind, children }: { kind: MarkKind; children?: ComponentChildren }) {
  const { icon, color } = MARKS[kind];
  return (
    <span class={color}>
      {icon} {children}
    </span>
  );
}
