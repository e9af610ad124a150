"""ICS 214: one for command, and then one for each crew's officer to sign."""

from collections import defaultdict
from collections.abc import Container, Iterator
from itertools import takewhile
from typing import NamedTuple

from reportlab.platypus import Flowable, PageBreak

from mayday.records import story
from mayday.records.ics.blocks import block, boxes, top
from mayday.records.lines import _officers_title
from mayday.records.paper.document import render
from mayday.records.paper.table import Cell
from mayday.records.paper.text import BODY, CAVEAT
from mayday.records.reading import Incident
from mayday.records.reading.facts import UNREADABLE, Fact
from mayday.records.reading.tags import Crew, Person, Tags
from mayday.records.source import Source
from mayday.records.timeline import Line, lines_of
from mayday.records.words import listed

_NAME_BY_PEN = "_" * 16
_NOT_ACTIVITIES = {"action.undone", "alarm.seen", "rules.required", UNREADABLE}
_JOININGS = {"crew.checked_in", "person.checked_in", "people.regrouped"}
_FOR_EVERY_CREW = {"mayday.declared", "mayday.ended", "evacuation.ordered", "evacuation.lifted"}


class _Resource(NamedTuple):
    name: str
    position: str
    home: str


class _Unit(NamedTuple):
    name: str
    leader: _Resource
    resources: list[_Resource]


def make(source: Source) -> bytes:
    return render(source, "ICS 214", _content)


def _content(source: Source) -> Iterator[Flowable]:
    incident = source.incident
    lines = [
        each for each in lines_of(source) if not each.fact.undone and each.fact.type not in _NOT_ACTIVITIES
    ]
    crews = _crews_at_work(incident)
    by_crew: defaultdict[Crew, list[Line]] = defaultdict(list)
    for line in lines:
        for crew in crews if line.fact.type in _FOR_EVERY_CREW else _forms_for(source, line.fact, crews):
            by_crew[crew].append(line)

    yield from _form(source, _command(source), lines)
    for crew, people in crews.items():
        leader, resources = people[0], _members(source, crew, people)
        name = crew.name or (f"{leader.name}’s crew" if resources[1:] else leader.name)
        in_charge = resources[0]._replace(name=leader.ranked_name if leader.tag else "")
        yield PageBreak()
        yield from _form(source, _Unit(name, in_charge, resources), by_crew[crew])


def _command(source: Source) -> _Unit:
    """It has its officers, and everyone who checked in."""
    incident = source.incident
    named = (fact.data for fact in incident.all("officer.named"))
    officers = (_Resource(each["name"], _officers_title(incident.guideline, each), "") for each in named)
    resources = list(dict.fromkeys(officers))
    for crew in incident.tags.crews.values():
        resources += _members(source, crew, crew.members)
    commander = _Resource(story._commanders(incident), "Incident Commander", source.department)
    return _Unit("Incident Command", commander, resources)


def _members(source: Source, crew: Crew, people: list[Person]) -> list[_Resource]:
    """A rank is no ICS position, so it goes with the name."""
    leader = "Company Officer" if crew.name else "Crew Leader" if people[1:] else "Single Resource"
    home = listed([crew.department or source.department, crew.name])
    return [
        _Resource(each.ranked_name, "Crew Member" if at else leader, home) for at, each in enumerate(people)
    ]


def _crews_at_work(incident: Incident) -> dict[Crew, list[Person]]:
    """Each unit, and each crew of people who came alone, with its members: for one that has merged into
    another, its last. Someone who only checked in has no activity to log."""
    tags = incident.tags
    former: defaultdict[str, dict[Person, None]] = defaultdict(dict)
    for fact in incident.all("crew.checked_in") + incident.all("people.regrouped"):
        joining = tags.checked_in(fact) if fact.type == "crew.checked_in" else tags.each(fact.data["people"])
        former[fact.data["crew"]] |= dict.fromkeys(joining)
    active = {
        crew for fact, crews in tags.crews_in.items() if fact.type != "people.released" for crew in crews
    }
    crews: dict[Crew, list[Person]] = {}
    for crew in tags.crews.values():
        if crew.name:
            crews[crew] = crew.members or list(former[crew.id])
        elif crew.members[1:] or crew in active or any(person.missing for person in crew.members):
            crews[crew] = crew.members
    return {crew: people for crew, people in crews.items() if people}


def _forms_for(source: Source, fact: Fact, with_forms: Container[Crew]) -> set[Crew]:
    """What someone did before joining a crew goes on that crew's form."""
    crews = _crews_in(source, fact)
    loners = (source.incident.tags.find(crew.id) for crew in crews if crew not in with_forms)
    return crews | {person.crew for person in loners if person}


def _crews_in(source: Source, fact: Fact) -> set[Crew]:
    tags = source.incident.tags
    crews = {*tags.crews_in.get(fact, ()), tags.crews.get(fact.data.get("crew", ""))}
    if fact.type == "people.regrouped":
        crews.update(_crew_before(tags, person, fact) for person in tags.each(fact.data["people"]))
    if fact.type == "note.added":
        crews.update(crew for crew in tags.crews.values() if crew.title == fact.event.get("author"))
    if fact.type.startswith("victim.") and (
        victim := tags.find(fact.data.get("victim") or fact.data.get("person", ""))
    ):
        crews.add(victim.crew)
    return {crew for crew in crews if crew}


def _crew_before(tags: Tags, person: Person, move: Fact) -> Crew | None:
    earlier = takewhile(lambda fact: fact is not move, person.trail)
    joinings = [fact for fact in earlier if fact.type in _JOININGS]
    return tags.crews.get(joinings[-1].data.get("crew", person.id)) if joinings else None


def _form(source: Source, unit: _Unit, lines: list[Line]) -> Iterator[Flowable]:
    times = source.times
    name, position, home = unit.leader
    activities: list[list[Cell]] = [
        [
            f"{times.date(line.fact.time_ms)} {times.clock(line.fact.time_ms)}",
            [BODY(line.text), *map(CAVEAT, line.caveats)],
        ]
        for line in lines
    ]
    yield from top(source, "ACTIVITY LOG (ICS 214)")
    in_charge = f"{name or _NAME_BY_PEN}, {position}"
    yield boxes({"3. Name": unit.name, "4. ICS Position": in_charge, "5. Home Agency (and Unit)": home})
    columns = {"Name": 1.0, "ICS Position": 1, "Home Agency (and Unit)": 1}
    yield block("6. Resources Assigned", columns, unit.resources, 3)
    columns = {"Date/Time": 102 + 22.0 * times.clocks_change, "Notable Activities": 400}
    yield block(f"7. Activity Log: {unit.name}", columns, activities, 8)
    yield boxes({"8. Prepared by: Name": name, "Position/Title": position, "Signature": "", "Date/Time": ""})
