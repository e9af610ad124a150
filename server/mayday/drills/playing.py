"""Keeps the drills going while the server runs. Any number of processes may do so at once."""

import logging
import threading
import time
from contextlib import suppress
from typing import NamedTuple

from flask import Flask
from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError

from mayday.clock import HOUR_MS, now_ms
from mayday.database import db
from mayday.drills import player, store
from mayday.drills.models import Drill
from mayday.drills.player import People
from mayday.log_tables import Incident
from mayday.sync.hub import current_hub

TICK_S = 0.25
IDLE_TICK_S = 1
ABANDONED_MS = 12 * HOUR_MS
#: Long enough for a phone to lock and be woken. After that the server takes the part back.
GONE_S = 60
#: After a restart, devices need a moment to say which parts they had.
RECONNECT_MS = 5000

logger = logging.getLogger(__name__)


class _Plan(NamedTuple):
    """Nothing is to be played before `wake_ms`, unless the log or the people change."""

    head: int
    people: People
    wake_ms: float


class Director:
    def __init__(self) -> None:
        self._since_ms = now_ms()
        self._plans: dict[str, _Plan] = {}

    def tick(self) -> bool:
        """Plays at most one move of each drill. Says whether there is any drill to look after."""
        running = select(Drill.incident_id, Drill.department_id, Incident.head).where(
            Incident.id == Drill.incident_id, ~Incident.closed, Incident.changed_ms > now_ms() - ABANDONED_MS
        )
        if now_ms() < self._since_ms + RECONNECT_MS:
            running = running.where(Drill.created_ms >= self._since_ms)
        plans = {}
        for incident_id, department_id, head in db.session.execute(running).all():
            plan, people = self._plans.get(incident_id), _people_at(department_id, incident_id)
            if not plan or (plan.head, plan.people) != (head, people) or plan.wake_ms <= now_ms():
                plan = _Plan(head, people, _look_after(incident_id, people))
                time.sleep(1e-6)  # Lets a real Mayday through between one drill and the next.
            plans[incident_id] = plan
        self._plans = plans
        return bool(plans)


def keep_playing(app: Flask) -> None:
    threading.Thread(target=_run, args=(app, Director()), name="drills", daemon=True).start()


def _run(app: Flask, director: Director) -> None:
    busy = False
    while True:
        time.sleep(TICK_S if busy else IDLE_TICK_S)
        try:
            with app.app_context():
                busy = director.tick()
        except Exception as error:  # A full disk, say. The drills go on once it has passed.
            busy = False
            logger.warning("Cannot play the drills: %s", type(error).__name__)


def _look_after(incident_id: str, people: People) -> float:
    """Returns when to look again."""
    drill = db.session.get_one(Drill, incident_id)
    try:
        stage = store.stage_of(drill)
        turn = stage and player.next_turn(stage, people, now_ms())
    except SQLAlchemyError:
        raise
    except Exception:
        logger.exception("Drill %s cannot go on. The others do", incident_id)
        return float("inf")
    if stage and turn and turn.due_ms <= now_ms():
        store.play(drill, stage, turn.move, turn.drafts)
    return turn.due_ms if turn else float("inf")


def _people_at(department_id: str, incident_id: str) -> People:
    here = []
    with suppress(KeyError):  # No device has been there.
        scene = current_hub().scenes.report(department_id, incident_id, None)
        here = [
            each
            for each, silent_s in zip(scene["devices"], scene["silent_s"], strict=True)
            if silent_s < GONE_S
        ]
    return People(
        frozenset(each["role"] for each in here if "role" in each),
        frozenset(each["crew"] for each in here if "crew" in each),
    )
