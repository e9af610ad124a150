// What is really so. No rule of the board is used here, and every name is invented.
import type { Guideline } from "../events";
import { STANDARD } from "../log/shape";
import type { Tag } from "../tags/identity";
import { typedTag } from "../tags/names";
import type { Dice } from "../testing/dice";

export const MINUTE = 60_000;
export const START_MS = Date.UTC(2031, 2, 4, 2, 0);

/** The standard guideline has no task force, whose taps are in the repertoire too. */
export const GUIDELINE: Guideline = {
  ...STANDARD,
  task_force: {
    name: "Task force",
    decline: "We are the task force.",
    slots: [{ name: "Engine", side: "Side A", fire_unit: true, duty: "Stand by", medical_plan: false }],
  },
};

export interface Whereabouts {
  since_ms: number;
  where: "away" | "outside" | "inside";
  place?: string;
  /** Those who share this are working together. */
  team: string;
  /** While in trouble: when it began, which tells one emergency from the next. */
  trouble?: number;
  /** Rescuers have reached them. */
  reached?: boolean;
}

export interface Company {
  name: string;
  /** Ours are on the roster. Mutual aid is typed in, and a nameless crew is known only by its head count. */
  kind: "rostered" | "mutual aid" | "nameless";
  /** In the order of their seats. */
  riders: Firefighter[];
}

export class Firefighter {
  readonly tag: Tag;
  /** Each id that a reporter has used to mean this person: roster tags, typed tags and seats. */
  readonly ids = new Set<string>();
  private readonly history: Whereabouts[];

  constructor(
    readonly name: string,
    readonly company: Company | undefined,
  ) {
    this.tag = typedTag(`roster:${name}`, name);
    this.ids.add(this.tag.id);
    this.history = [{ since_ms: -Infinity, where: "away", team: company?.name ?? name }];
  }

  get now(): Whereabouts {
    return this.history.at(-1) as Whereabouts;
  }

  at(moment_ms: number): Whereabouts {
    return this.history.findLast(({ since_ms }) => since_ms <= moment_ms) as Whereabouts;
  }

  change(since_ms: number, change: Partial<Whereabouts>): void {
    this.history.push({ ...this.now, ...change, since_ms });
  }
}

const ALARM = {
  "Engine 42": ["Lt Dana Okafor", "José Reyes", "Ari Lind"],
  "Tower 42": ["Capt Robin Hale", "Jo Moss", "Tam Voss"],
  "Rescue 84": ["Lt Kit Brandt", "Sam Cho"],
};
const BY_CAR = "Pia Quill";

export function turnOut(dice: Dice): { companies: Company[]; firefighters: Firefighter[] } {
  const kinds =
    dice.pick([["rostered"], ["rostered", "mutual aid"], ["rostered", "nameless"]] as const) ?? [];
  const companies = Object.entries(ALARM).map(([name, riders]) => {
    const company: Company = { name, kind: dice.pick(kinds) ?? "rostered", riders: [] };
    company.riders = riders.slice(0, dice.between(2, 3)).map((rider) => new Firefighter(rider, company));
    return company;
  });
  const riders = companies.flatMap((company) => company.riders);
  return { companies, firefighters: [...riders, new Firefighter(BY_CAR, undefined)] };
}

export function names(firefighters: readonly Firefighter[]): string {
  return firefighters.map(({ name }) => name).join(", ");
}
