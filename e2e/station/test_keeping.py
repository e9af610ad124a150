"""A chief sets up, checks on the server, and lets old incidents go. Names are invented."""

import io
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from e2e.actors import Dispatcher
from e2e.actors.chief import Chief
from e2e.screens.conftest import inspect  # noqa: F401  (a fixture)
from mayday.access import departments
from mayday.app import close, create_app
from mayday.settings import Settings
from tests.keeping.history import History, fire_with_a_mayday, opening, quiet_fire
from tests.stored import rows
from tests.sync.outside import event

pytestmark = pytest.mark.own_server

STORED_INCIDENTS = """() => new Promise((resolve) => {
  indexedDB.open("mayday-board").onsuccess = ({ target: { result: database } }) => {
    database.transaction("parts").objectStore("parts").getAll().onsuccess = ({ target: { result } }) => {
      database.close();
      resolve([...new Set(result.map(({ incident }) => incident))].sort());
    };
  };
})"""


def wait_until_it_stores(user, incidents):
    user.wait_until(lambda: user.page.evaluate(STORED_INCIDENTS) == incidents)


def test_a_new_admin_is_led_through_setup_and_then_told_of_trouble(devices, server, inspect):  # noqa: F811
    chief = Chief(devices.tablet(join="admin", timezone_id="America/Denver"))
    expect(chief.screen).to_contain_text("Setup list · 0 of 6 done")
    expect(chief.button("Name your department and channels")).to_contain_text("America/Denver time")
    member = Dispatcher(devices.phone())

    chief.tap("Name your department and channels")
    chief.type("Department name", "Fernwick Fire Company")
    chief.type("Usual fireground channel", "Fire 2")
    chief.save()
    chief.open_page("This device")
    expect(chief.sheet).to_contain_text("Admin of Fernwick Fire Company")
    chief.close_sheets()
    expect(chief.screen).to_contain_text("Setup list · 2 of 6 done")
    expect(member.screen).not_to_contain_text("Setup list")
    inspect(chief, "setup list")

    server.push("mill", [opening()])
    expect(chief.screen).to_contain_text("Alder Mill")
    expect(chief.screen).not_to_contain_text("Setup list")
    server.push("mill", [event("incident.closed", {"clears": []})])

    chief.tap("Hide this list")
    chief.open_page("Station setup")
    chief.choose("Show the setup list")
    chief.tap("Hide this list")
    chief.tap("The server needs attention")
    expect(chief.sheet).to_contain_text("Backup: needs attention")
    expect(chief.sheet).to_contain_text("2 devices are up to date")
    inspect(chief, "server status")
    chief.close_sheet()
    chief.open_page("Server")
    chief.download("Download a backup")
    expect(chief.sheet).to_contain_text("The backup is in this device's downloads")
    chief.open_page("Server status")
    expect(chief.sheet).to_contain_text("The last good backup was downloaded just now")

    server.kill()
    chief.choose("Check again")
    expect(chief.sheet).to_contain_text("The server cannot be reached")
    expect(chief.sheet).not_to_contain_text("Backup")


def test_a_chief_exports_and_deletes_and_every_device_lets_go(devices, server, inspect):  # noqa: F811
    app = create_app(Settings(server.data))
    with app.app_context():
        past = History(app, departments.host().id).write
    past(quiet_fire("Alder Mill"), days_ago=5, incident="alder")
    past(fire_with_a_mayday("Birch Court"), days_ago=4, incident="birch")
    past([opening("Cedar Barn")], days_ago=3, incident="cedar")
    close(app)
    rows(server.data, "UPDATE incident SET closed = true WHERE id != 'cedar'")  # As a board reported then.
    chief = Chief(devices.tablet(start=False).leave_at("birch", "command").join(server.invite("admin")))
    desk = Dispatcher(devices.tablet(start=False).leave_at("alder", "dispatch").join(server.invite()))
    for user in (chief, desk):
        wait_until_it_stores(user, ["alder", "birch"])

    chief.open_page("Export and delete")
    with ZipFile(io.BytesIO(chief.download("Download an export"))) as archive:
        assert sum(name.endswith("after-action.pdf") for name in archive.namelist()) == 3
    chief.choose("Incidents and drills")
    day = chief.sheet.get_by_label("Last entry before")
    day.fill(day.get_attribute("max"))
    inspect(chief, "export and delete")
    chief.choose("Show what would go")
    expect(chief.group("Spared · 1")).to_contain_text("Cedar Barn")
    inspect(chief, "purge preview")
    chief.hold("Delete 2 incidents")
    expect(chief.sheet).to_contain_text("1 of them had a Mayday")
    assert len(server.incidents()) == 3
    inspect(chief, "purge asks again")
    chief.hold("Delete those with a Mayday too")
    expect(chief.sheet).to_contain_text("Deleted 2 incidents")

    for user in (chief, desk):
        wait_until_it_stores(user, [])
    assert server.incidents() == ["cedar"]
    server.push("birch", [event("mayday.declared")])
    expect(desk.alarm("MAYDAY")).to_be_visible()
