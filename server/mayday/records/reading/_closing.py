"""Whether an incident is closed. A closing that bad news has overtaken is void for good."""

from mayday.records.reading._alerts import alerts_in
from mayday.records.reading._danger import Entry
from mayday.records.reading._evacuation import Evacuations
from mayday.records.reading.calls import Calls
from mayday.records.reading.facts import Fact
from mayday.records.reading.tags import Person, Tags


class Closings:
    def __init__(self, tags: Tags, calls: Calls, evacuations: Evacuations) -> None:
        self.all: list[Fact] = []
        """Those that nobody has taken back, even if they are void."""
        self.in_force: Fact | None = None
        self._tags, self._calls, self._evacuations = tags, calls, evacuations
        self._alerts: list[Fact] = []

    def apply(self, fact: Fact) -> None:
        """After each other topic has taken the fact."""
        if fact.type == "incident.closed":
            self.all.append(fact)
            self.in_force = fact
        elif fact.type == "incident.reopened":
            self.all = [each for each in self.all if each.id not in fact.data["closings"]]
            self.in_force = self.all[-1] if self.in_force and self.all else None
        elif fact.type.startswith("alert."):
            self._alerts.append(fact)
        if self.in_force and not self._holds(self.in_force, fact):
            self.in_force = None

    def _was_counted(self, person: Person, entry: Entry) -> bool:
        """Whether the first release has this person inside by this entry."""
        seats = entry.by_seat.seats if entry.by_seat else [person.id]
        return not entry.named and person in map(self._tags.find, seats)

    def _holds(self, closing: Fact, latest: Fact) -> bool:
        # The first release names only what it counts as inside. It is taken to have seen the rest.
        names_doubts = "doubts" in closing.data
        people, maydays = self._tags.people.values(), self._calls.maydays.values()
        news: set[str] = set()
        seen_inside = {name for each in self.all for name in each.data["clears"]}
        for person in people:
            entries = person.open_entries.values()
            standing = {each.id for each in entries if names_doubts or self._was_counted(person, each)}
            # An entry that is not in `clears` was known only as one that had ended.
            if not standing <= seen_inside:
                return False
            news |= standing
            news |= {each.id for each in person.doubts if names_doubts or each.id == latest.id}
            news |= person.shorts
        if news and self._evacuations.orders:
            return False
        # On the first release, command could close the incident and then end its Mayday.
        if any(mayday.open for mayday in maydays) and (names_doubts or closing.role != "command"):
            return False
        news.update(self._tags._last_entries if names_doubts else (), self._evacuations.orders)
        news.update(*(mayday.calls for mayday in maydays))
        news.update(alert.id for alert in alerts_in(self._alerts) if alert.open)
        return news <= {
            name for each in self.all for name in each.data["clears"] + each.data.get("doubts", [])
        }
