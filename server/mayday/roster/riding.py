"""Who rides which unit today."""

from collections import defaultdict
from typing import Any

from mayday.clock import now_ms
from mayday.database import writing
from mayday.roster import ranks, store
from mayday.roster.models import Person, Unit

# The longest usual shift. A list that ended at midnight would fail the night crew.
LASTS_MS = 24 * 3_600_000
# More members than seats means a pool of volunteers, and checking them all in would invent a crew.
MOST_SEATS = 6


def set_list(department_id: str, unit_id: str, people: list[str]) -> None:
    """Nobody rides two units, so these people leave any other list."""
    with writing():
        unit = store.find(Unit, department_id, unit_id)
        riding = [store.find(Person, department_id, each).id for each in dict.fromkeys(people)]
        for other in store.units_of(department_id):
            other.riding = [each for each in other.riding if each not in riding]
        unit.riding, unit.riding_set_ms = riding, now_ms()


def describe(units: list[Unit], people: list[store.Member]) -> list[dict[str, Any]]:
    """Each unit with today's list or, failing that, with those of its own members who ride nowhere else."""
    rostered = {person.id for person in people}
    today = {
        unit.id: {
            "riding": [each for each in unit.riding if each in rostered],
            "riding_until_ms": unit.riding_set_ms + LASTS_MS,
        }
        for unit in units
        if unit.riding_set_ms is not None and now_ms() < unit.riding_set_ms + LASTS_MS
    }
    taken = {each for unit in units if unit.id in today for each in unit.riding}
    members = defaultdict(list)
    for person in people:
        members[person.unit_id].append(person)

    def usual(unit: Unit) -> dict[str, Any]:
        crew = members[unit.id] if len(members[unit.id]) <= MOST_SEATS else []
        by_rank = sorted(crew, key=lambda person: ranks.seniority(person.rank))
        return {"riding": [person.id for person in by_rank if person.id not in taken]}

    return [
        {"id": unit.id, "name": unit.name, **(today.get(unit.id) or usual(unit))}
        | ({"radios": unit.radios} if any(unit.radios or ()) else {})
        for unit in units
    ]
