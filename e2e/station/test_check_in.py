"""Check-in at a volunteer station, where another crew rides each call. Every name is invented."""

import pytest
from playwright.sync_api import expect

from e2e.actors import Officer
from e2e.actors.chief import Chief
from e2e.screens.conftest import inspect  # noqa: F401  (fixture)

MEMBERS = [
    "Cole,Brandt,Lieutenant,",
    "Ada,Pruitt,,",
    "Ben,Finch,,",
    "Una,Yoder,,",
    "Kit,O’Dell,,",
    "Eva,Møller,,",
    "Gil,Abell,,",
    "Rae,Zane,Captain,Brush 7",
    "Ned,Quill,,Brush 7",
]
# Too many for any of the three units to have a usual crew.
COMPANY = [
    f"Pat,{start}{middle}{end},,{('Engine 7', 'Tanker 7', 'Ladder 7')[at % 3]}"
    for at, (start, middle, end) in enumerate(
        (start, middle, end)
        for start in ("Car", "Dal", "Gar", "Hol", "Kel", "Lan", "Mar", "Nor", "Red", "Wes")
        for middle in ("a", "e", "i", "o", "u")
        for end in ("by", "ford", "ley", "man", "ton", "wick")
    )
][:291]

COUNT_TAPS_AND_KEYS = """() => {
  window.used = { click: 0, input: 0 };
  for (const kind in used) addEventListener(kind, () => used[kind]++, true);
}"""


@pytest.fixture
def chief(devices, tmp_path):
    roster = tmp_path / "roster.csv"
    roster.write_text("\n".join(["First name,Last name,Rank,Unit", *MEMBERS, *COMPANY]), encoding="utf-8")
    chief = Chief(devices.tablet(join="admin"))
    chief.import_roster(roster)
    return chief


def start_next_call(chief):
    chief.close_incident()
    chief.tap("Done")
    chief.start_incident()
    chief.tap("Check in", chief.actions)


def test_four_units_are_named_from_a_roster_of_300_offline_with_one_tap_for_each_person(chief, inspect):  # noqa: F811
    alarm = {
        "Engine 7": ["Lt Brandt", "Pruitt", "Finch", "Yoder"],
        "Tanker 7": ["Wesaby", "O’Dell"],
        "Ladder 7": ["Møller", "Abell", "Kelaton"],
        "Brush 7": ["Capt Zane", "Quill"],
    }
    chief.start_incident()
    chief.device.relay.cut()
    chief.tap("Check in", chief.actions)
    inspect(chief, "check in units")
    chief.page.evaluate(COUNT_TAPS_AND_KEYS)
    for unit, riders in alarm.items():
        chief.choose(unit, "Our units")
        for rider in riders:
            chief.choose(rider)
        expect(chief.sheet.get_by_role("status")).to_have_text(f"{len(riders)} aboard: {', '.join(riders)}")
    chief.expect_counts(inside=0, outside=11)
    assert chief.page.evaluate("used") == {"click": 4 + 11, "input": 0}
    inspect(chief, "check in picker")

    chief.choose("By car")
    for rider in ("Caraby", "Dalaby", "Garaby"):
        chief.choose(rider)
    chief.choose("Dalaby")
    chief.choose("Search 1")
    chief.choose("Done")
    expect(chief.crew("Search 1")).to_be_visible()
    chief.expect_counts(inside=0, outside=13)


def test_the_next_call_confirms_the_riding_list_and_offers_the_neighbor_again(chief, inspect):  # noqa: F811
    chief.tap("Riding list")
    chief.choose("Brush 7")
    chief.choose("Save")
    expect(chief.sheet).to_contain_text("Today: Zane, Quill")
    chief.close_sheet()
    chief.start_incident()
    chief.page.evaluate(COUNT_TAPS_AND_KEYS)
    chief.tap("Check in", chief.actions)
    chief.choose("Brush 7")
    chief.expect_counts(inside=0, outside=2)
    chief.choose("Engine", "Any other unit")
    chief.choose("3", "Its number")
    chief.choose("3", "Its number")
    chief.choose("Mutual aid", "From")
    inspect(chief, "check in keypad")
    chief.choose("4", "Or check in by head count")
    expect(chief.crew("Mutual aid Engine 33")).to_be_visible()
    assert chief.page.evaluate("used.input") == 0

    start_next_call(chief)
    chief.choose("Brush 7")
    chief.choose("Quill", "Riding list · used at another call")
    chief.expect_counts(inside=0, outside=1)
    chief.choose("Engine 33", "Neighbors seen before")
    chief.choose("3", "Head count")
    chief.expect_counts(inside=0, outside=4)


def test_typed_names_and_spellings_double_nobody(chief, devices):
    chief.start_incident()
    chief.check_in("Engine 7", aboard=4)
    chief.open_crew("Engine 7")
    chief.choose("Add person")
    chief.type("Name", "Lt Cole Brandt")
    chief.choose("Use name")
    chief.choose("Cole Brandt", "Who is “Lt Cole Brandt”?")
    expect(chief.group("4 people")).to_contain_text("Lt Cole Brandt")
    chief.close_sheets()

    officer = Officer(devices.phone())
    officer.open_incident()
    officer.check_in("E7", ["Cole Brandt", "kit odell", "Tam Moss, Jr."])
    chief.check_in("Engine-7", ["Tam Moss, Jr.", "Eva Moller"])
    chief.open_crew("Engine 7")
    expect(chief.group("4 people").get_by_role("button")).to_contain_text(
        ["Lt Cole Brandt", "Kit O’Dell", "Tam Moss, Jr.", "Eva Møller"]
    )
    chief.expect_counts(inside=0, outside=4)


def test_a_members_phone_says_i_am_here_follows_her_crew_and_calls_as_her_phone(chief, devices, inspect):  # noqa: F811
    phone = Officer(devices.phone())
    phone.tap("Whose phone")
    inspect(phone, "whose phone")
    phone.choose("Ada Pruitt")
    phone.page.reload()
    chief.start_incident()
    expect(phone.button("I am here")).to_be_visible()
    inspect(phone, "i am here")
    phone.tap("I am here")
    chief.expect_counts(inside=0, outside=1)

    chief.tap("Check in", chief.actions)
    chief.choose("Engine 7")
    chief.choose("Lt Brandt")
    chief.choose("Pruitt", "Here, with no crew")
    expect(chief.sheet.get_by_role("status")).to_have_text("2 aboard: Lt Brandt, Pruitt")
    chief.choose("Done")
    expect(phone.header).to_contain_text("Engine 7")
    phone.call_mayday()
    expect(chief.alarm("MAYDAY")).to_contain_text("Called from Ada Pruitt’s phone")
    chief.acknowledge()
    expect(chief.screen).to_contain_text("from Ada Pruitt’s phone")
    expect(chief.screen).to_contain_text("Who is it?")
