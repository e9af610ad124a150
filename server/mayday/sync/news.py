"""What makes an incident news to its whole department, and not only to the devices that follow it."""

import re

from sqlalchemy import exists, select

from mayday.database import db
from mayday.events import EVENT_TYPES
from mayday.log_tables import Incident, LogEntry
from mayday.sync.pages import Page

# Any word of a Mayday opens it on a board, and a join may be written in the other incident's log alone.
TYPES = [
    "mayday.declared",
    "incidents.joined",
    *(
        name
        for name, schema in EVENT_TYPES.items()
        if getattr(schema().fields.get("mayday"), "required", False)
    ),
]

#: It stays news, so that whoever was told of a Mayday is also told of its end, or of its reopening.
IS_NEWS = exists().where(LogEntry.incident_id == Incident.id, LogEntry.type.in_(TYPES))

_MENTION = re.compile(f'"type":"({"|".join(map(re.escape, TYPES))})"'.encode())


def is_news(incident_id: str) -> bool:
    return db.session.scalar(select(Incident.id).where(Incident.id == incident_id, IS_NEWS)) is not None


def may_be_in(page: Page) -> bool:
    return _MENTION.search(page.message) is not None
