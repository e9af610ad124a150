import pytest
from playwright.sync_api import expect
from sqlalchemy import update

from e2e.actors import Command, Officer
from mayday.access import codes, departments
from mayday.access.models import Device
from mayday.app import opened
from mayday.database import db, writing
from mayday.settings import Settings
from tests.sync.outside import event, new_id

pytestmark = pytest.mark.own_server


def end_every_visit(data):
    with opened(Settings(data)), writing():
        db.session.execute(update(Device).where(Device.role == "guest").values(until_ms=0))


@pytest.mark.installs_the_app
def test_a_visiting_officer_is_on_one_incident_under_their_own_name(server, devices):
    server.push(new_id(), [event("incident.opened", {"name": "Another fire"})])
    command = Command(devices.tablet())
    command.tap("Start an incident")
    command.open_page("Invite mutual aid")

    visitor = Officer(devices.phone(start=False).join(command.group("Code").inner_text()))
    visitor.type("Your department", "Next Town")
    visitor.choose("Continue")
    visitor.check_in("Engine 7", aboard=3)
    command.close_sheets()
    expect(command.button("Engine 7").or_(command.button("Next Town"))).to_contain_text("Next Town")

    assert not {"Add a device", "Invite mutual aid"} & visitor.menu_choices()
    visitor.open_page("Leave incident")
    expect(visitor.screen.get_by_role("group", name="Open incidents").get_by_role("button")).to_have_count(1)

    # With no signal the app still knows that it is a guest, and where a guest's call must go.
    visitor.device.wait_until_installed()
    visitor.device.relay.cut()
    visitor.page.reload()
    visitor.call_mayday()
    expect(visitor.delivery).to_contain_text("Use your radio")
    visitor.device.relay.restore()
    expect(command.button("Acknowledge")).to_be_visible()
    assert len(server.incidents()) == 2


def test_an_officer_of_a_neighbor_on_the_same_server_is_home_again_when_the_visit_ends(server, devices, data):
    fire = new_id()
    server.push(fire, [event("incident.opened", {"name": "Mill Street"})])
    with opened(Settings(data)):
        own_code = codes.issue(departments.add("Next Town").id, "member").code
    visitor = Officer(devices.phone(start=False).join(own_code))
    expect(visitor.header).to_contain_text("Next Town")

    visitor.device.join(server.invite("guest", incident=fire))
    expect(visitor.sheet.get_by_label("Your department")).to_have_value("Next Town")
    visitor.choose("Continue")
    expect(visitor.header).to_contain_text("Mill Street")

    end_every_visit(data)
    visitor.page.reload()
    expect(visitor.header).to_contain_text("Next Town")
    expect(visitor.button("Add a device")).to_be_visible()
    visitor.expect_live()


def test_a_guest_whose_visit_has_ended_is_not_told_that_the_board_is_live(server, devices, data):
    fire = new_id()
    server.push(fire, [event("incident.opened", {"name": "Mill Street"})])
    visitor = Officer(devices.phone(start=False).join(server.invite("guest", incident=fire)))
    visitor.choose("Continue")
    visitor.expect_live()

    end_every_visit(data)
    visitor.page.reload()
    expect(visitor.header).to_contain_text("This device only")
    visitor.open_page("Leave incident")
    expect(visitor.screen).to_contain_text("Your visit with Fire Department has ended")
