"""Ids that have come to stand for two things, and which of them each event meant.

The first release could give two nameless crews one id, and each phone's events are about its own crew. A
tag that was handed to a stand-in belongs to its owner again once the owner checks in.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from mayday.records.reading.facts import Fact
from mayday.records.reading.identity import tags_checked_in
from mayday.sync.hashes import Json

_ID_FIELDS = ("crew", "people", "person", "same_as", "present", "missing", "victim")


class _Listing(NamedTuple):
    tag: Json
    crew: str
    at: int
    fact: Fact


class _Swap(NamedTuple):
    stand_in: Json
    crew: str
    said: str
    """The event that said who rides with that crew."""
    until: int
    """The logical clock of the owner's own check-in."""


def name_key(name: str) -> str:
    """A key under which spellings of one name meet."""
    letters = (each for each in unicodedata.normalize("NFKD", name) if unicodedata.category(each)[0] != "M")
    return " ".join("".join(letters).lower().split())


def tell_apart(facts: Sequence[Fact]) -> list[list[str]]:
    """Puts the ids that were meant into each fact's data, and returns each set of crews that shared one."""
    standing = [fact for fact in facts if not fact.undone]
    twins, swaps = _twins(standing), _swaps(standing)
    for fact in facts if twins or swaps else ():
        crews = [crew for crew, devices in twins.items() if fact.device in devices]
        stand_ins = {owner: swap.stand_in for owner, swap in swaps.items() if _applies(swap, fact)}
        ids = {name: value for name, value in fact.data.items() if name in _ID_FIELDS}
        fact.data = fact.data | {name: _meant(ids[name], stand_ins, crews, fact.device) for name in ids}
    return [[crew, *(f"{crew}/{device}" for device in devices)] for crew, devices in twins.items()]


def _twins(facts: Sequence[Fact]) -> dict[str, list[str]]:
    """For a crew's id, the devices that checked it in after the first."""
    devices: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for fact in facts:
        if fact.type == "crew.checked_in" and re.fullmatch(r"crew:[0-9]+", fact.data["crew"]):
            devices[fact.data["crew"]][fact.device] = None
    return {crew: list(each)[1:] for crew, each in devices.items() if len(each) > 1}


def _swaps(facts: Sequence[Fact]) -> dict[str, _Swap]:
    listings: defaultdict[str, list[_Listing]] = defaultdict(list)
    for at, fact in enumerate(facts):
        for tag in tags_checked_in(fact):
            listings[tag["id"]].append(_Listing(tag, str(fact.data.get("crew", tag["id"])), at, fact))

    swaps: dict[str, _Swap] = {}
    for now, fact in enumerate(facts):
        if fact.type == "people.matched":
            owner = fact.data["person"]
            riders = [(each.tag, each.crew) for each in listings[fact.data["same_as"]] if each.at < now][-1:]
        elif fact.type == "person.named":
            owner = fact.data["person"]["id"]
            tag = fact.data["person"] | {"id": f"{owner}/stand-in"}
            riders = [(tag, each.crew) for each in listings[owner] if each.at < now][:1]
        else:
            continue
        for tag, crew in riders:
            listed = next((each for each in listings[owner] if each.at < now and each.crew == crew), None)
            if not listed or name_key(listed.tag["name"]) == name_key(tag["name"]):
                continue
            # The crew's own list, sent again by another device, is only out of date.
            for back in listings[owner]:
                if back.crew != crew or (back.at > now and back.fact.type == "person.checked_in"):
                    swaps.setdefault(owner, _Swap(tag, crew, fact.id, back.fact.clock))
    return swaps


def _applies(swap: _Swap, fact: Fact) -> bool:
    if fact.type == "crew.checked_in":
        return bool(fact.data["crew"] == swap.crew)
    return fact.clock < swap.until or fact.id == swap.said


def _meant(value: Any, stand_ins: dict[str, Json], crews: list[str], device: str) -> Any:
    if isinstance(value, list):
        return [_meant(each, stand_ins, crews, device) for each in value]
    if isinstance(value, dict):
        return stand_ins.get(value["id"]) or value | {"id": _meant(value["id"], {}, crews, device)}
    if value in stand_ins:
        return stand_ins[value]["id"]
    crew = value.partition("#")[0]
    return f"{crew}/{device}{value[len(crew) :]}" if crew in crews else value
