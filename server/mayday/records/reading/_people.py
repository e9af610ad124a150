"""A crew and a person, as the record knows them. `tags.py` applies the events to them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from mayday.records.reading import _danger
from mayday.records.reading._danger import BySeat, Doubt, Entry, Uncertainty
from mayday.records.reading.facts import Fact
from mayday.sync.hashes import Json


class _Listing(NamedTuple):
    crew: "Crew"
    check_in: str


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
    _placed_ms: int = 0
    _listed: dict["Person", str] = field(default_factory=dict, repr=False)
    """The people whom another crew lists too, each with the id of the check-in that showed this."""

    @property
    def people(self) -> list["Person"]:
        """The members who are on scene."""
        return [person for person in self.members if person.on_scene or person.victim or person.doubt]

    @property
    def in_doubt(self) -> list["Person"]:
        return [person for person in self.members if person.doubt and not person.missing]

    @property
    def inside(self) -> list["Person"]:
        return [person for person in self.members if person.inside]

    @property
    def entry(self) -> Entry | None:
        return _earliest(entry for person in self.members if (entry := person.entry))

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

    @property
    def _unit(self) -> str:
        """What its seats are called by. Two towns may each have an Engine 2."""
        return f"{self.department} {self.name}".strip()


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
    # Each of these three keeps an event until a later one clears it by its id.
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
    guessed: bool = False
    """Missing only as a seat, whose name is a guess. Set with `victim`, as is `lost_seats`."""
    lost_seats: list[Fact] = field(default_factory=list, repr=False)
    """Reports that a seat is missing which may be theirs."""
    _doubts: dict[str, Doubt] = field(default_factory=dict)
    _crews: dict[Crew, None] = field(default_factory=dict, repr=False)
    """Each crew that they have been with, or listed by."""
    _last_entry: str = ""
    _placed_ms: int = 0
    """The time of the newest order that gave them a place."""

    @property
    def missing(self) -> bool:
        return bool(self.shorts) or self.victim

    @property
    def entry(self) -> Entry | None:
        """The earliest that stands, with the side given last: a second entry is how a side is put right."""
        entries = self.open_entries.values()
        first = _earliest(entries)
        return first and replace(first, side=next((each.side for each in reversed(entries) if each.side), ""))

    @property
    def doubt(self) -> Uncertainty | None:
        """Set if they may be inside, or may not. If an entry stands too, they count as inside meanwhile."""
        return _danger.uncertainty_of(self)

    @property
    def doubts(self) -> list[Doubt]:
        return list(self._doubts.values())

    @property
    def also_listed(self) -> list[_Listing]:
        others = (crew for crew in self._crews if crew is not self.crew)
        return [_Listing(crew, crew._listed[self]) for crew in others if self in crew._listed]

    @property
    def _may_be_in(self) -> bool:
        return bool(self.entries or self._doubts)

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
            return f"{self.crew._unit} seat {self.seat}".strip()
        return self.tag.get("name", "").strip() or "Name unknown"

    @property
    def ranked_name(self) -> str:
        return f"{self.tag.get('rank', '')} {self.name}".strip()

    def enter(self, fact: Fact, by_seat: BySeat | None = None) -> None:
        if self.inside:
            self.stays[-1].entered_ms = min(self.stays[-1].entered_ms, fact.time_ms)
        else:
            # If their check-in was taken back they have no crew to give a place, and their order stands.
            is_sent = any(each.why in ("ordered", "rescue") for each in self.doubts)
            if self.crew.place or self.check_ins or not is_sent:
                self.place = self.crew.place
            self.stays.append(Stay(fact.time_ms))
        _danger.enter(self, fact, by_seat)

    def exit(self, fact: Fact, company: Sequence["Person"] = (), by_seat: BySeat | None = None) -> None:
        """`company`: all whom the exit is about, if it is about others too."""
        was_inside = self.inside
        _danger.leave(self, fact, company or [self], by_seat)
        if self.inside:
            self.overruled_exits.add(fact)
        elif was_inside:
            self.stays[-1].exited_ms = fact.time_ms

    def send_to(self, place: str | None) -> None:
        """No order changes the last known place of someone who is missing."""
        if place is not None and not self.shorts:
            self.place = place

    def move_to(self, crew: Crew) -> None:
        if crew is not self.crew:
            self.crew.members.remove(self)
            self.crew, self._crews[crew] = crew, None
            crew.members.append(self)


def _earliest(entries: Iterable[Entry]) -> Entry | None:
    return min(entries, key=lambda entry: entry.time_ms, default=None)
