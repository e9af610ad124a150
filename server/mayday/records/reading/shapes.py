"""Cuts data down to what a reader can rely on: a newer app's events are stored unchecked."""

from functools import cache
from typing import Any

from marshmallow import Schema, ValidationError, fields, missing

from mayday.events import EVENT_TYPES
from mayday.events._traits import has_trait
from mayday.events.versions import is_readable
from mayday.guidelines import loader
from mayday.guidelines.schema import Guideline
from mayday.sync.hashes import Json


def data_of(event: Json) -> Json | None:
    """None if the type or its version is unknown, or a required part is unusable."""
    understood = is_readable(event) or has_trait(event["type"], "any_version")
    schema = EVENT_TYPES.get(event["type"]) if understood else None
    return _conform_object(event["data"], _instance(schema)) if schema else None


def guideline_in(snapshot: Any) -> Json | None:
    guideline = _conform_object(snapshot, _instance(Guideline))
    return guideline if guideline and guideline["horns"] and guideline["air"]["cylinders"] else None


@cache
def standard_guideline() -> Json:
    return loader.parse(loader.builtin_source("standard"))


def _conform_object(value: Any, schema: Schema) -> Json | None:
    if not isinstance(value, dict):
        return None
    result = {}
    for name, field in schema.fields.items():
        part = _conform(value.get(name), field)
        if part is not None:
            result[name] = part
        elif field.required or field.load_default is not missing:
            return None
    return result


def _conform(value: Any, field: fields.Field[Any]) -> Any:
    if value is None:
        return None
    if isinstance(field, fields.Nested):
        return _conform_object(value, field.schema)
    if isinstance(field, fields.List):
        items = [_conform(item, field.inner) for item in value] if isinstance(value, list) else [None]
        return None if None in items else items
    try:
        return field.deserialize(value)
    except ValidationError:
        return None


@cache
def _instance(schema: type[Schema]) -> Schema:
    return schema()
