"""Drills, played by a real server to real browsers."""

import json
import re
import subprocess
from datetime import datetime

import pypdfium2
import pytest
from playwright.sync_api import expect

from e2e.actors import Dispatcher, Officer, RitLeader
from e2e.actors.trainee import Trainee
from tests.server_process import MAYDAY, environment

pytestmark = pytest.mark.own_server

PDF_ROWS = {
    "Acknowledged": "acknowledged",
    "Rescue deployed": "crew sent",
    "Located": "located",
    "Out": "out",
}


def mayday_drill(server, *arguments):
    command = [*MAYDAY, "drill", *arguments, "--json", "--data", server.data]
    return json.loads(subprocess.check_output(command, env=environment(), timeout=120))["incident"]


def types_in(server, incident):
    return [event["type"] for event in server.events(incident)]


def clock_times(events):
    """From the Mayday to each milestone, by subtracting the times in the raw log."""

    def written_ms(type_name, **data):
        event = next(e for e in events if e["type"] == type_name and data.items() <= e["data"].items())
        return round(datetime.fromisoformat(event["at"]).timestamp() * 1000) + event.get("offset_ms", 0)

    def since_the_call(type_name, **data):
        seconds = (written_ms(type_name, **data) - written_ms("mayday.declared")) // 1000
        return f"{seconds // 60}:{seconds % 60:02}"

    return {
        "acknowledged": since_the_call("mayday.acknowledged"),
        "crew sent": since_the_call("rescue.assigned"),
        "located": since_the_call("victim.progressed", state="located"),
        "out": since_the_call("victim.progressed", state="out"),
    }


def test_a_drill_is_played_through_to_its_debrief_and_its_pdf(devices, server):
    incident = mayday_drill(server, "fall", "--speed", "8", "--trainee", "Tess Arden")
    trainee = Trainee(devices.tablet()).open_incident("DRILL · 14 Larkspur Lane")

    expect(trainee.alarm("MAYDAY")).to_contain_text("Duarte · Engine 7")
    expect(trainee.banner).to_contain_text("one of us has gone through the floor")
    trainee.acknowledge()
    expect(trainee.banner).to_contain_text("Basement, Side C. Engine 7. Ines Duarte. Fire attack. Need air")
    trainee.report(Where="Basement")

    trainee.start_par()
    expect(trainee.par).to_contain_text("13 of 14")
    expect(trainee.tile("Engine 7")).to_contain_text(
        re.compile("Duarte missing.*2 of 3 .* since it answered")
    )
    trainee.do_next("Deploy Rescue 5")
    trainee.end_mayday()
    trainee.do_next("All-clear given")
    expect(trainee.part("PAR timer")).to_contain_text("PAR complete, 14 of 14")
    trainee.expect_counts(inside=5, outside=9)
    trainee.tap("Debrief", trainee.banner)

    events = server.events(incident)
    times = clock_times(events)
    expect(trainee.debrief_row("Mayday to acknowledged")).to_have_text([times["acknowledged"], "0:15", ""])
    expect(trainee.debrief_row("Mayday to crew sent")).to_have_text([times["crew sent"], "1:00", "3:00"])
    expect(trainee.debrief_row("Mayday to located")).to_have_text([times["located"], "", "6:00"])
    expect(trainee.debrief_row("Mayday to out")).to_have_text([times["out"], "", "21:00"])
    expect(trainee.debrief_row("Move other traffic")).to_have_text(["missed", "1:30"])
    expect(trainee.debrief_row("Put an officer over the rescue")).to_have_text(["optional", ""])
    expect(trainee.sheet).not_to_contain_text("The board had")
    assert types_in(server, incident).count("mayday.declared") == 1
    assert "Local: Command, Rescue 5: Ines Duarte is out, and with EMS." in trainee.said()

    trainee.choose("Record and replay")
    with trainee.page.expect_download() as download:
        trainee.choose("After-action record (PDF)")
    with pypdfium2.PdfDocument(download.value.path().read_bytes()) as pdf:
        pages = [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]
    assert len(pages) > 1 and all("DRILL" in page for page in pages)
    for row, milestone in PDF_ROWS.items():
        assert f"{row} {times[milestone]} " in pages[0]

    trainee.back()
    trainee.choose("Close the drill")
    expect(trainee.screen).to_contain_text("None. When someone starts one")


def test_try_it_starts_the_first_drill_and_leaves_the_roster_alone(devices, server):
    trainee = Trainee(devices.phone())
    trainee.tap("Try it with sample crews")
    trainee.expect_counts(inside=6, outside=8)

    trainee.tap("Radio calls")
    expect(trainee.sheet).to_contain_text("You have command of a house fire.")
    assert types_in(server, server.incidents()[0]).count("people.entered") == 2
    assert server.call("GET", "/api/v1/department", token=server.token)[1]["people"] == []


def test_try_it_puts_the_crews_on_the_board_with_the_server_dead(devices, server):
    trainee = Trainee(devices.tablet())
    server.kill()
    trainee.tap("Try it with sample crews")

    trainee.expect_counts(inside=6, outside=8)
    expect(trainee.banner).to_contain_text("Nobody outside this drill is alarmed.")


def test_the_server_stands_back_for_a_rit_leader_and_a_dispatcher(devices, server):
    incident = mayday_drill(server, "fall", "--speed", "20")
    rit = RitLeader(devices.phone()).open_incident().take_crew("Rescue 5")
    height = rit.part("DRILL").bounding_box()["height"]
    dispatcher = Dispatcher(devices.tablet()).open_incident()
    trainee = Trainee(devices.tablet()).open_incident()

    trainee.acknowledge()
    trainee.do_step("Requested")
    dispatcher.do_next("Sound the tone")
    trainee.do_next("Deploy Rescue 5")
    expect(rit.part("DRILL")).to_contain_text("Your cue: Tap Out.")
    assert rit.part("DRILL").bounding_box()["height"] == height
    expect(trainee.victim).not_to_contain_text("Located, not out")
    rit.tap("Located")
    expect(trainee.victim).to_contain_text("Located, not out")

    after_the_start = [
        e for e in server.events(incident) if e["type"] not in ("crew.checked_in", "crew.assigned")
    ]
    played = {event["author"] for event in after_the_start if event["delivered_by"] == "drill"}
    assert played == {"Drill", "Engine 7", "Ladder 3"}


def test_a_drill_alarms_nobody_outside_it_and_a_real_mayday_crosses_both_ways(devices, server):
    trainee, outsider = Trainee(devices.tablet()), Officer(devices.phone())
    trainee.tap("Drills")
    trainee.choose("A Mayday with no name")
    expect(trainee.banner).to_contain_text("go by the radio")
    trainee.call_mayday()
    expect(outsider.button("DRILL · 208 Tinsmith Row")).to_contain_text("MAYDAY")
    expect(outsider.alarm("MAYDAY")).to_have_count(0)
    assert outsider.sounds() == set()

    outsider.call_mayday()
    expect(trainee.alarm("REAL MAYDAY")).to_be_visible()
    trainee.expect_to_hear("mayday")
    assert trainee.said()[-1] == "(cut off)"

    trainee.tap("Menu", trainee.header)
    trainee.tap("Real Mayday", trainee.banner)
    expect(trainee.banner).to_have_count(0)
    expect(outsider.alarm("MAYDAY")).to_be_visible()
    listed = server.call("GET", "/api/v1/incidents", token=server.token)[1]["incidents"]
    assert sorted(each["drill"] for each in listed) == [False, True], "It joins the only live incident."


def test_a_failed_par_leads_to_an_evacuation_that_the_crews_obey(devices, server):
    incident = mayday_drill(server, "failed-par", "--speed", "50")
    trainee = Trainee(devices.tablet()).open_incident()

    expect(trainee.banner).to_contain_text("part of the roof has just come down")
    trainee.start_par()
    expect(trainee.next).to_contain_text("Valko is missing")
    trainee.do_next("Declare a Mayday")
    trainee.acknowledge()
    trainee.evacuate()
    server.wait_until(lambda: types_in(server, incident).count("people.exited") == 2)
    trainee.do_step("Deploy Squad 9")
    trainee.end_mayday()

    trainee.expect_counts(inside=0, outside=12)
    trainee.close_incident()
    trainee.tap("Debrief", trainee.banner)
    expect(trainee.sheet).to_contain_text("Mayday: Ed Valko")
    expect(trainee.debrief_row("In trouble before the Mayday").first).to_contain_text(":")
