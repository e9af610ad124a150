"""Puts the event types and the guideline into an OpenAPI document."""

import inspect

from apispec import APISpec
from marshmallow import Schema

from mayday.events import EVENT_TYPES, Event
from mayday.guidelines.schema import Guideline


def describe(spec: APISpec) -> None:
    """Adds a schema for each event type's data, and `EventData`, which maps each type to its schema."""
    schemas: list[type[Schema]] = [Event, Guideline, *EVENT_TYPES.values()]
    for schema in schemas:
        spec.components.schema(schema.__name__, {"description": inspect.getdoc(schema)}, schema=schema)
    by_type = {name: schema.__name__ for name, schema in EVENT_TYPES.items()}
    spec.components.schema("EventData", {"type": "object", "properties": by_type, "required": list(by_type)})
