"""Someone who is missing as a seat may be anyone whose seat is a guess."""

from mayday.records.reading.facts import Fact
from mayday.records.reading.tags import Person, Tags


def mark_lost_seats(tags: Tags) -> None:
    """Once the whole log has been read. The others stay in doubt until each is seen outside by name."""
    for pool in tags._pools.values():
        riders = [person for seat in pool if (person := tags.find(seat))]
        for lost in (person for person in riders if person.missing):
            reports = _missed_as_seat(tags, lost)
            lost.guessed |= bool(reports)
            for other in (person for person in riders if not person.missing):
                exits = [fact for fact in other.trail if fact.type == "people.exited"]
                ruled_out = {name for fact in exits for name in fact.data.get("doubts", ())}
                other.lost_seats += [fact for fact in reports if fact.id not in ruled_out]


def _missed_as_seat(tags: Tags, person: Person) -> list[Fact]:
    """The reports that spoke of a seat whose name is a guess, unless the same call has named the rider."""
    reports = []
    for fact in person.trail:
        named = [fact.data["person"]] if fact.type == "victim.named" else []
        ids = fact.data["missing"] if fact.type == "par.answered" and fact.id in person.shorts else named
        reports += [(fact, each) for each in ids if tags.find(each) is person]
    guesses = {each for _, each in reports if each in tags.guessed_seats and tags._pool_of(each)}
    by_name = (fact for fact, each in reports if each not in guesses and fact.type == "victim.named")
    confirmed = {fact.data["mayday"] for fact in by_name if not fact.data.get("additional")}
    return [fact for fact, each in reports if each in guesses and fact.data.get("mayday") not in confirmed]
