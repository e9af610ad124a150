"""A real `mayday serve` on loopback."""

import json
import os
import re
import subprocess
import sys
import threading
from contextlib import suppress
from http.client import HTTPConnection

import psutil

from tests.databases import url_of
from tests.nursery import Forked

MAYDAY = (sys.executable, "-m", "mayday")
PATIENCE_S = 60


def environment():
    """Without the developer's own settings, and with no real push service allowed."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("MAYDAY_")}
    return inherited | {"MAYDAY_PUSH_SERVICES": "none"}


class ServerProcess:
    """Takes a free port at first, and the same one when started again.

    With a `command`, such as MAYDAY, it starts from nothing, which takes a second longer.
    """

    def __init__(self, data, *options, command=None):
        self.data, self.options, self.command = data, options, command
        self.port = 0
        self.output = ""
        self.process = None
        self._printed = threading.Condition()

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.kill()

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def start(self):
        self.output, self._ended = "", False
        arguments = ["serve", "--data", self.data, "--port", str(self.port), *self.options]
        variables = environment() | {"MAYDAY_DATABASE": url_of(self.data) or ""}
        if self.command:
            piped = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
            self.process = subprocess.Popen([*self.command, *arguments], env=variables, **piped)
        else:
            self.process = Forked(arguments, variables)
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()
        try:
            self.wait_for(r"Ready\.")
        except AssertionError:
            self.kill()
            raise
        self.port = int(re.search(r"//127\.0\.0\.1:(\d+)", self.output)[1])
        return self

    def _read(self):
        with self.process.stdout as lines:
            for line in lines:
                with self._printed:
                    self.output += line
                    self._printed.notify_all()
        with self._printed:
            self._ended = True
            self._printed.notify_all()

    def wait_for(self, pattern):
        """Waits until the server has printed this, and returns the match."""
        with self._printed:
            self._printed.wait_for(lambda: self._ended or re.search(pattern, self.output), PATIENCE_S)
        match = re.search(pattern, self.output)
        assert match, f"The server never printed {pattern!r}:\n{self.output}"
        return match

    def stop(self):
        """Asks it to stop, and returns its exit status."""
        self.process.terminate()
        return self._wait()

    def kill(self):
        """Its workers too, if it has any."""
        if self.process.poll() is None:
            for each in [self.process, *psutil.Process(self.process.pid).children()]:
                with suppress(psutil.NoSuchProcess):
                    each.kill()
        self._wait()

    def _wait(self):
        status = self.process.wait(PATIENCE_S)
        self._reader.join(PATIENCE_S)
        return status

    @property
    def setup_code(self):
        """The admin's code that it printed at start."""
        return self.wait_for(r"#join=(\S+)")[1]

    def call(self, method, path, body=None, token=None):
        """Returns the status and the JSON reply."""
        connection = HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_S)
        headers = {"Content-Type": "application/json"} | (
            {"Authorization": f"Bearer {token}"} if token else {}
        )
        try:
            sent = body if body is None or isinstance(body, bytes) else json.dumps(body)
            connection.request(method, path, sent, headers)
            reply = connection.getresponse()
            return reply.status, json.loads(reply.read() or "null")
        finally:
            connection.close()

    def join(self, code, name="Test phone"):
        """Returns the new device's token."""
        status, joined = self.call("POST", "/api/v1/devices", {"code": code, "name": name})
        assert status == 200, joined
        return joined["token"]
