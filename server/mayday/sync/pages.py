"""Reads logs. A page is put together from the stored JSON, and encoded once for all who get it."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sqlalchemy import select

from mayday.database import db
from mayday.log_tables import Incident, LogEntry
from mayday.sync.hashes import Json

# Small enough that a live alarm never waits long behind one on a slow link.
PAGE_CHARACTERS = 128 * 1024
PAGE_EVENTS = 500
# Devices use it to tell two logs apart, not to prove anything, and send one for each incident.
SHORT_HASH = 16


class Cursor(NamedTuple):
    seq: int
    hash: str | None
    """None for a client that does not keep hashes."""

    def matches(self, known: "Cursor") -> bool:
        return self.seq == known.seq and self.hash in (None, known.hash)


START = Cursor(0, "")


def cursor_at(seq: int, full_hash: str) -> Cursor:
    return Cursor(seq, full_hash[:SHORT_HASH])


class Line(NamedTuple):
    seq: int
    body: str
    hash: str


@dataclass(frozen=True)
class Page:
    incident_id: str
    start: Cursor
    end: Cursor
    head: int
    bodies: list[str]

    @cached_property
    def message(self) -> bytes:
        about = {
            "type": "events",
            "incident": self.incident_id,
            "head": self.head,
            "more": self.end.seq < self.head,
            "after_hash": self.start.hash,
            "hash": self.end.hash,
        }
        return (
            f'{json.dumps(about, separators=(",", ":"))[:-1]},"events":[{",".join(self.bodies)}]}}'.encode()
        )


def paged(incident_id: str, start: Cursor, lines: Iterable[Line], head: int) -> Iterator[Page]:
    """At least one page, if need be an empty one."""
    bodies: list[str] = []
    end, size = start, 0
    for seq, body, full_hash in lines:
        if size >= PAGE_CHARACTERS or len(bodies) == PAGE_EVENTS:
            yield Page(incident_id, start, end, head, bodies)
            start, bodies, size = end, [], 0
        bodies.append(body)
        end, size = cursor_at(seq, full_hash), size + len(body)
    yield Page(incident_id, start, end, head, bodies)


def find(incident_id: str, seq: int) -> Cursor | None:
    """The log's own cursor at `seq`, if the log is that long."""
    if seq == 0:
        return START
    query = select(LogEntry.hash).where(LogEntry.incident_id == incident_id, LogEntry.seq == seq)
    full_hash = db.session.scalar(query)
    return None if full_hash is None else cursor_at(seq, full_hash)


def page_after(incident_id: str, start: Cursor) -> Page:
    head = db.session.scalar(select(Incident.head).where(Incident.id == incident_id)) or 0
    query = (
        select(LogEntry.seq, LogEntry.body, LogEntry.hash)
        .where(LogEntry.incident_id == incident_id, LogEntry.seq > start.seq)
        .where(LogEntry.seq <= min(head, start.seq + PAGE_EVENTS))
        .order_by(LogEntry.seq)
    )
    with db.session.connection().execute(query) as rows:
        return next(paged(incident_id, start, map(Line._make, rows), head))


def page_for(incident_id: str, held: Cursor) -> Page:
    """What follows a device's cursor; or the log's start, if the cursor is from before a restore."""
    known = find(incident_id, held.seq)
    return page_after(incident_id, known if known and held.matches(known) else START)


def events(incident_id: str) -> list[Json]:
    """The whole log, stamped and in order."""
    query = select(LogEntry.body).where(LogEntry.incident_id == incident_id).order_by(LogEntry.seq)
    return [json.loads(body) for body in db.session.scalars(query)]
