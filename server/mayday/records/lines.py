"""Each event in the fire service's words. Fuller than the board's line: a record names everyone."""

import re
from collections import Counter
from collections.abc import Callable

from mayday.records import _guesses
from mayday.records.reading import Incident
from mayday.records.reading.facts import UNREADABLE, Fact
from mayday.records.reading.steps import _steps_of, title_of
from mayday.records.words import count, duration, listed, names
from mayday.sync.hashes import Json

POSTS = {"rescue": "Rescue officer", "operations": "Operations chief", "aide": "Command post officer"}
_COMMAND = {"established": "established by", "transferred": "transferred to", "taken_over": "taken over by"}
_PROGRESS = {"located": "located", "removing": "being removed", "out": "is out"}
_PAR_REASONS = {
    "mayday": "for the Mayday",
    "mayday_canceled": "after a canceled Mayday",
    "evacuation": "for the evacuation",
    "collapse": "after a collapse",
    "strategy_change": "after a change of strategy",
    "benchmark": "at a benchmark",
}
_BUTTON_OUTCOMES = {"all_right": "called, and all right", "mayday": "taken as a Mayday"}
_TRAFFIC = {"move": "Radio traffic moved", "silence": "Radio silence ordered", "resume": "All-clear given"}


class _Names:
    """What the ids in one event stand for."""

    def __init__(self, incident: Incident, fact: Fact) -> None:
        self.incident, self.fact = incident, fact
        self.team: str = incident.guideline["team"]

    @property
    def crew(self) -> str:
        """Empty if the event names none."""
        if "crew" not in self.fact.data:
            return ""
        crew = self.incident.tags.crews.get(self.fact.data["crew"])
        return crew.title if crew else self.fact.data.get("name", "A crew")

    def person(self, tag_id: str) -> str:
        person = self.incident.tags.find(tag_id)
        if not person:
            return "Unidentified firefighter"
        # News of a victim is recorded under the person's id, even while that is a guess.
        is_news = "victim" in self.fact.data and self.incident.tags.guessed_seats
        guesses = _guesses.in_trouble(self.incident) if is_news else {}
        return (guesses | _guesses.in_event(self.incident.tags, [tag_id])).get(person, person.name)

    def each(self, tag_ids: list[str]) -> str:
        people = [person for person in map(self.incident.tags.find, tag_ids) if person]
        strangers = len(tag_ids) - len(people)
        guesses = _guesses.in_event(self.incident.tags, tag_ids)
        return listed([names(dict.fromkeys(people), guesses), strangers and f"{strangers} not checked in"])

    def did(self, what: str) -> str:
        """Such as "Went in: Dana Okafor, Ari Lind (Engine 42)"."""
        people = self.each(self.fact.data["people"])
        crews = self.incident.tags.crews_in.get(self.fact, ())
        unsaid = listed(crew.title for crew in crews if crew.name and f"{crew.name} seat" not in people)
        return f"{what}: {people}{f' ({unsaid})' if unsaid else ''}"


def _checked_in(data: Json, who: _Names) -> str:
    named = [tag["name"] for tag in data.get("people", ())]
    if len(named) == 1 and "head_count" not in data:
        return f"{named[0]} checked in with {who.crew}"
    aboard = max(len(named), data.get("head_count", 0))
    return listed([f"{who.crew} checked in, {aboard} aboard", listed(named)], ": ")


def _matched(data: Json, names: _Names) -> str:
    person = names.person(data["same_as"])
    if "riding_for" in data:
        return f"{person} rides for {data['riding_for']}"
    seat, rider = re.search(r"#(\d+)$", data["person"]), names.incident.tags.find(data["same_as"])
    return (
        f"Seat {seat[1]} is {person}" if seat and rider and not rider.seat else f"Two tags joined as {person}"
    )


def _assigned(data: Json, who: _Names) -> str:
    exception = "for immediate life safety" if data.get("life_safety") else "not by its leader"
    parts = (data.get("assignment"), data.get("place"), data.get("outside_task_force") and exception)
    return f"{who.crew} assigned: {listed(parts)}"


def par_reason(data: Json) -> str:
    reason: str = data.get("reason", "")
    return _PAR_REASONS.get(reason, reason)


def _par_answered(data: Json, who: _Names) -> str:
    present, missing = data["present"], data["missing"]
    answer = f"PAR from {who.crew}: {len(present)} of {len(present) + len(missing)}"
    return listed([answer, missing and f"missing {who.each(missing)}"])


def _declared(data: Json, who: _Names) -> str:
    phone = data.get("phone_of") and f"called on {data['phone_of']}’s phone"
    if "taken_from" in data:
        return listed(["MAYDAY carried over from another incident", phone])
    call = f"MAYDAY from {who.crew}" if who.crew else "MAYDAY declared"
    return listed([call, phone, data.get("unjoined") and "on a device that had not joined this incident"])


def _button_pressed(data: Json, who: _Names) -> str:
    person = who.incident.tags.find(data.get("person", ""))
    return listed([f"Emergency button {data['radio']} pressed", person and person.name])


def _ended(data: Json, _: _Names) -> str:
    if "sent_to" in data:
        return "Mayday sent to another incident, where it goes on"
    return "Mayday canceled" if data["outcome"] == "canceled" else "Mayday ended"


def _reported(data: Json, _: _Names) -> str:
    # A new place also empties the side and room, and nobody has then taken them back.
    gone = "no longer applies" if data["field"] in ("side", "room") else "taken back"
    return f"Mayday report, {data['field']}: {listed(data['values']) or gone}"


def _timed(data: Json, _: _Names) -> str:
    minutes, seconds = divmod(abs(data["shift_s"]), 60)
    way = "later" if data["shift_s"] > 0 else "earlier"
    return f"Mayday's time set {minutes}:{seconds:02} {way} than first recorded"


def _clock_moved(data: Json, _: _Names) -> str:
    whose = {"own": "this device’s earlier times", "all": "earlier times"}.get(data["moves"])
    return listed(
        [f"A clock was set back by {duration(data['back_ms'])}", whose and f"{whose} are moved with it"], "; "
    )


def _compared(data: Json, who: _Names) -> str:
    calls = (data["mayday"], data["other"])
    numbers = [str(at) for at, each in enumerate(who.incident.maydays, 1) if each.calls.intersection(calls)]
    which = f"Maydays {' and '.join(numbers)}" if len(numbers) == len(calls) else "Two Maydays"
    return (
        f"{which} may be the same: both stay open" if data["same"] == "maybe" else f"{which} are not the same"
    )


def _progressed(data: Json, who: _Names) -> str:
    by = "self-rescue" if data.get("self_rescue") else who.crew and f"by {who.crew}"
    return listed([f"{who.person(data['victim'])} {_PROGRESS[data['state']]}", by])


def _step(data: Json, who: _Names) -> str:
    steps = _steps_of(who.incident.guideline, data["checklist"])
    step = next((each for each in steps if each["id"] == data["step"]), None)
    if step and step["action"] == "evacuate":
        return "Evacuation considered, not ordered"
    return f"Done: {title_of(who.incident, step) if step else data['step']}"


def _officers_title(guideline: Json, data: Json) -> str:
    titles = POSTS | guideline.get("officers", {}) | {"other": data.get("title") or "Officer"}
    return str(titles[data["post"]])


def _officer(data: Json, who: _Names) -> str:
    return f"{_officers_title(who.incident.guideline, data)}: {data['name']}"


def _resource(data: Json, who: _Names) -> str:
    requests = who.incident.all("resources.requested")
    items: list[str] = next((each.data["items"] for each in requests if each.id == data["request"]), [])
    item = items[data["item"]] if data["item"] < len(items) else "Resource"
    return listed([f"{item} {data['state']}", data.get("unit")])


def _alert(data: Json, who: _Names) -> str:
    usual = {"urgent": "URGENT", "duress": "Crew under threat"}[data["kind"]]
    phone = data.get("phone_of") and f"from {data['phone_of']}’s phone"
    return listed([who.incident.guideline.get(data["kind"], {}).get("name", usual), who.crew, phone])


def _sized_up(data: Json, _: _Names) -> str:
    stories, behind = data["stories"], data.get("stories_behind", data["stories"])
    front = "1 story" if stories == 1 else f"{stories} stories"
    return listed(
        [f"Size-up: {front}", behind != stories and f"{behind} behind", data.get("basement") and "basement"],
        ", ",
    )


def _tallied(items: list[str]) -> str:
    return listed(f"{times} × {item}" if times > 1 else item for item, times in Counter(items).items())


LINES: dict[str, str | Callable[[Json, _Names], str]] = {
    "incident.opened": lambda d, _: listed(
        ["Drill started" if d.get("drill") else "Incident started", d.get("name"), d.get("address")]
    ),
    "incident.described": lambda d, _: "Details: " + listed(f"{k.replace('_', ' ')} {d[k]}" for k in d),
    "incident.closed": "Incident closed",
    "incident.reopened": "Incident reopened",
    "incidents.joined": "Joined with another incident",
    "clock.moved": _clock_moved,
    "note.added": "{text}",
    "action.undone": "Correction",
    "crew.checked_in": _checked_in,
    "person.checked_in": lambda d, n: listed([f"{d['person']['name'] or 'One more'} checked in", n.crew]),
    "person.named": lambda d, _: f"Tag named {d['person']['name'] or 'as nobody on the list'}",
    "people.matched": _matched,
    "people.regrouped": lambda d, n: f"{n.each(d['people'])} moved to {n.crew}",
    "crew.assigned": _assigned,
    "assignment.approved": "Change of assignment approved",
    "crew.staged": lambda d, n: f"{n.crew} to {d['area']}",
    "people.entered": lambda d, n: n.did(listed(["Went in", d.get("side")], " by ")),
    "people.exited": lambda d, n: n.did(listed(["Came out", d.get("side")], " by ")),
    "people.released": lambda _, n: n.did("Released"),
    "air.read": lambda d, n: n.did(f"Air {d['pressure']:,} {d['unit']}"),
    "par.started": lambda d, _: listed(["PAR started", par_reason(d)]),
    "par.answered": _par_answered,
    "par.abandoned": "PAR given up, not complete",
    "mayday.declared": _declared,
    "mayday.reported": _reported,
    "mayday.timed": _timed,
    "mayday.repeated": "Mayday called again",
    "mayday.answered": "Caller heard an answer by radio",
    "mayday.acknowledged": "Mayday acknowledged",
    "report.acknowledged": "Report read back",
    "follow_up.requested": "Full report asked for",
    "pass.activated": "PASS on",
    "maydays.compared": _compared,
    "maydays.linked": "Two reports linked as one Mayday",
    "cancellation.requested": "Caller asks to cancel the Mayday",
    "cancellation.declined": "Command does not cancel: the rescue goes on",
    "mayday.ended": _ended,
    "mayday.reopened": "MAYDAY reopened",
    "victim.named": lambda d, n: (
        f"{'Also in' if d.get('additional') else 'In'} trouble: {n.person(d['person'])}"
    ),
    "step.completed": _step,
    "traffic.ordered": lambda d, _: listed([_TRAFFIC[d["order"]], d.get("channel")], " to "),
    "rescue.assigned": lambda d, n: listed(
        [f"{n.crew} deployed as {n.team}" if d.get("rit") else f"{n.crew} sent to the rescue", d.get("place")]
    ),
    "rescue.reported": lambda d, n: f"{n.crew or 'Rescue'} reports: {d['text']}",
    "rescue.briefed": lambda d, n: f"{n.crew} told: {d['text']}",
    "victim.progressed": _progressed,
    "victim.moved": lambda d, n: f"{n.person(d['victim'])} now at {d['place']}",
    "victim.lost": lambda d, n: f"{n.person(d['victim'])} is missing again",
    "evacuation.ordered": "EVACUATION ordered",
    "evacuation.amended": lambda d, n: (
        "Evacuation: "
        + listed(["rit" in d and f"{n.team} {d['rit']}", "meet_at" in d and f"meet at {d['meet_at']}"])
    ),
    "evacuation.confirmed": lambda _, n: f"{n.crew} has the order to evacuate",
    "evacuation.lifted": "Evacuation lifted",
    "horn.sounded": "Air horn: {signal}",
    "horn.stopped": "Air horn stopped",
    "alert.raised": _alert,
    "alert.identified": "The call is from {unit}",
    "alert.described": "Call details: {text}",
    "alert.reported": "Call details, {field}: {value}",
    "alert.acknowledged": "Call acknowledged",
    "alert.ended": "Threat is over",
    "emergency_button.pressed": _button_pressed,
    "emergency_button.answered": lambda d, _: (
        f"Emergency button {d['radio']}: {_BUTTON_OUTCOMES[d['outcome']]}"
    ),
    "alarm.seen": "Alarm shown on this device",
    "rules.required": "Automatic note, for any device with an older version of the app",
    "command.assumed": lambda d, _: f"Command {_COMMAND[d['how']]} {d['name']}",
    "officer.named": _officer,
    "clock.started": lambda d, _: f"Clock set: {duration(d['ago_s'] * 1000)} since {d['name']}",
    "strategy.declared": "Strategy: {strategy}",
    "benchmark.reached": "Benchmark: {benchmark}",
    "building.sized_up": _sized_up,
    "collapse.reported": "Collapse reported",
    "notice.given": lambda d, _: f"Elapsed time noted: {count(d['minutes'], 'minute')}",
    "dispatch.paged": lambda d, _: (
        "Paged: "
        + listed([d.get("kind"), d["address"], d.get("number"), *(each["name"] for each in d["units"])])
    ),
    "resources.requested": lambda d, _: f"Requested: {_tallied(d['items'])}",
    "resource.progressed": _resource,
    "task_force.requested": lambda d, _: (
        "Task force requested for a " + ("Mayday Event" if d["mode"] == "event" else "Stand By")
    ),
    "task_force.dispatched": lambda d, _: listed([f"Task force: {d['slot']} dispatched", d.get("unit")]),
    "task_force.arrived": lambda d, n: f"Task force: {n.crew} arrived as {d['slot']}",
    "task_force.posted": "Task force: {slot} to {side}",
    "task_force.staged": "Task force stages at {place}",
    "task_force.transferred": lambda _, n: f"Task force lead transferred to {n.crew}",
    "medical_plan.written": "Medical plan written",
    "medical_plan.obtained": "Medical plan obtained",
    "drill.started": "Scenario: {title}",
    "radio.called": "Radio, {speaker}: {text}",
    "drill.ended": "Drill over",
}
# A scenario's own bookkeeping.
UNSPOKEN = {"drill.cued", "drill.advanced"}


def describe(incident: Incident, fact: Fact) -> str:
    if fact.type == UNREADABLE:
        return f"An entry that this version cannot read ({fact.event['type']})"
    line = LINES[fact.type]
    return line.format_map(fact.data) if isinstance(line, str) else line(fact.data, _Names(incident, fact))
