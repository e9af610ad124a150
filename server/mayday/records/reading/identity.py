"""Who is who. People are never merged by name."""

from collections import defaultdict
from collections.abc import Iterable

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


def _identities(facts: Iterable[Fact]) -> tuple[Aliases, dict[str, Json], set[str]]:
    """The last are the seats that riders took only by their order."""
    aliases = Aliases()
    tags: dict[str, Json] = {}
    riders: defaultdict[str, list[str]] = defaultdict(list)
    spoken_for: set[str] = set()

    for fact in facts:
        # Names outlive an undone check-in: another device may have sent that person inside.
        for tag in tags_checked_in(fact):
            tags.setdefault(tag["id"], tag)
        match None if fact.undone else fact.type:
            case "crew.checked_in":
                riders[fact.data["crew"]] += [tag["id"] for tag in tags_checked_in(fact)]
            case "person.named":
                tags[fact.data["person"]["id"]] = fact.data["person"]
                spoken_for.add(fact.data["person"]["id"])
            # Two devices that each take one tag for someone else must not make those two people one.
            case "people.matched" if aliases.of(fact.data["person"]) == fact.data["person"]:
                aliases.join(fact.data["person"], fact.data["same_as"])
                spoken_for |= {fact.data["person"], fact.data["same_as"]}

    # Named riders take a crew's nameless seats in order.
    guessed_seats: set[str] = set()
    for crew, named in riders.items():
        seat = 0
        for rider in dict.fromkeys(map(aliases.of, named)):
            seat += 1
            while seat_id(crew, seat) in spoken_for and aliases.of(seat_id(crew, seat)) != rider:
                seat += 1
            if seat_id(crew, seat) not in spoken_for:
                guessed_seats.add(seat_id(crew, seat))
            aliases.join(seat_id(crew, seat), rider)
    return aliases, tags, guessed_seats
