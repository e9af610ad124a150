"""What incidents that nobody closed cost a new phone."""

import json

from bench.servers import USUAL_EVENTS, incident_log, product
from mayday.access import departments
from mayday.app import opened
from mayday.clock import DAY_MS
from mayday.settings import Settings
from tests.sync.past import append_ago

INCIDENTS = 150


def left_open():
    """A new device's first sync, with 150 usual incidents that nobody closed, one a day"""
    with product() as server:
        with opened(Settings(server.data)):
            for day in range(1, INCIDENTS + 1):
                incident = f"left-open-{day}"
                events = [each | {"incident": incident} for each in incident_log(USUAL_EVENTS)]
                append_ago(day * DAY_MS, departments.every()[0].id, incident, events)
        yield f"asking for dormant incidents   {_first_sync_bytes(server, dormant=True):>12,} bytes"
        yield f"as the app asks                {_first_sync_bytes(server, dormant=False):>12,} bytes"
        _, listed = server.call("GET", "/api/v1/left-open", token=server.token)
        assert len(listed["incidents"]) == INCIDENTS
        yield f"the list for review            {_size(listed):>12,} bytes"


def _first_sync_bytes(server, *, dormant):
    """Over HTTP, where an empty reply says that there is no more. The pages are the socket's."""
    cursors, total = {}, 0
    while True:
        hello = {"type": "hello", "follow": "department", "dormant": dormant, "cursors": cursors}
        _, reply = server.call("POST", "/api/v1/sync/messages", hello, server.token)
        if not reply["messages"]:
            return total
        total += sum(map(_size, reply["messages"]))
        cursors |= {page["incident"]: page["events"][-1]["seq"] for page in reply["messages"]}


def _size(message):
    return len(json.dumps(message, ensure_ascii=False, separators=(",", ":")).encode())
