"""Fires that kill several, played by a lone commander through the one screen. All names are invented."""

import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from e2e.scenes import big_fire, house_fire, working_fire
from e2e.screens.inspector import keep
from tests.records.logs import pages_of

TABLET = ["tablet"]
AMBER = "rgb(255, 194, 51)"


@pytest.fixture
def take_command(devices):
    return lambda: Command(devices.tablet()).open_incident()


@pytest.fixture
def record_of(server):
    def read(command, fire, name):
        """The after-action record's text, once the server has all that the tablet recorded."""
        command.open_page("Timeline")
        command.type("Note", "End of the exercise")
        command.choose("Add note")
        server.wait_until(lambda: any(each["type"] == "note.added" for each in server.events(fire.id)))
        path = f"{command.device.url}/api/v1/incidents/{fire.id}/records/pdf"
        pdf = command.page.request.get(path, headers={"Authorization": f"Bearer {server.token}"}).body()
        keep(f"{name}.pdf", pdf)
        return " ".join(" ".join(pages_of(pdf)).split())

    return read


def call(command, crew=None, *names, lost=None):
    """A Mayday heard by radio, and acknowledged."""
    before = command.page.get_by_role("list", name="Missing").get_by_role("listitem").count()
    command.mayday_button.click(delay=1100 if before else 0)  # a second tap within a second is the same call
    command.acknowledge()
    if lost:
        command.select(crew, "In trouble")
        command.pick(str(lost), "Or how many")
    for name in names:
        command.name_victim(name, crew)


def expect_missing(command, figure):
    expect(command.part("Head count")).to_contain_text(f"{figure} missing")


def test_a_mayday_is_learned_of_five_minutes_late_while_another_casualty_is_handled(
    server, take_command, inspect, record_of
):
    fire = working_fire(server).send()
    command = take_command()
    call(command, "Engine 42", "Reyes")
    command.do_next("Deploy Rescue 84")
    command.tap("Located: Reyes")

    call(command, "Tower 42", "J. Moss")
    command.tap("Calls")
    command.tap("5 min earlier", command.sheet.get_by_role("region", name="Mayday 2"))
    command.close_sheet()
    expect(command.missing("J. Moss")).to_contain_text("5:")
    expect(command.missing("Reyes")).to_contain_text("Located, not out")
    expect(command.next).to_contain_text("J. Moss")
    inspect(command, "late mayday", fits=TABLET)

    command.tap("Out: Reyes")
    expect_missing(command, 1)
    expect(command.screen).not_to_contain_text("Every victim is out")
    inspect(command, "late mayday, one out", fits=TABLET)
    assert "Not recorded as out" in record_of(command, fire, "late mayday")


def test_the_missing_grow_from_two_to_six_at_a_twenty_unit_fire(server, take_command, inspect, record_of):
    fire = big_fire(server, crews=20, people=60).send()
    command = take_command()
    call(command, "Engine 101", lost=2)
    command.do_next("Deploy")
    inspect(command, "two lost of twenty units", fits=TABLET)

    call(command, "Ladder 102", lost=2)
    call(command, "Squad 103", lost=2)
    expect_missing(command, 6)
    command.evacuate()
    command.do_next("RIT stays")
    command.tap("Out: Engine 104")
    expect(command.alarm("EVACUATE")).to_contain_text("RIT stays")
    for crew in ("Engine 101", "Ladder 102", "Squad 103"):
        expect(command.tile(crew)).to_contain_text("2 missing, who?")
    expect(command.button("Same Mayday? Link")).to_have_count(0)
    # With twenty units, only those outside may need scrolling.
    for each in (command.floor("Roof"), command.floor("Basement"), command.missing("Unidentified").last):
        expect(each).to_be_in_viewport(ratio=0.98)
    inspect(command, "six lost of twenty units")
    assert "Squad 103" in record_of(command, fire, "six lost")


def test_two_calls_come_at_once_on_two_channels(server, take_command, inspect, record_of):
    fire = house_fire(server).send()
    command = take_command()
    call(command, "Engine 42", "Lind")
    call(command)
    command.tap("Calls")
    command.tap("Channel", command.sheet.get_by_role("region", name="Mayday 2"))
    command.choose("Fireground 4")
    expect(command.button("Channel", command.sheet)).to_contain_text(["Fireground 3", "Fireground 4"])
    command.close_sheet()
    expect_missing(command, 2)
    expect(command.header).to_contain_text("Listen on Fireground 3 and Fireground 4")
    expect(command.missing("Unidentified")).to_contain_text("Fireground 4")
    expect(command.button("Same Mayday? Link")).to_have_count(0)
    inspect(command, "two channels", fits=TABLET)
    command.name_victim("T. Moss", "Tower 42")
    expect(command.missing("T. Moss")).to_contain_text("Division 1")
    expect(command.missing("Lind")).to_contain_text("Division 2")
    inspect(command, "two channels, both named", fits=TABLET)
    record = record_of(command, fire, "two channels")
    assert "Call entered by Command Fireground 3" in record
    assert "Call entered by Command Fireground 4" in record


def test_a_witness_gives_the_floor_five_ways(server, take_command, inspect, record_of):
    fire = house_fire(server).send()
    command = take_command()
    call(command, "Engine 42", "Reyes")
    command.do_next("Deploy Rescue 84")
    for floor in ("Division 3", "Attic", "Division 1"):
        command.open_victim("Reyes")
        command.tap_place(floor)
    command.tap("Location", command.victim)
    command.pick("Or another floor")
    command.pick("Basement")
    expect(command.missing("Reyes")).to_contain_text("Division 1 or Basement")
    inspect(command, "floor in doubt", fits=TABLET)
    command.tap("Location", command.victim)
    inspect(command, "changing the location", fits=TABLET)
    command.pick("Division 4")

    expect(command.victim).to_contain_text(
        "Earlier: Division 1 or Basement; Division 1; Attic; Division 3; Division 2"
    )
    expect(command.next).to_contain_text("Reyes: Division 4")
    inspect(command, "floor given five ways", fits=TABLET)
    record = record_of(command, fire, "five floors")
    for floor in ("Division 3", "Attic", "Division 1 or Basement", "Division 4"):
        assert floor in record


def test_nine_victims_with_unknown_callers_each_have_a_row(server, take_command, inspect, record_of):
    fire = big_fire(server, crews=15, people=50).send()
    command = take_command()
    call(command, "Engine 101", lost=3)
    command.do_next("Deploy")
    call(command, "Ladder 102", lost=3)
    call(command, "Squad 103", "Lt A. Castellanos", "A. Ramaswamy")
    call(command)
    command.evacuate()
    command.do_next("RIT stays")
    command.start_par()
    command.record_par("Engine 113")
    command.tap("Located: Lt A. Castellanos")
    command.tap("Out: A. Ramaswamy")

    expect_missing(command, 8)
    expect(command.button("Lt A. Castellanos", command.victim)).to_have_css("border-color", AMBER)
    rows = command.page.get_by_role("list", name="Missing").get_by_role("listitem")
    expect(rows).to_have_count(9)
    for each in [*rows.all(), *map(command.tile, fire.crews)]:
        expect(each).to_be_in_viewport(ratio=0.98)
    inspect(command, "nine victims", fits=TABLET)
    command.open_victim("Unidentified")
    inspect(command, "one of nine victims", fits=TABLET)
    assert "Castellanos" in record_of(command, fire, "nine victims")
