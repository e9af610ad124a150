/** How each event type is treated, as its schema declares. docs/events.md says what each trait means. */
import generated from "../../generated/traits.json";

type Trait = keyof typeof generated.types;
type Typed = { type: string; data: object };

const TYPES = new Map(Object.entries(generated.types).map(([trait, types]) => [trait, new Set(types)]));
const CRITICAL_WITH = new Map<string, string>(Object.entries(generated.critical_with));
const REFERENCES = new Map<string, string[]>(Object.entries(generated.references));
const NONE: readonly string[] = [];

export function hasTrait({ type }: { type: string }, trait: Trait): boolean {
  return TYPES.get(trait)?.has(type) ?? false;
}

export function isCritical(event: Typed): boolean {
  const field = CRITICAL_WITH.get(event.type);
  if (field === undefined) return hasTrait(event, "critical");
  const value = (event.data as Record<string, unknown>)[field];
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** The ids of the events that this one's author must have seen. */
export function named(event: Typed): readonly string[] {
  const data = event.data as Record<string, string | string[] | undefined>;
  let ids = NONE;
  for (const field of REFERENCES.get(event.type) ?? NONE) {
    const more = data[field];
    if (more) ids = ids.length === 0 && Array.isArray(more) ? more : ids.concat(more);
  }
  return ids;
}
