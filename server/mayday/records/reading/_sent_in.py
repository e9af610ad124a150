"""Who was ordered into the hazard zone and never marked in or out, and so may well be there."""

from collections.abc import Sequence

from mayday.records.reading.facts import Fact
from mayday.records.reading.tags import Person, SentIn


def sent_in(crew: Sequence[Person], places: Sequence[str], evacuated_at: float) -> SentIn | None:
    """In an evacuation, an order to go outside brings nobody out."""

    def counts(fact: Fact) -> bool:
        moves = fact.type == "crew.staged" or _place_ordered(fact) is not None
        return _place_ordered(fact) in places or (moves and fact.clock < evacuated_at)

    def since(person: Person) -> set[str]:
        last = max((at for at, fact in enumerate(person.trail) if counts(fact)), default=-1)
        return {fact.type for fact in person.trail[last + 1 :]}

    orders = [order for person in crew for order in [*filter(counts, person.trail)][-1:]]
    order = max(orders, key=lambda fact: fact.clock, default=None)
    if not order or _place_ordered(order) not in places:
        return None
    # Someone who marked the others in has said who stayed out.
    if any("people.entered" in since(person) for person in crew):
        return None
    people = [person for person in crew if not since(person) & {"people.exited", "victim.progressed"}]
    return SentIn(order.data["place"], people) if people else None


def _place_ordered(fact: Fact) -> str | None:
    return fact.data.get("place") if fact.type == "crew.assigned" else None
