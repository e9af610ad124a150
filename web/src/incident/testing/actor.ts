import { readAir } from "../air/estimate";
import { orderEvacuation } from "../evacuation/actions";
import type { LoggedEvent } from "../events";
import { type ChecklistName, checklistOf, type Task } from "../guideline/checklist";
import { type Alarm, alarmsFor } from "../heard/alarms";
import { acknowledge, declare, end, nameVictim, report, reportPlace } from "../mayday/actions";
import { answerPar, expected, startPar } from "../par/actions";
import type { ParRow } from "../par/view";
import { callerPrompts } from "../prompts/caller";
import { commandPrompts, dispatchPrompts } from "../prompts/next";
import type { Prompt } from "../prompts/prompt";
import type { Roster } from "../radios/roster";
import { deploy, type Progress, progressEverywhere, type Rescuer } from "../rescue/actions";
import { assign, checkInCrew, enter, exit, leavers, type Task as Order } from "../tags/actions";
import type { Tag } from "../tags/identity";
import { typedTag } from "../tags/names";
import type { Person } from "../tags/view";
import { describe, isWorthALine } from "../timeline/describe";
import { Device, must } from "./device";

type Tap = LoggedEvent[];

/** The tag of someone on the roster, whose id is the same on every device. */
export function rostered(name: string): Tag {
  return typedTag(`roster:${name}`, name);
}

/** A device in someone's hands: the common taps, by name. For any other, `record` an action's drafts. */
export class Actor extends Device {
  /** What it holds of its department. */
  roster: Roster | undefined;

  /** With names, or with a head count. */
  checkIn(name: string, aboard: string[] | number, department?: string): Tap {
    const seats = typeof aboard === "number" ? { head_count: aboard } : { people: aboard.map(rostered) };
    return this.record(checkInCrew(this.board, { name, department, ...seats }));
  }

  assign(crew: string, order: Order): Tap {
    return this.record(assign(this.crew(crew), order));
  }

  /** `who` is a crew or a person. */
  enter(who: string, side?: string): Tap {
    return this.record(enter(this.crewNamed(who)?.people ?? [this.person(who)], side));
  }

  exit(who: string): Tap {
    const crew = this.crewNamed(who);
    return this.record(exit(crew ? leavers(crew) : [this.person(who)]));
  }

  readAir(who: string, pressure: number, cylinder?: string): Tap {
    const people = this.crewNamed(who)?.people ?? [this.person(who)];
    return this.record(readAir(people, pressure, this.board.guideline.air, cylinder));
  }

  /** MAYDAY, and a tap on each name. */
  callMayday(...victims: string[]): Tap {
    const id = this.scene.newId();
    const call = this.record(declare(id, this.ownCrew));
    return [...call, ...victims.flatMap((name) => this.record(nameVictim({ id }, this.person(name).id)))];
  }

  report(fields: Record<string, string>): Tap {
    return Object.entries(fields).flatMap(([field, value]) =>
      this.record(field === "place" ? reportPlace(this.mayday, value) : report(this.mayday, field, [value])),
    );
  }

  acknowledge(mayday = this.mayday): Tap {
    return this.record(acknowledge(mayday));
  }

  deploy(crew: string, mayday = this.mayday): Tap {
    return this.record(deploy(this.board, mayday, this.crew(crew)));
  }

  progress(victim: string, state: Progress, by?: Rescuer): Tap {
    return this.record(progressEverywhere(this.board, this.victim(victim), state, by));
  }

  endMayday(outcome: "resolved" | "canceled" = "resolved", mayday = this.mayday): Tap {
    return this.record(end(mayday, outcome));
  }

  startPar(): Tap {
    return this.record(startPar(this.board));
  }

  /** The one tap for all who are expected, or else the names of those who were seen. */
  answerPar(crew: string, seen?: string[]): Tap {
    const row = this.parRow(crew);
    return this.record(answerPar(this.board, row, seen?.map((name) => this.person(name)) ?? expected(row)));
  }

  parRow(crew: string): ParRow {
    const row = this.board.par?.rows.find((each) => each.crew.name === crew);
    return must(row, `${crew} in a running PAR`);
  }

  evacuate(): Tap {
    return this.record(orderEvacuation());
  }

  /** What its role is prompted to do, most urgent first. A crew's are those of the latest Mayday's caller. */
  get prompts(): Prompt[] {
    if (this.role === "command") return commandPrompts(this.board, this.now_ms, this.roster);
    if (this.role === "dispatch") return dispatchPrompts(this.board, this.now_ms);
    return callerPrompts(this.board, this.mayday, this.now_ms);
  }

  get titles(): string[] {
    return this.prompts.map(({ title }) => title);
  }

  prompt(title: string): Prompt {
    const prompt = this.prompts.find((each) => each.title === title);
    return must(prompt, `the prompt "${title}" among ${JSON.stringify(this.titles)}`);
  }

  /** Taps the first button with this label among its prompts. */
  tap(label: string): Tap {
    const answer = this.prompts.flatMap(({ answers }) => answers).find((each) => each.label === label);
    return this.record(must(answer?.drafts, `a button "${label}"`)(this.scene.newId));
  }

  checklist(name: ChecklistName, mayday = this.mayday): Task[] {
    return checklistOf(this.board, name, mayday, this.now_ms);
  }

  get alarms(): Alarm[] {
    const { id: device, incident, role, now_ms } = this;
    const workspace = { incident, role, crew: this.ownCrew, since_ms: now_ms };
    return alarmsFor({ device, now_ms, workspace, boards: this.boards.all, commanded: new Set([incident]) });
  }

  get timeline(): string[] {
    return this.board.timeline.filter(isWorthALine).map((fact) => describe(this.board, fact));
  }

  private get ownCrew(): string | undefined {
    return this.crewNamed(this.crewName)?.id;
  }

  private crewNamed(name: string | undefined) {
    return this.boards.of(this.incident)?.crews.find((crew) => crew.name === name);
  }
}

export function tags(people: readonly Person[] | undefined): string[] | undefined {
  return people?.map(({ tag }) => tag);
}
