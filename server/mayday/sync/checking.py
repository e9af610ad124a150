"""Decides whether one event may enter a log."""

import json
import re
import sys
from dataclasses import dataclass
from functools import cache
from typing import Any

from marshmallow import Schema

from mayday.events import EVENT_TYPES, Event
from mayday.events.versions import is_readable
from mayday.sync import limits
from mayday.sync.decoding import first_complaint
from mayday.sync.hashes import Json, unstamped

# Events are kept as sent, so the looser spellings that marshmallow would take must not pass.
_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{32}", re.IGNORECASE)
_TIME = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)", re.IGNORECASE | re.ASCII)
_SPELLINGS = (
    ("id", _UUID, "a UUID"),
    ("device", _UUID, "a UUID"),
    ("at", _TIME, "an RFC 3339 time with its zone"),
    ("happened_at", _TIME, "an RFC 3339 time with its zone"),
)
_NOT_TEXT = re.compile("[\0\ud800-\udfff]")


class Rejected(Exception):
    """Its text is the verdict's reason."""


@dataclass(frozen=True)
class Checked:
    event: Json
    """As its author wrote it: a stamp from an earlier log is taken off."""
    text: str


def check(offered: Any) -> Checked:
    if not isinstance(offered, dict):
        raise Rejected("An event must be a JSON object.")
    event = unstamped(offered)
    _check_values(event, depth=0)
    text = json.dumps(event, ensure_ascii=False, separators=(",", ":"))
    if len(text.encode()) > limits.EVENT_BYTES:
        raise Rejected("The event is over the size limit of 64 kB.")
    for key, spelling, what in _SPELLINGS:
        if key in event and not (isinstance(event[key], str) and spelling.fullmatch(event[key])):
            raise Rejected(f"{key}: Must be {what}.")
    if errors := _instance(Event).validate(event):
        raise Rejected(first_complaint(errors))
    # A later version of a known type is as unknown to this server as a new type.
    known = EVENT_TYPES.get(event["type"]) if is_readable(event) else None
    if known and (errors := _instance(known).validate(event["data"])):
        raise Rejected(first_complaint(errors, "data"))
    return Checked(event, text)


def _check_values(value: Any, depth: int) -> None:
    if isinstance(value, str):
        if _NOT_TEXT.search(value):
            raise Rejected("The event holds a NUL or half a surrogate pair, which is not text.")
    elif isinstance(value, dict | list):
        if depth > limits.EVENT_DEPTH:
            raise Rejected("The event is nested past the limit of 16 deep.")
        for inner in (*value, *value.values()) if isinstance(value, dict) else value:
            _check_values(inner, depth + 1)
    elif value is not None and not abs(value) <= sys.float_info.max:
        raise Rejected("The event holds a number that a browser cannot: it is too large, or NaN.")


@cache
def _instance(schema: type[Schema]) -> Schema:
    return schema()
