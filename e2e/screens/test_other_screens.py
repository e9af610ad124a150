"""The screens around an incident keep the same rules as its own. Names are invented."""

import pytest
from playwright.sync_api import expect

from e2e.actors.chief import Chief
from e2e.actors.trainee import Trainee
from tests.roster.printed import PLAIN_ROSTER


def visit(user, inspect, *pages):
    """From the sheet that lists them."""
    for page in pages:
        user.choose(page)
        expect(user.button("Back", user.sheet)).to_be_visible()
        expect(user.sheet).not_to_contain_text("Asking the server")
        inspect(user, page.lower())
        user.back()


@pytest.mark.installs_the_app
def test_the_station_access_and_connection_screens_keep_the_rules(devices, inspect):
    chief = Chief(devices.tablet(join="admin"))
    chief.open_page("Station setup")
    visit(chief, inspect, "Units", "Guideline")
    chief.choose("Import a roster")
    chief.sheet.get_by_label("Choose a file").set_input_files(PLAIN_ROSTER)
    expect(chief.button("Another file")).to_be_visible()
    inspect(chief, "import preview")
    chief.finish_import()
    visit(chief, inspect, "People")
    chief.back()
    visit(chief, inspect, "Riding list", "Add a device", "Devices")
    chief.open_page("Settings")
    visit(chief, inspect, "This device")

    chief.device.wait_until_installed()
    chief.device.relay.cut()
    chief.expect_offline()
    visit(chief, inspect, "Connection", "Readiness check", "Hand over by file")


@pytest.mark.own_server
def test_a_drills_screens_keep_the_rules(devices, inspect):
    trainee = Trainee(devices.tablet())
    trainee.tap("Drills")
    expect(trainee.button("A Mayday with no name")).to_be_visible()
    inspect(trainee, "drills")
    trainee.choose("A Mayday with no name")
    expect(trainee.banner).to_contain_text("go by the radio")
    trainee.call_mayday()
    inspect(trainee, "drill")
    trainee.open_page("Debrief")
    expect(trainee.debrief_row("Mayday to acknowledged").first).to_be_visible()
    inspect(trainee, "debrief")
