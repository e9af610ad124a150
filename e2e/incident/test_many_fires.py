"""A department with more fires at once than a phone should have to follow."""

import json
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from tests.sync.outside import event

pytestmark = pytest.mark.own_server


def test_command_follows_its_own_fire_and_still_hears_of_a_mayday_at_any_other(devices, server):
    # For its first half hour, command follows everything, in case its fire is opened twice.
    opened = (datetime.now(UTC) - timedelta(minutes=40)).isoformat()
    for number in range(10):
        server.push(f"fire-{number}", [event("incident.opened", {"name": f"Fire {number}"}, at=opened)])
    tablet = devices.tablet()
    frames = []
    tablet.page.on("websocket", lambda socket: socket.on("framesent", lambda text: frames.append(text)))
    command = Command(tablet)
    listed = command.screen.get_by_role("group", name="Open incidents").get_by_role("button")
    expect(listed).to_have_count(10)

    command.open_incident("Fire 0")
    hello = command.wait_until(lambda: next((each for each in frames if '"follow":"cursors"' in each), None))
    assert list(json.loads(hello)["cursors"]) == ["fire-0"]

    server.push("fire-7", [event("mayday.declared")])
    expect(command.alarm("MAYDAY")).to_contain_text("Fire 7")

    command.open_page("Incident details")
    expect(command.group("Same fire? Tap to join it into this one").get_by_role("button")).to_have_count(9)
    command.close_sheets()
    command.tap("Menu", command.header)
    command.choose("Leave incident")
    expect(listed).to_have_count(10)
