"""Several calls at once, sorted out by a lone commander. All names are invented."""

from playwright.sync_api import expect

from e2e.actors import Command
from e2e.scenes import house_fire


def test_two_calls_on_two_channels_may_be_one_mayday_until_command_knows(devices, server):
    fire = house_fire(server, minutes=9)
    fire.mayday("Engine 42", "José Reyes", count=["2"])
    fire.mayday()
    fire.send()
    command = Command(devices.tablet()).open_incident()
    command.acknowledge()
    expect(command.next).to_contain_text("Unidentified · Mayday 2")
    command.acknowledge()

    command.tap("Calls")
    second = command.sheet.get_by_role("region", name="Mayday 2")
    command.tap("Channel", second)
    command.choose("Fireground 4")
    expect(second).to_contain_text("Fireground 4")
    command.tap("Same as another?", second)
    command.choose("Possibly the same")
    expect(command.header).to_contain_text("2 to 3 missing")
    command.choose("Same Mayday? Link")
    expect(command.header).to_contain_text("2 missing")

    command.tap("Separate", command.sheet.get_by_role("listitem").filter(has_text="Fireground 4"))
    expect(command.header).to_contain_text("3 missing")
    expect(command.header).not_to_contain_text("2 to 3")
    command.hold("Cancel Mayday", second)
    expect(second).to_contain_text("canceled")
    expect(command.header).to_contain_text("2 missing")
