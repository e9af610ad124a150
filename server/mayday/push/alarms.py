"""Decides what is pushed and to whom. All of it happens after the commit, apart from whoever committed."""

import json
import logging
import threading
import time
from datetime import datetime
from typing import Any

from flask import Flask, current_app
from sqlalchemy import select

from mayday.access.devices import as_caller
from mayday.access.incidents import may_read
from mayday.access.models import Device
from mayday.clock import HOUR_MS, MINUTE_MS, now_ms
from mayday.database import db
from mayday.events.versions import is_readable
from mayday.log_tables import Incident, LogEntry
from mayday.push import _standing, sender
from mayday.push.models import Subscription
from mayday.settings import current_settings
from mayday.sync.log import Commit

TITLES = {
    "mayday.declared": _standing.MAYDAY,
    "mayday.reopened": _standing.MAYDAY,
    "evacuation.ordered": _standing.EVACUATE,
}
ENDINGS = _standing.ENDINGS

FRESH_MS = MINUTE_MS
OLD_MS = HOUR_MS
SOCKETS_FIRST_S = 0.05
# A Mayday jumps its device's queue. Its end, or the news that all this is a drill, may be just behind it.
SETTLE_S = 5.0
RETRY_AFTER_S = (5.0, 20.0, 60.0)

Event = dict[str, Any]

log = logging.getLogger(__name__)


def on_commit(commit: Commit) -> None:
    if commit.drill or not current_settings().push_services:
        return
    app = current_app._get_current_object()  # type: ignore[attr-defined]
    for title, reviving in _standing.REVIVING.items():
        bearing = (each for each in commit.events if each["type"] in reviving or _raises(each, title))
        if news := [event for event in bearing if _age_ms(event) < OLD_MS]:
            threading.Thread(target=_push, args=(app, commit, title, news), name="push", daemon=True).start()


def _raises(event: Event, title: str) -> bool:
    return TITLES.get(event["type"]) == title


def _push(app: Flask, commit: Commit, title: str, news: list[Event]) -> None:
    time.sleep(SOCKETS_FIRST_S)
    with app.app_context():
        raising = [event for event in news if _raises(event, title)]
        alarms = {event["id"] for event in raising}
        may_revive = len(raising) < len(news) and _audience(commit)
        if may_revive and _standing.any_may_have_ended(commit.incident_id):
            alarms |= _standing.revived_by(commit, title)
        if not alarms:
            return
        causes = raising or news
        is_plain = min(map(_age_ms, causes)) < FRESH_MS and bool(_logged(commit, "incident.opened"))
    settled: set[str] = set()
    for wait_s in (0 if is_plain else SETTLE_S, *RETRY_AFTER_S):
        time.sleep(wait_s)
        with app.app_context():
            incident = db.session.get_one(Incident, commit.incident_id)
            waiting = [each for each in _audience(commit) if each.endpoint not in settled]
            if incident.drill or not waiting or _have_ended(commit, title, alarms):
                return
            outcomes = sender.send(_message(incident, title, causes[-1]), waiting)
        log.info("Pushed %s to %d of %d devices", title, outcomes.count("sent"), len(waiting))
        if "unreachable" not in outcomes:
            return
        settled |= {
            each.endpoint for each, how in zip(waiting, outcomes, strict=True) if how != "unreachable"
        }


def _age_ms(event: Event) -> float:
    written_ms: float = datetime.fromisoformat(event["at"].upper()).timestamp() * 1000
    return now_ms() - written_ms - int(event.get("offset_ms", 0))


def _logged(commit: Commit, *types: str) -> list[Event]:
    query = select(LogEntry.body).where(LogEntry.incident_id == commit.incident_id, LogEntry.type.in_(types))
    return list(filter(is_readable, map(json.loads, db.session.scalars(query))))


def _have_ended(commit: Commit, title: str, alarms: set[str]) -> bool:
    incident_id = commit.incident_id
    return _standing.any_may_have_ended(incident_id) and alarms.isdisjoint(_standing.now(incident_id, title))


def _audience(commit: Commit) -> list[Subscription]:
    """All who may read the incident, but not the device that the alarm came from."""
    query = select(Subscription, Device).join(Device).where(Device.department_id == commit.department_id)
    rows = db.session.execute(query.where(Device.revoked_ms.is_(None), Device.id != commit.delivered_by))
    by_endpoint = {
        subscription.endpoint: subscription
        for subscription, device in rows.all()
        if may_read(as_caller(device), commit.incident_id, commit.department_id)
    }
    return list(by_endpoint.values())


def _message(incident: Incident, title: str, cause: Event) -> dict[str, str]:
    """It shows on a lock screen, so it names no person. It names the place, since other fires hear it too."""
    place = ", ".join(dict.fromkeys(each[:100] for each in (incident.name, incident.address) if each))
    # Firefox ignores `renotify`: a notification with the tag of an earlier one would replace it in silence.
    return {"title": title, "body": place or "Open Mayday Board.", "tag": f"{title} {cause['id']}"}
