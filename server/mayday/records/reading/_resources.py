"""What was asked of dispatch, and how far each item has got."""

from collections.abc import Iterable
from dataclasses import dataclass

from mayday.records.reading.aliases import Aliases
from mayday.records.reading.facts import Fact


@dataclass
class Resource:
    name: str
    state: str = "requested"
    unit: str = ""
    dispatched_ms: int | None = None
    """When it left the `requested` state."""

    def progress(self, fact: Fact) -> None:
        # Dispatch may catch up on its list after command has seen the unit arrive.
        if self.state != "arrived":
            self.state = fact.data["state"]
        self.unit = fact.data.get("unit", self.unit)
        if self.dispatched_ms is None:
            self.dispatched_ms = fact.time_ms


@dataclass
class Request:
    id: str
    time_ms: int
    package: str | None
    mayday: str | None
    items: list[Resource]


def requests_in(standing: Iterable[Fact], linked_calls: Aliases) -> list[Request]:
    requests: dict[str, Request] = {}
    for fact in standing:
        data = fact.data
        if fact.type == "resources.requested":
            mayday = linked_calls.of(data["mayday"]) if "mayday" in data else None
            items = [Resource(name) for name in data["items"]]
            requests[fact.id] = Request(fact.id, fact.time_ms, data.get("package"), mayday, items)
        elif fact.type == "resource.progressed" and data["request"] in requests:
            items = requests[data["request"]].items
            if data["item"] < len(items):
                items[data["item"]].progress(fact)
    return list(requests.values())
