"""The browser's own push service is on the internet, so a stand-in on loopback takes its place."""

import json

import pytest
from playwright.sync_api import expect

from e2e.actors.user import User
from e2e.harness.server import Server
from tests.push.service import PushService
from tests.sync.outside import event, new_id

pytestmark = pytest.mark.installs_the_app

STAND_IN = """
PushManager.prototype.getSubscription = async () => null;
PushManager.prototype.subscribe = async ({ applicationServerKey }) => {
  const subscription = await window.subscribeAtStandIn(applicationServerKey);
  return { ...subscription, toJSON: () => subscription };
};
"""
# Listens in on the service worker, which is surer than polling the browser for its notifications.
LISTEN_IN = """() => {
  const show = registration.showNotification.bind(registration);
  self.shown = new Promise((tell, fail) => {
    registration.showNotification = (title, options) =>
      show(title, options).then(() => tell([title, options.body]), fail);
    setTimeout(() => fail(Error("No notification was shown.")), 30_000);
  });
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
    phone = devices.phone(start=False, persistent=True, whole_browser=True, permissions=["notifications"])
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

    [worker] = phone.context.service_workers
    worker.evaluate(LISTEN_IN)
    devtools = phone.context.new_cdp_session(phone.page)
    devtools.send("ServiceWorker.enable")
    message = {"origin": phone.url, "registrationId": "0", "data": json.dumps(mailbox.next())}
    devtools.send("ServiceWorker.deliverPushMessage", message)
    assert worker.evaluate("self.shown") == ["MAYDAY", "Mill Street"]

    with phone.page.expect_response(lambda reply: reply.request.method == "DELETE" and reply.ok):
        user.choose("Turn off")
    expect(user.button("Turn on alerts")).to_be_visible()
