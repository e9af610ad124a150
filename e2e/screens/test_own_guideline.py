"""A fire under a department's own guideline, which uses every key that the built-in ones do not."""

from pathlib import Path

from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.scenes import house_fire
from e2e.screens.inspector import PHONES, TABLETS

CEDAR_GAP = Path(__file__).parents[2] / "tests" / "formats" / "guideline-2.toml"
LONG_WORDS = """
[lists]
problems = ["Entanglement", "Disorientation", "Trapped", "Lost"]
needs = ["Extrication", "Transfill", "Reinforcements"]
assignments = ["Decontamination", "Accountability", "Search"]
"""


def test_a_crew_gives_its_pressure_and_hears_each_signal_while_command_has_the_steps(
    devices, server, inspect
):
    house_fire(server, CEDAR_GAP, air=4500).crew("Engine 69", ["Lt Ren Abbot", "Mo Diaz"]).send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 69")
    officer.tap("Going in")
    officer.choose("Side A")
    expect(command.next).to_contain_text("Get Engine 69’s pressure at entry")
    expect(officer.titled("Pressure at entry")).to_be_visible()
    officer.choose("4,000")
    expect(command.next).not_to_contain_text("pressure at entry")

    command.tap("Since 911 call")
    command.choose("+5 min", "Since 911 call")
    expect(command.group("Since 911 call")).to_contain_text("5:")
    command.close_sheet()
    command.open_page("Air horn")
    command.choose("All quiet")
    expect(officer.alarm("All quiet")).to_contain_text("Shut down tools and listen.")
    expect(command.button("Sound Resume")).to_be_visible()
    inspect(officer, "all quiet")
    inspect(command, "clocks and all quiet", fits=TABLETS)
    command.tap("Sound Resume")
    expect(officer.alarm("All quiet")).to_have_count(0)

    command.evacuate()
    expect(command.next).to_contain_text("Announce the evacuation")
    expect(officer.alarm("EVACUATE")).to_contain_text("Leave hose and tools.")
    inspect(officer, "evacuation with steps", fits=PHONES)
    expect(command.header).to_contain_text("Round")
    command.tap("Evacuation")
    command.choose("Stop the horn")
    expect(command.header).not_to_contain_text("Round")
    expect(officer.alarm("EVACUATE")).to_be_visible()
    command.choose("Horn again")
    command.tap("Silence")
    expect(command.button("Silence")).to_have_count(0)
    expect(command.header).to_contain_text("Round")


def test_long_words_stay_whole_in_a_report_that_is_read_back_before_pass(devices, server, inspect, tmp_path):
    ours = tmp_path / "ours.toml"
    ours.write_text(CEDAR_GAP.read_text("utf-8") + LONG_WORDS, "utf-8")
    house_fire(server, ours, air=4500).send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    command.select("Rescue 84", "Orders")
    inspect(command, "long words in orders", fits=TABLETS)
    command.done()
    officer.call_mayday()
    officer.report("More problems")
    officer.choose("Trapped")
    expect(officer.button("Debris")).to_be_visible()
    inspect(officer, "a report of six rows", fits=["phone"])
    officer.report("Trapped")
    officer.choose("Trapped")
    command.acknowledge()
    officer.report("Reyes", "Entanglement", "Extrication")
    expect(officer.next).to_contain_text("Give your report")
    expect(command.next).to_contain_text("Read the report back")
    inspect(officer, "long words of a caller", fits=PHONES)
    inspect(command, "long words of command", fits=TABLETS)

    command.do_next("Read back")
    expect(officer.next).to_contain_text("“Turning my PASS on.”")
    command.tap("Edit report")
    inspect(command, "long words in the full report")
