"""An incident as its log tells it."""

from collections import defaultdict
from functools import cached_property

from mayday.records.reading import joins, order, shapes, timing
from mayday.records.reading.calls import Calls
from mayday.records.reading.facts import UNREADABLE, Fact, Logs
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

        self.tags = Tags(self.facts)
        self.calls = Calls(self.facts, self.tags)
        pars = Pars(self.tags, self.calls)
        for fact in self.facts:
            for topic in () if fact.undone else (self.tags, self.calls, pars):
                topic.apply(fact)
        self.maydays = list(self.calls.maydays.values())
        self.pars = list(pars.all.values())
        self.evacuation_orders = pars.evacuation_orders
        """Those that nobody has lifted."""
        self.evacuating = bool(self.evacuation_orders)

    def all(self, type_name: str) -> list[Fact]:
        """The events of one type that have not been taken back, in order."""
        return self._standing.get(type_name, [])

    @cached_property
    def details(self) -> Json:
        """What an incident said of itself before it was joined only fills in what the lead leaves blank."""
        details: Json = {}
        fillers: Json = {}
        joined = False
        for fact in (fact for fact in self.facts if not fact.undone):
            joined |= fact.type == "incidents.joined"
            if fact.type in ("incident.opened", "incident.described"):
                overrules = fact.incident == self.id or (joined and fact.type == "incident.described")
                (details if overrules else fillers).update(fact.data)
        return {key: value for key, value in (fillers | details).items() if key not in ("guideline", "drill")}

    @property
    def name(self) -> str:
        name, address = (self.details.get(key, "").strip() for key in ("name", "address"))
        return str(name or address or "Unnamed incident")

    @property
    def opened_ms(self) -> int | None:
        return min(self._openings_ms.values(), default=self.facts[0].time_ms if self.facts else None)

    @cached_property
    def closed_ms(self) -> int | None:
        """None while it is open: an open Mayday keeps it so, as does bad news that no closing has named."""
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
        business = [each.calls for each in self.maydays] + [
            each.entries | each.shorts for each in self.people
        ]
        business += [self.evacuation_orders, self._open_alerts()]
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
        return self._guideline_unreadable or any(each.event.get("critical") for each in self.all(UNREADABLE))

    def _open_alerts(self) -> set[str]:
        """Acknowledging ends an urgent call; a threat lasts until someone says that it is over."""
        kinds = {fact.id: fact.data["kind"] for fact in self.all("alert.raised")}
        heard = {fact.data["alert"] for fact in self.all("alert.acknowledged")}
        ended = {fact.data["alert"] for fact in self.all("alert.ended")}
        return {name for name, kind in kinds.items() if kind == "duress" or name not in heard} - ended
