import { alertName } from "../alerts/view";
import type { Board } from "../board";
import { officeTitle } from "../command/officers";
import type { EventData, EventType } from "../events";
import { stepsOf } from "../guideline/checklist";
import { fill, lookupIn, tallied } from "../guideline/script";
import type { Fact } from "../log/fact";
import { hasTrait } from "../log/traits";
import { PLACE_DETAILS } from "../mayday/replacing";
import { seatNumber } from "../tags/identity";
import { nameAs } from "../tags/view";
import { count, duration, figure, joined, midSentence } from "../words";

interface Names {
  board: Board;
  crew(id: string | undefined): string;
  person(id: string): string;
  /** The crew, if the event was about all of it, or else the people. */
  people(ids: string[]): string;
}

type Lines = { [Type in EventType]: (data: EventData[Type], names: Names) => string };

const list = (parts: (string | undefined | false)[]) => joined(parts, ", ");
const lower = (text: string | undefined) => text && midSentence(text);

const LINES: Lines = {
  "incident.opened": (data) => list([data.drill ? "Drill started" : "Incident started", data.name]),
  "incident.described": ({ commander, ...data }) =>
    `Details: ${list([...Object.values(data), commander && `${commander} had command`])}`,
  "incident.closed": () => "Incident closed",
  "incident.reopened": () => "Incident reopened",
  "incidents.joined": () => "Joined with another incident",
  "clock.moved": (data) => `A clock was set back ${duration(data.back_ms)}; timers kept running`,
  "note.added": (data) => data.text,
  "action.undone": () => "Correction: an entry was taken back",

  "crew.checked_in": ({ crew: id, people = [], head_count }, { crew }) =>
    people.length === 1 && head_count === undefined
      ? `${people[0]?.name} checked in with ${crew(id)}`
      : `${crew(id)} checked in, ${Math.max(people.length, head_count ?? 0)} aboard`,
  "person.checked_in": (data, { crew }) =>
    list([`${data.person.name || "One more"} checked in`, data.crew && crew(data.crew)]),
  "person.named": (data) => `Tag named ${data.person.name || "as nobody on the list"}`,
  "people.matched": (data, { board, person }) =>
    data.riding_for
      ? `${person(data.same_as)} rides for ${data.riding_for}`
      : seatNumber(data.person) && board.person(data.same_as)?.nameless === false
        ? `Seat ${seatNumber(data.person)} is ${person(data.same_as)}`
        : `Two tags joined as ${person(data.same_as)}`,
  "people.regrouped": (data, { crew, person }) =>
    `${list(data.people.map(person))} moved to ${crew(data.crew)}`,
  "crew.assigned": (data, { crew }) => {
    const exception = data.life_safety
      ? "for immediate life safety"
      : data.outside_task_force && "not by its leader";
    return `${crew(data.crew)} ${data.assignment ? "assigned" : "to"} ${list([data.assignment, data.place, exception])}`;
  },
  "assignment.approved": () => "Change of assignment approved",
  "crew.staged": (data, { crew }) => `${crew(data.crew)} to ${data.area}`,
  "people.entered": (data, { people }) => list([`${people(data.people)} entered`, lower(data.side)]),
  "people.exited": (data, { people }) =>
    `${people(data.people)} came out${data.side ? ` by ${midSentence(data.side)}` : ""}`,
  "people.released": (data, { people }) => `${people(data.people)} released`,
  "air.read": (data, { people }) => `${people(data.people)}: air ${figure(data.pressure)} ${data.unit}`,

  "par.started": () => "PAR started",
  "par.answered": ({ crew: id, present, missing }, { crew, person }) =>
    list([
      `PAR: ${crew(id)} ${present.length} of ${present.length + missing.length}`,
      missing.length > 0 && `missing ${list(missing.map(person))}`,
    ]),
  "par.abandoned": () => "PAR given up, not complete",

  "mayday.declared": (data, { crew }) => {
    const phone = data.phone_of && `${data.phone_of}’s phone`;
    const called = phone && `called on ${phone}`;
    if (data.taken_from) return list(["MAYDAY taken over from another incident", called]);
    if (data.crew) return list([`MAYDAY from ${crew(data.crew)}`, called]);
    if (data.unjoined) return `MAYDAY from ${phone ? `${phone}, which` : "a phone that"} had not joined`;
    return list(["MAYDAY declared", called]);
  },
  "mayday.reported": ({ field, values }) =>
    // A new place also empties the side and room, and nobody has then taken them back.
    `Mayday ${field.toLowerCase()}: ${list(values) || (PLACE_DETAILS.includes(field) ? "no longer applies" : "taken back")}`,
  "mayday.timed": ({ shift_s }) =>
    `Mayday's time set ${duration(Math.abs(shift_s) * 1000)} ${shift_s > 0 ? "later" : "earlier"} than first recorded`,
  "mayday.repeated": () => "Mayday called again",
  "mayday.answered": () => "Caller heard an answer by radio",
  "mayday.acknowledged": () => "Mayday acknowledged",
  "report.acknowledged": () => "Report read back",
  "follow_up.requested": () => "Full report asked for",
  "pass.activated": () => "PASS on",
  "maydays.compared": ({ same }) =>
    same === "maybe" ? "Two Maydays may be the same: both stay open" : "Two Maydays are not the same",
  "maydays.linked": () => "Two reports linked as one Mayday",
  "cancellation.requested": () => "Caller asks to cancel the Mayday",
  "cancellation.declined": () => "Command does not cancel: the rescue goes on",
  "mayday.ended": ({ outcome, sent_to }) =>
    sent_to
      ? "Mayday sent back: not at this fire"
      : `Mayday ${outcome === "canceled" ? "canceled" : "ended"}`,
  "mayday.reopened": () => "MAYDAY reopened",
  "victim.named": (data, { person }) =>
    `${data.additional ? "Also in" : "In"} trouble: ${person(data.person)}`,
  "step.completed": (data, { board }) => {
    const step = stepsOf(board.guideline, data.checklist).find(({ id }) => id === data.step);
    if (step?.action === "evacuate") return "Evacuation considered, not ordered";
    return `Done: ${step ? fill(step.title, lookupIn(board, {}, 0)) : data.step}`;
  },
  "traffic.ordered": ({ order, channel }) =>
    ({
      move: `Radio traffic moved${channel ? ` to ${channel}` : ""}`,
      silence: "Radio silence ordered",
      resume: "All-clear given",
    })[order],

  "rescue.assigned": (data, { crew, board }) =>
    `${crew(data.crew)} ${data.rit ? `deployed as ${board.guideline.team}` : "sent to the rescue"}`,
  "rescue.reported": (data, { crew }) => `${data.crew ? crew(data.crew) : "Rescue"} reports: ${data.text}`,
  "rescue.briefed": (data, { crew }) => `${crew(data.crew)} told: ${data.text}`,
  "victim.progressed": (data, { crew, person }) =>
    list([
      `${person(data.victim)} ${{ located: "located", removing: "being removed", out: "is out" }[data.state]}`,
      data.self_rescue ? "self-rescue" : data.crew && `by ${crew(data.crew)}`,
    ]),
  "victim.moved": (data, { person }) => `${person(data.victim)} now at ${data.place}`,
  "victim.lost": (data, { person }) => `${person(data.victim)} is missing again`,

  "evacuation.ordered": () => "EVACUATION ordered",
  "evacuation.amended": (data, { board }) =>
    `Evacuation: ${list([data.rit && `${board.guideline.team} ${data.rit}`, data.meet_at && `meet at ${lower(data.meet_at)}`])}`,
  "evacuation.confirmed": (data, { crew }) => `${crew(data.crew)} has the order to evacuate`,
  "evacuation.lifted": () => "Evacuation lifted",
  "horn.stopped": () => "Air horn stopped",
  "horn.sounded": (data) => `Air horn: ${data.signal}`,

  "alert.raised": (data, { board, crew }) =>
    list([alertName(board, data.kind), data.crew && crew(data.crew)]),
  "alert.identified": (data) => `The call is from ${data.unit}`,
  "alert.described": (data) => `Call details: ${data.text}`,
  "emergency_button.pressed": (data, { board }) =>
    list([`Emergency button ${data.radio} pressed`, board.person(data.person ?? "")?.tag]),
  "emergency_button.answered": ({ radio, outcome }) =>
    `Emergency button ${radio}: ${outcome === "mayday" ? "taken as a Mayday" : "all right"}`,
  "alert.reported": (data) => `Call details, ${data.field}: ${data.value}`,
  "alert.acknowledged": () => "Call acknowledged",
  "alert.ended": () => "Threat is over",
  "alarm.seen": () => "Alarm shown",
  "rules.required": () => "A note for older versions of the app",

  "command.assumed": ({ name, how }) =>
    `Command ${{ established: "established by", transferred: "transferred to", taken_over: "taken over by" }[how]} ${name}`,
  "officer.named": ({ post, title, name }, { board }) =>
    `${post === "other" ? title || "Officer" : officeTitle(board.guideline, post)}: ${name}`,
  "clock.started": (data) => `Clock set: ${duration(data.ago_s * 1000)} since ${data.name}`,
  "strategy.declared": (data) => `Strategy: ${data.strategy}`,
  "benchmark.reached": (data) => data.benchmark,
  "building.sized_up": ({ stories, stories_behind = stories, basement }) =>
    joined(
      [
        `Size-up: ${count(stories, "story", "stories")}`,
        stories_behind !== stories && `${stories_behind} behind`,
        basement && "basement",
      ],
      ", ",
    ),
  "collapse.reported": () => "Collapse reported",
  "notice.given": (data) => `${count(data.minutes, "minute")} noted`,

  "dispatch.paged": ({ kind, address, number, units }) =>
    `Paged: ${list([kind, address, number, ...units.map(({ name }) => name)])}`,
  "resources.requested": (data) => `Requested: ${tallied(data.items)}`,
  "resource.progressed": (data, { board }) => {
    const item = board.requests.find(({ id }) => id === data.request)?.items[data.item];
    return list([`${item?.name ?? "Resource"} ${data.state}`, data.unit]);
  },

  "task_force.requested": (data) =>
    `Task force requested for a ${data.mode === "event" ? "Mayday Event" : "Stand By"}`,
  "task_force.dispatched": (data) => list([`Task force: ${data.slot} dispatched`, data.unit]),
  "task_force.arrived": (data, { crew }) => `Task force: ${crew(data.crew)} arrived as ${data.slot}`,
  "task_force.posted": (data) => `Task force: ${data.slot} to ${lower(data.side)}`,
  "task_force.staged": (data) => `Task force stages at ${data.place}`,
  "task_force.transferred": (data, { crew }) => `Task force lead transferred to ${crew(data.crew)}`,
  "medical_plan.written": () => "Medical plan written",
  "medical_plan.obtained": () => "Medical plan obtained",

  "drill.started": (data) => `Scenario: ${data.title}`,
  "radio.called": (data) => `Radio, ${data.speaker}: ${data.text}`,
  "drill.cued": (data) => `Cue: ${data.text}`,
  "drill.advanced": (data) => `Scenario, beat ${data.beat}`,
  "drill.ended": () => "Drill over",
};

/** An event in the fire service's words. */
export function describe(board: Board, fact: Fact): string {
  if (fact.type === "unreadable") return "An entry that this version of the app cannot read";
  const crew = (id: string | undefined) => board.crew(id)?.name ?? "A crew";
  const person = (id: string) => {
    const found = board.person(id);
    return found ? nameAs(board, id, found) : "Unidentified firefighter";
  };
  const whole = board.wholeCrews.get(fact.id);
  const people = (ids: string[]) => (whole ? crew(whole) : list(ids.map(person)));
  const line = LINES[fact.type] as (data: unknown, names: Names) => string;
  return line(fact.data, { board, crew, person, people });
}

/** Receipts, corrections and routine that this version does not know are kept, but make no line. */
export function isWorthALine(fact: Fact): boolean {
  if (fact.type === "unreadable") return fact.critical;
  return !hasTrait(fact, "unlisted");
}

/** What a reader should know about a line before trusting it. */
export function caveats(fact: Fact): string[] {
  const all = [
    fact.undone && "taken back",
    fact.backdated_ms > 0 && "entered later",
    fact.doubtful ? "device clock was wrong" : fact.skewed && "device clock corrected",
  ];
  return all.filter((caveat) => typeof caveat === "string");
}
