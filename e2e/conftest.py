"""One Chromium and one real server for each worker. Each test has a new department there, and its devices."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from e2e.harness.devices import LAUNCH_LIGHT, PATIENCE_MS, Devices
from e2e.harness.server import Server, SharedServer
from tests.conftest import data, database, new_data_folder  # noqa: F401  (fixtures)
from tests.dovecot import dovecot  # noqa: F401  (a fixture)

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def browser():
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(**LAUNCH_LIGHT) as browser,
    ):
        yield browser


@pytest.fixture(scope="session")
def shared_server(new_data_folder, tmp_path_factory):  # noqa: F811
    with SharedServer(shutil.copytree(new_data_folder, tmp_path_factory.mktemp("shared") / "data")) as server:
        yield server


@pytest.fixture
def server(request):
    """A test that is marked `own_server`, or that uses `data`, has a server to itself."""
    if request.node.get_closest_marker("own_server") or "data" in request.fixturenames:
        serving = Server(request.getfixturevalue("data"))
    else:
        serving = request.getfixturevalue("shared_server").for_a_new_department()
    with serving as server:
        yield server
    assert "Traceback" not in server.output, server.output


@pytest.fixture
def devices(request, browser, server, tmp_path):
    devices = Devices(browser, server, tmp_path)
    # Installing doubles the cost of opening the app, and matters only to a device that reopens it offline.
    if not request.node.get_closest_marker("installs_the_app"):
        devices.defaults["service_workers"] = "block"
    yield devices
    for device in devices.all:
        device.close()
    assert [error for device in devices.all for error in device.errors] == []
