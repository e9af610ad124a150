import { Check, Circle, CircleQuestionMark, Play, TriangleAlert, X } from "lucide-preact";
import type { ComponentChildren } from "preact";

const MARKS = {
  good: [Check, "good"],
  warn: [TriangleAlert, "warn"],
  bad: [X, "bad"],
  unknown: [CircleQuestionMark, "warn"],
  next: [Play, "warn"],
  todo: [Circle, "muted"],
} as const;

export type MarkKind = keyof typeof MARKS;

/** Text in a color, with the shape that goes with that color. */
export function Mark({ kind, children }: { kind: MarkKind; children?: ComponentChildren }) {
  const [Icon, color] = MARKS[kind];
  return (
    <span class={color}>
      <Icon aria-hidden /> {children}
    </span>
  );
}
