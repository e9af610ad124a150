"""All that both a record and the board state. web/src/incident/agreement/statement.ts is the board's side."""

from mayday.records.reading import read
from mayday.records.reading.occasions import other_occasions
from mayday.records.reading.steps import checklist_of, tasks_for

CHECKLISTS = ("command", "dispatch", "caller", "crews")


def statement_of(incident_id, logs):
    incident = read(incident_id, logs)
    victims = incident.calls.in_trouble()
    running = [par.tally(victims) for par in incident.pars if not par.result]
    return {
        "incident": {
            "id": incident.id,
            "incidents": sorted(incident.logs),
            **{key: getattr(incident, key) for key in ("name", "drill", "incomplete", "evacuating")},
        },
        "times": {"opened_ms": incident.opened_ms, "closed_ms": incident.closed_ms},
        "entries": [[f.id, f.time_ms, f.undone, f.doubtful, f.skewed] for f in incident.facts],
        "people": [
            {"id": p.id, "crew": p.crew.id, "inside_by": sorted(p.entries), "missing": p in incident.missing}
            for p in sorted(incident.people, key=lambda person: person.id)
            if p.on_scene or p in victims
        ],
        "maydays": [_mayday(mayday) for mayday in incident.maydays],
        "pars": [_par(par) for par in incident.pars],
        "running_par": [len(running[-1].present), running[-1].total] if running else None,
        "steps": [
            _step(task)
            for mayday in incident.maydays
            for checklist in CHECKLISTS
            for task in checklist_of(incident, checklist, mayday)
        ],
        "other_steps": [
            _step(task)
            for each in CHECKLISTS
            for task in tasks_for(incident, each, _still_on_the_board(incident))
        ],
    }


def _still_on_the_board(incident):
    """A record also keeps a threat that is over, and a stand-by that became an event."""
    if not any(mayday.open for mayday in incident.maydays):
        return []
    ended = {fact.data["alert"] for fact in incident.all("alert.ended")}
    occasions = [each for each in other_occasions(incident) if not each.ids & ended]
    overtaken = any(each.kind == "task_force_event" for each in occasions)
    return [each for each in occasions if not (overtaken and each.kind == "task_force_standby")]


def _mayday(mayday):
    return {
        "id": mayday.id,
        "time_ms": mayday.time_ms,
        "acknowledged": not mayday.unacknowledged,
        "ending": mayday.ending and [mayday.ending.data["outcome"], mayday.ended_ms],
        "victims": [
            [v.person and v.person.id, v.status, v.last_known and [v.last_known.crew.id, *v.last_known[1:]]]
            for v in mayday.victims
        ],
        "teams": [[team.crew.id, team.rit, team.since_ms] for team in mayday.teams],
        "reports": {field: mayday.reported(field) for field in mayday.reports},
    }


def _par(par):
    result = par.result
    return {
        "id": par.start.id,
        "failed_ms": par.failed_ms,
        "result": result and [result.outcome, result.time_ms, len(result.tally.present), result.tally.total],
    }


def _step(task):
    return [task.checklist, task.step["id"], task.occasion.time_ms, task.done_ms, task.outcome]
