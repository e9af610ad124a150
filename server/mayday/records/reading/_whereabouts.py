"""Where the tag board had each person, moment by moment, so that a victim's place is that of the call."""

from collections.abc import Iterable
from copy import copy
from typing import NamedTuple

from mayday.records.reading._danger import Entry, is_before
from mayday.records.reading._moments import Moment
from mayday.records.reading.facts import Fact
from mayday.records.reading.maydays import LastKnown, Mayday, Victim
from mayday.records.reading.tags import Crew, Person, Tags


class _Seen(NamedTuple):
    since: Moment
    known: LastKnown
    entry: Entry | None


class Whereabouts:
    def __init__(self, tags: Tags) -> None:
        self._tags = tags
        self._histories: dict[Person, list[_Seen]] = {}

    def apply(self, fact: Fact) -> None:
        match fact.type:
            case "crew.checked_in" | "person.checked_in":
                self.note(fact, self._tags.checked_in(fact))
            case "people.regrouped" | "people.entered" | "people.exited":
                self.note(fact, self._tags.each(fact.data["people"]))
            case "crew.assigned" | "crew.staged" | "rescue.assigned":
                members = self._tags.crew(fact.data["crew"]).members
                self.note(fact, dict.fromkeys(members + self._tags.each(fact.data.get("people", ()))))

    def note(self, fact: Fact, people: Iterable[Person]) -> None:
        for person in people:
            history, crew = self._histories.setdefault(person, []), person.crew
            if is_before(fact, person._placed_ms):
                if self._tags._is_order_in(fact) and person in self._tags.each(fact.data["people"]):
                    _fill_in(history, fact, self._tags.crew(fact.data["crew"]))
                continue
            place = person.place if person._may_be_in or crew.assignment or crew.place else ""
            # An order to a place outside says where someone should go, and not where to look for them.
            if place and not self._tags._is_hazardous(place):
                is_sent = any(each.why == "ordered" for each in person.doubts)
                was_in = history and (history[-1].entry if person.inside else is_sent)
                place = history[-1].known.place if was_in else ""
            history.append(
                _Seen(Moment.of(fact), LastKnown(crew, crew.assignment, place), copy(person.entry))
            )

    def place_victim(self, victim: Victim) -> None:
        """As of the call; for someone who was added, as of that. If they have gone in since, as of then."""
        if not victim.person:
            return
        as_caller = [each for each in victim.namings if each.id in victim._identified_by]
        mayday, naming = victim.mayday, (as_caller or victim.namings or victim._mentions)[0]
        history = [
            each
            for each in self._histories.get(victim.person, [])
            if each.since.clock <= naming.clock
            or (each.since.shifted and each.since.time_ms <= naming.time_ms)
        ]
        reopenings = [each.id for each in mayday.all("mayday.reopened") if each.clock < naming.clock]
        called = mayday.moments.get(reopenings[-1] if reopenings else naming.data["mayday"])
        if naming.id not in victim._identified_by:
            called = Moment.of(naming) if naming.backdated_ms else None
        seen = _as_of(history, called) if called else None
        entry = history[-1].entry if history else None
        if not seen or (entry and not (seen.entry and seen.entry.id == entry.id)):
            seen = history[-1] if history else None
        victim.last_known = seen.known if seen else LastKnown(victim.person.crew, "", "")
        victim.last_entry = seen.entry if seen else None
        if not victim.last_known.place and naming.data.get("person") == victim.key:
            moment = called or Moment.of(naming)
            victim.last_known = victim.last_known._replace(place=self._place_by_seat(victim.person, moment))

    def _place_by_seat(self, person: Person, moment: Moment) -> str:
        """Where some of the crew's seats had been ordered. If their seat is a guess, it may be one."""
        orders = (each for each in reversed(person.doubts) if each.why == "ordered" and each.by_seat)
        place = next((each.place for each in orders if each.place and each.time_ms <= moment.time_ms), "")
        # The order may have been to a seat that has split off. It counts only if this crew is there, or was.
        mates = (_as_of(self._histories.get(mate, []), moment) for mate in person.crew.members)
        was_there = any(seen and seen.known.place == place for seen in mates)
        return place if place == person.crew.place or was_there else ""

    def place_call(self, mayday: Mayday) -> None:
        """Whose call it is while it has no name: the unit that was reported, or the crew that called."""
        declaration = next((each for each in mayday.declarations if "crew" in each.data), None)
        crew = self._tags.crews.get(declaration.data["crew"]) if declaration else None
        if units := mayday.reported("unit"):
            titled = (
                c
                for c in reversed(self._tags.crews.values())
                if " ".join(filter(None, [c.department, c.name])) in units
            )
            crew = next(titled, None)
        called = mayday.moments.get(declaration.id if declaration else mayday.id)
        riders = self._riders(crew, called) if crew and called else {}
        suspects = {person: seen for person, seen in riders.items() if seen.entry} or riders
        known = [seen.known for seen in suspects.values()]
        place = " or ".join(dict.fromkeys(each.place for each in known if each.place))
        mayday.suspects = list(suspects)
        mayday.origin = (
            (known[0] if known else LastKnown(crew, "", ""))._replace(place=place) if crew else None
        )

    def _riders(self, crew: Crew, moment: Moment) -> dict[Person, _Seen]:
        """A crew that has been merged into another still has its phone, which speaks for its people."""
        ever = {
            person: then
            for person, history in self._histories.items()
            if any(each.known.crew is crew for each in history) and (then := _as_of(history, moment))
        }
        return {person: seen for person, seen in ever.items() if seen.known.crew is crew} or ever


def _fill_in(history: list[_Seen], order: Fact, crew: Crew) -> None:
    """An order that a later one has replaced still says where they were until then."""
    at = max((at for at, each in enumerate(history) if each.since.time_ms <= order.time_ms), default=-1)
    known, entry = history[at][1:] if at >= 0 else (LastKnown(crew, "", ""), None)
    history.insert(at + 1, _Seen(Moment.of(order), known._replace(place=order.data["place"]), entry))


def _as_of(history: list[_Seen], moment: Moment) -> _Seen | None:
    return next((each for each in reversed(history) if not each.since.is_later(moment)), None)
