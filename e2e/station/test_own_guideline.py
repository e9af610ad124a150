"""A training officer follows docs/your-guideline.md. All names are invented."""

import os

import pypdfium2
import pytest
from playwright.sync_api import expect

from e2e.actors.training_officer import TrainingOfficer
from e2e.screens.inspector import Inspector, keep
from mayday.guidelines import loader

DESK = {"width": 1600, "height": 1000}


def in_use(server):
    return server.call("GET", "/api/v1/department", token=server.token)[1]["guideline"]


def picture(officer, name):
    """At a desk's size and a tablet's, to be looked at."""
    if not os.environ.get("SCREENSHOTS"):
        return
    tablet = officer.page.viewport_size
    for size, viewport in (("desk", DESK), ("tablet", tablet)):
        officer.page.set_viewport_size(viewport)
        keep(f"guideline-{name}-{size}.png", officer.page.screenshot())


@pytest.mark.own_server
@pytest.mark.installs_the_app
def test_a_training_officer_makes_the_guideline_their_own_in_forms_and_runs_a_drill_under_it(devices, server):
    officer, inspector = TrainingOfficer(devices.tablet(join="admin")), Inspector()
    officer.set_up("Guideline")
    officer.choose("Standard Mayday guideline", "Built in")
    officer.choose("Start from this one")

    officer.type("Title", "Pine Hollow Mayday procedure")
    officer.type("Your name for the rapid intervention team", "FAST")
    expect(officer.preview).to_contain_text("Deploy FAST with the LUNAR")
    officer.choose("Say FAST everywhere")
    picture(officer, "names")

    officer.turn_to("Report")
    officer.tap("A: Assignment", officer.form)
    officer.choose("Assignment", "What the line holds")
    officer.choose("Air", "What the line holds")
    expect(officer.preview).to_contain_text("AAir1,500 psi")
    picture(officer, "report")

    # What is changed with no signal outlives a reload.
    officer.turn_to("Air")
    officer.expect_saved()
    officer.device.wait_until_installed()
    officer.device.relay.cut()
    officer.switch("Ask each crew for its pressure at entry")
    expect(officer.sheet).to_contain_text("Your changes are kept on this device")
    officer.page.reload()
    officer.set_up("Guideline")
    officer.choose("Back to your draft")
    officer.turn_to("Air")
    expect(officer.preview).to_contain_text("The crew is asked for its pressure")
    officer.device.relay.restore()
    officer.expect_saved()
    picture(officer, "air")

    officer.turn_to("Mayday steps")
    officer.tap("2. Deploy FAST", officer.form)
    expect(officer.preview).to_contain_text("Rescue 1, Command: deploy for a Mayday, Reyes")
    picture(officer, "steps")

    officer.turn_to("Evacuation steps")
    officer.choose("Add a step")
    officer.type("What to do", "Announce the evacuation")
    officer.type("Words for the radio", "All units, leave the building at")
    officer.add_blank("Words for the radio", "Incident")
    officer.add_blank("Words for the radio", "Town")
    officer.page.keyboard.press("Backspace")
    officer.page.keyboard.type(" now.")
    expect(officer.preview).to_contain_text("All units, leave the building at Mill Street now.")
    expect(officer.preview).to_contain_text("All units, leave the building now.")
    inspector.inspect(officer, "guideline step")
    officer.choose("Add a step")
    officer.set_option("Its button", "Starts a PAR")

    officer.turn_to("Horn signals")
    officer.choose("Add a signal")
    officer.type("What it means", "All quiet")
    officer.choose("Add a short blast")
    officer.tap("Hear it: All quiet")
    officer.expect_to_hear("horn")
    picture(officer, "horns")

    # The second step has no title yet, and the editor leads back to it.
    officer.choose("Try it in a drill")
    expect(officer.form).to_contain_text("Fill this in.")
    picture(officer, "mistake")
    officer.type("What to do", "Count everyone out")
    officer.try_in_a_drill("A fall through the floor")

    expect(officer.alarm("MAYDAY")).to_contain_text("Duarte")
    officer.acknowledge()
    expect(officer.next).to_contain_text("Deploy FAST with the LUNAR")
    expect(officer.victim).to_contain_text("Air")
    expect(officer.victim).not_to_contain_text("Assignment")
    officer.start_par()
    expect(officer.par).to_contain_text("13 of 14")
    officer.do_next("Deploy Rescue 5")
    officer.end_mayday()
    officer.do_next("All-clear given")
    picture(officer, "drill")
    # The drill's crews give their pressure as they go in only where the guideline asks for it.
    officer.open_page("Timeline")
    expect(officer.sheet).to_contain_text("air 4,500 psi")
    officer.close_sheets()
    officer.open_page("Air horn")
    expect(officer.button("All quiet", officer.sheet)).to_contain_text("1 long blast, 1 short")
    officer.choose("All quiet")
    expect(officer.screen).to_contain_text("Air horn: All quiet")
    officer.evacuate()
    expect(officer.next).to_contain_text("All units, leave the building at 14 Larkspur Lane now.")
    picture(officer, "evacuation")
    assert in_use(server)["team"] == "RIT"

    officer.open_page("Back to your draft")
    officer.turn_to("PAR and timers")
    officer.type("Minutes between PARs", "15")
    expect(officer.preview).to_contain_text("45 min: PAR")
    picture(officer, "timers")
    officer.turn_to("File and print")
    file = officer.download("Download").decode()
    card = pypdfium2.PdfDocument(officer.download("Pocket card"))[0].get_textpage().get_text_range()
    assert "All quiet" in card and "Second FAST" in card and "RIT" not in card
    picture(officer, "file")
    officer.choose("Put it to use")
    expect(officer.group("What differs from it")).to_contain_text("NamesReportEvacuation stepsHorn signals")
    picture(officer, "use")
    officer.choose("Use this guideline")
    expect(officer.group("In use")).to_contain_text("Pine Hollow Mayday procedure")

    ours = in_use(server)
    assert ours == loader.parse(file)
    assert (ours["team"], ours["report"][3]["shows"], ours["par"]["every_min"]) == ("FAST", ["air"], 15)
    assert ours["horns"][1]["describe"] == "1 long blast, 1 short"

    officer.choose("Standard Mayday guideline", "Earlier versions")
    officer.choose("Bring it back")
    expect(officer.group("Earlier versions")).to_contain_text("Pine Hollow Mayday procedure")
    picture(officer, "versions")
    assert in_use(server)["team"] == "RIT"
    officer.close_sheets()
    expect(officer.page.get_by_role("group", name="Open incidents")).to_contain_text("None.")
    assert inspector.faults == []
