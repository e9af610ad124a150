"""Maydays in which the taps disagree, and the board has to ask. All names are invented."""

import re

from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.scenes import house_fire


def test_a_caller_is_told_of_a_cancellation_and_is_still_in_trouble(devices, server):
    house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    officer.call_mayday()
    command.acknowledge()
    command.name_victim("Reyes")
    expect(officer.header).to_contain_text("Reyes")
    officer.report("Reyes", "Trapped")
    expect(command.button("Trapped: reported")).to_be_visible()
    expect(command.victim).to_contain_text("José Reyes")

    command.hold("Cancel Mayday")
    expect(officer.alarm("Command canceled your Mayday")).to_be_visible()
    officer.tap("Still in trouble")
    expect(command.next).to_contain_text("Acknowledge")
    command.expect_counts(inside=6, outside=4, missing=1)

    command.tap("Edit report", command.victim)
    command.choose("Take back")
    command.hold("Remove Reyes", command.sheet)
    expect(officer.header).to_contain_text("Unidentified")


def test_a_late_call_with_no_names_is_timed_matched_and_followed_to_a_new_place(devices, server):
    fire = house_fire(server, minutes=20)
    fire.mayday(count=["2"], unit=["Engine 42"], place=["Division 2"], room=["Elevator shaft"])
    fire.send()
    command = Command(devices.tablet()).open_incident()
    command.acknowledge()
    command.do_next("Deploy")

    command.tap("Edit report", command.victim)
    command.choose("Basement", "Where")
    command.choose("Calls")
    command.choose("5 min earlier")
    expect(command.sheet).to_contain_text("Mayday · Division 2, elevator shaft")
    command.close_sheets()
    expect(command.header).to_contain_text(re.compile(r"5:\d\d"))
    expect(command.victim).to_contain_text("Earlier: Division 2, elevator shaft")
    expect(command.next).to_contain_text("Tell Rescue 84 the new place")
    command.do_next("Told")

    command.start_par()
    expect(command.button("Who?", command.tile("Engine 42"))).to_be_visible()
    command.record_short_par("Engine 42", seen=["Lt Okafor", "Reyes", "Lind"])
    expect(command.tile("Engine 42")).to_contain_text(re.compile(r"2 missing, who\?.*1 of 3"))
    expect(command.next).to_contain_text("Who is missing from Engine 42?")
    command.select("Engine 42", "Roll call")
    for ticked_by_mistake in ("Reyes", "Lind"):
        command.pick(ticked_by_mistake)
    command.pick("Report")
    expect(command.header).to_contain_text("2 to 4 missing")
    for left in ("2 to 3 missing", "outside2 missing"):
        command.do_next("Same as the unnamed")
        expect(command.header).to_contain_text(left)
