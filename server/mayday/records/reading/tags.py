"""Who was on scene, with whom, and inside when."""

import re
from collections.abc import Iterable
from itertools import count

from mayday.records.reading import _danger
from mayday.records.reading._company import doubt_the_listed, settle_lists, where_at_risk
from mayday.records.reading._danger import BySeat
from mayday.records.reading._people import Crew, Person, Stay
from mayday.records.reading._shared_ids import name_key, tell_apart
from mayday.records.reading.facts import Fact
from mayday.records.reading.identity import _identities, seat_id, tags_checked_in
from mayday.sync.hashes import Json

__all__ = ["Crew", "Person", "Stay", "Tags"]


class Tags:
    """Anyone whom an event mentions exists, as a crew of one until more is known."""

    def __init__(self, facts: Iterable[Fact], sides: Iterable[str] = ()) -> None:
        """`sides` are the guideline's places outside. An order to any other place may be to go in."""
        ordered = list(facts)
        self._twins = tell_apart(ordered)
        self._aliases, self._tags, self.guessed_seats, self._pools = _identities(ordered)
        self._outside = {"", "outside", "staging", "rehab", *map(name_key, sides)}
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
                crew.name = self._distinct_name(crew, data["name"])
                crew.department = data.get("department", "")
                self._check_in(fact)
            case "person.checked_in":
                self._check_in(fact)
            case "people.matched":
                self._match(fact)
            case "people.regrouped":
                self._regroup(fact)
            case "crew.assigned":
                self._assign(fact, data)
                if self._is_order_in(fact):
                    self._send_in(fact, "ordered")
            case "rescue.assigned":
                self._send_in(fact, "rescue")
                self._assign(fact, {**data, "assignment": "Rescue", "rit": False})
            case "crew.staged":
                crew = self.crew(data["crew"])
                crew.assignment, crew.place, crew.rit = "", "", False
                crew.area = data["area"]
                for person in crew.members:
                    if not person.inside:
                        person.trail.append(fact)
            case "air.read":
                for person in self._who_may_be_meant(data["people"]):
                    if not _danger.predates_exit(person, fact):
                        person.readings.append(fact)
            case "people.entered":
                if self.first_entry_ms is None:
                    self.first_entry_ms = fact.time_ms
                for person, by_seat in self._who_may_be_meant(data["people"]).items():
                    person.enter(fact, by_seat)
                doubt_the_listed(fact, self.each(data["people"]))
            case "people.exited":
                self._exit(fact)
            case "people.released":
                for person in self.each(data["people"]):
                    person.check_ins.difference_update(data["clears"])
        if "people" in data and fact.type != "crew.checked_in":
            people = self.each(data["people"])
            self.crews_in[fact] = list(dict.fromkeys(person.crew for person in people))
            for person in people:
                person.trail.append(fact)

    def _distinct_name(self, crew: Crew, name: str) -> str:
        """Two offline devices may each call a nameless crew "Crew 1"."""
        numbered = re.fullmatch(r"Crew ([0-9]{1,4})", name)
        if not numbered or not int(numbered[1]):
            return name
        taken = {other.name for other in self.crews.values() if other is not crew}
        return next(f"Crew {each}" for each in count(int(numbered[1])) if f"Crew {each}" not in taken)

    def _check_in(self, fact: Fact) -> None:
        if self.first_check_in_ms is None:
            self.first_check_in_ms = fact.time_ms
        people, crew_id = self.checked_in(fact), fact.data.get("crew")
        # Riders who fill counted seats inherit what was recorded for those seats. A
        # higher head count adds seats. An entry by name is recorded for no seat, and is not inherited.
        all_named = fact.data.get("head_count", 0) <= len(fact.data.get("people", []))
        take_seats = fact.type == "crew.checked_in" and crew_id in self._pools and all_named
        if take_seats and crew_id is not None:
            entries = (each for mate in self.crew(crew_id).members for each in mate.open_entries.values())
            take_seats = all(each.by_seat for each in entries)
        hazard = None if crew_id is None or take_seats else where_at_risk(self.crew(crew_id))
        for person in people:
            crew = self.crew(person.id if crew_id is None else crew_id)
            # A second check-in, from a device that was offline, must not undo a move made since the first.
            if not person.on_scene or person.crew.id == person.id:
                if hazard is not None and person.crew is not crew:
                    _danger.doubt(person, fact, "moved", hazard)
                person.move_to(crew)
            elif crew_id is not None and crew not in person._crews:
                person.crew._listed[person] = crew._listed[person] = fact.id
                if hazard is not None:
                    _danger.doubt(person, fact, "listed", hazard, crew.id)
            person._crews[crew] = None
            person.check_ins.add(fact.id)
            person.trail.append(fact)

    def _regroup(self, fact: Fact) -> None:
        data = fact.data
        people = self.each(data["people"])
        if people and data["crew"] not in self.crews:
            old = people[0].crew
            self.crews[data["crew"]] = Crew(
                data["crew"], "", old.department, old.assignment, old.place, old.rit, area=old.area
            )
        crew = self.crew(data["crew"])
        crew.name = data.get("name", crew.name)
        for person in people:
            settle_lists(person, crew, data.get("doubts"))
        place = next((member.place for member in crew.members if member.inside), "")
        hazard = where_at_risk(crew)
        for person, by_seat in self._who_may_be_meant(data["people"]).items():
            joins_hazard = hazard is not None and (person.crew is not crew or person not in people)
            if joins_hazard or _danger.may_have_been_in(person, fact.time_ms):
                _danger.doubt(person, fact, "moved", hazard or "", by_seat=by_seat)
        for person in [each for each in people if each.crew is not crew]:
            person.send_to(place or None)
            person.move_to(crew)

    def _match(self, fact: Fact) -> None:
        """Matches apply from the start of the log, so either tag's exit has ended an entry of both."""
        tag_ids = [fact.data["person"], fact.data["same_as"]]
        if person := self.find(fact.data["same_as"]):
            is_seat = any(each.rpartition("#")[0] in self._pools for each in tag_ids)
            if not (is_seat or person._may_be_in) and any(
                self._left_inside(person, each) for each in tag_ids
            ):
                _danger.doubt(person, fact, "matched", person.place)
            person.trail.append(fact)

    def _left_inside(self, person: Person, tag_id: str) -> bool:
        for fact in reversed(person.trail):
            if fact.data.get("victim") == tag_id and fact.data.get("state") == "out":
                return False
            goes_in = fact.type in ("people.entered", "rescue.assigned") or self._is_order_in(fact)
            if (goes_in or fact.type == "people.exited") and tag_id in fact.data["people"]:
                return goes_in
        return False

    def _is_order_in(self, fact: Fact) -> bool:
        return fact.type == "crew.assigned" and self._is_hazardous(fact.data.get("place", ""))

    def _is_hazardous(self, place: str) -> bool:
        return name_key(place) not in self._outside

    def _send_in(self, fact: Fact, why: str) -> None:
        for person, by_seat in self._who_may_be_meant(fact.data["people"]).items():
            place = "" if _danger.is_before(fact, person._placed_ms) else fact.data.get("place", "")
            _danger.doubt(person, fact, why, place, by_seat=by_seat)
        doubt_the_listed(fact, self.each(fact.data["people"]))

    def _exit(self, fact: Fact) -> None:
        people = self.each(fact.data["people"])
        moves = {each.id: each for officer in people[:1] for each in officer.doubts if each.why == "moved"}
        for person, by_seat in self._who_may_be_meant(fact.data["people"]).items():
            # If the officer was moved to another crew, their exit must not bring out those who
            # stayed: give those the same doubt.
            if person.crew is not people[0].crew and person._may_be_in:
                person._doubts |= moves
            person.exit(fact, people, by_seat)
        # The first release shows two crews that share an id as one, so its exit may have meant either.
        left = {person.crew.id for person in people}
        for twins in () if "doubts" in fact.data else self._twins:
            others = [self.crews[each] for each in twins if each not in left and each in self.crews]
            if left & {*twins}:
                _question_entries([each for crew in others for each in crew.members], fact)
        if all(map(_is_stranger, people)):
            _question_entries(self.people.values(), fact)

    def _bring_out(self, victim: Person, fact: Fact) -> None:
        """A victim who was named only by seat comes out as that seat, whichever rider
        the board had guessed for it.
        """
        if not _danger.is_repeat(victim, fact):
            namings = [each.data["person"] for each in victim.trail if each.type == "victim.named"]
            names = namings or [fact.data["victim"]]
            is_guess = self.guessed_seats.issuperset(names)
            for person, by_seat in self._who_may_be_meant(names if is_guess else [victim.id]).items():
                person.exit(fact, [victim], by_seat)

    def _pool_of(self, seat: str) -> list[str]:
        """The seats that this one may be mixed up with, itself included."""
        pool = self._pools.get(seat.rpartition("#")[0], [])
        return pool if len(pool) > 1 and seat in pool else []

    def _who_may_be_meant(self, tag_ids: list[str]) -> dict[Person, BySeat | None]:
        """Everyone whom these ids may mean, each with the seats in question, or None if surely meant."""
        self.each(tag_ids)
        meant: dict[Person, BySeat | None] = {}
        for tag_id in tag_ids:
            pool = self._pool_of(tag_id)
            by_seat = BySeat([seat for seat in pool if seat in tag_ids], pool)
            for person in self.each(pool):
                meant.setdefault(person, by_seat)
            if not pool or tag_id not in self.guessed_seats:
                meant[self.person(tag_id)] = None
        return meant

    @property
    def _last_entries(self) -> list[str]:
        return list(dict.fromkeys(each._last_entry for each in self.people.values() if each._last_entry))

    def _assign(self, fact: Fact, order: Json) -> None:
        crew = self.crew(order["crew"])
        crew.area = ""
        if _takes_place(crew, fact):
            crew.place = order["place"]
        if "assignment" in order:
            crew.assignment, crew.rit = order["assignment"], order.get("rit", False)
        for person in self.each(order["people"]):
            if _takes_place(person, fact):
                person.send_to(order["place"])


def _is_stranger(person: Person) -> bool:
    """Whether they were never checked in or marked in.

    Such a person's riding list was undone, so their exit may really be a seat's.
    """
    return not any(
        fact.type.endswith(".checked_in") or fact.type == "people.entered" for fact in person.trail
    )


def _question_entries(people: Iterable[Person], fact: Fact) -> None:
    """Marks their entries as doubtful: an exit of other people listed them, and may have meant these."""
    for person in people:
        for name in person.entries.intersection(fact.data["clears"]):
            person.open_entries[name].doubted = person.open_entries[name].named = True


def _takes_place(who: Crew | Person, order: Fact) -> bool:
    """An order that is back-dated to before the last one does not replace its place."""
    if "place" not in order.data or _danger.is_before(order, who._placed_ms):
        return False
    who._placed_ms = order.time_ms
    return True
