"""How a message reaches its service, and what is said when it does not. The service is on loopback."""

import certifi
import pytest

from mayday.clock import HOUR_MS, now_ms
from mayday.push import _tokens, sender
from tests.push.pushing import allow
from tests.push.service import PushService


def send_test(device):
    return device.post("/api/v1/push/test")


def test_a_test_alert_goes_to_ones_own_device_and_sounds_each_time(admin, member, phone):
    assert [send_test(admin).status_code for _ in range(2)] == [204, 204]
    assert send_test(member).json["code"] == "not_subscribed"

    first, second = phone.all()
    assert first["title"] == "Test alert"
    assert first["tag"] != second["tag"]


def test_a_service_that_cannot_be_reached_is_put_down_to_the_internet(admin, service, phone):
    service.shutdown()
    service.server_close()

    assert "needs the internet" in send_test(admin).json["message"]


@pytest.mark.parametrize(
    ("status", "reason", "code", "told"),
    [
        (403, b'{"reason":"BadJwtToken"}', "not_subscribed", '403 {"reason":"BadJwtToken"}'),
        (400, b"two\r\nlines\x1b\xff" + b"!" * 9000, "not_subscribed", "400 two lines"),
        (503, b"", "push_unreachable", "503"),
    ],
    ids=["refused", "refused at length", "busy"],
)
def test_a_services_own_reason_reaches_the_user_and_the_log(admin, phone, caplog, status, reason, code, told):
    phone.statuses, phone.reason = [status], reason

    refusal = send_test(admin).json

    assert refusal["code"] == code
    assert told in refusal["message"]
    assert told in caplog.text
    assert "internet" not in refusal["message"]
    assert refusal["message"].isprintable()
    assert len(refusal["message"]) < 400


class TestOverTls:
    @pytest.fixture
    def service(self, app, tmp_path):
        sender._trusting_public_authorities.cache_clear()
        with PushService().use_tls(tmp_path / "root.pem") as service:
            allow(app, service.origin)
            yield service
        sender._trusting_public_authorities.cache_clear()

    def test_a_certificate_that_is_not_trusted_is_named_as_the_cause(self, admin, phone, caplog):
        message = send_test(admin).json["message"]

        assert "certificate" in message
        assert "certificate" in caplog.text
        assert "needs the internet" not in message
        assert phone.all() == []

    def test_a_root_that_the_system_lacks_is_found_in_certifi(self, admin, phone, tmp_path, monkeypatch):
        monkeypatch.setattr(certifi, "where", lambda: str(tmp_path / "root.pem"))

        assert send_test(admin).status_code == 204
        assert phone.next()["title"] == "Test alert"


@pytest.mark.parametrize(("hours_ago", "tokens"), [(0, 1), (1, 1), (11, 2), (-48, 2)])
def test_a_token_is_reused_for_hours_but_not_until_it_expires_or_from_a_wrong_clock(
    admin, phone, monkeypatch, hours_ago, tokens
):
    with monkeypatch.context() as earlier:
        earlier.setattr(_tokens, "now_ms", lambda: now_ms() - hours_ago * HOUR_MS)
        send_test(admin)
    headers, _ = phone.requests.get_nowait()

    send_test(admin)
    phone.next()

    assert len({headers["Authorization"], *phone.tokens}) == tokens
