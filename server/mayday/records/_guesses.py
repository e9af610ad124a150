"""A seat that was counted takes a name from a later riding list, by its order. That name is a guess."""

from collections.abc import Collection

from mayday.records.reading import Incident
from mayday.records.reading.tags import Crew, Person, Tags
from mayday.records.words import listed


def seat_name(seat: str, rider: Person, crew: Crew | None) -> str:
    return listed([crew and crew._unit, f"seat {seat.rpartition('#')[2]} (perhaps {rider.name})"], " ")


def in_event(tags: Tags, tag_ids: Collection[str]) -> dict[Person, str]:
    """Labels for the people whom an event named only by a guessed seat.

    If it named every seat of a pool, it meant all of their riders, and none needs a label.
    """
    guesses = {}
    for seat in (each for each in tag_ids if each in tags.guessed_seats):
        pool, rider = tags._pool_of(seat), tags.find(seat)
        if rider and not (pool and all(each in tag_ids for each in pool)):
            guesses[rider] = seat_name(seat, rider, tags.crews.get(seat.rpartition("#")[0]))
    return guesses


def in_trouble(incident: Incident) -> dict[Person, str]:
    """What to call those who were ever victims or short in a PAR, but only as a seat."""
    reports = [[fact.data["person"]] for fact in incident.all("victim.named")]
    reports += [fact.data["missing"] for fact in incident.all("par.answered")]
    guesses: dict[Person, str] = {}
    for tag_ids in reports:
        guesses |= in_event(incident.tags, tag_ids)
    # A PAR answer lists a victim as missing under whatever name the board has, so only a naming settles it.
    for mayday in incident.maydays:
        for victim in mayday.victims:
            if victim.person and not victim.guessed_seat:
                guesses.pop(victim.person, None)
    return guesses


def inside(incident: Incident) -> set[Person]:
    """Those whose time inside rests on who was in which seat."""
    tags = incident.tags
    moves = (fact.data["people"] for fact in incident.all("people.entered") + incident.all("people.exited"))
    seats = {seat for ids in moves if in_event(tags, ids) for each in ids for seat in tags._pool_of(each)}
    return {rider for seat in seats & tags.guessed_seats if (rider := tags.find(seat))}
