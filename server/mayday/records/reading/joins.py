"""Which incidents are one fire."""

from collections.abc import Iterable

from mayday.events._traits import has_trait
from mayday.records.reading.aliases import Aliases
from mayday.records.reading.facts import Fact, Logs
from mayday.records.reading.order import in_order, undone_ids


def is_drill(log: Iterable[Fact]) -> bool:
    """Only if each of its openings says so."""
    return {fact.data.get("drill") for fact in log if fact.type == "incident.opened"} == {True}


def leads(logs: Logs) -> dict[str, str]:
    """For each incident, the one whose name and guideline stand. A drill never joins a real incident."""
    facts = in_order(
        {name: [e for e in log if has_trait(e["type"], "joining")] for name, log in logs.items()}
    )
    own = {name: [fact for fact in facts if fact.incident == name] for name in logs}
    drills, undone = (
        {name: is_drill(own[name]) for name in logs},
        {name: undone_ids(own[name]) for name in logs},
    )

    joined = Aliases()
    for link in (fact for fact in facts if fact.type == "incidents.joined"):
        one, other = link.data["incident"], link.data["into"]
        held = one in logs and other in logs and link.incident in (one, other)
        if held and drills[one] == drills[other] and link.id not in undone[one] | undone[other]:
            joined.join(one, other)
    return {name: joined.of(name) for name in logs}
