"""From nothing to a visiting crew's Mayday, with only the server started outside a browser."""

import pytest
from playwright.sync_api import expect

from e2e.actors import Officer
from e2e.actors.chief import Chief
from tests.roster.printed import PLAIN_ROSTER


@pytest.fixture
def data(tmp_path):
    return tmp_path / "no-data-yet"


@pytest.mark.own_server
@pytest.mark.installs_the_app
def test_a_chief_goes_from_an_empty_data_folder_through_an_imported_roster_to_a_guests_mayday(
    devices, server
):
    chief = Chief(devices.tablet(start=False).join(server.setup_code))
    chief.tap("Station setup", chief.screen)
    chief.choose("Name and channels")
    chief.type("Department name", "Pine Hollow Fire Company")
    chief.type("Usual fireground channel", "Fireground 3")
    chief.type("Alternate channel, for a Mayday", "Fireground 4")
    chief.save()

    chief.choose("Import a roster")
    chief.sheet.get_by_label("Choose a file").set_input_files(PLAIN_ROSTER)
    expect(chief.group("People")).to_contain_text("Kit O’DowdParamedic · Medic 7 · Badge 2210")
    chief.finish_import()

    chief.choose("Guideline")
    chief.choose("Cumru")
    chief.choose("Use this guideline")
    expect(chief.group("In use")).to_contain_text("Cumru Township")
    chief.back()

    # An officer joins by the station's code, and borrows Tam Mott from the tower for the day.
    chief.choose("Add the crews' phones")
    officer = Officer(devices.phone(start=False).join(chief.shown_code()))
    chief.close_sheets()
    officer.tap("Riding list")
    officer.choose("Engine 42")
    officer.choose("Tam Mott")
    officer.choose("Save")
    expect(officer.sheet).to_contain_text("Today: Oduya, Rivas, Mott")
    officer.close_sheet()

    # At the fire the phone has no signal, and still checks the crew in with one tap.
    chief.start_incident()
    officer.open_incident()
    officer.device.wait_until_installed()
    officer.device.relay.cut()
    officer.page.reload()
    officer.tap("Check in my crew")
    officer.choose("Engine 42", "Our units")
    officer.device.relay.restore()
    chief.expect_counts(inside=0, outside=3)

    chief.open_page("Invite mutual aid")
    guest = Officer(devices.phone(start=False).join(chief.shown_code()))
    chief.close_sheets()
    guest.type("Your department", "Elm Grove")
    guest.choose("Continue")
    guest.check_in("Engine 42", ["Lt Kit Brandt", "Sam Cho"])
    guest.go_in("Side C")
    guest.call_mayday()
    guest.report("Cho", "Stuck")

    expect(chief.alarm("MAYDAY")).to_contain_text("Cho · Elm Grove Engine 42")
    chief.acknowledge()
    expect(guest.delivery).to_contain_text("Command acknowledged.")
    expect(chief.screen).to_contain_text("Move other traffic to Fireground 4")
    kept_by_guest = guest.page.evaluate("JSON.stringify(localStorage)")
    assert "Pine Hollow" in kept_by_guest
    assert "O’Dowd" not in kept_by_guest
