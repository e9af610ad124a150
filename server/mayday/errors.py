"""The one way to say no, in a route, on a socket or in a command."""

from typing import Any


class Refusal(Exception):
    """`message` is one line for a person, with the cause and the remedy. `code` is for programs."""

    def __init__(self, message: str, *, status: int = 400, code: str = "refused", errors: Any = None) -> None:
        super().__init__(message)
        self.message = message
        self.status = status
        self.code = code
        self.errors = errors
