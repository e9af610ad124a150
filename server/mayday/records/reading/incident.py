"""An incident as its log tells it."""

from collections import defaultdict
from functools import cached_property

from mayday.records.reading import joins, shapes
from mayday.records.reading.calls import Calls
from mayday.records.reading.facts import UNREADABLE, Fact, Logs, facts_of, openings_in
from mayday.records.reading.pars import Pars
from mayday.records.reading.tags import Person, Tags
from mayday.sync.hashes import Json


def read(incident_id: str, logs: Logs) -> "Incident":
    """The incident, with those of `logs` that are joined to it. Each event has passed the log's checks."""
    leads = joins.leads(logs)
    return Incident(
        leads[incident_id], {name: logs[name] for name in logs if leads[name] == leads[incident_id]}
    )


class Incident:
    def __init__(self, lead: str, logs: Logs) -> None:
        self.id = lead
        """The incident whose name and guideline stand."""
        self.logs = logs
        self.facts = facts_of(logs)
        """Every event, in order, undone ones too."""
        self._openings = openings_in(self.facts)
        self._standing: defaultdict[str, list[Fact]] = defaultdict(list)

        opening = self._openings[lead].data if lead in self._openings else {}
        snapshot = shapes.guideline_in(opening.get("guideline"))
        self.guideline = snapshot or shapes.standard_guideline()
        self.guideline_unreadable = "guideline" in opening and not snapshot
        self.drill: bool = opening.get("drill", False)

        self.tags = Tags(self.facts)
        self.calls = Calls(self.facts, self.tags)
        pars = Pars(self.tags, self.calls)
        for fact in self.facts:
            if not fact.undone:
                self._standing[fact.type].append(fact)
                for topic in (self.tags, self.calls, pars):
                    topic.apply(fact)
        self.maydays = list(self.calls.maydays.values())
        self.pars = list(pars.all.values())
        self.evacuating = bool(pars.evacuation_orders)

    def all(self, type_name: str) -> list[Fact]:
        """The events of one type that have not been taken back, in order."""
        return self._standing.get(type_name, [])

    @cached_property
    def details(self) -> Json:
        """An incident that was joined into another only fills in what that one leaves blank."""
        details: Json = {}
        for fact in self.facts:
            if fact.type in ("incident.opened", "incident.described") and not fact.undone:
                given = {key: value for key, value in fact.data.items() if key not in ("guideline", "drill")}
                details = details | given if fact.incident == self.id else given | details
        return details

    @property
    def name(self) -> str:
        name, address = (self.details.get(key, "").strip() for key in ("name", "address"))
        return str(name or address or "Unnamed incident")

    @property
    def opened_ms(self) -> int | None:
        return min((fact.time_ms for fact in self._openings.values() or self.facts[:1]), default=None)

    @cached_property
    def closed_ms(self) -> int | None:
        """None while it is open: a Mayday or an entry that no closing has named keeps it so."""
        closings: dict[str, Fact] = {}
        for fact in self.facts:
            if fact.type == "incident.closed" and not fact.undone:
                closings[fact.id] = fact
            elif fact.type == "incident.reopened" and not fact.undone:
                closings = {
                    name: each for name, each in closings.items() if name not in fact.data["closings"]
                }
        if not closings or any(mayday.open for mayday in self.maydays):
            return None
        seen = {name for closing in closings.values() for name in closing.data["clears"]}
        business = [each.calls for each in self.maydays] + [each.entries for each in self.people]
        return list(closings.values())[-1].time_ms if all(ids <= seen for ids in business) else None

    @property
    def people(self) -> list[Person]:
        """Everyone the log has known, released or not, crew by crew."""
        return [person for crew in self.tags.crews.values() for person in crew.members]

    @property
    def missing(self) -> list[Person]:
        """Reported short in a PAR, or the victim of an open Mayday and not yet out."""
        victims = self.calls.in_trouble()
        return [person for person in self.people if person.shorts or person in victims]

    @property
    def incomplete(self) -> bool:
        """It holds something important that this version cannot read."""
        return self.guideline_unreadable or any(each.event.get("critical") for each in self.all(UNREADABLE))
