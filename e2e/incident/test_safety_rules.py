"""The safety rules that only a screen can show. The board's own are in web/src/incident."""

import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.scenes import Fire, house_fire

BREAK_TIMES_OF_DAY = """() => {
  Date.prototype.getHours = () => { throw Error("broken"); };
}"""


def declared(server):
    events = [event for incident in server.incidents() for event in server.events(incident)]
    return [event for event in events if event["type"] == "mayday.declared"]


def test_mayday_is_one_tap_with_no_incident_no_role_and_no_server(devices, server):
    officer = Officer(devices.phone(join=None))
    officer.call_mayday()
    expect(officer.delivery).to_contain_text("Not delivered. Use your radio.")

    officer.device.join(server.invite())
    expect(officer.delivery).to_contain_text("It has reached the server.")
    assert len(declared(server)) == 1


@pytest.mark.parametrize("view", ["Command", "Crew officer"])
def test_a_double_tap_is_one_mayday_and_triggers_nothing_else(devices, server, view):
    fire = house_fire(server).send()
    user = Command(devices.phone()).open_incident()
    user.switch_view(view)
    user.open_page("Timeline")
    before = len(server.events(fire.id))

    user.mayday_button.dblclick(delay=40)
    expect(user.header).to_contain_text("MAYDAY")
    user.open_page("Timeline")
    user.type("Note", "Nothing more to come")
    user.choose("Add note")
    Command(devices.tablet()).open_incident().acknowledge()
    written = [event["type"] for event in server.events(fire.id)[before:]]
    assert [type for type in written if type.split(".")[0] not in ("alarm", "rules")][:2] == [
        "mayday.declared",
        "note.added",
    ]
    assert len(declared(server)) == 1


def test_on_the_callers_own_screen_a_second_mayday_takes_a_hold(devices, server):
    house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    officer.call_mayday()
    officer.mayday_button.click()
    officer.report("Reyes")
    expect(command.header).to_contain_text("MAYDAY Reyes")

    officer.mayday_button.hover()
    officer.page.mouse.down()
    expect(command.header).to_contain_text("2 MAYDAYS")


def test_delivery_is_told_truthfully_at_each_stage(devices, server):
    house_fire(server).send()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    officer.device.relay.cut()
    officer.call_mayday()
    expect(officer.delivery).to_contain_text("Not delivered. Use your radio. Saved here.")
    expect(officer.header).to_contain_text("Offline 0:0")
    officer.tap("Answered")
    expect(officer.delivery).to_contain_text("Not delivered.")

    # A device that is alarming, but is not command's, is no delivery to command.
    officer.device.relay.restore()
    command = Command(devices.tablet())
    expect(command.alarm("MAYDAY")).to_be_visible()
    expect(officer.delivery).to_contain_text("Not seen yet. Use your radio.")
    command.open_incident()
    expect(officer.delivery).to_contain_text("Seen by command.")
    command.acknowledge()
    expect(officer.delivery).to_contain_text("Command acknowledged.")

    officer.device.relay.cut()
    officer.report("Trapped")
    expect(officer.delivery).to_contain_text("Your latest details are not delivered. Use your radio.")


def test_catching_up_on_a_mayday_that_has_ended_sounds_nothing(devices, server):
    fire = house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    command.device.relay.cut()
    command.expect_offline()
    mayday = fire.mayday("Engine 42")
    for _ in range(1200):  # so that the call and its end come on different pages
        fire.write("note.added", text="Routine traffic")
    fire.write("mayday.ended", mayday=mayday, outcome="resolved", clears=[mayday])
    fire.send()

    command.device.relay.restore()
    expect(command.screen).to_contain_text("Mayday ended")
    assert command.sounds() == set()
    assert command.page.evaluate("window.felt") == 0


def test_a_late_entry_counts_as_inside_until_one_tap_confirms_the_exit(devices, server):
    Fire(server).crew("Engine 42", ["Dana Okafor", "Ari Lind"]).send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    officer.device.relay.cut()
    officer.go_in("Side A")
    command.open_crew("Engine 42")
    command.choose("Crew is out")
    command.close_sheet()
    command.expect_counts(inside=0, outside=2)

    officer.device.relay.restore()
    command.expect_counts(inside=2, outside=0)
    expect(command.next).to_contain_text("Is Engine 42 out?")
    command.do_next("Confirm out")
    command.expect_counts(inside=0, outside=2)


def test_a_mayday_that_the_closer_had_not_seen_reopens_the_incident(devices, server):
    house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    officer.device.relay.cut()
    officer.call_mayday()
    command.close_incident()
    expect(command.screen).to_contain_text("Never recorded as out: Lt Okafor, Reyes")

    officer.device.relay.restore()
    expect(command.next).to_contain_text("Acknowledge the Mayday")
    command.expect_to_hear("mayday")


def test_mayday_still_works_when_a_screen_has_crashed(devices, server):
    house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    command.page.evaluate(BREAK_TIMES_OF_DAY)
    command.open_page("Timeline")
    expect(command.screen).to_contain_text("This screen has failed. Use your radio.")

    command.call_mayday()
    expect(Officer(devices.phone()).alarm("MAYDAY")).to_contain_text("214 Mill Street")
