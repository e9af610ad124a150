"""The browser's own push service is on the internet, so a stand-in on loopback takes its place."""

import json

import pytest
from playwright.sync_api import expect

from e2e.actors.user import User
from e2e.harness.server import Server
from tests.push.service import PushService
from tests.sync.outside import event, new_id

STAND_IN = """
PushManager.prototype.getSubscription = async () => null;
PushManager.prototype.subscribe = async ({ applicationServerKey }) => {
  const subscription = await window.subscribeAtStandIn(applicationServerKey);
  return { ...subscription, toJSON: () => subscription };
};
"""
SHOWN = """async () => {
  const registration = await navigator.serviceWorker.ready;
  for (let tries = 0; tries < 600; tries++) {
    const [shown] = await registration.getNotifications();
    if (shown) return [shown.title, shown.body];
    await new Promise((again) => setTimeout(again, 50));
  }
}"""


@pytest.fixture
def service():
    with PushService() as service:
        yield service


@pytest.fixture
def server(data, service):
    with Server(data, "--push-services", service.origin) as server:
        yield server


def test_a_phone_that_opts_in_shows_a_mayday_as_a_notification(server, devices, service):
    phone = devices.phone(start=False, persistent=True, permissions=["notifications"])
    phone.context.add_init_script(STAND_IN)
    phone.context.expose_function("subscribeAtStandIn", lambda key: service.new_mailbox(key).subscription)
    user = User(phone.join(server.invite()))
    user.expect_live()
    phone.wait_until_installed()
    assert service.mailboxes == {}

    user.open_page("Alerts when locked")
    user.choose("Turn on alerts")
    expect(user.sheet).to_contain_text("Alerts are on")
    [mailbox] = service.mailboxes.values()
    server.push(new_id(), [event("incident.opened", {"name": "Mill Street"}), event("mayday.declared")])

    devtools = phone.context.new_cdp_session(phone.page)
    devtools.send("ServiceWorker.enable")
    message = {"origin": phone.url, "registrationId": "0", "data": json.dumps(mailbox.next())}
    devtools.send("ServiceWorker.deliverPushMessage", message)
    assert phone.page.evaluate(SHOWN) == ["MAYDAY", "Mill Street"]

    with phone.page.expect_response(lambda reply: reply.request.method == "DELETE" and reply.ok):
        user.choose("Turn off")
    expect(user.button("Turn on alerts")).to_be_visible()
