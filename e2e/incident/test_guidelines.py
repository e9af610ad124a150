"""A Mayday under each guideline, by its own words and steps."""

import re

import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Dispatcher, Officer
from e2e.scenes import guideline, house_fire
from mayday.guidelines import loader
from tests.matrix import matrix

WALKED = [*loader.builtin_names(), "lip", "new-jersey"]


@pytest.mark.parametrize("name", matrix(WALKED, always=["standard", "jefferson", "lancaster"]))
def test_a_mayday_is_walked_through_the_guideline_with_no_network(devices, server, name):
    rules = guideline(name)
    house_fire(server, name).crew("Engine 69", ["Lt Ren Abbot", "Mo Diaz"]).send()
    command = Command(devices.tablet()).open_incident()
    command.device.relay.cut()

    # The one device is the caller's first, and then command's.
    command.switch_view("Crew officer")
    command.tap("Engine 42", command.screen)
    command.call_mayday()
    for choice in ("Reyes", rules["lists"]["problems"][0]):
        command.tap(choice, command.screen)
    expect(command.part("Say on the radio")).to_contain_text(rules["call"]["say"])
    command.switch_view("Command")
    labels = [re.compile(f"^{field['letter']}{field['label']}") for field in rules["report"]]
    expect(command.victim.get_by_role("button")).to_contain_text(labels)

    steps = [step for step in rules["steps"]["command"] if step["when"] == "mayday"]
    if "start_par" not in [step["action"] for step in steps]:
        command.start_par()
    for step in sorted(steps, key=lambda step: step["optional"]):
        expect(command.next).to_contain_text(step["title"].split("[")[0].replace("{team}", rules["team"]))
        assert not re.search(r"[][{}]", command.next.inner_text())
        command.next.get_by_role("button").first.click()
        if step["action"] in ("name_rescue_officer", "name_aide"):
            command.choose("Lt Ren Abbot")
        if step["action"] == "assign_backup_rit":
            command.choose("Engine 69")
    command.tap("All steps")
    expect(command.sheet.get_by_text("done at")).to_have_count(len(steps))
    command.close_sheet()

    command.tap("Located", command.victim)
    command.tap("Out", command.victim)
    command.end_mayday()
    command.expect_counts(inside=9, outside=3)
    command.tap("Menu")
    expect(command.button("Task force")).to_have_count(int("task_force" in rules))
    expect(command.button("Signal 13")).to_have_count(int("duress" in rules))
    expect(command.button("Urgent", command.actions)).to_have_count(int("urgent" in rules))
    command.open_page("Guideline card")
    for line in (*rules["call"]["reasons"], rules["horns"][0]["describe"], rules["about"]):
        expect(command.sheet).to_contain_text(line)


def test_an_incident_keeps_the_guideline_that_it_began_with(devices, server):
    command = Command(devices.tablet(join="admin")).start_incident()
    server.adopt_guideline("cumru")
    command.page.reload()
    command.open_page("Guideline card")
    expect(command.sheet).to_contain_text("Standard Mayday guideline")

    command.open_page("Leave incident")
    command.open_page("Guideline card")
    expect(command.sheet).to_contain_text("Cumru")
    command.close_sheets()
    command.start_incident().call_mayday()
    command.acknowledge()
    expect(command.next).to_contain_text("Move other traffic")


@pytest.mark.installs_the_app
def test_the_countdown_to_find_an_exit_survives_a_reload_and_ends_by_prompting_the_call(devices, server):
    house_fire(server, "cumru").send()
    officer = Officer(devices.phone(start=False))
    officer.page.clock.install()
    officer.device.join(server.invite())
    officer.open_incident().take_crew("Engine 42").tap("Looking for an exit")
    officer.device.wait_until_installed()
    officer.device.relay.cut()
    officer.page.reload()
    expect(officer.part("Find an exit")).to_contain_text("Find an exit:")
    officer.page.clock.fast_forward(61_000)
    expect(officer.alarm("No exit? Call a Mayday now.")).to_be_visible()


def test_a_call_for_police_is_silent_on_the_phone_and_loud_at_dispatch(devices, server):
    server.adopt_guideline("shenandoah")
    dispatcher = Dispatcher(devices.tablet()).sit_down()
    medic = Officer(devices.phone())
    medic.open_page("Signal 13")
    expect(dispatcher.alarm("Signal 13")).to_contain_text("No location given yet · no unit given yet")
    medic.tap("Other…")
    medic.type("In your own words", "Medic 8")
    medic.choose("Use")
    medic.screen.get_by_label("Location").fill("12 Alder Lane")
    medic.page.keyboard.press("Enter")

    dispatcher.expect_to_hear("urgent")
    dispatcher.tap("Open")
    expect(dispatcher.next).to_contain_text("All law enforcement units, Signal 13, Medic 8, 12 Alder Lane.")
    fire = house_fire(server)
    fire.mayday("Engine 42")
    fire.send()
    dispatcher.do_next("Done")
    expect(medic.screen).to_contain_text("Received.")
    expect(medic.page.get_by_role("alert")).to_have_count(0)
    assert medic.sounds() == set()
    assert medic.page.evaluate("window.felt") == 0

    medic.tap("We are clear")
    incidents = dispatcher.screen.get_by_role("group", name="Open incidents").get_by_role("button")
    expect(incidents).to_contain_text(["214 Mill Street"])
    expect(incidents).to_have_count(1)


def test_an_urgent_call_is_acknowledged_and_never_covers_a_mayday(devices, server):
    fire = house_fire(server, "guideline-3").send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Tower 42")
    officer.tap("Urgent")
    officer.choose("Collapse risk")
    command.expect_to_hear("urgent")
    fire.mayday("Engine 42")
    fire.send()

    expect(command.next).to_contain_text("Go ahead with your MAYDAY")
    expect(command.alarm("URGENT")).to_contain_text("Collapse risk")
    command.tap("Acknowledge", command.part("URGENT · Tower 42"))
    expect(officer.sheet.get_by_role("status")).to_have_text("Acknowledged.")
    expect(command.next).to_contain_text("Go ahead with your MAYDAY")
