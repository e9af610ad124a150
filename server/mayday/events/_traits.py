"""How an event type is treated, whatever its own rule does. Declared with `@event`, for both languages."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypedDict


class Declared(TypedDict, total=False):
    critical: bool | str
    """The name of a field, if it is critical only when that field is not empty."""
    permanent: bool
    any_version: bool
    retroactive: bool
    identifying: bool
    joining: bool
    unlisted: bool


MEANINGS = {
    "critical": "Written with `critical` set, since an app that ignored it would show a wrong board.",
    "permanent": "`action.undone` does not take it back.",
    "any_version": "Its type alone says enough, so it is read in any later `version` too.",
    "retroactive": "It can change what earlier events mean, so the rules run again when it arrives.",
    "identifying": "It bears on who is who, which is settled before any rule runs.",
    "joining": "It bears on which incidents are one fire.",
    "unlisted": "Bookkeeping, which makes no line in the board's log.",
}


@dataclass(frozen=True)
class Traits:
    declared: Declared
    references: tuple[str, ...]
    """The fields that hold ids of events. An event sorts after those that it names."""


TRAITS: dict[str, Traits] = {}
_UNKNOWN = Traits({}, ())


def has_trait(type_name: str, trait: str) -> bool:
    return bool(TRAITS.get(type_name, _UNKNOWN).declared.get(trait))


def is_critical(type_name: str, data: Mapping[str, Any]) -> bool:
    critical = TRAITS.get(type_name, _UNKNOWN).declared.get("critical", False)
    return bool(data.get(critical)) if isinstance(critical, str) else critical


def named_events(type_name: str, data: Mapping[str, Any]) -> Iterator[str]:
    """The ids of the events that its author must have seen."""
    for field in TRAITS.get(type_name, _UNKNOWN).references:
        if ids := data.get(field):
            yield from [ids] if isinstance(ids, str) else ids
