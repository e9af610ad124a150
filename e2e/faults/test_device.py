import re
import shutil
import sys

import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.faults.expectations import expect_mayday_to_get_through, expect_saved_but_not_delivered
from e2e.harness.devices import INSECURE_HOST
from e2e.harness.web_host import turn_into_next_version
from e2e.screens.inspector import keep
from mayday.hosting import files

NEVER_OPENS = "indexedDB.open = () => Object.create(IDBRequest.prototype, {addEventListener: {value() {}}})"

UNTIL_MAYDAY_IS_STORED = """async () => {
  const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  for (let tries = 0; tries < 600; tries++) {
    if ((await indexedDB.databases()).length) {
      const database = await answer(indexedDB.open("mayday-board"));
      const parts = await answer(database.transaction("parts").objectStore("parts").getAll());
      database.close();
      if (parts.some((part) => part.span) && JSON.stringify(parts).includes("mayday.declared")) return;
    }
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error("The store was not filled again.");
}"""

UNTIL_UPDATE_IS_WAITING = """async () => {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  if (installing) await new Promise((resolve) => installing.addEventListener("statechange", resolve));
}"""


@pytest.mark.installs_the_app
def test_a_mayday_outlasts_a_killed_browser_with_no_network(fire):
    command, officer = fire(persistent=True)
    officer.device.wait_until_installed()
    officer.device.relay.cut()
    officer.call_mayday()
    expect_saved_but_not_delivered(officer)

    officer.device.kill()
    officer.device.relaunch()
    # Chromium may not have stored which screen was open; the first screen then has the Mayday as a banner.
    expect(officer.delivery.or_(officer.alarm("MAYDAY")).first).to_be_visible()

    officer.device.relay.restore()
    expect(command.alarm("MAYDAY")).to_be_visible()


def test_a_mayday_is_sent_although_storage_is_full(devices, server):
    command = Command(devices.tablet())
    phone = devices.phone(start=False)
    # Before the first write, since Chromium goes by the room that it last heard of.
    quota = phone.context.new_cdp_session(phone.page)
    quota.send("Storage.overrideQuotaForOrigin", {"origin": phone.url, "quotaSize": 1})
    officer = Officer(phone.join(server.invite()))
    officer.expect_live()
    phone.relay.cut()

    officer.call_mayday()
    expect(officer.delivery).to_contain_text("NOT saved here")
    expect(officer.header).to_contain_text("Not saving")
    officer.device.relay.restore()
    expect(command.alarm("MAYDAY")).to_be_visible()

    quota.send("Storage.overrideQuotaForOrigin", {"origin": phone.url})
    expect(officer.header).not_to_contain_text("Not saving")


@pytest.mark.installs_the_app
def test_storage_that_is_lost_under_the_app_is_filled_again(fire):
    command, officer = fire()
    officer.device.wait_until_installed()
    officer.device.relay.cut()
    officer.call_mayday()
    expect_saved_but_not_delivered(officer)

    browser = officer.device.context.new_cdp_session(officer.page)
    browser.send("Storage.clearDataForOrigin", {"origin": officer.device.url, "storageTypes": "indexeddb"})
    officer.page.evaluate(UNTIL_MAYDAY_IS_STORED)
    officer.page.reload()

    expect_saved_but_not_delivered(officer)
    officer.device.relay.restore()
    expect_mayday_to_get_through(officer, command)


def test_a_mayday_is_sent_although_storage_never_answers(fire):
    command, officer = fire()
    officer.device.context.add_init_script(NEVER_OPENS)
    officer.page.reload()

    expect(officer.header).to_contain_text("Not saving")
    officer.expect_live()
    officer.call_mayday()

    expect_mayday_to_get_through(officer, command)


def test_a_second_tab_sends_the_mayday_of_one_that_was_closed(fire):
    command, officer = fire()
    first = officer.page
    second = officer.device.new_tab()
    expect(second.get_by_role("banner")).to_contain_text("Live")
    officer.device.relay.cut()

    officer.call_mayday()
    expect_saved_but_not_delivered(officer)
    first.close()
    officer.device.relay.restore()

    expect(command.alarm("MAYDAY")).to_be_visible()


@pytest.fixture
def app(server, tmp_path):
    """Has the server serve a copy of the app, which a test may change."""
    app = shutil.copytree(files.FOLDER, tmp_path / "app")
    script = (
        "from gevent import monkey; monkey.patch_all();"
        "import pathlib, mayday.cli; from mayday.hosting import files;"
        f"files.FOLDER = pathlib.Path({str(app)!r}); mayday.cli.main()"
    )
    server.kill()
    server.command = (sys.executable, "-c", script)
    server.start()
    return app


@pytest.fixture
def publish_update(app):
    def publish():
        page, worker = app / "index.html", app / "sw.js"
        page.write_text(page.read_text().replace("<html", '<html data-version="2"'))
        worker.write_text(re.sub(r'(index\.html",\s*"?revision"?:\s*")', r"\1new", worker.read_text()))

    return publish


@pytest.mark.own_server
@pytest.mark.installs_the_app
def test_an_update_installs_in_a_page_that_has_been_open_since_the_first_visit(publish_update, devices):
    officer = Officer(devices.phone())
    officer.device.wait_until_installed()
    publish_update()
    officer.page.evaluate(UNTIL_UPDATE_IS_WAITING)
    other_tab = officer.device.new_tab()
    other_tab.get_by_role("button", name="Install the new version").wait_for()

    officer.tap("Install the new version")
    expect(officer.page.locator("html")).to_have_attribute("data-version", "2")

    assert other_tab.locator("html").get_attribute("data-version") is None
    other_tab.get_by_role("button", name="Install the new version").click()
    expect(other_tab.locator("html")).to_have_attribute("data-version", "2")


@pytest.mark.own_server
def test_on_plain_http_an_app_left_open_across_an_upgrade_says_to_reload(app, server, devices):
    idle, command = Command(devices.phone(host=INSECURE_HOST)), Command(devices.tablet(host=INSECURE_HOST))
    command.start_incident().check_in("Engine 1", aboard=3, in_by="Side A")
    server.kill()
    idle.expect_offline()
    turn_into_next_version(app)
    server.start()

    expect(idle.header).to_contain_text("Upgraded: reload")
    keep("upgraded.png", idle.page.screenshot())
    idle.tap("Reload for the new version")
    expect(idle.page.locator("html")).to_have_attribute("data-version", "2")
    expect(idle.button("Start an incident")).to_be_visible()
    expect(idle.header).not_to_contain_text("Upgraded")

    # At a fire it is said only in the Menu, every page still opens, and no reload is made into a dead link.
    command.open_page("Readiness check")
    expect(command.titled("Readiness check")).to_be_visible()
    command.close_sheets()
    command.tap("Menu", command.header)
    expect(command.button("Reload for the new version")).to_be_visible()
    expect(command.header).not_to_contain_text("Upgraded")
    command.device.relay.cut()
    command.choose("Reload for the new version")
    expect(command.sheet).to_contain_text("Keep this page open")
    command.device.relay.restore()
    command.choose("Reload for the new version")
    expect(command.page.locator("html")).to_have_attribute("data-version", "2")
    command.expect_counts(inside=3, outside=0)


@pytest.mark.own_server
@pytest.mark.installs_the_app
def test_an_update_waits_out_the_incident_and_keeps_what_is_unsent(publish_update, fire):
    command, officer = fire()
    officer.device.wait_until_installed()
    officer.page.reload()
    officer.page.evaluate("window.sinceBeforeTheUpdate = true")
    publish_update()
    officer.page.evaluate(UNTIL_UPDATE_IS_WAITING)
    officer.device.relay.cut()

    officer.call_mayday()
    expect_saved_but_not_delivered(officer)
    assert officer.page.evaluate("window.sinceBeforeTheUpdate")

    officer.open_page("Leave incident")
    # The phone's own tries to deliver can hold up an update, but only now and then. These would each time.
    officer.page.evaluate("void setInterval(() => fetch('/api/v1/incidents').catch(() => {}), 4)")
    officer.tap("Install the new version")
    expect(officer.page.locator("html")).to_have_attribute("data-version", "2")
    officer.device.relay.restore()
    expect(command.alarm("MAYDAY")).to_be_visible()
