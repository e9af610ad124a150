import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from tests.sync.outside import new_id


def test_what_is_waiting_is_listed_with_the_remedy(devices):
    command = Command(devices.tablet()).start_incident()
    command.expect_live()
    command.device.relay.cut()
    command.check_in("Engine 1", aboard=3)

    command.open_page("Connection")

    expect(command.sheet).to_contain_text("turn mobile data off")
    expect(command.sheet.get_by_role("group", name="Waiting to be sent")).to_contain_text("Engine 1")


def test_refused_entries_stay_in_view_and_are_sent_once_the_device_may(devices, server):
    command = Command(devices.tablet(join=None)).start_incident("Elm Street")
    command.check_in("Engine 1", aboard=3)

    command.device.join(server.invite("guest", incident=new_id()))
    expect(command.header).to_contain_text("refused")
    command.page.reload()
    command.open_page("Connection")
    refused = command.sheet.get_by_role("group", name="Refused by the server")
    expect(refused.get_by_role("listitem").filter(has_text="Engine 1")).to_contain_text("no access")

    command.device.join(server.invite())
    expect(command.header).not_to_contain_text("refused")
    assert "crew.checked_in" in [each["type"] for each in server.events(server.incidents()[0])]


@pytest.mark.own_server
def test_a_device_at_another_address_than_the_lasting_one_is_warned(devices, server):
    server.kill()
    server.options = ("--url", f"http://localhost:{server.port}")
    server.start()
    command = Command(devices.phone())

    command.tap("Wrong address", command.screen)

    expect(command.sheet).to_contain_text(f"lasting address is http://localhost:{server.port}")
