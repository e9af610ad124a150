"""ICS 214: one for command, and then one for each crew's officer to sign."""

from collections import defaultdict
from collections.abc import Iterator

from reportlab.platypus import Flowable, PageBreak

from mayday.records.ics.blocks import block, boxes, top
from mayday.records.paper.document import render
from mayday.records.paper.table import Cell
from mayday.records.paper.text import BODY, CAVEAT
from mayday.records.reading.facts import UNREADABLE, Fact
from mayday.records.reading.tags import Crew, Person
from mayday.records.source import Source
from mayday.records.timeline import Line, lines_of
from mayday.records.words import listed

_NOT_ACTIVITIES = {"action.undone", "alarm.seen", UNREADABLE}
_FOR_EVERY_CREW = {"mayday.declared", "mayday.ended", "evacuation.ordered", "evacuation.lifted"}


def make(source: Source) -> bytes:
    return render(source, "ICS 214", _content)


def _content(source: Source) -> Iterator[Flowable]:
    incident = source.incident
    lines = [
        each for each in lines_of(source) if not each.fact.undone and each.fact.type not in _NOT_ACTIVITIES
    ]
    crews = [crew for crew in incident.tags.crews.values() if crew.name and crew.members]
    by_crew: defaultdict[Crew, list[Line]] = defaultdict(list)
    for line in lines:
        for crew in crews if line.fact.type in _FOR_EVERY_CREW else _crews_in(source, line.fact):
            by_crew[crew].append(line)

    commanders = listed(
        dict.fromkeys(fact.data["name"] for fact in incident.all("command.assumed")), ", then "
    )
    yield from _form(source, (commanders, "Incident Commander", source.department), incident.people, lines)
    for crew in crews:
        officer = crew.members[0].ranked_name if crew.members[0].tag else ""
        home = f"{crew.department or source.department}, {crew.name}"
        yield PageBreak()
        yield from _form(source, (officer, f"Officer, {crew.name}", home), crew.members, by_crew[crew])


def _crews_in(source: Source, fact: Fact) -> set[Crew]:
    tags = source.incident.tags
    crews = {*tags.crews_in.get(fact, ()), tags.crews.get(fact.data.get("crew", ""))}
    if fact.type == "note.added":
        crews.update(crew for crew in tags.crews.values() if crew.title == fact.event.get("author"))
    if fact.type.startswith("victim.") and (
        victim := tags.find(fact.data.get("victim") or fact.data.get("person", ""))
    ):
        crews.add(victim.crew)
    return {crew for crew in crews if crew}


def _form(
    source: Source, whose: tuple[str, str, str], people: list[Person], lines: list[Line]
) -> Iterator[Flowable]:
    times = source.times
    name, position, _ = whose
    resources = [
        [
            each.name,
            each.tag.get("rank", ""),
            listed([each.crew.department or source.department, each.crew.name]),
        ]
        for each in people
    ]
    activities: list[list[Cell]] = [
        [
            f"{times.date(line.fact.time_ms)} {times.clock(line.fact.time_ms)}",
            [BODY(line.text), *map(CAVEAT, line.caveats)],
        ]
        for line in lines
    ]
    yield from top(source, "ACTIVITY LOG (ICS 214)")
    yield boxes(dict(zip(("3. Name", "4. ICS Position", "5. Home Agency (and Unit)"), whose, strict=True)))
    yield block(
        "6. Resources Assigned", {"Name": 1, "ICS Position": 1, "Home Agency (and Unit)": 1}, resources, 3
    )
    columns = {"Date/Time": 102 + 22.0 * times.clocks_change, "Notable Activities": 400}
    yield block(f"7. Activity Log: {position}", columns, activities, 8)
    yield boxes({"8. Prepared by": name, "Position/Title": position, "Signature": "", "Date/Time": ""})
