"""The Menu offers each view a few choices, and keeps every page within one more tap."""

from playwright.sync_api import expect

from e2e.actors import Command
from e2e.scenes import house_fire

MOST_CHOICES = 10


def test_each_view_has_about_ten_choices_and_only_command_closes(devices, server, inspect):
    house_fire(server).send()
    user = Command(devices.phone()).open_incident()
    choices = user.sheet.locator(".sheet-body").get_by_role("button")
    for view in ("Command", "Crew officer", "RIT leader", "Dispatch"):
        user.switch_view(view)
        user.tap("Menu", user.header)
        expect(user.button("Leave incident")).to_be_visible()
        assert choices.count() <= MOST_CHOICES
        expect(user.button("Close incident")).to_have_count(int(view == "Command"))

    assert user.menu_choices() >= {"Air horn", "Hand over by file", "Past incidents", "Test the sound"}
    user.switch_view("Command")
    user.tap("Menu", user.header)
    inspect(user, "command menu")
