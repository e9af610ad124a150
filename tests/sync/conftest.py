"""One real server for the socket tests, with a department for each test so that none hears another."""

from contextlib import ExitStack
from copy import copy

import pytest

from mayday.access import codes, departments, devices
from mayday.app import close, create_app
from tests.conftest import fresh_data
from tests.databases import settings_of
from tests.server_process import ServerProcess
from tests.sync.outside import Socket, new_id


@pytest.fixture
def incident():
    return new_id()


def serving(request, database):
    folder = request.getfixturevalue("tmp_path_factory").mktemp("shared") / "data"
    with fresh_data(request, database, folder) as data, ServerProcess(data) as server:
        server.app = create_app(settings_of(data))
        yield server
        close(server.app)


@pytest.fixture(scope="session")
def server_on_sqlite(request):
    yield from serving(request, "sqlite")


@pytest.fixture(scope="session")
def server_on_postgresql(request):
    yield from serving(request, "postgresql")


@pytest.fixture
def shared_server(request, database):
    return request.getfixturevalue(f"server_on_{database}")


class Station:
    """A new department on a running server. `app` is on the same database, in this process."""

    def __init__(self, server, app, sockets):
        self.server, self.app, self._sockets = server, app, sockets
        with app.app_context():
            self.department_id = departments.add(f"Station {new_id()}").id

    def admit(self, role="member", incident=None):
        """Returns the device's id and its token."""
        with self.app.app_context():
            grant = codes.find(codes.issue(self.department_id, role, incident_id=incident).code)
            device, token = devices.admit(grant, "Test phone")
            return device.id, token

    def neighbor(self):
        return Station(self.server, self.app, self._sockets)

    def through(self, server):
        """The same department, on another server of the same database."""
        twin = copy(self)
        twin.server = server
        return twin

    def dial(self, **options):
        return self._sockets.enter_context(Socket(self.server.port, **options))

    def connect(self, token=None, cursors=None, **hello):
        socket = self.dial()
        socket.send(type="hello", token=token or self.admit()[1], cursors=cursors or {}, **hello)
        return socket


@pytest.fixture
def station(shared_server):
    printed = len(shared_server.output)
    with ExitStack() as sockets:
        yield Station(shared_server, shared_server.app, sockets)
    assert "Traceback" not in shared_server.output[printed:], shared_server.output[printed:]


@pytest.fixture
def own_station(server, app):
    """For a test that stops or breaks its server."""
    with ExitStack() as sockets:
        yield Station(server, app, sockets)
