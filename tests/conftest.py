"""A fresh app for each test, devices of each role, the command line, and a real server.

A test that uses `data` runs on SQLite, and in the full run on PostgreSQL too. The marks `each_database`,
`only_on("sqlite")` and `only_on("postgresql")` change that. The last runs only in the full run.
"""

import gc
import os
import shutil
import time
from contextlib import contextmanager
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from mayday import cli, clock
from mayday.access import codes, departments
from mayday.app import close, create_app
from mayday.settings import Settings
from tests import cluster as clusters
from tests.databases import settings_of, tie, url_of
from tests.jobs import keep_jobs_in_this_process
from tests.matrix import FULL, matrix
from tests.server_process import ServerProcess

KINDS = ("sqlite", "postgresql")

# Collecting garbage at the usual rate would walk every imported library again and again.
gc.set_threshold(20_000, 20, 50)


def pytest_generate_tests(metafunc):
    if "database" in metafunc.fixturenames:
        metafunc.parametrize("database", databases_for(metafunc.definition), indirect=True)


def databases_for(test):
    if only := test.get_closest_marker("only_on"):
        return matrix(only.args, always=set(only.args) - {"postgresql"})
    return KINDS if test.get_closest_marker("each_database") else matrix(KINDS, always=["sqlite"])


def pytest_runtest_setup(item):
    """Skipped from here, they are all told of in one line."""
    if (is_on_postgresql(item) or "cluster" in item.fixturenames) and not clusters.programs():
        (pytest.fail if os.environ.get("REQUIRE_POSTGRESQL") else pytest.skip)(clusters.MISSING)


def is_on_postgresql(test):
    return hasattr(test, "callspec") and test.callspec.params.get("database") == "postgresql"


@pytest.fixture(autouse=True)
def jobs(request, monkeypatch):
    """The full run gives each job a subprocess once, on SQLite. A job never sees the database."""
    is_real = request.node.get_closest_marker("real_jobs") or (FULL and not is_on_postgresql(request.node))
    if not is_real:
        keep_jobs_in_this_process(monkeypatch)


@pytest.fixture
def database(request):
    """Which kind. The browser tests use SQLite."""
    return getattr(request, "param", "sqlite")


@pytest.fixture(scope="session")
def cluster():
    with clusters.Cluster() as cluster:
        yield cluster


@pytest.fixture(scope="session")
def new_database(cluster, tmp_path_factory):
    name = cluster.create()
    close(create_app(Settings(tmp_path_factory.mktemp("new-data"), cluster.url(name))))
    return name


@pytest.fixture(scope="session")
def new_data_folder(tmp_path_factory):
    """Made once, since copying a database is quicker than migrating one."""
    folder = tmp_path_factory.mktemp("new-data")
    close(create_app(Settings(folder)))
    return folder


@contextmanager
def fresh_data(request, database, folder):
    if database == "sqlite":
        yield shutil.copytree(request.getfixturevalue("new_data_folder"), folder)
        return
    cluster = request.getfixturevalue("cluster")
    name = cluster.create(request.getfixturevalue("new_database"))
    yield tie(folder, cluster.url(name))
    cluster.drop(name)


@pytest.fixture
def data(request, database, tmp_path):
    with fresh_data(request, database, tmp_path / "data") as folder:
        yield folder


@pytest.fixture
def empty_data(request, database, tmp_path):
    """A second place, with no tables yet."""
    if database == "sqlite":
        return tmp_path / "empty"
    cluster = request.getfixturevalue("cluster")
    return tie(tmp_path / "empty", cluster.url(cluster.create()))


@pytest.fixture
def app(data):
    """No context is pushed, so that each request has its own session, as it does in a real server."""
    app = create_app(settings_of(data))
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
    """Runs a command in this process, on the same data as `app` unless it is given other `data`."""

    def run(*arguments, data=data):
        variables = {"MAYDAY_DATA": str(data), "MAYDAY_DATABASE": url_of(data)}
        runner = CliRunner(env=variables, catch_exceptions=False)
        return runner.invoke(cli.main, [str(each) for each in arguments])

    return run


@pytest.fixture
def server(data):
    with ServerProcess(data) as server:
        yield server
