/** The Mayday taps as the first release writes them, which phones that have not been updated still do. */
import { ids, unique } from "../collections";
import type { Draft, EventData } from "../events";
import { undo } from "../log/undo";
import type { Mayday } from "../mayday/view";

/** That release knew of no signs, and so named none. */
function seenIn(mayday: Mayday, marks: readonly string[]): string[] {
  const known = mayday.facts.filter(
    ({ type, data }) =>
      ["mayday.declared", "mayday.reopened", "victim.named", "victim.lost"].includes(type) ||
      (type === "mayday.reported" && data.field === "count"),
  );
  return marks.filter((mark) => ids(known).includes(mark));
}

export function end(mayday: Mayday, outcome: EventData["mayday.ended"]["outcome"]): Draft[] {
  const rescues = mayday.victims.flatMap(({ status, progress }) => (status === "out" && progress?.id) || []);
  const clears = seenIn(mayday, mayday.unended);
  return [{ type: "mayday.ended", data: { mayday: mayday.id, outcome, clears, rescues } }];
}

/** It acknowledges both reports, and says each victim's progress again for both. */
export function link(duplicate: Mayday, mayday: Mayday): Draft[] {
  const copies = mayday.victims.flatMap(({ id, status, marks }): Draft[] => {
    const clears = unique([...marks, ...duplicate.calls]);
    return status === "missing"
      ? []
      : [{ type: "victim.progressed", data: { mayday: mayday.id, victim: id, state: status, clears } }];
  });
  return [
    { type: "maydays.linked", data: { mayday: duplicate.id, same_as: mayday.id } },
    { type: "mayday.acknowledged", data: { mayday: duplicate.id, clears: duplicate.unended } },
    ...copies,
  ];
}

/** A tap on a name that is already chosen. */
export function tapNameOff(mayday: Mayday, person: string): Draft[] {
  return undo(ids(mayday.victims.find(({ id }) => id === person)?.namings ?? []));
}

/** A tap on a value that is already chosen. */
export function tapValueOff(mayday: Mayday, field: string, value: string): Draft[] {
  const { values = [], ids: clears = [] } = mayday.reports.get(field) ?? {};
  const rest = values.filter((each) => each !== value);
  return [{ type: "mayday.reported", data: { mayday: mayday.id, field, values: rest, clears } }];
}
