"""An outside program's view of the log: events, the routes, and the socket."""

import json
import ssl
from datetime import UTC, datetime
from uuid import uuid4

from websockets.sync.client import connect

from tests.server_process import PATIENCE_S

DEVICE = "7d0c5b0e-3a52-4f0b-9a55-0c1f6f1f4a01"


def new_id():
    return str(uuid4())


def event(type="note.added", data=None, **envelope):
    if data is None:
        data = {"text": "Water on the fire"} if type == "note.added" else {}
    at = datetime.now(UTC).isoformat()
    return {"id": new_id(), "type": type, "at": at, "device": DEVICE, "data": data, **envelope}


def post(device, incident, *events):
    """Returns the verdicts."""
    reply = device.post(f"/api/v1/incidents/{incident}/events", data=json.dumps({"events": events}))
    assert reply.status_code == 200, reply.text
    return reply.json["results"]


def read(device, incident, after=0):
    reply = device.get(f"/api/v1/incidents/{incident}/events?after={after}")
    assert reply.status_code == 200, reply.text
    return reply.json


def exchange(device, **message):
    """Sends one of the socket's messages over HTTP, and returns the replies."""
    reply = device.post("/api/v1/sync/messages", json=message)
    assert reply.status_code == 200, reply.text
    return reply.json["messages"]


class Socket:
    def __init__(self, port, **options):
        url = f"{'wss' if 'ssl' in options else 'ws'}://127.0.0.1:{port}/api/v1/sync"
        if "ssl" in options:
            # This client reads and writes on two threads, and can hang on the session tickets that
            # TLS 1.3 sends after its handshake: https://github.com/openssl/openssl/issues/7967
            options["ssl"].maximum_version = ssl.TLSVersion.TLSv1_2
        self._connecting = connect(url, proxy=None, open_timeout=PATIENCE_S, close_timeout=0, **options)

    def __enter__(self):
        self.connection = self._connecting.__enter__()
        return self

    def __exit__(self, *_):
        self.connection.close()

    def send(self, **message):
        self.connection.send(json.dumps(message))

    def receive(self, type=None):
        """The next message, or the next of this type."""
        while True:
            message = json.loads(self.connection.recv(PATIENCE_S))
            if type in (None, message["type"]):
                return message

    def push(self, incident, *events):
        self.send(type="push", incident=incident, events=events)
        return self.receive("results")["results"]

    def until_pong(self):
        """All that the server had queued for this socket."""
        self.send(type="ping")
        messages = []
        while (message := self.receive())["type"] != "pong":
            messages.append(message)
        return messages

    def catch_up(self, count):
        """That many events, over as many pages as it takes."""
        events = []
        while len(events) < count:
            events += self.receive("events")["events"]
        return events
