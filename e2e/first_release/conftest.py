"""Each test begins with the first release's own server, on an empty folder."""

import json
import subprocess
import sys
from importlib import import_module
from unittest.mock import patch

import pytest

import e2e
from e2e.first_release.build import APP, RELEASE
from e2e.harness.server import Server
from tests.conftest import cluster, empty_data  # noqa: F401  (fixtures)
from tests.databases import url_of
from tests.server_process import MAYDAY, environment

RELEASED_MAYDAY = ("env", f"PYTHONPATH={RELEASE / 'server'}", *MAYDAY)
# As a phone sees it that installed the app before the upgrade, and has not been updated.
MAYDAY_WITH_THE_RELEASED_APP = (
    sys.executable,
    "-c",
    "from gevent import monkey; monkey.patch_all();"
    "import pathlib, mayday.cli; from mayday.hosting import files;"
    f"files.FOLDER = pathlib.Path({str(APP)!r}); mayday.cli.main()",
)


class Station(Server):
    """It touches its data only through the release that it runs, since today's code would migrate it."""

    def __init__(self, data):
        super().__init__(data, command=RELEASED_MAYDAY)

    def upgrade(self, keeps_the_old_app=False):
        assert self.stop() == 0
        assert "Traceback" not in self.output, self.output
        self.command = MAYDAY_WITH_THE_RELEASED_APP if keeps_the_old_app else MAYDAY
        self.start()

    def run(self, *arguments):
        """What a `mayday` command prints."""
        variables = environment() | {
            "MAYDAY_DATA": str(self.data),
            "MAYDAY_DATABASE": url_of(self.data) or "",
        }
        command = RELEASED_MAYDAY if self.is_released else MAYDAY
        done = subprocess.run([*command, *arguments], env=variables, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return done.stdout

    @property
    def is_released(self):
        return self.command == RELEASED_MAYDAY

    def invite(self, role="member"):
        if self.is_released:
            return json.loads(self.run("invite", "--json", *["--admin"] * (role == "admin")))["code"]
        return super().invite(role)


@pytest.fixture
def server(empty_data):  # noqa: F811
    with Station(empty_data) as server:
        assert "/api/v1/dispatches" not in server.call("GET", "/api/v1/openapi.json")[1]["paths"]
        yield server
    assert "Traceback" not in server.output, server.output


@pytest.fixture
def devices(devices):
    devices.defaults["service_workers"] = "allow"
    return devices


@pytest.fixture(scope="session")
def released():
    """The first release's own story of a Mayday, with the actors who know its screens."""
    with patch.dict(sys.modules), patch.dict(vars(e2e), __path__=[str(RELEASE / "e2e")]):
        for name in [name for name in sys.modules if name.startswith(("e2e.actors", "e2e.test_"))]:
            del sys.modules[name]
        return import_module("e2e.test_mayday_story")
