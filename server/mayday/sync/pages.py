"""Reads logs. A page is put together from the stored JSON, and encoded once for all who get it."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sqlalchemy import bindparam, select

from mayday._prepared import Prepared
from mayday.database import db
from mayday.log_tables import Incident, LogEntry
from mayday.sync.hashes import Json

# Small enough that a live alarm never waits long behind one on a slow link.
PAGE_CHARACTERS = 128 * 1024
PAGE_EVENTS = 500
# Devices use it to tell two logs apart, not to prove anything, and send one for each incident.
SHORT_HASH = 16

# Built once: building them for each page cost more than running them.
_OF_INCIDENT = LogEntry.incident_id == bindparam("id")
_HEAD = Prepared(select(Incident.head).where(Incident.id == bindparam("id")))
_HASH = Prepared(select(LogEntry.hash).where(_OF_INCIDENT, LogEntry.seq == bindparam("seq")))
_LINES = Prepared(
    select(LogEntry.seq, LogEntry.body, LogEntry.hash)
    .where(_OF_INCIDENT, LogEntry.seq > bindparam("after"), LogEntry.seq <= bindparam("last"))
    .order_by(LogEntry.seq)
)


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
    def _only_closes(self) -> bool:
        """Whether it holds only closings.

        False for an empty page, which stands for another process's events.
        """
        return bool(self.bodies) and all(
            json.loads(body)["type"] == "incident.closed" for body in self.bodies
        )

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


def paged(
    incident_id: str, start: Cursor, lines: Iterable[tuple[int, str, str]], head: int
) -> Iterator[Page]:
    """At least one page, if need be an empty one."""
    bodies: list[str] = []
    last, size = None, 0
    for seq, body, full_hash in lines:
        if last and (size >= PAGE_CHARACTERS or len(bodies) == PAGE_EVENTS):
            yield Page(incident_id, start, cursor_at(*last), head, bodies)
            start, bodies, size = cursor_at(*last), [], 0
        bodies.append(body)
        last, size = (seq, full_hash), size + len(body)
    yield Page(incident_id, start, cursor_at(*last) if last else start, head, bodies)


def find(incident_id: str, seq: int) -> Cursor | None:
    """The log's own cursor at `seq`, if the log is that long."""
    if seq == 0:
        return START
    full_hash = _HASH.scalar(db.session.connection(), {"id": incident_id, "seq": seq})
    return None if full_hash is None else cursor_at(seq, full_hash)


def page_after(incident_id: str, start: Cursor) -> Page:
    connection = db.session.connection()
    head = _HEAD.scalar(connection, {"id": incident_id}) or 0
    stretch = {"id": incident_id, "after": start.seq, "last": min(head, start.seq + PAGE_EVENTS)}
    with _LINES.reading(connection, stretch) as rows:
        return next(paged(incident_id, start, rows, head))


def page_for(incident_id: str, held: Cursor) -> Page:
    """What follows a device's cursor; or the log's start, if the cursor is from before a restore."""
    known = find(incident_id, held.seq)
    return page_after(incident_id, known if known and held.matches(known) else START)


def whole_log(incident_id: str) -> list[Page]:
    found = [page_after(incident_id, START)]
    while found[-1].end.seq < found[-1].head:
        found.append(page_after(incident_id, found[-1].end))
    return found


def events(incident_id: str) -> list[Json]:
    """The whole log, stamped and in order."""
    query = select(LogEntry.body).where(LogEntry.incident_id == incident_id).order_by(LogEntry.seq)
    return [json.loads(body) for body in db.session.scalars(query)]
