"""One Mayday from the call to the closed incident: on three devices, and on one tablet alone.

All names are invented.
"""

import re

import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Officer, RitLeader

pytestmark = [pytest.mark.own_server, pytest.mark.installs_the_app]

ENGINE = ["Lt Dana Okafor", "José Reyes", "Ari Lind"]
TOWER = ["Capt Robin Hale", "Jo Moss", "Tam Moss"]
RESCUE = ["Lt Kit Brandt", "Sam Cho", "Lou Pruitt", "Bo Vega"]


def test_a_mayday_runs_from_the_officers_phone_to_command_to_the_rit(devices):
    command = Command(devices.tablet(join="admin"))
    officer = Officer(devices.phone())
    rit = RitLeader(devices.phone())

    # Crews check in, get an assignment and a place, and go inside.
    command.start_incident()
    officer.open_incident().check_in("Engine 42", ENGINE)
    officer.go_in("Side A")
    command.expect_counts(inside=3, outside=0)
    command.order("Engine 42", assignment="Fire attack", place="Division 2")
    command.check_in("Tower 42", TOWER, assignment="Search", place="Division 1", in_by="Side C")
    command.check_in("Rescue 84", RESCUE, assignment="RIT", place="Side A")
    command.expect_counts(inside=6, outside=4)
    rit.open_incident().take_crew("Rescue 84")
    inside = rit.screen.get_by_role("group", name="Crews inside")
    expect(inside).to_contain_text("Division 2 Engine 42 Fire attack · in by side A")
    expect(inside).to_contain_text("Division 1 Tower 42 Search · in by side C")

    # With the server out of reach, a reloaded phone takes a whole LUNAR in four taps.
    officer.device.wait_until_installed()
    for user in (command, officer, rit):
        user.device.relay.cut()
    officer.page.reload()
    officer.call_mayday()
    officer.report("Reyes", "Trapped", "Air")
    expect(officer.delivery).to_contain_text("Not delivered. Use your radio.")
    expect(officer.words).to_contain_text("“Mayday, Mayday, Mayday.”")
    expect(officer.words).to_contain_text("Division 2, Engine 42, José Reyes, fire attack, need air.")
    expect(command.alarm("MAYDAY")).to_have_count(0)

    # The link returns.
    for user in (command, officer, rit):
        user.device.relay.restore()
    expect(command.alarm("MAYDAY")).to_contain_text("Reyes · Engine 42")
    command.expect_to_hear("mayday")
    expect(command.victim).to_contain_text("Location · from the board Division 2")
    expect(officer.delivery).to_contain_text("Seen by command.")
    command.acknowledge()
    expect(officer.delivery).to_contain_text("Command acknowledged.")
    expect(officer.next).to_contain_text("Turn your PASS on")
    officer.tap("PASS is on")
    command.do_next("Deploy Rescue 84")
    expect(rit.alarm("RIT: GO")).to_be_visible()
    for fact in ("Reyes", "Division 2", "ProblemTrapped", "BringAir", "PASS is on"):
        expect(rit.victim).to_contain_text(fact)

    # A PAR: one crew answers from its phone, one by radio, and one is short.
    command.do_next("Traffic moved")
    command.do_next("Start PAR")
    rit.tap("All 4")
    command.record_par("Tower 42")
    officer.tap("PAR", officer.header)
    officer.answer_par("Lt Okafor", "Lind")
    expect(command.par).to_contain_text("9 of 10")
    expect(command.tile("Engine 42")).to_contain_text(
        re.compile("Reyes missing.*2 of 3 .* since it answered")
    )

    # An evacuation, beside the Mayday on every device.
    command.evacuate()
    for user in (command, officer, rit):
        expect(user.alarm("EVACUATE")).to_be_visible()
        expect(
            user.page.get_by_text("Round 1 · blast").or_(user.page.get_by_text("Round 2 · blast"))
        ).to_be_visible()
        expect(user.alarm("MAYDAY").or_(user.alarm("RIT: LEAVE"))).to_be_visible()
    expect(officer.screen).to_contain_text("Air horn: 3 blasts, 3 times")
    command.expect_to_hear("horn")
    command.do_next("RIT stays")
    expect(rit.alarm("EVACUATE")).to_contain_text("RIT STAYS")
    officer.confirm_evacuation()
    officer.come_out()
    expect(command.tile("Tower 42")).to_contain_text("Not confirmed")
    command.record_heard("Tower 42")
    expect(command.tile("Tower 42")).to_contain_text("Coming out")
    command.count_out("Tower 42")
    expect(command.alarm("EVACUATE")).to_contain_text("1 still to come out")
    expect(command.floor("Division 2")).to_contain_text("Engine 42 Reyes missing")
    command.do_next("Start a new PAR")
    officer.answer_par("Lt Okafor", "Lind")
    command.record_par("Tower 42")
    rit.tap("All 4")
    expect(command.par).to_contain_text("9 of 10")

    # The victim is located, which is not out; then out.
    rit.tap("Located")
    expect(command.victim).to_contain_text("Located, not out")
    rit.tap("Out")
    rit.come_out()
    command.record_par("Engine 42")
    expect(command.part("PAR timer")).to_contain_text("PAR complete, 10 of 10")
    command.end_mayday()
    command.do_next("All-clear given")
    command.expect_counts(inside=0, outside=10)
    command.close_incident()

    for user in (command, officer, rit):
        expect(user.screen).to_contain_text("This incident is closed")
    timeline = command.timeline()
    assert officer.timeline() == timeline == rit.timeline()
    assert_in_order(
        timeline,
        "Engine 42 entered, side A",
        "MAYDAY from Engine 42",
        "Mayday acknowledged",
        "Rescue 84 deployed as RIT",
        "PAR: Engine 42 2 of 3, missing Reyes",
        "EVACUATION ordered",
        "Reyes located, by Rescue 84",
        "Reyes is out, by Rescue 84",
        "Mayday ended",
        "Incident closed",
    )


def test_one_tablet_runs_the_whole_incident_with_the_server_dead(devices, server):
    tablet = devices.tablet(persistent=True)
    tablet.wait_until_installed()
    server.kill()
    command = Command(tablet.relaunch())

    command.start_incident()
    command.check_in("Engine 42", ENGINE, assignment="Fire attack", place="Division 2", in_by="Side A")
    command.check_in("Tower 42", TOWER, assignment="Search", place="Division 1", in_by="Side C")
    command.check_in("Rescue 84", aboard=4, assignment="RIT", place="Side A")

    command.call_mayday()
    command.acknowledge()
    expect(command.victim).to_contain_text("Could be: Lt Okafor, Reyes, Lind, Capt Hale, J. Moss, T. Moss")
    command.name_victim("Reyes", "Engine 42")
    command.report(Side="Side C", What_is_wrong="Trapped", Needs="Air")
    expect(command.next).to_contain_text("José Reyes, Division 2, side C, trapped. Bring air.")
    command.do_next("Deploy Rescue 84")

    # A cold start in the middle of the rescue loses nothing, and the clocks run on.
    expect(command.header).not_to_contain_text("0:00")
    tablet.relaunch()
    expect(command.header).to_contain_text("Reyes · Engine 42")
    assert "0:00" not in command.header.inner_text()
    command.expect_offline()

    command.start_par()
    command.record_par("Rescue 84")
    command.record_short_par("Tower 42", seen=["Capt Hale", "J. Moss"])
    command.record_par("Engine 42")
    expect(command.par).to_contain_text("8 of 10")
    expect(command.next).to_contain_text("T. Moss is missing")

    command.evacuate()
    expect(command.alarm("EVACUATE")).to_be_visible()
    command.do_next("RIT stays")
    command.do_next("Found")
    command.choose("Out: Tam Moss")
    command.close_sheet()
    for crew in ("Engine 42", "Tower 42"):
        command.record_heard(crew)
        command.count_out(crew)
    command.do_next("Start a new PAR")
    for crew in ("Engine 42", "Tower 42", "Rescue 84"):
        command.record_par(crew)
    expect(command.par).to_contain_text("9 of 10")

    command.tap("Located", command.victim)
    command.tap("Out", command.victim)
    command.record_par("Engine 42")
    command.end_mayday()
    command.order("Rescue 84", out=True)
    command.expect_counts(inside=0, outside=10)
    command.close_incident()

    expect(command.screen).to_contain_text("This incident is closed")
    assert_in_order(
        command.timeline(),
        "MAYDAY declared",
        "Rescue 84 deployed as RIT",
        "PAR: Tower 42 2 of 3, missing T. Moss",
        "EVACUATION ordered",
        "Reyes is out",
        "Mayday ended",
        "Incident closed",
    )


def assert_in_order(timeline, *beginnings):
    oldest_first = iter(reversed(timeline))
    for beginning in beginnings:
        assert any(line.startswith(beginning) for line in oldest_first), f"No {beginning!r} in its turn"
