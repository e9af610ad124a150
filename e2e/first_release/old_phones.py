"""The first release's app in Chromium, with today's server and beside today's app. Every name is invented."""

from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.faults.expectations import expect_saved_but_not_delivered
from e2e.faults.test_device import UNTIL_UPDATE_IS_WAITING
from e2e.first_release.build import APP, ROOT
from tests.sync.outside import event

ENGINE = ["Lt Dana Okafor", "José Reyes", "Ari Lind"]
INCOMPLETE = "This board is incomplete"


def runs_the_released_app(user):
    script = user.page.locator("script[src]").first.get_attribute("src")
    return (APP / script.lstrip("./")).is_file()


@pytest.fixture
def officer(released, devices):
    """With a phone that joined, and installed the app, before the upgrade."""
    phone = devices.phone()
    phone.wait_until_installed()
    phone.page.reload()
    officer = released.Officer(phone)
    officer.expect_live()
    return officer


def start_a_fire(devices, officer):
    """Command has today's app."""
    command = Command(devices.tablet()).start_incident("Alder Mill")
    officer.open_incident().check_in("Engine 42", ENGINE)
    officer.go_in("Side A")
    command.expect_counts(inside=3, outside=0)
    assert (runs_the_released_app(officer), runs_the_released_app(command)) == (True, False)
    return command


def test_its_own_story_of_a_mayday_runs_on_todays_server(released, server, devices):
    server.upgrade(keeps_the_old_app=True)

    released.test_a_mayday_runs_from_the_officers_phone_to_command_to_the_rit(devices)


def test_its_unsent_mayday_is_delivered_once_the_server_is_upgraded(officer, server, devices):
    officer.device.relay.cut()
    officer.call_mayday()
    expect_saved_but_not_delivered(officer)
    server.upgrade()
    command = Command(devices.tablet())

    officer.device.relay.restore()

    expect(command.alarm("MAYDAY")).to_be_visible()
    assert runs_the_released_app(officer)


def test_its_unsent_mayday_is_delivered_by_todays_app_after_an_update(officer, server, devices):
    server.upgrade()
    command = start_a_fire(devices, officer)
    officer.page.evaluate(UNTIL_UPDATE_IS_WAITING)
    officer.device.relay.cut()
    officer.call_mayday()
    officer.report("Reyes", "Trapped")
    expect_saved_but_not_delivered(officer)

    officer.open_page("Leave incident")
    with officer.page.expect_event("load"):
        officer.tap("Install the new version")
    updated = Officer(officer.device)
    expect(updated.alarm("MAYDAY").or_(updated.delivery).first).to_be_visible()
    assert not runs_the_released_app(updated)
    (incident,) = server.incidents()
    assert "mayday.declared" not in [each["type"] for each in server.events(incident)]
    updated.device.relay.restore()

    expect(command.alarm("MAYDAY")).to_contain_text("Reyes")
    expect(command.victim).to_contain_text("Trapped")
    assert [each["type"] for each in server.events(incident)].count("mayday.declared") == 1


def test_it_follows_a_guideline_with_new_keys(officer, server, devices):
    server.upgrade()
    guideline = (ROOT / "tests/formats/guideline-2.toml").read_bytes()
    assert server.call("PUT", "/api/v1/guideline", guideline, server.join(server.invite("admin")))[0] == 200
    command = start_a_fire(devices, officer)

    command.evacuate()
    expect(officer.alarm("EVACUATE")).to_be_visible()
    expect(officer.screen).to_contain_text("3 short blasts, until stopped")
    officer.call_mayday()
    expect(officer.delivery).to_contain_text("Seen by command")


def test_it_says_that_its_board_is_incomplete_once_todays_app_has_tapped_at_its_fire(
    officer, server, devices
):
    server.upgrade()
    officer.call_mayday()
    expect(officer.delivery).to_contain_text("It has reached the server")
    expect(officer.page.get_by_text(INCOMPLETE)).to_have_count(0)

    Command(devices.tablet()).open_incident().acknowledge()

    expect(officer.page.get_by_text(INCOMPLETE)).to_be_visible()


def test_it_says_so_too_when_it_cannot_read_an_entry(officer, server):
    server.upgrade()
    officer.call_mayday()
    server.wait_until(server.incidents)

    server.push(server.incidents()[0], [event("emergency_button.pressed", {"radio": "7001"}, critical=True)])

    expect(officer.page.get_by_text(INCOMPLETE)).to_be_visible()


class TestAPurge:
    @pytest.fixture
    def command(self, officer, server, devices):
        server.upgrade()
        return start_a_fire(devices, officer)

    def close(self, command, server):
        command.order("Engine 42", out=True)
        command.close_incident()
        server.wait_until(lambda: server.summaries()[0]["closed"])

    def purge(self, server):
        day = (datetime.now(UTC) + timedelta(days=2)).date().isoformat()
        assert "Deleted 1 incident" in server.run("purge", "--before", day, "--yes")

    def test_takes_the_closed_incident_off_the_phone(self, command, officer, server):
        self.close(command, server)
        expect(officer.screen).to_contain_text("This incident is closed")

        self.purge(server)

        expect(officer.page.get_by_text("Alder Mill")).to_have_count(0)
        expect(officer.button("Start an incident")).to_be_visible()
        assert server.incidents() == []

    def test_leaves_a_copy_on_a_phone_that_missed_the_closing_whose_mayday_is_still_heard(
        self, command, officer, server
    ):
        officer.device.relay.cut()
        self.close(command, server)
        self.purge(server)
        officer.device.relay.restore()
        officer.expect_live()
        expect(officer.button("We’re out")).to_be_visible()
        assert server.incidents() == []

        officer.call_mayday()

        expect(command.alarm("MAYDAY")).to_be_visible()
        kept = {each["type"] for each in server.events(server.incidents()[0])}
        assert "mayday.declared" in kept and not kept & {"incident.opened", "crew.checked_in"}
