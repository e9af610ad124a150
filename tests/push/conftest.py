import pytest

from mayday.push import alarms
from tests.push.pushing import allow, finish_pushing
from tests.push.service import PushService


@pytest.fixture
def service(app, monkeypatch):
    for name, value in (("SOCKETS_FIRST_S", 0), ("SETTLE_S", 0), ("RETRY_AFTER_S", (0, 0))):
        monkeypatch.setattr(alarms, name, value)
    with PushService() as service:
        allow(app, service.origin)
        yield service
    finish_pushing()


@pytest.fixture
def subscribe(service):
    def subscribe(device):
        mailbox = service.new_mailbox(device.get("/api/v1/push").json["key"])
        assert device.put("/api/v1/push", json=mailbox.subscription).status_code == 204
        return mailbox

    return subscribe


@pytest.fixture
def phone(subscribe, admin):
    return subscribe(admin)
