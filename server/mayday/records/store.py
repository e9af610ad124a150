"""Gathers from the database what a record is made from."""

import json
import time

from sqlalchemy import select

from mayday.access.models import Department, Device
from mayday.clock import now_ms
from mayday.database import db
from mayday.department.models import Station
from mayday.events.versions import is_readable
from mayday.log_tables import Incident, LogEntry
from mayday.records.source import Source
from mayday.sync import pages


def source_of(incident: Incident) -> Source:
    department = db.session.get_one(Department, incident.department_id)
    station = db.session.get(Station, department.id)
    devices = db.session.execute(select(Device.id, Device.name).where(Device.department_id == department.id))
    return Source(
        incident_id=incident.id,
        department=department.name,
        time_zone=department.time_zone,
        made_ms=now_ms(),
        device_names={device.id: device.name for device in devices},
        hospitals=station.hospitals if station else [],
        bodies={each: _bodies(each) for each in _ever_linked(incident)},
    )


def _ever_linked(incident: Incident) -> list[str]:
    """Within its department. Whether a link still stands is for the reading to say."""
    ours = select(Incident.id).where(Incident.department_id == incident.department_id)
    query = select(LogEntry.body).where(LogEntry.incident_id.in_(ours), LogEntry.type == "incidents.joined")
    links = (event["data"] for body in db.session.scalars(query) if is_readable(event := json.loads(body)))
    pairs = [{link["incident"], link["into"]} for link in links]
    reached = {incident.id}
    while more := {end for pair in pairs if pair & reached for end in pair - reached}:
        reached |= more
    return sorted(db.session.scalars(ours.where(Incident.id.in_(reached))))


def _bodies(incident_id: str) -> list[str]:
    page = pages.page_after(incident_id, pages.START)
    bodies, head = list(page.bodies), page.head
    while page.bodies and page.end.seq < head:
        time.sleep(1e-6)  # Lets a Mayday through while a long log is read.
        page = pages.page_after(incident_id, page.end)
        bodies += page.bodies
    return bodies
