"""What puts a person inside, or may, and what brings them out.

An entry says that someone is inside, and a doubt that they may be. Both belong to the person. Only an exit
of that person ends either, and only if its author knew of it and it is about a later moment.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol, TypeVar

from mayday.records.reading.facts import Fact, _Delivery


class BySeat(NamedTuple):
    """An event named these `seats`, and the person may be in any seat of `pool`."""

    seats: list[str]
    pool: list[str]


@dataclass
class Sign:
    id: str
    time_ms: int
    moment_ms: int
    """An exit that is back-dated to before this does not end it."""
    by_seat: BySeat | None


@dataclass
class Entry(Sign):
    side: str
    doubted: bool
    """An exit has been recorded that may have ended this stay."""
    named: bool = False
    """An exit has named it without ending it."""


@dataclass
class Doubt(Sign):
    why: str
    """`ordered`, `rescue`, `moved`, `listed`, `short`, `matched` or `mayday`."""
    place: str
    crew: str
    """The crew that listed them."""
    device: str
    late: _Delivery | None


class Uncertainty(NamedTuple):
    """Why it cannot be said whether someone is inside: a doubt's `why`, `overtaken` or `seat`."""

    why: str
    place: str
    time_ms: int


class _Crew(Protocol):
    id: str

    @property
    def members(self) -> Sequence["Tracked"]: ...


class Tracked(Protocol):
    """What these rules need of a `Person`, whose own methods call them."""

    place: str
    entries: set[str]
    open_entries: dict[str, Entry]
    shorts: set[str]
    exited_ms: int | None
    readings: list[Fact]
    trail: list[Fact]
    lost_seats: list[Fact]
    _doubts: dict[str, Doubt]
    _last_entry: str

    @property
    def crew(self) -> _Crew: ...
    @property
    def on_scene(self) -> bool: ...
    @property
    def inside(self) -> bool: ...
    @property
    def doubts(self) -> list[Doubt]: ...
    @property
    def _may_be_in(self) -> bool: ...


_SignT = TypeVar("_SignT", bound=Sign)


def may_have_been_in(person: Tracked, time_ms: int) -> bool:
    """Whether they may have been inside at that time.

    A wrong clock or a late report can put an event in the log after an exit that it really came before.
    """
    return person._may_be_in or (person.exited_ms is not None and time_ms < person.exited_ms)


def enter(person: Tracked, fact: Fact, by_seat: BySeat | None) -> None:
    # An entry that follows an exit is after it, whatever a slow clock says.
    moment_ms = fact.time_ms if fact.backdated_ms else max(fact.time_ms, person.exited_ms or 0)
    side, doubted = fact.data.get("side", ""), predates_exit(person, fact)
    person.open_entries[fact.id] = Entry(fact.id, fact.time_ms, moment_ms, by_seat, side, doubted)
    person.entries.add(fact.id)
    person._last_entry = fact.id


def doubt(
    person: Tracked, fact: Fact, why: str, place: str, crew: str = "", by_seat: BySeat | None = None
) -> None:
    person._doubts[fact.id] = Doubt(
        fact.id, fact.time_ms, fact.time_ms, by_seat, why, place, crew, fact.device, fact._late
    )


def predates_exit(person: Tracked, fact: Fact) -> bool:
    """Back-dated to before the last exit. An earlier time that is not back-dated is only a slow clock."""
    return person.exited_ms is not None and is_before(fact, person.exited_ms)


def is_repeat(person: Tracked, fact: Fact) -> bool:
    """Saying again that a victim is out, to give credit, is no new sighting."""
    earlier = [each for each in person.trail if each is not fact and each.type.startswith("victim.")]
    was_out = bool(earlier) and earlier[-1].data.get("state") == "out"
    if "doubts" in fact.data:
        return False
    return was_out and not (person.entries | person.shorts).intersection(fact.data["clears"])


def leave(person: Tracked, fact: Fact, company: Sequence[Tracked], by_seat: BySeat | None) -> None:
    """`company`: all whom the exit is about."""
    # If the author had not seen an order or a move, the exit only makes the person "may be inside".
    doubts = [
        each for each in person.doubts if _touches(each, by_seat) and not is_before(fact, each.moment_ms)
    ]
    missed = [each for each in doubts if not _knew_of(each, fact, company)]
    overtaken = any(each.why != "listed" for each in missed)
    # If the author missed one move, they did not know this person's crew, so the exit
    # clears no other move either.
    lost_track = any(each.why == "moved" for each in missed)
    for each in doubts:
        if each not in missed and not (lost_track and each.why == "moved"):
            _settle(person._doubts, each, by_seat)
    _end_entries(person, fact, by_seat, overtaken)
    # One PAR answer may report several seats missing. An exit clears it only for the people that it names.
    shorts = person.shorts if person in company else ()
    for short in [each for each in person.trail if each.id in shorts] if shorts else ():
        if short.id in fact.data["clears"]:
            person.shorts.discard(short.id)
            if is_before(fact, short.time_ms):
                doubt(person, short, "short", person.place)
    if by_seat and person.inside:
        return

    person.exited_ms = max(fact.time_ms, person.exited_ms or 0) if fact.backdated_ms else fact.time_ms
    # They may change cylinders outside, so drop the earlier readings unless they are still inside.
    if all(is_before(fact, entry.moment_ms) for entry in person.open_entries.values()):
        other_seats = set(by_seat.pool).difference(by_seat.seats) if by_seat else set()
        person.readings = [
            each
            for each in person.readings
            if (is_before(fact, each.time_ms) and person._may_be_in)
            or other_seats.intersection(each.data["people"])
        ]


def _end_entries(person: Tracked, fact: Fact, by_seat: BySeat | None, overtaken: bool) -> None:
    for entry in [each for each in person.open_entries.values() if _touches(each, by_seat)]:
        # A phone on the first release drops an entry once any exit has named it, and cannot name it again.
        named = entry.id in fact.data["clears"] or (entry.named and "doubts" not in fact.data)
        spared = is_before(fact, entry.moment_ms)
        if named and not overtaken and not spared:
            _settle(person.open_entries, entry, by_seat)
        else:
            entry.doubted |= not spared if named else entry.time_ms < fact.time_ms
            entry.named |= named
    person.entries.intersection_update(person.open_entries)


def is_before(fact: Fact, moment_ms: int) -> bool:
    return fact.backdated_ms > 0 and fact.time_ms < moment_ms


def _knew_of(news: Doubt, fact: Fact, company: Sequence[Tracked]) -> bool:
    """Whether the exit's author had seen this doubt.

    The first release lists none, so it is assumed to have seen the earlier ones,
    unless the exit shows otherwise.
    """
    if "doubts" in fact.data:
        return news.id in fact.data["doubts"]
    crews = {person.crew.id for person in company}
    if news.why == "listed":
        return len(company) == 1 or news.crew in crews
    if news.device == fact.device:
        return True
    if fact.doubtful or (news.why == "moved" and len(crews) > 1):
        return False
    return news.why not in ("moved", "rescue") or not _is_from_older_card(news, fact, company)


def _is_from_older_card(news: Doubt, fact: Fact, company: Sequence[Tracked]) -> bool:
    """Whether a crew's exit from the first release was tapped before its device knew of this move.

    It was if the news reached the server only after the tap. Otherwise there are two clues: nothing in the
    exit reflects the news, and it leaves out someone who is now in the crew. It takes both, unless the exit
    itself had to wait for signal: then the first is enough for a deployment, and the second for a move.
    """
    if len(company) < 2:
        return False
    # If one device delivered both late, it was passing on a copy of the log, as from a file. The server's
    # stamps then do not show who had signal.
    came_apart = (news.late and news.late.by) != (fact._late and fact._late.by)
    if came_apart and news.late and news.late.at_ms > fact.written_ms:
        return True
    mates = (each for each in company[0].crew.members if each not in company and each.on_scene)
    ignores_it = not any(_reflects(fact, news, person) for person in company)
    leaves_out = any(each.exited_ms is None or each.exited_ms < news.time_ms for each in mates)
    if came_apart and fact._late:
        return leaves_out if news.why == "moved" else ignores_it
    return ignores_it and leaves_out


def _reflects(fact: Fact, news: Doubt, person: Tracked) -> bool:
    """Whether this person's part in the exit shows that its author had the news.

    It does if they were not moved, and so share a card with the others only since the move; or if the exit
    clears an entry of theirs that was made with the news or after it.
    """
    trail = [each.id for each in person.trail]
    if news.id not in trail:
        return news.why == "moved"
    return not set(fact.data["clears"]).isdisjoint(trail[trail.index(news.id) :])


def _seats_of(sign: Sign, by_seat: BySeat) -> list[str]:
    return sign.by_seat.seats if sign.by_seat else by_seat.pool


def _touches(sign: Sign, by_seat: BySeat | None) -> bool:
    return not by_seat or not set(by_seat.seats).isdisjoint(_seats_of(sign, by_seat))


def _settle(signs: dict[str, _SignT], sign: _SignT, by_seat: BySeat | None) -> None:
    """An exit by seat ends an entry or doubt only once all the seats that it could be about are out."""
    if by_seat and (seats := [seat for seat in _seats_of(sign, by_seat) if seat not in by_seat.seats]):
        signs[sign.id] = replace(sign, by_seat=BySeat(seats, by_seat.pool))
    else:
        del signs[sign.id]


def uncertainty_of(person: Tracked) -> Uncertainty | None:
    if entries := list(person.open_entries.values()):
        firm = [entry for entry in entries if not entry.doubted]
        if firm and not _is_of_some_seats(firm):
            return None
        return Uncertainty("seat" if firm else "overtaken", person.place, entries[0].time_ms)
    if doubts := person.doubts:
        place = next((each.place for each in reversed(doubts) if each.place), "")
        return Uncertainty("seat" if _is_of_some_seats(doubts) else doubts[-1].why, place, doubts[-1].time_ms)
    return Uncertainty("seat", person.place, person.lost_seats[0].time_ms) if person.lost_seats else None


def _is_of_some_seats(signs: Sequence[Sign]) -> bool:
    by_seats = [sign.by_seat for sign in signs if sign.by_seat]
    seats = {seat for each in by_seats for seat in each.seats}
    return len(by_seats) == len(signs) and len(seats) < len(by_seats[0].pool)
