"""The one order in which every device reads a set of events, and which of them have been taken back."""

from collections import Counter, defaultdict

from mayday.events._traits import has_trait, named_events
from mayday.records.reading.facts import UNREADABLE, Fact, Logs, fact_of


def in_order(logs: Logs) -> list[Fact]:
    """By logical clock, with each event raised above those that it names, unless they form a ring."""
    facts = [fact_of(name, event) for name, log in logs.items() for event in log]
    copies = Counter(fact.id for fact in facts)
    namers: defaultdict[str, list[Fact]] = defaultdict(list)
    awaited: Counter[Fact] = Counter()
    for later in facts:
        for name in named_events(later.type, later.data):
            namers[name].append(later)
            awaited[later] += copies[name]

    # An event's rank is settled once those of all that it names are. The list grows as it is walked.
    settled = [fact for fact in facts if not awaited[fact]]
    for earlier in settled:
        for later in namers.get(earlier.id, ()):
            later.rank = max(later.rank, earlier.rank + 1)
            awaited[later] -= 1
            if not awaited[later]:
                settled.append(later)
    return sorted(facts, key=lambda fact: (fact.rank, fact.id, fact.incident))


def undone_ids(ordered: list[Fact]) -> set[str]:
    """An undo can itself be undone. The end of a Mayday goes with a rescue that it rested on."""
    undone: set[str] = set()
    namers = {fact.id: fact.device for fact in ordered if fact.type == "victim.named"}
    for fact in reversed(ordered):
        if fact.type == "action.undone" and fact.id not in undone:
            # On the first release, two people who each tap one victim's name would cancel each other out.
            names, meant = fact.data["events"], fact.data.get("removes_victim")
            undone.update(name for name in names if meant or namers.get(name, fact.device) == fact.device)
    for fact in ordered:
        if undone.intersection(fact.data.get("rescues", ())):
            undone.add(fact.id)
    return undone - {
        fact.id for fact in ordered if fact.type == UNREADABLE or has_trait(fact.type, "permanent")
    }
