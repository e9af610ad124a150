// How a device that is still on the first release writes a tap. It acts from today's board.
import type { Board } from "../board";
import { ids } from "../collections";
import type { Draft } from "../events";
import { nameVictim } from "../mayday/actions";
import type { Mayday } from "../mayday/view";
import type { Person } from "../tags/view";
import { end, tapNameOff } from "../testing/firstRelease";
import { asReleased } from "../testing/released";

export function asFirstRelease(drafts: Draft[], board: Board | undefined): Draft[] {
  return asReleased(drafts).flatMap((draft): Draft[] => {
    const { type, data } = draft;
    const mayday = board?.maydays.find(({ id }) => "mayday" in data && data.mayday === id);
    if (type === "mayday.ended" && mayday) return end(mayday, data.outcome);
    if (type === "action.undone") return [{ type, data: { events: data.events } }];
    if (type === "victim.moved") return [{ type, data: { ...data, knows_of: undefined } }];
    if (type !== "mayday.reported") return [draft];
    const { field, values } = data;
    return [
      { type, data: { mayday: data.mayday, field, values, clears: mayday?.reports.get(field)?.ids ?? [] } },
    ];
  });
}

/** A second tap on a name takes it off, whoever gave it. */
export function toggleName(mayday: Mayday, { id }: Person): Draft[] {
  const isChosen = mayday.victims.some((victim) => victim.id === id && !victim.guessed);
  return isChosen ? tapNameOff(mayday, id) : nameVictim(mayday, id);
}

/** It releases also those who may be inside. */
export function releaseAll(people: readonly Person[]): Draft[] {
  return [
    {
      type: "people.released",
      data: { people: ids(people), clears: people.flatMap(({ checkIns }) => checkIns) },
    },
  ];
}
