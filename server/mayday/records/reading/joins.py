"""Which incidents are one fire."""

from mayday.records.reading.aliases import Aliases
from mayday.records.reading.facts import Logs, facts_of

BEARING_TYPES = ("incidents.joined", "incident.opened", "action.undone")


def leads(logs: Logs) -> dict[str, str]:
    """For each incident, the one whose name and guideline stand. A drill never joins a real incident."""
    facts = facts_of({name: [e for e in log if e["type"] in BEARING_TYPES] for name, log in logs.items()})
    drills: dict[str, bool] = {}
    for fact in facts:
        if fact.type == "incident.opened":
            drills[fact.incident] = drills.get(fact.incident, True) and fact.data.get("drill", False)

    joined = Aliases()
    for fact in facts:
        if fact.type == "incidents.joined" and not fact.undone:
            incident, into = fact.data["incident"], fact.data["into"]
            held = incident in logs and into in logs and fact.incident in (incident, into)
            if held and drills.get(incident, False) == drills.get(into, False):
                joined.join(incident, into)
    return {name: joined.of(name) for name in logs}
