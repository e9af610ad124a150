"""The server of a browser test, and an outside view of what it holds."""

import time
from contextlib import contextmanager
from functools import cached_property

from mayday.access import codes, departments
from mayday.app import opened
from mayday.database import writing
from mayday.guidelines import loader
from mayday.settings import Settings
from tests.server_process import PATIENCE_S, ServerProcess


class Server(ServerProcess):
    """`kill()` is kill -9, and `start()` brings it back on the same port."""

    def invite(self, role="member", *, incident=None):
        """Returns a code."""
        with opened(Settings(self.data)):
            return codes.issue(departments.every()[0].id, role, incident_id=incident).code

    @cached_property
    def token(self):
        return self.join(self.invite(), "Outside program")

    def incidents(self):
        """Their ids, the one last written to first."""
        return [each["id"] for each in self.summaries()]

    def summaries(self):
        return self._ask("GET", "/api/v1/incidents")["incidents"]

    def events(self, incident):
        events, more = [], True
        while more:
            page = self._ask("GET", f"/api/v1/incidents/{incident}/events?after={len(events)}")
            events, more = events + page["events"], page["more"]
        return events

    def push(self, incident, events):
        for first in range(0, len(events), 1000):
            body = {"events": events[first : first + 1000]}
            results = self._ask("POST", f"/api/v1/incidents/{incident}/events", body)["results"]
            assert [each for each in results if each["status"] == "rejected"] == []

    def wait_until(self, condition):
        """For something that shows on no screen."""
        deadline = time.monotonic() + PATIENCE_S
        while not condition():
            assert time.monotonic() < deadline, "The server never got there."
            time.sleep(0.05)

    def adopt_guideline(self, name):
        self._ask("PUT", "/api/v1/guideline", loader.builtin_source(name).encode(), "admin")

    def change_department(self, **changes):
        self._ask("PATCH", "/api/v1/department", changes, "admin")

    def teach_layout(self, lesson):
        self._ask("POST", "/api/v1/dispatches/layouts", lesson, "admin")

    def watch_mailbox(self, settings):
        self._ask("PUT", "/api/v1/dispatches/mailbox", settings, "admin")

    def page(self, text):
        self._ask("POST", "/api/v1/dispatches", text.encode())

    def _ask(self, method, path, body=None, role=None):
        status, reply = self.call(method, path, body, self.join(self.invite(role)) if role else self.token)
        assert status == 200, reply
        return reply


class SharedServer(Server):
    """Serves one test after another. Each finds a department as empty as that of a new server."""

    @contextmanager
    def for_a_new_department(self):
        with opened(Settings(self.data)), writing():
            last = departments.host()
            last.name = f"Department {last.id}"
            # The oldest department is the one that runs the server.
            departments.add(departments.FIRST_NAME).created_ms = last.created_ms - 1
        vars(self).pop("token", None)
        self.output = ""
        yield self

    def __exit__(self, *_):
        super().kill()

    def kill(self):
        raise AssertionError("Other tests need this server. Mark this one own_server.")

    stop = kill
