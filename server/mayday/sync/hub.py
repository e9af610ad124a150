"""Hands each commit to the devices that are connected to this process.

News of this process's own commits and revocations comes by signal. Other processes' is found by a
sweep of the database; on PostgreSQL, the messenger brings it sooner.
"""

import _thread
import logging
import threading
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import cast

from flask import Flask, current_app
from sqlalchemy import bindparam, select
from sqlalchemy.exc import SQLAlchemyError

from mayday.access import devices
from mayday.access.incidents import may_read
from mayday.access.models import Device
from mayday.apart import giving_way
from mayday.clock import now_ms
from mayday.database import db
from mayday.log_tables import Incident
from mayday.sync import _builds, _purged, log, news, pages
from mayday.sync.audience import Audience
from mayday.sync.feed import Feed
from mayday.sync.pages import START, Cursor, Page, cursor_at
from mayday.sync.scenes import Scenes
from mayday.sync.spreading import spread

SWEEP_S = 1
# Generous, for a slow commit or another host's clock.
SWEEP_BACK_MS = 60_000
OUT_OF_TOUCH_S = 10

REMOVED = "An admin removed this device. Join again with a new code."

# Built once: a sweep holds up every socket, and building these took longer than running them.
_CHANGED = select(Incident.id, Incident.department_id, Incident.head, Incident.hash).where(
    Incident.changed_ms > bindparam("since_ms")
)
_REVOKED = select(Device.id).where(Device.revoked_ms > bindparam("since_ms"))

logger = logging.getLogger(__name__)


class Hub:
    def __init__(self, app: Flask) -> None:
        self.scenes = Scenes()
        self._app = app
        self._audiences: defaultdict[str, Audience[Feed]] = defaultdict(Audience)
        self._published: dict[str, Cursor] = {}
        self._purges: set[_purged.Purge] = set()
        self._lock = threading.Lock()
        self._sweeping = False
        self._swept_s = self._in_touch_s = time.monotonic()

    @contextmanager
    def feeding(self, feed: Feed) -> Iterator[None]:
        with self._lock:
            feed.join(self._audiences[feed.caller.department_id])
            idle, self._sweeping = not self._sweeping, True
            # The token's lookup has just shown that the database works, even if a
            # sweep is stuck behind a crowd.
            self._in_touch_s = time.monotonic()
            if idle:
                self._swept_s = self._in_touch_s
        if idle:
            threading.Thread(target=self._keep_sweeping, daemon=True).start()
        try:
            yield
        finally:
            feed.leave()

    def publish(self, department_id: str, page: Page) -> None:
        incident_id, audience = page.incident_id, self._audiences[department_id]
        follows_on = self._published.get(incident_id) == page.start
        self._published[incident_id] = page.end
        followers = audience.of(incident_id)
        guests = []
        for feed in followers:
            if feed.caller.role == "guest":
                guests.append(feed)
            elif may_read(feed.caller, incident_id, department_id):
                feed.offer(page)
        # What came before a gap was written by another process, and may have been a Mayday.
        if len(followers) < len(audience) and (not follows_on or news.may_be_in(page)):
            # `Thread.start` would wait its turn, and later commits would overtake those yet to be published.
            _thread.start_new_thread(self._spread, (department_id, incident_id))
        # Last, since a guest's rights take queries.
        if guests:
            _offer_to_guests(guests, department_id, page)

    def publish_own(self, commit: log.Commit) -> None:
        """Publishes this process's commit.

        It skips a page older than one already published, which would make every follower query the database.
        """
        for page in commit.pages:
            if page.end.seq > self._published.get(page.incident_id, START).seq:
                self.publish(commit.department_id, page)

    def notice(self, department_id: str, incident_id: str, end: Cursor, start: Cursor | None = None) -> None:
        """A log ends at `end`, perhaps by another process's writing, which began at `start`."""
        if not self._audiences[department_id]:
            self._published.pop(incident_id, None)
            return
        while (known := self._published.get(incident_id)) != end:
            page = pages.page_for(incident_id, known or start or end)
            self.publish(department_id, page)
            end = page.end if page.end.seq >= page.head else end

    def drop(self, device_id: str) -> None:
        for feed in self._every_feed():
            if feed.caller.device_id == device_id:
                feed.end({"type": "error", "code": "revoked", "reason": REMOVED})

    def close(self) -> None:
        for feed in self._every_feed():
            feed.end()

    def is_out_of_touch(self) -> bool:
        """Whether others may have been writing for a while, unknown to this process."""
        return self._sweeping and time.monotonic() - self._in_touch_s > OUT_OF_TOUCH_S

    def sweep(self) -> None:
        began_s = time.monotonic()
        since_ms = now_ms() - SWEEP_BACK_MS - round((began_s - self._swept_s) * 1000)
        changed = db.session.connection().execute(_CHANGED, {"since_ms": since_ms}).all()
        for incident_id, department_id, head, full_hash in changed:
            self.notice(department_id, incident_id, cursor_at(head, full_hash))
        for incident_id in self._published.keys() - {row.id for row in changed}:
            del self._published[incident_id]
        for device_id in db.session.connection().scalars(_REVOKED, {"since_ms": since_ms}).all():
            self.drop(device_id)
        self._pass_on_purges(since_ms)
        self.scenes.forget_old()
        self._swept_s, self._in_touch_s = began_s, time.monotonic()

    def _pass_on_purges(self, since_ms: int) -> None:
        recent = _purged.since(since_ms)
        if incident_ids := {each.incident_id for each in recent - self._purges}:
            for feed in giving_way(self._every_feed(), every=10):
                feed._notice_purge(incident_ids)
        self._purges = recent

    def _spread(self, department_id: str, incident_id: str) -> None:
        with self._app.app_context():
            feeds = self._audiences[department_id].everyone()
            spread(incident_id, feeds, lambda: self._published.get(incident_id, START).seq)

    def _every_feed(self) -> list[Feed]:
        return [feed for audience in list(self._audiences.values()) for feed in audience.everyone()]

    def _keep_sweeping(self) -> None:
        while True:
            time.sleep(SWEEP_S)
            with self._lock:
                self._sweeping = any(list(self._audiences.values()))
                if not self._sweeping:
                    return
            try:
                with self._app.app_context():
                    self.sweep()
                    _builds.current().save_in_background()
            except SQLAlchemyError as error:
                logger.warning("Cannot look for other processes' changes: %s", type(error).__name__)
            except Exception:
                # A fault here must neither end the sweeps nor pass for an outage, which drops every device.
                logger.exception("A sweep failed")
                self._in_touch_s = time.monotonic()


def _offer_to_guests(guests: list[Feed], department_id: str, page: Page) -> None:
    # Joining two incidents lets a guest read a log to which nothing more need be written.
    # An empty page stands for unknown events of another process.
    widens = not page.bodies or b"incidents.joined" in page.message or b"action.undone" in page.message
    for feed in guests:
        if may_read(feed.caller, page.incident_id, department_id):
            feed.offer(page)
            if widens:
                feed.look_around()


def current_hub() -> Hub:
    return cast(Hub, current_app.extensions["hub"])


@log.committed.connect
def _publish(commit: log.Commit) -> None:
    current_hub().publish_own(commit)


@devices.revoked.connect
def _drop(device_id: str) -> None:
    current_hub().drop(device_id)
