"""MAYDAY works while the rest of the app is still loading."""

import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Officer

THE_APP = "**/assets/run-*.js"


@pytest.fixture
def fire(devices):
    command = Command(devices.tablet()).start_incident()
    command.check_in("Engine 4", aboard=3)
    return command, Officer(devices.phone()).open_incident().take_crew("Engine 4")


def open_slowly(officer, path="/"):
    """Returns the held request for the app's script."""
    held = []
    officer.page.route(THE_APP, lambda route: held.append(route), times=1)
    officer.page.goto(officer.device.url + path, wait_until="commit")
    expect(officer.screen).to_have_text("Opening the board…")
    officer.wait_until(lambda: held)
    return held[0]


def calls(server):
    return [each for each in server.events(server.incidents()[0]) if each["type"] == "mayday.declared"]


def test_a_double_tap_before_the_app_has_loaded_is_one_mayday_even_if_loading_fails(fire, server):
    command, officer = fire
    script = open_slowly(officer)

    assert officer.page.evaluate("document.readyState") != "complete", "It must not look loaded."
    officer.mayday_button.dblclick()
    expect(officer.screen).to_have_text("Your Mayday is not sent yet. Use your radio.")
    script.abort()
    expect(officer.screen).to_contain_text("The board did not open. Reload this page.")
    officer.page.reload()

    expect(command.alarm("MAYDAY")).to_contain_text("Engine 4")
    officer.page.reload()
    officer.expect_live()
    (call,) = calls(server)
    assert call["happened_at"] < call["at"], "Its clock runs from the tap."
    assert "Failed to fetch" in str(officer.device.errors.pop())


def test_a_finger_that_is_down_while_the_app_takes_over_still_calls(fire):
    command, officer = fire
    script = open_slowly(officer)
    place = officer.mayday_button.bounding_box()
    glass = officer.page.context.new_cdp_session(officer.page)

    glass.send(
        "Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [{"x": 195, "y": place["y"] + 40}]}
    )
    script.continue_()
    expect(officer.header).to_contain_text("Engine 4")
    assert officer.mayday_button.bounding_box() == place
    glass.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    expect(command.alarm("MAYDAY")).to_be_visible()


def test_a_visitor_who_calls_while_the_invitation_is_opening_reaches_the_host(devices, server):
    command = Command(devices.tablet()).start_incident()
    server.wait_until(server.incidents)
    visitor = Officer(devices.phone(start=False))
    script = open_slowly(visitor, f"/#join={server.invite('guest', incident=server.incidents()[0])}")

    visitor.call_mayday()
    script.continue_()

    command.acknowledge()
    expect(visitor.delivery).to_contain_text("acknowledged", ignore_case=True)
