"""Two real servers, which share a PostgreSQL database and nothing else."""

import sys
from contextlib import ExitStack, contextmanager

import pytest

from mayday.app import close, create_app
from tests.databases import settings_of, tie
from tests.push.service import PushService
from tests.server_process import ServerProcess
from tests.sync.conftest import Station, incident  # noqa: F401  (a fixture)

# Whatever such a server hears of another, it has heard by NOTIFY.
NEVER_POLLING = """
from gevent import monkey
monkey.patch_all()
from mayday import cli
from mayday.sync import hub
hub.SWEEP_S = hub.OUT_OF_TOUCH_S = 86400
cli.main()
"""


@contextmanager
def two_hosts(folder, url, *options, **more):
    with ExitStack() as running:
        hosts = [ServerProcess(tie(folder / name, url), *options, **more) for name in ("north", "south")]
        hosts = [running.enter_context(host) for host in hosts]
        app = create_app(settings_of(hosts[0].data))
        running.callback(close, app)
        yield hosts, app
    assert [host.output for host in hosts if "Traceback" in host.output] == []


@contextmanager
def one_department(hosts, app):
    """The same new department, as each host serves it."""
    with ExitStack() as sockets:
        first = Station(hosts[0], app, sockets)
        yield [first.through(host) for host in hosts]


@pytest.fixture(scope="session")
def push_service():
    with PushService() as service:
        yield service


@pytest.fixture(scope="session")
def shared_hosts(cluster, new_database, push_service, tmp_path_factory):
    url, command = cluster.url(cluster.create(new_database)), (sys.executable, "-c", NEVER_POLLING)
    folder = tmp_path_factory.mktemp("county")
    with two_hosts(folder, url, "--push-services", push_service.origin, command=command) as (hosts, app):
        for host in hosts:
            host.wait_for("Can hear")
            host.wait_for("Can tell")
        yield hosts, app


@pytest.fixture
def county(shared_hosts):
    with one_department(*shared_hosts) as stations:
        yield stations
