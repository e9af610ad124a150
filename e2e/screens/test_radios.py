"""Seats, radios and emergency buttons, from the station's set-up to a Mayday."""

import pytest
from playwright.sync_api import expect

from e2e.actors import Dispatcher
from e2e.actors.chief import Chief
from tests.sync.outside import event


def engine_inside(chief):
    """Oduya and Rivas, on division 2. Rivas is in seat B, which has the radio 7001."""
    chief.set_up("Units")
    chief.choose("Add a unit")
    chief.type("Name, as on the radio", "Engine 42")
    chief.type("Seat B", "7001")
    chief.save()
    chief.close_sheets()
    chief.set_up("People")
    for name in ("Oduya", "Rivas"):
        chief.choose("Add a person")
        chief.type("Last name", name)
        chief.save()
    chief.close_sheets()
    chief.start_incident("Mill")
    chief.tap("Check in", chief.actions)
    for words in ("Engine 42", "Oduya", "Rivas", "Done"):
        chief.choose(words)
    chief.order("Engine 42", place="Division 2")


@pytest.mark.own_server
def test_a_seat_names_the_victim_with_no_keyboard_and_no_server(devices, server, inspect):
    chief = Chief(devices.tablet(join="admin"))
    engine_inside(chief)
    inspect(chief, "seats-command")
    server.kill()

    chief.call_mayday()
    chief.find_seat("42")
    inspect(chief, "seats-pad")
    chief.choose("B", "Pad")
    expect(chief.group("42B Rivas")).to_contain_text("Engine 42 · inside, Division 2 · radio 7001")
    chief.choose("In trouble", "42B Rivas")

    expect(chief.missing("Rivas")).to_be_visible()
    chief.expect_counts(inside=2, outside=0, missing=1)
    inspect(chief, "seats-named")


def test_an_emergency_button_asks_for_a_call_and_is_a_mayday_only_if_command_says_so(
    devices, server, inspect
):
    chief = Chief(devices.tablet(join="admin"))
    engine_inside(chief)
    dispatcher = Dispatcher(devices.tablet()).open_incident("Mill")
    (incident,) = server.incidents()

    server.push(incident, [event("emergency_button.pressed", {"radio": "7001"}, critical=True)])
    expect(chief.next).to_contain_text("Emergency button: call 42B Rivas")
    chief.expect_to_hear("urgent")
    chief.expect_counts(inside=2, outside=0)
    inspect(chief, "emergency-button")
    inspect(dispatcher, "emergency-button-dispatch")
    chief.do_next("All right")
    expect(dispatcher.alarm("Emergency button")).to_have_count(0)

    dispatcher.find_seat("7001")
    dispatcher.choose("Emergency button", "42B Rivas")
    chief.do_next("Declare a Mayday")
    expect(dispatcher.victim).to_contain_text("Rivas")


def test_a_press_after_the_closing_becomes_a_mayday_from_the_first_screen(devices, server, inspect):
    chief = Chief(devices.tablet(join="admin"))
    engine_inside(chief)
    (incident,) = server.incidents()
    chief.close_incident()
    chief.tap("Done", chief.actions)

    server.push(incident, [event("emergency_button.pressed", {"radio": "7001"}, critical=True)])
    chief.expect_to_hear("urgent")
    chief.tap("Declare a Mayday", chief.page)

    expect(chief.alarm("Mayday")).to_contain_text("Rivas")
    inspect(chief, "emergency-button-after-closing")


def test_someone_who_is_not_cleared_for_interior_work_goes_in_with_a_warning(devices, server, inspect):
    chief = Chief(devices.tablet(join="admin"))
    engine_inside(chief)
    chief.set_up("People")
    chief.choose("Rivas")
    chief.set_option("Interior work", "Not cleared")
    inspect(chief, "person-form")
    chief.save()
    chief.close_sheets()

    expect(chief.next).to_contain_text("Rivas is not cleared for interior work")
    chief.select("Engine 42")
    expect(chief.panel).to_contain_text("Not cleared for interior work: Rivas")
    chief.expect_counts(inside=2, outside=0)
    inspect(chief, "not-cleared")
