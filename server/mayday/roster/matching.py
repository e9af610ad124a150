"""Holds a file's people against the roster, so that importing again doubles nobody."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from typing import Literal

from mayday.roster import names, reading, units
from mayday.roster.reading import Choices, Entry, Reading

#: The people on the roster by id, with the names of their units.
Roster = dict[str, Entry]


@dataclass
class Change:
    """What importing does for one person of the file."""

    person: Entry
    #: Whom on the roster it updates.
    id: str | None
    kind: Literal["added", "updated", "unchanged"]
    #: The name or the badge differs from the roster's, so it may be someone else.
    doubtful: bool


@dataclass
class Plan:
    reading: Reading
    changes: list[Change]
    #: How many on the roster the file lacks. They stay.
    absent: int


def plan(data: bytes, choices: Choices, roster: Roster, unit_names: list[str]) -> Plan:
    read = reading.read(data, choices)
    entries = _without_repeats(read.entries, read.warnings)
    _spell_units_alike(entries, unit_names)
    ids = _match([entry for entry in entries if entry.row not in choices.new_rows], roster)
    changes = [_change(entry, ids.get(entry.row), roster, choices, read.warnings) for entry in entries]
    return Plan(replace(read, entries=[]), changes, absent=len(roster) - len(ids))


def _name(entry: Entry) -> str:
    return names.key(entry.name) or entry.name


def _badge(entry: Entry) -> str:
    """A spreadsheet drops leading zeros."""
    return entry.badge.casefold().lstrip("0") or entry.badge[:1]


def _without_repeats(entries: list[Entry], warnings: list[str]) -> list[Entry]:
    kept: dict[Hashable, Entry] = {}
    by_name: dict[str, Entry] = {}
    by_badge: dict[str, Entry] = {}
    for entry in entries:
        name, badge = _name(entry), _badge(entry)
        first = kept.setdefault((name, badge or (entry.rank, units.key(entry.unit))), entry)
        if first is not entry:
            first.rank, first.unit = first.rank or entry.rank, first.unit or entry.unit
            advice = "" if badge else " If they are two people, give each a badge."
            warnings.append(
                f"Row {entry.row} repeats {entry.name} of row {first.row}, and was left out.{advice}"
            )
            continue
        other = by_name.setdefault(name, entry)
        if other is not entry and not (badge and other.badge):
            warnings.append(
                f"Rows {other.row} and {entry.row} are both {entry.name}, and count as two people."
            )
        other = by_badge.setdefault(badge, entry)
        if other is not entry and badge:
            warnings.append(
                f"Rows {other.row} and {entry.row} share the badge {entry.badge}. Both were kept."
            )
    return list(kept.values())


def _spell_units_alike(entries: list[Entry], unit_names: list[str]) -> None:
    spellings = {units.key(name): name for name in unit_names}
    for entry in entries:
        entry.unit = spellings.setdefault(units.key(entry.unit), entry.unit)


# From the surest to the least sure. A badge alone proves nothing: badges are handed on, and each program
# numbers people in its own way.
_LIKENESSES: tuple[Callable[[Entry], Hashable | None], ...] = (
    lambda each: (_name(each), _badge(each)) if each.badge else None,
    lambda each: (_name(each), each.rank, units.key(each.unit)),
    lambda each: (_name(each), units.key(each.unit)),
    lambda each: (names.key(each.last_name), _badge(each)) if each.badge else None,
    _name,
    lambda each: (names.key(each.first_name), _badge(each)) if each.badge and each.first_name else None,
)


def _match(entries: list[Entry], roster: Roster) -> dict[int, str]:
    """The id for each row that is on the roster already. Nobody is matched twice."""
    ids: dict[int, str] = {}
    free = dict(roster)
    for likeness in _LIKENESSES:
        alike = defaultdict(list)
        for person_id, person in reversed(free.items()):
            if key := likeness(person):
                alike[key].append(person_id)
        for entry in entries:
            if entry.row not in ids and (candidates := alike.get(likeness(entry))):
                ids[entry.row] = candidates.pop()
                del free[ids[entry.row]]
    return ids


def _change(
    entry: Entry, known_id: str | None, roster: Roster, choices: Choices, warnings: list[str]
) -> Change:
    if known_id is None:
        return Change(entry, None, "added", doubtful=entry.row in choices.new_rows)
    known = replace(roster[known_id], row=entry.row)
    new_badge = _badge(entry) not in ("", _badge(known))
    # An empty cell takes nothing away.
    person = replace(
        entry,
        rank=entry.rank or known.rank,
        unit=entry.unit or known.unit,
        badge=entry.badge if new_badge else known.badge,
    )
    if new_badge and known.badge:
        warnings.append(
            f"Row {entry.row}: {known.name} has badge {known.badge} on the roster and {entry.badge} here. "
            "They count as one person, unless you mark the row as someone new."
        )
    elif _name(known) != _name(entry):
        warnings.append(f"Row {entry.row}: {known.name}, badge {known.badge}, becomes {entry.name}.")
    doubtful = bool(new_badge and known.badge) or _name(known) != _name(entry)
    return Change(person, known_id, "unchanged" if person == known else "updated", doubtful)
