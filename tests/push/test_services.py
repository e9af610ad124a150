"""Only the rule is tried here. Nothing is stored or sent."""

import pytest

from mayday.push.services import KNOWN, origin_of


@pytest.mark.parametrize(
    "origin",
    [
        "https://fcm.googleapis.com",
        "https://jmt17.google.com",
        "https://web.push.apple.com",
        "https://updates.push.services.mozilla.com",
        "https://wns2-by3p.notify.windows.com",
    ],
)
def test_the_services_of_the_main_browsers_are_known(origin):
    assert origin_of(f"{origin}/send/a:b?token=c%2F", KNOWN) == origin


@pytest.mark.parametrize(
    "endpoint",
    [
        "http://fcm.googleapis.com/send",
        "https://fcm.googleapis.com:8443/send",
        "https://fcm.googleapis.com.elsewhere.invalid/send",
        "https://fcm.googleapis.com@elsewhere.invalid/send",
        "https://elsewhere.invalid/.push.apple.com/",
        "https://elsewhere.invalid\\.push.apple.com/",
        "https://elsewhere.invalid#.push.apple.com/",
        "https://sites.google.com/send",
        "https://notpush.apple.com/send",
        "https://web.push.apple.com/send\r\nHost: elsewhere.invalid",
        "https://web.push.apple.com/send\n",
        "https://localhost/send",
        "",
    ],
)
def test_a_look_alike_is_not_a_known_service(endpoint):
    assert origin_of(endpoint, KNOWN) is None
