"""After the fire: its records and its replay."""

import json
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from e2e.scenes import left_open
from tests.records.logs import pages_of, story


def last_nights_rescue(server):
    """The Mayday comes 8:00 after the opening, the victim is located at 12:30, and is out at 17:05."""
    [(incident, log)] = story("rescue")["logs"].items()
    earlier = datetime.fromisoformat(log[0]["at"]) - (datetime.now(UTC) - timedelta(hours=12))
    for event in log:
        event["at"] = (datetime.fromisoformat(event["at"]) - earlier).isoformat()
    server.push(incident, log)
    return incident, log


def download(user, words):
    with user.page.expect_download() as started:
        user.choose(words)
    return started.value.suggested_filename, started.value.path().read_bytes()


def drag_to(user, seconds):
    user.sheet.get_by_role("slider", name="Time").fill(str(seconds))


@pytest.mark.own_server
def test_a_chief_finds_an_old_incident_and_gets_its_records(devices, server, inspect):
    last_nights_rescue(server)
    with closing(sqlite3.connect(server.data / "mayday.sqlite3")) as database, database:
        database.execute("UPDATE incident SET changed_ms = 0, closed = true")
    chief = Command(devices.phone())
    chief.open_page("Past incidents")
    expect(chief.button("Alder Mill")).to_be_visible()
    inspect(chief, "past incidents")
    chief.choose("Alder Mill")

    held = []
    chief.page.route("**/records/pdf", lambda route: held.append(route))
    chief.choose("After-action record (PDF)")
    expect(chief.sheet.get_by_role("progressbar")).to_be_visible()
    inspect(chief, "records")
    with chief.page.expect_download() as started:
        held[0].continue_()
    assert started.value.suggested_filename.endswith("-alder-mill-after-action.pdf")
    assert "Acknowledged 0:12" in pages_of(started.value.path().read_bytes())[0]

    chief.choose("NERIS")
    chief.choose("Injured", "Injury")
    expect(chief.button("By the RIT")).to_have_attribute("aria-pressed", "true")
    inspect(chief, "neris")
    [entry] = json.loads(download(chief, "Download for NERIS")[1])["casualty_rescues"]
    assert entry["casualty"] == {"injury_or_noninjury": {"type": "INJURED_NONFATAL"}}
    chief.choose("Page to copy from")
    expect(chief.sheet).to_contain_text("Casualty typeInjured nonfatal")
    inspect(chief, "neris to copy")

    chief.back()
    with chief.page.expect_response("**/events?after=0"):
        chief.choose("Replay")
    chief.choose("To the call")
    expect(chief.sheet).to_contain_text("Reyes missing")


@pytest.mark.own_server
@pytest.mark.installs_the_app
def test_a_replay_works_offline_sounds_nothing_records_nothing_and_leaves_mayday_real(
    devices, server, inspect
):
    incident, log = last_nights_rescue(server)
    chief = Command(devices.tablet())
    server.wait_until(lambda: [each["closed"] for each in server.summaries()] == [True])
    chief.device.wait_until_installed()
    chief.device.relay.cut()
    chief.page.reload()
    chief.open_page("Past incidents")
    chief.choose("Alder Mill")
    chief.choose("Timeline (CSV)")
    expect(chief.sheet).to_contain_text("The server cannot be reached")
    chief.choose("Replay")

    drag_to(chief, 7 * 60)
    expect(chief.sheet).to_contain_text("6 inside · 2 outside")
    expect(chief.button("Engine 42", chief.sheet)).to_contain_text("7:00")
    drag_to(chief, 13 * 60)
    mayday = chief.part("Mayday: Reyes · Engine 42")
    expect(mayday).to_contain_text("5:00")
    expect(mayday).to_contain_text("Reyes located, not out")
    expect(chief.button("Engine 42", chief.sheet)).to_be_disabled()
    inspect(chief, "replay")
    chief.choose("To the call")
    expect(mayday).to_contain_text("Not acknowledged")
    chief.choose("Later")
    expect(mayday).to_contain_text("Basement, side C")
    expect(chief.page.get_by_role("alert")).to_have_count(0)
    assert chief.sounds() == set()

    chief.call_mayday()
    expect(chief.sheet).to_have_count(0)
    chief.device.relay.restore()
    server.wait_until(lambda: len(server.incidents()) == 2)
    server.wait_until(lambda: "mayday.declared" in [e["type"] for e in server.events(server.incidents()[0])])
    assert len(server.events(incident)) == len(log)


@pytest.mark.installs_the_app
def test_a_closed_incident_leads_to_its_record_which_says_what_it_would_lack(devices, inspect):
    command = Command(devices.tablet()).start_incident("Elm Street")
    command.expect_live()
    command.device.wait_until_installed()
    command.device.relay.cut()
    command.expect_offline()
    command.close_incident()
    inspect(command, "closed, with questions")
    command.screen.get_by_label("Who had command?").fill("Chief Ito")

    command.tap("Record and replay", command.screen)

    expect(command.sheet).to_contain_text("that only this device has")
    expect(command.button("Replay")).to_be_enabled()
    command.close_sheet()
    expect(command.screen).to_contain_text("Chief Ito had command")


def test_a_member_prints_the_pocket_card(devices, inspect):
    member = Command(devices.phone())
    member.open_page("Print card and worksheet")

    name, pdf = download(member, "Pocket card (PDF)")

    assert name == "mayday-card.pdf" and "Standard Mayday guideline" in pages_of(pdf)[0]
    inspect(member, "print card and worksheet")


def test_the_review_of_old_incidents_with_none_and_with_150(devices, server, inspect):
    admin = Command(devices.tablet(join="admin"))
    admin.open_page("Review old incidents")
    expect(admin.sheet).to_contain_text("Nothing was left open")
    inspect(admin, "review of none")

    left_open(server, 150, maydays=2)
    admin.page.reload()
    expect(admin.button("2 old Maydays were never ended")).to_contain_text("148 incidents were left open")
    inspect(admin, "first screen with old incidents")
    admin.tap("2 old Maydays were never ended")
    admin.choose("Choose 3 Mill Street")
    expect(admin.button("Close 1 incident")).to_contain_text("2 never marked out")
    inspect(admin, "review of 150")
