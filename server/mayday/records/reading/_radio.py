"""Each thing that was heard about a Mayday, as a line of its own. Later calls add lines, and change none."""

from typing import NamedTuple

from mayday.records.reading._location import mid_sentence
from mayday.records.reading.facts import Fact
from mayday.records.reading.incident import Incident
from mayday.records.reading.maydays import Mayday

_FIELDS = ("caller", "channel", "place", "side", "room")
_KINDS = {
    "mayday.declared": "call",
    "mayday.repeated": "again",
    "mayday.reopened": "again",
    "victim.moved": "update",
    "victim.lost": "update",
}


class RadioCall(NamedTuple):
    fact: Fact
    """The event that began it."""
    kind: str
    time_ms: int
    channel: str
    caller: str
    place: str
    """What this call said of the place, and nothing that another did."""
    victim: str
    """The id of the victim that it was about, if it was about one."""
    channel_entered: bool
    """If not, `channel` is only the incident's at the time."""


def radio_calls(incident: Incident, mayday: Mayday) -> list[RadioCall]:
    """Oldest first. A detail goes on the latest line of its report, unless that says otherwise."""
    lines: dict[Fact, dict[str, str]] = {}
    latest: dict[str, dict[str, str]] = {}
    for fact in mayday.facts:
        data, report = fact.data, fact.data.get("mayday", fact.id)
        if fact.type in _KINDS:
            lines[fact] = latest[report] = {"place": data["place"]} if "place" in data else {}
        elif fact.type == "mayday.reported" and data["field"] in _FIELDS:
            field, value = data["field"], " or ".join(dict.fromkeys(data["values"]))
            meant = [said for began, said in lines.items() if began.id == data.get("call")]
            if value and meant:
                meant[0][field] = value
            elif value and (report not in latest or latest[report].setdefault(field, value) != value):
                lines[fact] = latest[report] = {field: value}
    calls = (_call(incident, mayday, fact, said) for fact, said in lines.items())
    return sorted(calls, key=lambda call: call.time_ms)


def _call(incident: Incident, mayday: Mayday, fact: Fact, said: dict[str, str]) -> RadioCall:
    place = [said.get("place"), *(mid_sentence(said.get(detail, "")) for detail in ("side", "room"))]
    victim = fact.data.get("victim", "")
    person = incident.tags.find(victim) if victim else None
    return RadioCall(
        fact,
        kind=_KINDS.get(fact.type, "update"),
        time_ms=mayday.moments.get(fact.id, fact).time_ms,
        channel=said.get("channel") or ("" if fact.role == "dispatch" else _channel_at(incident, fact)),
        caller=said.get("caller") or ("" if fact.role in ("command", "dispatch") else fact.author),
        place=", ".join(filter(None, place)),
        victim=person.id if person else victim,
        channel_entered="channel" in said,
    )


def _channel_at(incident: Incident, call: Fact) -> str:
    """A later change of the incident's channel does not rewrite a line."""
    for fact in reversed(incident.facts):
        describes = fact.type in ("incident.opened", "incident.described")
        if describes and not fact.undone and fact.clock <= call.clock and fact.data.get("channel"):
            return str(fact.data["channel"])
    return ""
