"""How a mistake in a guideline file is told: its key, its line, and what to do."""

import bisect
import difflib
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

KeyPath = tuple[str | int, ...]
#: What is wrong at a key, before its line is known.
Finding = tuple[KeyPath, str]


@dataclass(frozen=True)
class Mistake:
    message: str
    key: str = ""
    line: int | None = None

    def __str__(self) -> str:
        place = ", ".join(filter(None, [f"line {self.line}" if self.line else "", self.key]))
        return f"{place}: {self.message}" if place else self.message


class GuidelineError(ValueError):
    def __init__(self, *mistakes: Mistake) -> None:
        super().__init__("\n".join(map(str, mistakes)))
        self.mistakes = mistakes


def nearest(word: object, known: Iterable[str]) -> str | None:
    by_lower_case = {each.lower(): each for each in known}
    matches = difflib.get_close_matches(str(word).lower(), by_lower_case, n=1)
    return by_lower_case[matches[0]] if matches else None


def suggest(word: object, known: Iterable[str]) -> str:
    choices = list(known)
    match = nearest(word, choices)
    return f'Did you mean "{match}"?' if match else f"Use one of: {', '.join(choices)}."


def locate(finding: Finding, source: str) -> Mistake:
    path, message = finding
    key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path)
    return Mistake(message, key.removeprefix("."), _line_of(path, source.split("\n")))


def _line_of(path: KeyPath, lines: list[str]) -> int | None:
    """The line of a key or, if it is missing, of the table that should hold it.

    The TOML parser keeps no positions, so this looks for the shortest start of the file that has the key.
    """
    whole = _parse_start(lines, len(lines))
    while path and not _has(whole, path):
        path = path[:-1]
    if not path:
        return None
    return bisect.bisect_left(range(len(lines)), True, key=lambda n: _has(_parse_start(lines, n), path))


def _parse_start(lines: list[str], count: int) -> dict[str, Any]:
    """The first lines, with a list or a text that is still open at their end closed."""
    start = "\n".join(lines[:count])
    for closing in ("", "\n]", "\n]}", "\n]}]", '\n"""', "\n'''"):
        try:
            return tomllib.loads(start + closing)
        except tomllib.TOMLDecodeError:
            continue
    return tomllib.loads("\n".join(lines))


def _has(node: Any, path: KeyPath) -> bool:
    for part in path:
        try:
            node = node[part]
        except (LookupError, TypeError):
            return False
    return True
