"""Gives every failed request one shape."""

import logging
from collections.abc import Iterator
from typing import Any

from flask import Flask, Response, jsonify, request
from marshmallow import Schema, fields
from sqlalchemy.exc import DataError, OperationalError
from werkzeug.exceptions import HTTPException

from mayday.errors import Refusal
from mayday.events.base import described, text

log = logging.getLogger(__name__)


class Error(Schema):
    code = text("For programs, such as `wrong_code` or `revoked`.", required=True)
    message = text("For people: the cause and the remedy.", required=True)
    errors = fields.Raw(metadata=described("What is wrong with each field, where that is known."))


def register(app: Flask) -> None:
    app.register_error_handler(Refusal, _reply)
    app.register_error_handler(HTTPException, _from_http)
    app.register_error_handler(OperationalError, _from_database)
    app.register_error_handler(DataError, _from_bad_value)


def _reply(refusal: Refusal) -> Response:
    details = {"errors": refusal.errors} if refusal.errors else {}
    response = jsonify(code=refusal.code, message=refusal.message, **details)
    response.status_code = refusal.status
    if refusal.status == 401:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response


def _from_http(error: HTTPException) -> Response:
    status = error.code or 500
    refusal = Refusal(
        error.description or error.name, status=status, code=error.name.lower().replace(" ", "_")
    )
    if by_location := getattr(error, "data", {}).get("messages"):
        errors = next(iter(by_location.values()))
        refusal = Refusal(next(_sentences(errors, ())), status=status, code="invalid", errors=errors)
    elif status == 413:
        limit = f"{(request.max_content_length or 0) / 2**20:.0f} MB"
        refusal = Refusal(
            f"The request is over the limit of {limit}. Send less.", status=413, code="too_large"
        )
    response = _reply(refusal)
    response.headers.extend((name, value) for name, value in error.get_headers() if name != "Content-Type")
    return response


def _sentences(errors: Any, path: tuple[str, ...]) -> Iterator[str]:
    if isinstance(errors, dict):
        for key, inner in errors.items():
            yield from _sentences(inner, path if key == "_schema" else (*path, str(key)))
    else:
        yield f"{'.'.join(path) or 'The body'}: {errors if isinstance(errors, str) else errors[0]}"


def _from_database(error: OperationalError) -> Response:
    log.error("The database failed: %s", error.orig)
    message = "The server cannot use its database. Try again, and have its disk and log checked."
    return _reply(Refusal(message, status=503, code="unavailable"))


def _from_bad_value(_error: DataError) -> Response:
    """PostgreSQL will not even look for a text with a NUL in it."""
    message = "The request holds a value that cannot be stored, such as a NUL character. Remove it."
    return _reply(Refusal(message, status=422, code="invalid"))
