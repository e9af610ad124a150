"""A fresh app for each test, devices of each role, the command line, and a real server."""

import shutil
import time
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from mayday import cli, clock
from mayday.access import codes, departments
from mayday.app import close, create_app
from mayday.settings import Settings
from tests.server_process import ServerProcess


@pytest.fixture(scope="session")
def new_data_folder(tmp_path_factory):
    """Made once, since copying a database is quicker than migrating one."""
    folder = tmp_path_factory.mktemp("new-data")
    close(create_app(Settings(folder)))
    return folder


@pytest.fixture
def data(new_data_folder, tmp_path):
    return shutil.copytree(new_data_folder, tmp_path / "data")


@pytest.fixture
def app(data):
    """No context is pushed, so that each request has its own session, as it does in a real server."""
    app = create_app(Settings(data))
    app.testing = True
    yield app
    close(app)


@pytest.fixture
def wait(monkeypatch):
    """Moves this process's server clock on by so many milliseconds."""
    real, skipped_ms = time.time_ns, []
    monkeypatch.setattr(clock, "time", SimpleNamespace(time_ns=lambda: real() + sum(skipped_ms) * 10**6))
    return skipped_ms.append


@pytest.fixture
def client(app):
    """A device that has not joined."""
    return app.test_client()


@pytest.fixture
def department(app):
    with app.app_context():
        return departments.every()[0]


@pytest.fixture
def other_department(app, department):
    with app.app_context():
        return departments.add("Next Town Fire Company")


@pytest.fixture
def join(app, department):
    """Makes a test client that sends its token, and has `device` and `token` attributes."""

    def join(role="member", *, department=department, incident=None, name="Test phone"):
        with app.app_context():
            code = codes.issue(department.id, role, incident_id=incident).code
        device = app.test_client()
        joined = device.post("/api/v1/devices", json={"code": code, "name": name}).json
        device.device, device.token = joined["device"], joined["token"]
        device.environ_base["HTTP_AUTHORIZATION"] = f"Bearer {device.token}"
        return device

    return join


@pytest.fixture
def admin(join):
    return join("admin")


@pytest.fixture
def member(join):
    return join("member")


@pytest.fixture
def mayday(data):
    """Runs a command in this process, on the same data as `app`."""

    def run(*arguments):
        runner = CliRunner(env={"MAYDAY_DATA": str(data), "MAYDAY_DATABASE": None}, catch_exceptions=False)
        return runner.invoke(cli.main, [str(each) for each in arguments])

    return run


@pytest.fixture
def server(data):
    with ServerProcess(data) as server:
        yield server
