"""PostgreSQL LISTEN/NOTIFY: tells the other processes on the database what has just happened in this one.

It is only a hint: events are read from the log, and the hub's sweep finds whatever goes untold. Hints go
after the commit, on a connection of their own, since a NOTIFY within it would make all commits take turns.
"""

import json
import logging
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from typing import Any

import psycopg
from flask import Flask
from sqlalchemy.exc import SQLAlchemyError

from mayday.access import devices
from mayday.clock import now_ms
from mayday.database import db
from mayday.sync import _commands, log, protocol
from mayday.sync.hub import current_hub
from mayday.sync.pages import Cursor

# A notification is a JSON list of hints, each `[kind, ...]`. A change of their form needs a new channel.
CHANNEL = "mayday_1"
NOTIFICATION_BYTES = 7999
GATHER_PINGS_S = 0.25
RECONNECT_S = 1
MOST_WAITING = 10_000

Hint = list[Any]
Line = psycopg.Connection[Any]

logger = logging.getLogger(__name__)


class Messenger:
    def __init__(self, app: Flask) -> None:
        self._app = app
        self._waiting: deque[Hint] = deque(maxlen=MOST_WAITING)
        self._changed = threading.Condition()
        self._is_urgent = False
        self._telling_pid: int | None = None

    def start(self) -> None:
        log.committed.connect(self._tell_commit, weak=False)
        devices.revoked.connect(lambda device_id: self._tell(["revoked", device_id]), weak=False)
        protocol.announced.connect(self._tell_ping, weak=False)
        _commands.reported.connect(self._tell_command, weak=False)
        for name, job in (("tell", self._keep_telling), ("hear", self._keep_hearing)):
            threading.Thread(target=self._keep_connected, args=(name, job), daemon=True).start()

    def _tell_commit(self, commit: log.Commit) -> None:
        start, end = commit.pages[0].start, commit.pages[-1].end
        self._tell(["committed", commit.department_id, commit.incident_id, start, end])

    def _tell_ping(self, department_id: str, announcement: dict[str, str]) -> None:
        self._tell(["heard", department_id, announcement], is_urgent=False)

    def _tell_command(self, department_id: str, post: _commands.Post) -> None:
        self._tell(["commands", department_id, post], is_urgent=False)

    def _tell(self, hint: Hint, *, is_urgent: bool = True) -> None:
        with self._changed:
            self._waiting.append(hint)
            if is_urgent:
                self._is_urgent = True
                self._changed.notify()

    def _take(self, patience_s: float) -> list[Hint]:
        with self._changed:
            self._changed.wait_for(lambda: self._is_urgent, patience_s)
            taken, self._is_urgent = list(self._waiting), False
            self._waiting.clear()
        return taken

    def _keep_connected(self, name: str, job: Callable[[Line], None]) -> None:
        with self._app.app_context():
            arguments, options = db.engine.dialect.create_connect_args(db.engine.url)
        options.update(autocommit=True, client_encoding="utf8")
        is_down = False
        while True:
            try:
                with closing(psycopg.connect(*arguments, **options)) as line:
                    is_down = False
                    job(line)
            except psycopg.Error as error:
                if not is_down:
                    logger.warning("Cannot %s the other processes: %s", name, " ".join(str(error).split()))
                is_down = True
            time.sleep(RECONNECT_S)

    def _keep_telling(self, line: Line) -> None:
        self._telling_pid = line.info.backend_pid
        self._take(0)  # A ping from before an outage must not pass for a new one.
        logger.info("Can tell the other processes")
        while True:
            hints = self._take(GATHER_PINGS_S)
            if not hints:
                line.execute("SELECT 1")  # Or a Mayday would be the one to find the line dead.
            for notification in packed(hints):
                line.execute("SELECT pg_notify(%s, %s)", (CHANNEL, notification))

    def _keep_hearing(self, line: Line) -> None:
        line.execute(f"LISTEN {CHANNEL}")
        logger.info("Can hear the other processes")
        for notification in line.notifies():
            if notification.pid == self._telling_pid:
                continue
            try:
                with self._app.app_context():
                    for hint in json.loads(notification.payload):
                        _act_on(hint)
            except SQLAlchemyError as error:
                logger.warning("Cannot read another process's changes: %s", type(error).__name__)
            except Exception as error:
                logger.warning("Skipped a notification that makes no sense: %s", type(error).__name__)


def packed(hints: Iterable[Hint]) -> Iterator[str]:
    """As few notifications as will hold them. Half a surrogate pair, which a ping may have, is escaped."""
    parts: list[bytes] = []
    size = 1
    for hint in hints:
        part = json.dumps(hint, ensure_ascii=False, separators=(",", ":")).encode(errors="backslashreplace")
        if parts and size + len(part) + 1 > NOTIFICATION_BYTES:
            yield f"[{b','.join(parts).decode()}]"
            parts, size = [], 1
        parts.append(part)
        size += len(part) + 1
    if parts:
        yield f"[{b','.join(parts).decode()}]"


def _act_on(hint: Hint) -> None:
    hub = current_hub()
    match hint:
        case ["committed", department_id, incident_id, start, end]:
            hub.notice(department_id, incident_id, Cursor(*end), start=Cursor(*start))
        case ["revoked", device_id]:
            hub.drop(device_id)
        case ["heard", department_id, announcement]:
            # By this host's clock, so that another's cannot make a silent device seem alive.
            hub.scenes.heard(department_id, announcement, now_ms())
        case ["commands", department_id, post]:
            _commands.current().heard(department_id, _commands.Post(*post), now_ms())
