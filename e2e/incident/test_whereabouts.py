"""The questions that settle where someone is, and clocks that are set back. Names are invented."""

import json
import re
from datetime import UTC, datetime

import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.scenes import Fire

ENGINE = ["Lt Dana Okafor", "José Reyes", "Ari Lind"]
TEN_MINUTES_IN = re.compile(r"1[0-2]:\d\d.*Air about ~(1,\d|2,0)00 psi")


def ten_minutes_in(server):
    fire = Fire(server, ago=12)
    fire.crew("Engine 42", ENGINE, "Fire attack", "Division 2", "Side A", ago=10)
    fire.write("air.read", 10, people=fire.crews["Engine 42"], pressure=4500, unit="psi")
    return fire.send()


def command_of(device):
    command = Command(device)
    command.open_incident()
    return command


def test_someone_who_was_moved_is_not_out_with_the_crew_that_they_left(devices, server):
    fire = Fire(server)
    fire.crew("Engine 42", ENGINE, "Fire attack", "Division 2", "Side A")
    fire.crew("Tower 42", ["Capt Robin Hale", "Jo Moss"], "Search", "Division 1", "Side C")
    fire.send()
    command, officer = command_of(devices.tablet()), Officer(devices.phone())
    officer.open_incident()
    officer.take_crew("Engine 42")
    expect(officer.button("We’re out")).to_be_visible()

    officer.device.relay.cut()
    officer.expect_offline()
    command.open_crew("Engine 42")
    for choice in ("Ari Lind", "Move to a crew", "Tower 42"):
        command.choose(choice)
    command.close_sheets()
    officer.come_out()
    officer.device.relay.restore()

    expect(command.next).to_contain_text("Is Lind out?")
    expect(command.crew("Tower 42")).to_contain_text("Lind may be inside")
    command.expect_counts(inside=3, outside=2)
    command.do_next("Confirm out")
    command.expect_counts(inside=2, outside=3)


def test_command_says_who_is_who_and_who_is_riding_for_whom(devices, server):
    fire = Fire(server)
    fire.write("crew.checked_in", crew="e69", name="Engine 69", head_count=4)
    fire.write("people.entered", people=["e69#1", "e69#2", "e69#3"], side="Side A")
    riders = [{"id": name, "name": name} for name in ("Lee Varga", "Noor Amin", "Ida Voss", "Pia Quill")]
    fire.write("crew.checked_in", crew="e69", name="Engine 69", people=riders)
    fire.crew("Tanker 7", ["Sam Cho", "Kit Brandt"], "Search", "Cockloft")
    fire.send()
    command = command_of(devices.tablet())
    expect(command.part("Head count")).to_contain_text("4 inside2 outside0 missing2 may be inside")

    command.do_next("Say who is who")
    expect(command.sheet).to_contain_text("Who is seat 4, outside?")
    command.choose("Noor Amin")
    command.choose("That settles it")
    expect(command.part("Head count")).to_contain_text("3 inside")
    expect(command.crew("Engine 69")).to_contain_text("Split: Amin out")
    command.select("Engine 69")
    expect(command.button("Amin", command.panel)).to_contain_text("stays out")

    command.open_crew("Engine 69")
    command.choose("Ida Voss")
    command.choose("Riding for")
    command.type("Name", "Wes Yoon")
    command.choose("Use name")
    command.close_sheets()
    expect(command.button("Yoon", command.panel)).to_be_visible()
    command.done()
    expect(command.part("Head count")).to_contain_text("3 inside")
    expect(command.screen).to_contain_text("Yoon rides for Ida Voss")


@pytest.mark.installs_the_app
def test_an_offline_tablet_keeps_its_timers_when_its_clock_is_set_back(devices, server):
    ten_minutes_in(server)
    command = command_of(devices.tablet())
    expect(command.crew("Engine 42")).to_contain_text(TEN_MINUTES_IN)
    command.device.wait_until_installed()
    command.device.relay.cut()
    command.expect_offline()

    command.page.clock.set_system_time(datetime.now(UTC).timestamp() - 3600)

    expect(command.screen).to_contain_text("The clock moved back")
    expect(command.crew("Engine 42")).to_contain_text(TEN_MINUTES_IN)
    command.page.reload()
    expect(command.crew("Engine 42")).to_contain_text(TEN_MINUTES_IN)


def test_timers_go_on_when_the_server_tells_an_earlier_time(devices, server):
    ten_minutes_in(server)
    device, behind_ms = devices.tablet(), [0]

    def relay(socket):
        def pass_on(text):
            message = json.loads(text)
            if "now_ms" in message:
                message["now_ms"] -= behind_ms[0]
            socket.send(json.dumps(message))

        socket.connect_to_server().on_message(pass_on)

    device.page.route_web_socket("**/api/v1/sync", relay)
    device.open()
    command = command_of(device)
    command.expect_live()
    expect(command.crew("Engine 42")).to_contain_text(TEN_MINUTES_IN)

    behind_ms[0] = 600_000

    expect(command.screen).to_contain_text("The clock moved back")
    expect(command.crew("Engine 42")).to_contain_text(TEN_MINUTES_IN)
