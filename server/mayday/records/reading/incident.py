"""An incident as its log tells it."""

from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

from mayday.records.reading import joins, order, shapes, timing
from mayday.records.reading._alerts import alerts_in
from mayday.records.reading._closing import Closings
from mayday.records.reading._command import Command
from mayday.records.reading._evacuation import Evacuations
from mayday.records.reading._maybe_same import perhaps_counted_twice
from mayday.records.reading._resources import requests_in
from mayday.records.reading._seats import mark_lost_seats
from mayday.records.reading._signals import signals_in
from mayday.records.reading._task_force import TaskForce
from mayday.records.reading.calls import Calls
from mayday.records.reading.facts import UNREADABLE, Fact, Logs
from mayday.records.reading.pars import Pars
from mayday.records.reading.tags import Crew, Person, Tags
from mayday.sync.hashes import Json

_EDITION = 2
"""Of the rules, as in web/src/incident/log/edition.ts."""


def read(incident_id: str, logs: Logs) -> "Incident":
    """The incident, with those of `logs` that are joined to it. Each event has passed the log's checks."""
    leads = joins.leads(logs)
    return Incident(
        leads[incident_id], {name: logs[name] for name in logs if leads[name] == leads[incident_id]}
    )


class Counts(NamedTuple):
    inside: int
    outside: int
    missing: int


class Incident:
    def __init__(self, lead: str, logs: Logs) -> None:
        self.id = lead
        """The incident whose name and guideline stand."""
        self.logs = logs
        self.facts = order.in_order(logs)
        """Every event, in order, undone ones too."""
        undone = order.undone_ids(self.facts)
        self._openings_ms = timing.settle_times(self.facts)
        self._standing: defaultdict[str, list[Fact]] = defaultdict(list)
        for fact in self.facts:
            fact.undone = fact.id in undone
            if not fact.undone:
                self._standing[fact.type].append(fact)

        openings = [fact for fact in self.all("incident.opened") if fact.incident == lead]
        opening = openings[0].data if openings else {}
        snapshot = shapes.guideline_in(opening.get("guideline"))
        self.guideline = snapshot or shapes.standard_guideline()
        self._guideline_unreadable = "guideline" in opening and not snapshot
        self.drill = joins.is_drill(openings)

        standing = [fact for fact in self.facts if not fact.undone]
        self.tags = Tags(self.facts, self.guideline["lists"]["sides"])
        self.calls = Calls(self.facts, self.tags, self.guideline)
        self.command = Command()
        pars, evacuations = Pars(self.tags, self.calls, self.guideline), Evacuations()
        self._closings = Closings(self.tags, self.calls, evacuations)
        for fact in self.facts:
            if fact.undone:
                self.calls._note_taken_back(fact)
                continue
            for topic in (self.tags, self.calls, evacuations, pars, self.command, self._closings):
                topic.apply(fact)
        self._settle_whereabouts()

        self.maydays = list(self.calls.maydays.values())
        self.open_maydays = [mayday for mayday in self.maydays if mayday.open]
        self.unnamed = self.calls._unnamed()
        self.pars = list(pars.all.values())
        self.par = pars.current
        """The one that is under way."""
        self.par_triggers = list(pars.triggers.values())
        self.evacuation_orders = pars.evacuation_orders
        """Those that nobody has lifted."""
        self.evacuating = bool(self.evacuation_orders)
        self.evacuation = evacuations.standing(self.may_be_inside, self.maydays)
        self.last_evacuation_ms = evacuations.last_ordered_ms
        self.horn = evacuations.horn(self.guideline["horns"])
        self.signals = signals_in(standing, self.guideline["horns"])
        self.alerts = alerts_in(standing)
        self.requests = requests_in(standing, self.calls.links)
        rules = self.all("task_force.requested") and self.guideline.get("task_force")
        self.task_force = TaskForce(rules, self.tags, standing) if rules else None

    def _settle_whereabouts(self) -> None:
        for person in self.calls.in_trouble():
            person.victim = True
        mark_lost_seats(self.tags)

    def all(self, type_name: str) -> list[Fact]:
        """The events of one type that have not been taken back, in order."""
        return self._standing.get(type_name, [])

    @cached_property
    def details(self) -> Json:
        """What an incident said of itself before it was joined only fills in what the lead leaves blank."""
        details: Json = {}
        fillers: Json = {}
        paged: Json = {}
        joined = False
        for fact in (fact for fact in self.facts if not fact.undone):
            joined |= fact.type == "incidents.joined"
            if fact.type == "incident.opened" and fact.data.get("from_page"):
                paged = fact.data | paged
            elif fact.type in ("incident.opened", "incident.described"):
                overrules = fact.incident == self.id or (joined and fact.type == "incident.described")
                (details if overrules else fillers).update(fact.data)
        pages = (fact.data for fact in self.all("dispatch.paged"))
        for page in sorted(pages, key=lambda page: (page["received_ms"], page["page"])):
            paged |= {key: page[key] for key in ("kind", "channel") if page.get(key)}
            paged["address"] = page["address"]
        said = paged | fillers | details
        return {key: value for key, value in said.items() if key not in ("guideline", "drill", "from_page")}

    @property
    def name(self) -> str:
        name, address = (self.details.get(key, "").strip() for key in ("name", "address"))
        return str(name or address or "Unnamed incident")

    @property
    def opened_ms(self) -> int | None:
        return min(self._openings_ms.values(), default=self.facts[0].time_ms if self.facts else None)

    @property
    def clock(self) -> int:
        """The highest logical clock."""
        return self.facts[-1].rank if self.facts else 0

    @cached_property
    def closings(self) -> list[Fact]:
        """Those that nobody has taken back, even if bad news has overtaken them."""
        return self._closings.all

    @cached_property
    def closed_ms(self) -> int | None:
        """None while it is open: an open Mayday keeps it so, as does bad news that no closing has named."""
        closing = self._closings.in_force
        return closing.time_ms if closing and not self.open_maydays else None

    @property
    def people(self) -> list[Person]:
        """Everyone the log has known, released or not, crew by crew."""
        return [person for crew in self.tags.crews.values() for person in crew.members]

    @property
    def missing(self) -> list[Person]:
        """Reported short in a PAR, or the victim of an open Mayday and not yet out."""
        return [person for person in self.people if person.missing]

    @property
    def crews(self) -> list[Crew]:
        """Those with someone on scene."""
        return [crew for crew in self.tags.crews.values() if crew.people]

    @property
    def on_scene(self) -> list[Person]:
        return [person for crew in self.tags.crews.values() for person in crew.people]

    @property
    def may_be_inside(self) -> list[Person]:
        """Those who are inside, missing or in doubt."""
        return [person for person in self.on_scene if person.inside or person.missing or person.doubt]

    @property
    def unsure(self) -> int:
        """How many of those counted outside may be inside."""
        return sum(not person.inside and not person.missing for person in self.may_be_inside)

    @property
    def counts(self) -> Counts:
        people = self.on_scene
        return Counts(
            inside=sum(person.inside for person in people),
            outside=sum(not person.inside and not person.missing for person in people),
            missing=len(self.missing) + len(self.unnamed),
        )

    @property
    def fewest_missing(self) -> int:
        """The unnamed may be the very people whom a PAR has found short, or of whom another call tells."""
        twice = sum(not each.victim for each in self.missing) + perhaps_counted_twice(self.open_maydays)
        return len(self.missing) + max(0, len(self.unnamed) - twice)

    @property
    def incomplete(self) -> bool:
        """It holds something important that this version cannot read, or needs newer rules."""
        unreadable = self._guideline_unreadable or any(each.critical for each in self.all(UNREADABLE))
        return unreadable or any(each.data["edition"] > _EDITION for each in self.all("rules.required"))
