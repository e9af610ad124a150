"""Who is who. People are never merged by name."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from mayday.records.reading.aliases import Aliases
from mayday.records.reading.facts import Fact
from mayday.sync.hashes import Json


def seat_id(crew: str, seat: int) -> str:
    return f"{crew}#{seat}"


def tags_checked_in(fact: Fact) -> list[Json]:
    if fact.type == "crew.checked_in":
        return list(fact.data.get("people", ()))
    return [fact.data["person"]] if fact.type == "person.checked_in" else []


def identify(facts: Iterable[Fact]) -> tuple[Aliases, dict[str, Json]]:
    """The person that each tag or seat stands for, and each person's tag."""
    return _identities(facts)[:2]


class _Identities(NamedTuple):
    aliases: Aliases
    tags: dict[str, Json]
    guessed_seats: set[str]
    """Those that riders took only by their order."""
    pools: dict[str, list[str]]
    """For a crew that was counted before it was named, the seats of which nobody has said who is in them."""


def _identities(facts: Iterable[Fact]) -> _Identities:
    found = _Identities(Aliases(), {}, set(), {})
    aliases, tags = found.aliases, found.tags
    lists: defaultdict[str, list[Fact]] = defaultdict(list)
    spoken_for: set[str] = set()

    for fact in facts:
        # Names outlive an undone check-in: another device may have sent that person inside.
        for tag in tags_checked_in(fact):
            tags.setdefault(tag["id"], tag)
        # So do the seats of an undone head count.
        if fact.type == "crew.checked_in":
            lists[fact.data["crew"]].append(fact)
        match None if fact.undone else fact.type:
            case "person.named":
                tags[fact.data["person"]["id"]] = fact.data["person"]
                spoken_for.add(fact.data["person"]["id"])
            # Two devices that each take one tag for someone else must not make those two people one.
            case "people.matched" if aliases.of(fact.data["person"]) == fact.data["person"]:
                aliases.join(fact.data["person"], fact.data["same_as"])
                spoken_for |= {fact.data["person"], fact.data["same_as"]}

    for crew, check_ins in lists.items():
        _seat_riders(found, crew, check_ins, spoken_for)
    return found


def _seat_riders(found: _Identities, crew: str, check_ins: list[Fact], spoken_for: set[str]) -> None:
    """Named riders take a crew's nameless seats in order."""
    aliases = found.aliases
    standing = [fact for fact in check_ins if not fact.undone]
    riders = dict.fromkeys(aliases.of(tag["id"]) for fact in standing for tag in tags_checked_in(fact))
    counts = [fact.data.get("head_count", 0) for fact in check_ins]
    heads = max((fact.data.get("head_count", 0) for fact in standing), default=0)
    seats = [seat_id(crew, at + 1) for at in range(heads + len(riders))]
    seated = {aliases.of(seat) for seat in seats if seat in spoken_for}
    free = [seat for seat in seats if seat not in spoken_for]
    taken = dict(zip(free, (rider for rider in riders if rider not in seated), strict=False))
    for seat, rider in taken.items():
        aliases.join(seat, rider)
    found.guessed_seats.update(taken)
    named = (len(tags_checked_in(fact)) for fact in check_ins)
    if any(names < min(count, len(riders)) for names, count in zip(named, counts, strict=True)):
        counted = set(seats[:heads])
        found.pools[crew] = [seat for seat in free if seat in taken or seat in counted] if taken else []
