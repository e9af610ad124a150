"""The vocabulary of an incident: the envelope, and a module of event types per topic."""

from mayday.events import (  # noqa: F401  (importing a topic registers its event types)
    _emergency_buttons,
    _pages,
    air,
    alerts,
    command,
    drills,
    evacuation,
    incident,
    mayday,
    par,
    rescue,
    resources,
    tags,
    task_force,
)
from mayday.events.base import EVENT_TYPES
from mayday.events.envelope import Event

__all__ = ["EVENT_TYPES", "Event"]
