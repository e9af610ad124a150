import pytest


@pytest.fixture
def devices(devices):
    """Installing the app is a sixth of the cost of a test here, and only those that reopen it offline ask."""
    devices.defaults["service_workers"] = "block"
    return devices
