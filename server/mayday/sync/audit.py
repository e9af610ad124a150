"""Checks a stored log against its hash chain."""

import json
from datetime import datetime

from sqlalchemy import select

from mayday.database import db
from mayday.log_tables import Incident, LogEntry
from mayday.sync.hashes import chained


def first_alteration(incident: Incident) -> str | None:
    """Says where the log first differs from what was written, if it does."""
    query = select(LogEntry).where(LogEntry.incident_id == incident.id).order_by(LogEntry.seq)
    seq, previous = 0, ""
    for entry in db.session.scalars(query):
        if entry.seq > incident.head and _grew(incident, entry.seq):
            break
        seq += 1
        if entry.seq != seq:
            return f"event {seq} is missing"
        if entry.hash != chained(previous, entry.body) or not _columns_agree(entry):
            return f"event {seq} ({entry.event_id}) was altered"
        if seq > incident.head:
            return f"event {seq} ({entry.event_id}) was added"
        previous = entry.hash
    if seq < incident.head:
        return f"event {seq + 1} is missing"
    return None if previous == incident.hash else f"event {seq} or one before it was rewritten"


def _grew(incident: Incident, seq: int) -> bool:
    """A running server may have added to the log since `incident` was read."""
    return db.session.execute(select(Incident.head).where(Incident.id == incident.id)).scalar_one() >= seq


def _columns_agree(entry: LogEntry) -> bool:
    try:
        event = json.loads(entry.body)
        received_ms = round(datetime.fromisoformat(event["received_at"]).timestamp() * 1000)
        stated = (event["seq"], event["id"], event["type"], event["delivered_by"], received_ms)
    except (ValueError, KeyError, TypeError):
        return False
    return stated == (entry.seq, entry.event_id, entry.type, entry.delivered_by, entry.received_ms)
