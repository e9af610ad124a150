"""Middle initials. A tag shows one only where it tells two people apart."""

import re
from collections import defaultdict
from collections.abc import Iterable

from mayday.roster import names
from mayday.roster.reading import Entry

_KEPT_INITIAL = re.compile(r"(?<=\S) ([^\W\d_])\.$")


def has_initial(entry: Entry) -> bool:
    return bool(_KEPT_INITIAL.search(entry.first_name))


def plain_name(entry: Entry) -> str:
    return names.key(_KEPT_INITIAL.sub("", entry.first_name) + entry.last_name)


def tell_apart(entries: list[Entry], roster: Iterable[Entry]) -> None:
    """Adds the initial to the first name of those who have a namesake, in the file or on the roster."""
    initials = defaultdict(set)
    for entry in entries:
        if entry.initial:
            initials[plain_name(entry)].add(entry.initial)
    told_apart = {plain_name(each) for each in roster if has_initial(each)}
    for entry in entries:
        name = plain_name(entry)
        if entry.initial and not has_initial(entry) and (len(initials[name]) > 1 or name in told_apart):
            entry.first_name += f" {entry.initial}."
