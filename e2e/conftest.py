"""One Chromium for each worker; for each test a real server, and devices to go with it."""

import pytest
from playwright.sync_api import expect, sync_playwright

from e2e.harness.devices import LAUNCH, LIGHT, PATIENCE_MS, Devices
from e2e.harness.server import Server
from tests.conftest import data, database, new_data_folder  # noqa: F401  (fixtures)
from tests.dovecot import dovecot  # noqa: F401  (a fixture)

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def browser():
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(**LAUNCH | {"executable_path": LIGHT}) as browser,
    ):
        yield browser


@pytest.fixture
def server(data):  # noqa: F811
    with Server(data) as server:
        yield server
    assert "Traceback" not in server.output, server.output


@pytest.fixture
def devices(browser, server, tmp_path):
    devices = Devices(browser, server, tmp_path)
    yield devices
    for device in devices.all:
        device.close()
    assert [error for device in devices.all for error in device.errors] == []
