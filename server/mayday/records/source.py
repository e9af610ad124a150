"""What a record is made from, as plain data that can go to another process."""

import json
from dataclasses import dataclass, field
from functools import cached_property

from mayday.records.reading import Incident, read
from mayday.records.times import Times
from mayday.sync.hashes import Json, digest


@dataclass
class Source:
    incident_id: str
    bodies: dict[str, list[str]]
    """The stored JSON of each log that may be joined to the incident. Parsing it is heavy work too."""
    department: str
    time_zone: str
    made_ms: int
    device_names: dict[str, str] = field(default_factory=dict)
    """By the server's ids, which events carry as `delivered_by`."""
    hospitals: list[Json] = field(default_factory=list)
    """The department's list as it is now."""

    @cached_property
    def incident(self) -> Incident:
        logs = {name: [json.loads(body) for body in bodies] for name, bodies in self.bodies.items()}
        return read(self.incident_id, logs)

    @cached_property
    def digests(self) -> dict[str, str]:
        return {name: digest(events) for name, events in self.incident.logs.items()}

    @cached_property
    def times(self) -> Times:
        return Times(self.time_zone, self.start_ms, self.end_ms)

    @cached_property
    def start_ms(self) -> int:
        return min((fact.time_ms for fact in self.incident.facts), default=self.made_ms)

    @cached_property
    def end_ms(self) -> int:
        """The latest entry. An open incident's record claims nothing about the time since."""
        return max((fact.time_ms for fact in self.incident.facts), default=self.made_ms)
