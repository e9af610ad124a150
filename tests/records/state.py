"""The Python reading as plain data, in the shape that web/src/incident/agreement/state.ts gives a board.

Every public attribute and property is taken, by walking. The three tables hold the exceptions.

As a program it reads one `{"incident", "logs"}` to a line, and prints the state of each on a line:
`python -m tests.records.state [PART ...] < fires.jsonl`.
"""

import json
import sys
from dataclasses import fields, is_dataclass
from functools import cache, cached_property
from operator import attrgetter

from mayday.records.reading import Incident, read
from mayday.records.reading._location import trail_of
from mayday.records.reading._radio import RadioCall, radio_calls
from mayday.records.reading.facts import Fact
from mayday.records.reading.maydays import Mayday, Team, Victim
from mayday.records.reading.occasions import other_occasions
from mayday.records.reading.pars import Par, Result
from mayday.records.reading.steps import checklist_of, tasks_for
from mayday.records.reading.tags import Crew, Person

CHECKLISTS = ("command", "dispatch", "caller", "crews")

# Look-ups, and wording: the board's names are short, and a record's are full.
BOARD_ONLY = {
    Incident: {"person", "crew", "is_guessed_seat", "guessed_seats", "shared_tags", "whole_crews"},
    Person: {"name", "tag"},
    Crew: {"name"},
    Victim: {"name"},
}

# Wording; history, which only a record tells; and working state, whose results are compared.
RECORD_ONLY = {
    Incident: {"logs", "tags", "calls", "missing", "may_be_inside", "evacuating", "evacuation_orders"},
    Fact: {"event", "rank", "received_ms"},
    Person: {"name", "tag", "ranked_name", "seat", "stays", "overruled_exits", "on_scene", "open_entries"},
    Crew: {"name", "title", "members"},
    Mayday: {"subjects", "ending", "acknowledged_ms", "deployed_ms", "located_ms", "out_ms", "ended_ms"},
    Victim: {
        "name",
        "mayday",
        "key",
        "identifies",
        "best_news",
        "news",
        "lost_states",
        "last_entry",
        "guessed_seat",
    },
    RadioCall: {"channel_entered"},
    Team: {"working"},
    Par: {"start", "covered", "present", "missed", "reported_short", "evacuations"},
    Result: {"tally"},
}

# The board's fields that go by another name here, or are had by a function. Python's names are released.
SPELLED = {
    Incident: {
        "timeline": "facts",
        "people": "on_scene",
        "incidents": lambda incident: sorted(incident.logs),
        "joins": lambda incident: incident.all("incidents.joined"),
        "clock_moves": lambda incident: incident.all("clock.moved"),
        "pages": lambda incident: incident.all("dispatch.paged"),
        "ticks": lambda incident: incident.all("step.completed"),
        "first_check_in_ms": attrgetter("tags.first_check_in_ms"),
        "first_entry_ms": attrgetter("tags.first_entry_ms"),
        "last_entries": attrgetter("tags._last_entries"),
        "counted_crews": lambda incident: list(incident.tags._pools),
        "sightings": lambda incident: [list(map(trail_of, each.victims)) for each in incident.maydays],
        "radio": lambda incident: [radio_calls(incident, each) for each in incident.maydays],
        "steps": lambda incident: [
            _step(task)
            for mayday in incident.maydays
            for checklist in CHECKLISTS
            for task in checklist_of(incident, checklist, mayday)
        ],
        "other_steps": lambda incident: [
            _step(task)
            for checklist in CHECKLISTS
            for task in tasks_for(incident, checklist, _still_on_the_board(incident))
        ],
    },
    Person: {
        "inside": "entry",
        "place": "whereabouts",
        "entries": lambda person: list(person.open_entries.values()),
        "nameless": lambda person: not person.tag.get("name", "").strip(),
    },
    Fact: {"late": "_late"},
    Crew: {"place": "whereabouts"},
    RadioCall: {"id": "fact"},
    Par: {"result": lambda par: par.result and _parts(par.result) | {"accounted": par._accounted}},
    Mayday: {
        "reports": "standing_reports",
        "origin": lambda mayday: mayday.origin and mayday.origin._asdict() | {"entry": None},
    },
    Victim: {
        "guessed": lambda victim: bool(victim.guessed_seat),
        "marks": lambda victim: victim.mayday.calls | victim.marks | set(victim.mayday._signs),
        "last_known": lambda victim: (
            victim.last_known and victim.last_known._asdict() | {"entry": victim.last_entry}
        ),
    },
}

HOMES = {"timeline", "people", "crews", "maydays"}
LEFT_OUT = "(the board's alone)"


class Unordered(list):
    """A set. The board has its items in some order."""


def state_of(incident_id, logs):
    """An event, person, crew or Mayday is spelled out in the list of them, and is its id anywhere else."""
    return {
        name: [_spelled_out(item) for item in part] if name in HOMES else _plain(part)
        for name, part in _parts(read(incident_id, logs)).items()
    }


def _plain(value):
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Fact | Person | Crew | Mayday):
        return value.id
    if isinstance(value, dict):
        return {str(key): _plain(part) for key, part in value.items()}
    if isinstance(value, set | frozenset):
        return Unordered(sorted(map(_plain, value)))
    return list(map(_plain, value)) if type(value) in (list, tuple) else _spelled_out(value)


def _spelled_out(value):
    return _plain(_parts(value))


def _parts(value):
    kind = type(value)
    spelled = SPELLED.get(kind, {})
    names = {*_declared(kind), *getattr(value, "__dict__", ())}
    names -= {*RECORD_ONLY.get(kind, ()), *spelled, *spelled.values()}
    return (
        {name: getattr(value, name) for name in sorted(names) if not name.startswith("_")}
        | {name: how(value) if callable(how) else getattr(value, how) for name, how in spelled.items()}
        | dict.fromkeys(BOARD_ONLY.get(kind, ()), LEFT_OUT)
    )


@cache
def _declared(kind):
    properties = [name for name in dir(kind) if isinstance(getattr(kind, name), property | cached_property)]
    stored = [each.name for each in fields(kind)] if is_dataclass(kind) else getattr(kind, "_fields", ())
    return {*properties, *stored}


def _still_on_the_board(incident):
    """A record also keeps a threat or a signal that is over, and a stand-by that became an event."""
    if not incident.open_maydays:
        return []
    ended = {alert.id for alert in incident.alerts if not alert.open}
    ended |= {signal.ids[0] for signal in incident.signals if signal.ended}
    occasions = [each for each in other_occasions(incident) if not each.ids & ended]
    overtaken = any(each.kind == "task_force_event" for each in occasions)
    return [each for each in occasions if not (overtaken and each.kind == "task_force_standby")]


def _step(task):
    times = {"from_ms": task.occasion.time_ms, "done_ms": task.done_ms}
    return {"id": f"{task.checklist} {task.step['id']}", **times, "outcome": task.outcome}


if __name__ == "__main__":
    for line in sys.stdin:
        fire = json.loads(line)
        state = state_of(fire["incident"], fire["logs"])
        print(json.dumps({part: state[part] for part in sys.argv[1:] or state}), flush=True)
