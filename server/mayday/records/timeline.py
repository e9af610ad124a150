"""The timeline: every entry at the time it happened, with who made it and what a reader should know."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from mayday.records import _guesses, story
from mayday.records.lines import UNSPOKEN, describe
from mayday.records.reading import Incident
from mayday.records.reading.facts import Fact
from mayday.records.reading.tags import Person
from mayday.records.source import Source
from mayday.records.words import clipped, duration, names

LATE_MS = 60_000
_ROLES = {"command": "Command", "crew": "A crew", "rit": "Rescue team", "dispatch": "Dispatch"}


@dataclass(frozen=True)
class Line:
    fact: Fact
    text: str
    author: str
    device: int
    """From 1, in the order in which devices first wrote."""
    mayday: int | None
    """From 1."""
    caveats: list[str]


def lines_of(source: Source) -> list[Line]:
    incident = source.incident
    facts = sorted((f for f in incident.facts if f.type not in UNSPOKEN), key=lambda fact: fact.time_ms)
    devices = {name: at for at, name in enumerate(dict.fromkeys(f.event["device"] for f in facts), 1)}
    maydays = {fact: at for at, mayday in enumerate(incident.maydays, 1) for fact in mayday.facts}
    by_id = {fact.id: fact for fact in facts}
    still_inside: defaultdict[Fact, dict[str, list[Person]]] = defaultdict(dict)
    for person in incident.people:
        for fact in person.overruled_exits:
            still_inside[fact].setdefault(_why_still_inside(incident, person, fact), []).append(person)
    sequels = dict(_sequels(source))
    undos = sorted((fact for fact in facts if fact.type == "action.undone"), key=lambda undo: not undo.undone)
    undoings = {name: undo for undo in undos for name in undo.data["events"]}

    def line(fact: Fact) -> Line:
        text, notes = describe(incident, fact), caveats(source, fact)
        if fact.type == "action.undone":
            text = _correction(source, fact, [by_id[name] for name in fact.data["events"] if name in by_id])
        text += sequels.get(fact, "")
        if "sent_to" in fact.data:
            notes.append(f"Incident {fact.data['sent_to']}")
        for why, people in still_inside.get(fact, {}).items():
            notes.append(f"Still counted inside, {why}: {names(people)}")
        if fact.undone:
            # The end of a Mayday also goes with a rescue that it rested on.
            undo = next(
                (undoings[n] for n in (fact.id, *fact.data.get("rescues", ())) if n in undoings), fact
            )
            when = source.times.brief(undo.time_ms, fact.time_ms)
            notes.insert(0, f"Taken back at {when} by {author_of(source, undo)}")
        return Line(
            fact, text, author_of(source, fact), devices[fact.event["device"]], maydays.get(fact), notes
        )

    return [line(fact) for fact in facts]


def _why_still_inside(incident: Incident, person: Person, leaving: Fact) -> str:
    earlier = list(takewhile(lambda fact: fact is not leaving, person.trail))
    entries = [fact for fact in earlier if fact.type == "people.entered"]
    if leaving.backdated_ms and any(entry.time_ms > leaving.time_ms for entry in entries):
        return "by an entry after this time"
    if _guesses.in_event(incident.tags, leaving.data.get("people", ())):
        return "since nobody has said who was in which seat"
    exits = [fact for fact in earlier if fact.type in ("people.exited", "victim.progressed")]
    seen = {name for fact in (*exits, leaving) for name in fact.data["clears"]}
    unseen = "an order or move" if entries and all(entry.id in seen for entry in entries) else "an entry"
    return f"by {unseen} that this device had not seen"


def _sequels(source: Source) -> Iterator[tuple[Fact, str]]:
    """What became of an entry that would mislead if it were read alone."""
    incident = source.incident
    if incident.closed_ms is None:
        yield from (
            (each, ", but it did not stay closed")
            for each in incident.facts
            if each.type == "incident.closed"
        )
    for mayday in incident.maydays:
        for call, time_ms in story._times_set_ms(mayday).items():
            yield call, f", and called at {source.times.brief(time_ms, call.time_ms)}"
        for ending in mayday.all("mayday.ended"):
            if mayday.open and "sent_to" not in ending.data:
                yield ending, ", but it did not stay ended"
        sought = {victim.id for victim in mayday.victims if victim.status != "out"}
        for news in mayday.all("victim.progressed"):
            person = incident.tags.find(news.data["victim"])
            if news.data["state"] == "out" and (person.id if person else news.data["victim"]) in sought:
                yield news, ", but that did not stand"


def author_of(source: Source, fact: Fact) -> str:
    """The post or crew that the device was working as. Failing that, the device that delivered it."""
    event = fact.event
    delivered_by = source.device_names.get(event.get("delivered_by", ""))
    return event.get("author") or _ROLES.get(event.get("role", "")) or delivered_by or "Unknown"


def is_late(fact: Fact) -> bool:
    return not fact.doubtful and fact.received_ms is not None and fact.received_ms - fact.written_ms > LATE_MS


def caveats(source: Source, fact: Fact) -> list[str]:
    def when(time_ms: int) -> str:
        return source.times.brief(time_ms, fact.time_ms)

    notes = []
    if fact.backdated_ms:
        notes.append(f"Back-dated: entered at {when(fact.time_ms + fact.backdated_ms)}")
    if fact.doubtful:
        said = source.times.full(fact.written_ms)
        notes.append(f"Doubtful clock: the device said {said}, so this time goes by the server’s receipt")
    elif fact.skewed:
        offset_ms = fact.event["offset_ms"]
        error = f"{duration(abs(offset_ms))} {'slow' if offset_ms > 0 else 'fast'}"
        notes.append(f"Clock corrected: the device was {error}")
    if is_late(fact) and fact.received_ms is not None:
        notes.append(f"Arrived late: reached the server at {when(fact.received_ms)}")
    return notes


def _correction(source: Source, undo: Fact, taken: list[Fact]) -> str:
    if not taken:
        return "Correction to an entry that is not in this log"
    first, others = taken[0], len(taken) - 1
    when = source.times.brief(first.time_ms, undo.time_ms)
    said = f"“{clipped(describe(source.incident, first), 120)}”"
    what = f"{'the correction' if first.type == 'action.undone' else said} of {when}"
    text = f"Correction: took back {what}{f' and {others} more' if others else ''}"
    return text if undo.undone or any(fact.undone for fact in taken) else f"{text} (it stands all the same)"
