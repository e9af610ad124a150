"""Reads a message so that one monstrous event spoils no other in it."""

import json
import re
from typing import Any

from marshmallow import Schema, ValidationError

from mayday.errors import Refusal
from mayday.sync import limits

_STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]', re.DOTALL)


def decode(message: str | bytes) -> dict[str, Any]:
    size = len(message.encode() if isinstance(message, str) else message)
    if size > limits.MESSAGE_BYTES:
        raise Refusal("The message is over the limit of 1 MB. Send less.", status=413, code="too_large")
    try:
        decoded = _loads(message if isinstance(message, str) else message.decode("utf-8-sig"))
    except ValueError as error:
        raise Refusal(f"The message is not JSON in UTF-8: {error}", code="invalid") from error
    if not isinstance(decoded, dict):
        raise Refusal("The message must be a JSON object.", status=422, code="invalid")
    return decoded


def loaded(schema: Schema, message: dict[str, Any]) -> dict[str, Any]:
    events = message.get("events")
    if isinstance(events, list) and len(events) > limits.MESSAGE_EVENTS:
        raise Refusal(
            "The message is over the limit of 1,000 events. Send fewer.", status=413, code="too_large"
        )
    try:
        checked: dict[str, Any] = schema.load(message)
    except ValidationError as error:
        raise Refusal(first_complaint(error.messages), status=422, code="invalid") from error
    return checked


def first_complaint(errors: Any, *path: str) -> str:
    if isinstance(errors, dict):
        key, inner = next(iter(errors.items()))
        return first_complaint(inner, *path, *([] if key == "_schema" else [str(key)[:100]]))
    return f"{'.'.join(path)}: {errors if isinstance(errors, str) else errors[0]}"


def _loads(text: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError:
        raise
    except (RecursionError, ValueError):
        # Too deep for the parser, or a number too long for it. What is read instead is still past
        # an event's limits, so that event alone is rejected.
        return json.loads(_pruned(text), parse_int=lambda digits: int(digits[:400]))


def _pruned(text: str) -> str:
    """Empties whatever lies far deeper than an event may reach."""
    deepest = limits.EVENT_DEPTH * 2
    kept, start, depth = [], 0, 0
    for token in _STRING_OR_BRACKET.finditer(text):
        if token[0] in ("[", "{"):
            depth += 1
            if depth == deepest:
                kept.append(text[start : token.end()])
        elif token[0] in ("]", "}"):
            if depth == deepest:
                start = token.start()
            depth -= 1
    return "".join(kept) + (text[start:] if depth < deepest else "")
