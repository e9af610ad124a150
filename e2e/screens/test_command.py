"""Command's one screen keeps up with the radio, and nothing on it moves or changes meaning under a thumb."""

from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from e2e.scenes import big_fire, house_fire, working_fire
from e2e.screens.inspector import SIZES

COUNT_EFFORT = """() => {
  window.effort = { taps: 0, keys: 0, scrolls: 0 };
  const kinds = { click: "taps", input: "keys", keydown: "keys", scroll: "scrolls" };
  for (const [event, kind] of Object.entries(kinds)) addEventListener(event, () => effort[kind]++, true);
}"""


@pytest.fixture
def tablet(devices):
    def sit_down():
        command = Command(devices.tablet()).open_incident()
        command.page.evaluate(COUNT_EFFORT)
        return command

    return sit_down


@contextmanager
def taking(command, taps):
    """With no key and no scroll."""
    command.page.evaluate("window.effort = { taps: 0, keys: 0, scrolls: 0 }")
    yield
    assert command.page.evaluate("window.effort") == {"taps": taps, "keys": 0, "scrolls": 0}


def expect_on(command, floor, crew):
    expect(command.floor(floor).get_by_role("group", name=crew, exact=True)).to_be_visible()


def test_radio_messages_take_so_few_taps(server, tablet, inspect):
    working_fire(server).send()
    command = tablet()
    inspect(command, "command", fits=SIZES)

    with taking(command, 2):
        command.crew("Engine 69").click()
        command.tap_place("Basement")
        expect_on(command, "Basement", "Engine 69")
    command.expect_counts(inside=12, outside=7)
    with taking(command, 3):
        command.crew("Medic 7").click()
        command.tap_place("Division 3")
        command.pick("Search")
        expect(command.floor("Division 3")).to_contain_text("Search")
    inspect(command, "command with a crew selected", fits=["tablet", "upright"])
    with taking(command, 2):
        command.crew("Engine 57").click()
        command.tap_place("Outside")
        expect_on(command, "Outside", "Engine 57")

    with taking(command, 4):
        command.call_mayday()
        command.acknowledge()
        command.crew("Engine 42").click()
        command.pick("Reyes")
        expect(command.missing("Reyes")).to_contain_text("Division 2")
    with taking(command, 2):
        command.open_victim("Reyes")
        command.tap_place("Attic")
        expect(command.missing("Reyes")).to_contain_text("Attic")
    command.start_par()
    command.record_par("Tower 42")
    inspect(command, "command in a mayday", fits=SIZES)


def test_two_lost_on_the_fifth_floor_with_low_air_takes_eight_taps(server, tablet):
    house_fire(server).crew(
        "Ladder 2", ["Lt Ida Voss", "Gus Pell", "Ned Hobb"], "Search", "Division 3", "Side A"
    ).send()
    command = tablet()
    with taking(command, 8):
        command.call_mayday()
        command.acknowledge()
        command.crew("Ladder 2").click()
        command.pick("2", "Or how many")
        command.tap("Location", command.victim)
        command.pick("Division 5")
        command.tap("Lost", command.victim)
        command.tap("Low air", command.victim)
    expect(command.missing("Unidentified")).to_contain_text(["Division 5 · Ladder 2"] * 2)
    expect(command.floor("Division 5")).to_contain_text("2 here")
    expect(command.part("Head count")).to_contain_text("2 missing")
    for problem in ("Lost", "Low air"):
        expect(command.button(f"{problem}: reported")).to_be_visible()


def test_fifteen_crews_answer_a_par_in_any_order_and_no_tile_moves(server, tablet, inspect):
    fire = big_fire(server, crews=15, people=50).send()
    command = tablet()
    crews = sorted(fire.crews)
    places = lambda: [command.tile(crew).bounding_box() for crew in crews]  # noqa: E731
    before = places()
    command.start_par()
    with taking(command, 14):
        for crew in crews[:-1]:
            command.record_par(crew)
            expect(command.tile(crew)).to_contain_text("since it answered")
            assert places() == before
    inspect(command, "command in a par of fifteen crews", fits=SIZES)
    with taking(command, 1):
        command.record_par(crews[-1])
    expect(command.part("PAR timer")).to_contain_text("PAR complete, 50 of 50")

    fire.mayday("Engine 101", ago=0)
    fire.write("evacuation.ordered")
    fire.send()
    expect(command.alarm("EVACUATE")).to_be_visible()
    assert places() == before


def test_located_and_out_stay_with_their_person_whatever_another_device_does(server, tablet):
    fire = house_fire(server)
    first = fire.mayday("Engine 42", "José Reyes", ago=2)
    fire.mayday("Tower 42", "Jo Moss", ago=1)
    fire.mayday("Tower 42", "Tam Moss")
    fire.send()
    command = tablet()
    buttons = [command.button(f"Out: {name}") for name in ("Reyes", "J. Moss", "T. Moss")]
    places = [button.bounding_box() for button in buttons]

    named = [each["id"] for each in server.events(fire.id) if each["type"] == "victim.named"]
    fire.write("mayday.ended", mayday=first, outcome="canceled", clears=[first, named[0]])
    fire.send()
    expect(command.part("Head count")).to_contain_text("2 missing")
    assert [button.bounding_box() for button in buttons[1:]] == places[1:]
    command.page.mouse.click(places[0]["x"] + 20, places[0]["y"] + 20)
    command.tap("Located: J. Moss")
    expect(command.missing("J. Moss")).to_contain_text("Located, not out")
    expect(command.part("Head count")).to_contain_text("2 missing")
    assert [button.bounding_box() for button in buttons[1:]] == places[1:]


def test_a_size_up_sets_the_floors_and_warns_a_crew_that_enters_at_the_rear(server, tablet, inspect):
    house_fire(server).send()
    command = tablet()
    command.tap("Size-up")
    command.choose("2", "Stories in front")
    command.choose("3", "Stories behind, with 2 in front")
    inspect(command, "size-up")
    command.close_sheet()
    expect(command.floor("Basement")).to_contain_text("side C door")
    expect(command.floor("Attic")).to_have_count(0)
    command.select("Tower 42")
    expect(command.panel).to_contain_text("The side C door leads to Basement.")
    command.done()
    inspect(command, "command at a house", fits=SIZES)

    command.tap("Size-up")
    command.choose("20", "Stories in front")
    command.close_sheet()
    command.order("Rescue 84", place="Division 17")
    for floor in ("Division 17", "Division 2", "Division 1", "Outside"):
        expect(command.floor(floor)).to_be_in_viewport(ratio=1)
    inspect(command, "command at a high-rise", fits=SIZES)


def test_a_long_name_hides_neither_a_units_number_nor_another_person(tablet, server):
    working_fire(server).send()
    command = tablet()
    command.check_in("Engine 7", aboard=2, department="North Saint Bartholomew Township and Borough")
    names = ["Pat Castellanos-Whitmore", "Jo Vandenberghe-Oyelaran", "Kim Featherstonehaugh", "Al Dunn"]
    command.check_in("Squad 9", names)
    command.select("Squad 9")
    command.tap_place("Basement")

    expect(command.floor("Basement").get_by_text("Dunn")).to_be_in_viewport(ratio=1)
    visitor = command.screen.get_by_role("group", name="Borough Engine 7")
    expect(visitor.get_by_text("7", exact=True)).to_be_in_viewport(ratio=1)
