"""Who was on scene, with whom, and inside when."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from mayday.records.reading.facts import Fact
from mayday.records.reading.identity import _identities, seat_id, tags_checked_in
from mayday.sync.hashes import Json


@dataclass
class Entry:
    id: str
    time_ms: int
    side: str
    doubted: bool
    """It is timed before an exit that did not name it, and may be the stay that this exit ended."""


class SentIn(NamedTuple):
    place: str
    people: list["Person"]


@dataclass(eq=False)
class Crew:
    id: str
    name: str = ""
    department: str = ""
    assignment: str = ""
    place: str = ""
    rit: bool = False
    members: list["Person"] = field(default_factory=list, repr=False)
    area: str = "staging"
    """`staging` or `rehab` while it has no task."""
    unapproved: set[str] = field(default_factory=set)
    """Changes of assignment in a Mayday that command has not approved."""
    sent_in: SentIn | None = None
    """Nobody is marked inside, but these were ordered into the hazard zone, and may be there."""

    @property
    def people(self) -> list["Person"]:
        """The members who are on scene."""
        return [person for person in self.members if person.on_scene or person.victim]

    @property
    def inside(self) -> list["Person"]:
        return [person for person in self.members if person.inside]

    @property
    def entry(self) -> Entry | None:
        return _earliest(entry for person in self.members for entry in person.open_entries.values())

    @property
    def split(self) -> bool:
        return 0 < len(self.inside) < len(self.people)

    @property
    def whereabouts(self) -> str:
        """Where its people are, if inside; or else where it was sent."""
        return self.inside[0].place if self.inside else self.place

    @property
    def title(self) -> str:
        """With its department, if that is another one. A crew of one goes by its member's name."""
        name = self.name or (self.members[0].name if self.members else "Unnamed crew")
        return f"{self.department} {name}".strip()


@dataclass
class Stay:
    """One spell in the hazard zone."""

    entered_ms: int
    exited_ms: int | None = None


@dataclass(eq=False)
class Person:
    id: str
    tag: Json
    """Empty for a seat that is known only from a head count."""
    crew: Crew
    place: str = ""
    stays: list[Stay] = field(default_factory=list)
    overruled_exits: set[Fact] = field(default_factory=set)
    """Those that left the person inside, by an entry which their author had not seen."""
    # Each of these three holds bad news until good news names it.
    check_ins: set[str] = field(default_factory=set)
    entries: set[str] = field(default_factory=set)
    shorts: set[str] = field(default_factory=set)
    open_entries: dict[str, Entry] = field(default_factory=dict)
    """What is known of each of `entries`."""
    exited_ms: int | None = None
    """The latest exit, even one that named no entry."""
    readings: list[Fact] = field(default_factory=list, repr=False)
    trail: list[Fact] = field(default_factory=list, repr=False)
    """Every event about them."""
    victim: bool = False
    """Of an open Mayday, and not yet out. Set once the whole log has been read."""

    @property
    def missing(self) -> bool:
        return bool(self.shorts) or self.victim

    @property
    def entry(self) -> Entry | None:
        return _earliest(self.open_entries.values())

    @property
    def exit_in_doubt(self) -> bool:
        return self.inside and all(entry.doubted for entry in self.open_entries.values())

    @property
    def whereabouts(self) -> str:
        return self.place if self.inside else self.crew.place

    @property
    def inside(self) -> bool:
        return bool(self.entries)

    @property
    def on_scene(self) -> bool:
        return bool(self.check_ins or self.entries or self.shorts)

    @property
    def seat(self) -> str:
        """Its number, for someone known only from a head count."""
        seat = re.search(r"#(\d+)$", self.id)
        return seat[1] if seat and not self.tag.get("name", "").strip() else ""

    @property
    def name(self) -> str:
        if self.seat:
            return f"{self.crew.name} seat {self.seat}".strip()
        return self.tag.get("name", "").strip() or "Name unknown"

    @property
    def ranked_name(self) -> str:
        return f"{self.tag.get('rank', '')} {self.name}".strip()

    def enter(self, fact: Fact) -> None:
        if self.inside:
            self.stays[-1].entered_ms = min(self.stays[-1].entered_ms, fact.time_ms)
        else:
            self.place = self.crew.place
            self.stays.append(Stay(fact.time_ms))
        self.entries.add(fact.id)
        side = fact.data.get("side", "")
        self.open_entries[fact.id] = Entry(fact.id, fact.time_ms, side, self._predates_exit(fact))

    def exit(self, fact: Fact) -> None:
        was_inside = self.inside
        self.entries.difference_update(fact.data["clears"])
        self.shorts.difference_update(fact.data["clears"])
        self.exited_ms = fact.time_ms
        self.open_entries = {name: each for name, each in self.open_entries.items() if name in self.entries}
        for entry in self.open_entries.values():
            entry.doubted |= entry.time_ms < fact.time_ms
        if self.inside:
            self.overruled_exits.add(fact)
            return
        # The cylinder may be changed now, or not: either way the old readings say nothing more.
        self.readings = []
        if was_inside:
            self.stays[-1].exited_ms = fact.time_ms

    def _predates_exit(self, fact: Fact) -> bool:
        """Back-dated to before the last exit. An earlier time that is not back-dated is only a slow clock."""
        return fact.backdated_ms > 0 and self.exited_ms is not None and fact.time_ms < self.exited_ms

    def send_to(self, place: str | None) -> None:
        """No order changes the last known place of someone who is missing."""
        if place is not None and not self.shorts:
            self.place = place

    def move_to(self, crew: Crew) -> None:
        if crew is not self.crew:
            self.crew.members.remove(self)
            self.crew = crew
            crew.members.append(self)


class Tags:
    """Anyone whom an event mentions exists, as a crew of one until more is known."""

    def __init__(self, facts: Iterable[Fact]) -> None:
        self._aliases, self._tags, self.guessed_seats = _identities(facts)
        self.people: dict[str, Person] = {}
        self.crews: dict[str, Crew] = {}
        self.crews_in: dict[Fact, list[Crew]] = {}
        """For an event about people, the crews that they were in at the time."""
        self.first_check_in_ms: int | None = None
        self.first_entry_ms: int | None = None

    def find(self, tag_id: str) -> Person | None:
        return self.people.get(self._aliases.of(tag_id))

    def crew(self, crew_id: str) -> Crew:
        if crew_id not in self.crews:
            self.crews[crew_id] = Crew(crew_id)
        return self.crews[crew_id]

    def person(self, tag_id: str) -> Person:
        person_id = self._aliases.of(tag_id)
        if person_id not in self.people:
            self.people[person_id] = Person(person_id, self._tags.get(person_id, {}), self.crew(person_id))
            self.crews[person_id].members.append(self.people[person_id])
        return self.people[person_id]

    def each(self, tag_ids: Iterable[str]) -> list[Person]:
        return list(dict.fromkeys(map(self.person, tag_ids)))

    def checked_in(self, fact: Fact) -> list[Person]:
        seats = [seat_id(fact.data["crew"], at + 1) for at in range(fact.data.get("head_count", 0))]
        return self.each([tag["id"] for tag in tags_checked_in(fact)] + seats)

    def apply(self, fact: Fact) -> None:
        data = fact.data
        match fact.type:
            case "crew.checked_in":
                crew = self.crew(data["crew"])
                crew.name, crew.department = data["name"], data.get("department", "")
                self._check_in(fact)
            case "person.checked_in":
                self._check_in(fact)
            case "people.regrouped":
                self._regroup(data)
            case "crew.assigned":
                self._assign(data)
            case "rescue.assigned":
                self._assign({**data, "assignment": "Rescue", "rit": False})
            case "crew.staged":
                crew = self.crew(data["crew"])
                crew.assignment, crew.place, crew.rit = "", "", False
                crew.area = data["area"]
                for person in crew.members:
                    if not person.inside:
                        person.trail.append(fact)
            case "air.read":
                for person in self.each(data["people"]):
                    if not person._predates_exit(fact):
                        person.readings.append(fact)
            case "people.entered":
                if self.first_entry_ms is None:
                    self.first_entry_ms = fact.time_ms
                for person in self.each(data["people"]):
                    person.enter(fact)
            case "people.exited":
                for person in self.each(data["people"]):
                    person.exit(fact)
            case "people.released":
                for person in self.each(data["people"]):
                    person.check_ins.difference_update(data["clears"])
        if "people" in data and fact.type != "crew.checked_in":
            people = self.each(data["people"])
            self.crews_in[fact] = list(dict.fromkeys(person.crew for person in people))
            for person in people:
                person.trail.append(fact)

    def _check_in(self, fact: Fact) -> None:
        if self.first_check_in_ms is None:
            self.first_check_in_ms = fact.time_ms
        for person in self.checked_in(fact):
            person.trail.append(fact)
            # A second check-in, from a device that was offline, must not undo a move made since the first.
            if not person.on_scene or person.crew.id == person.id:
                person.move_to(self.crew(fact.data.get("crew", person.id)))
            person.check_ins.add(fact.id)

    def _regroup(self, data: Json) -> None:
        people = self.each(data["people"])
        if people and data["crew"] not in self.crews:
            old = people[0].crew
            self.crews[data["crew"]] = Crew(
                data["crew"], "", old.department, old.assignment, old.place, old.rit, area=old.area
            )
        crew = self.crew(data["crew"])
        crew.name = data.get("name", crew.name)
        place = next((member.place for member in crew.members if member.inside), "")
        for person in people:
            person.send_to(place or None)
            person.move_to(crew)

    def _assign(self, order: Json) -> None:
        crew = self.crew(order["crew"])
        crew.area, crew.place = "", order.get("place", crew.place)
        if "assignment" in order:
            crew.assignment, crew.rit = order["assignment"], order.get("rit", False)
        for person in self.each(order["people"]):
            person.send_to(order.get("place"))


def _earliest(entries: Iterable[Entry]) -> Entry | None:
    return min(entries, key=lambda entry: entry.time_ms, default=None)
