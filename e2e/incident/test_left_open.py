"""Incidents that nobody closed, and Maydays that nobody ended."""

import sqlite3
from contextlib import closing

import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from e2e.scenes import Fire, left_open
from tests.sync.outside import event


def test_an_admin_sees_who_was_never_marked_out_and_closes_them_together(devices, server):
    fires = left_open(server, 23, maydays=1)
    bystander = Command(devices.phone())
    expect(bystander.button("1 old Mayday was never ended")).to_contain_text("22 incidents were left open")
    admin = Command(devices.tablet(join="admin"))
    expect(admin.screen.get_by_role("group", name="Open incidents").get_by_role("button")).to_have_count(0)

    admin.tap("1 old Mayday was never ended")
    expect(admin.part("1 Mill Street")).to_contain_text("Still missing: Reyes")
    expect(admin.button("Choose", admin.part("1 Mill Street"))).to_have_count(0)
    expect(admin.part("2 Mill Street")).to_contain_text("Never marked out: Lt Okafor, Reyes")
    admin.choose("Choose these 20")
    admin.choose("Choose 3 Mill Street")
    admin.hold("Close 19 incidents")

    expect(admin.group("Incidents left open · 3")).to_be_visible()
    server.wait_until(lambda: sum(each["closed"] for each in server.summaries()) == 19)
    still_open = {each["id"] for each in server.summaries() if not each["closed"]}
    assert still_open == {fires[at].id for at in (0, 2, 21, 22)}
    assert [each["type"] for each in server.events(fires[1].id)][-2:] == ["people.entered", "incident.closed"]
    assert held_by(bystander) == set()

    admin.choose("Open 1 Mill Street")
    admin.tap("Command", admin.screen)
    admin.hold("Cancel Mayday")
    server.wait_until(lambda: "mayday.ended" in [each["type"] for each in server.events(fires[0].id)])
    expect(bystander.screen.get_by_role("group", name="Open incidents")).to_contain_text("1 Mill Street")
    expect(bystander.button("1 old Mayday was never ended")).to_have_count(0)
    assert bystander.sounds() == set()


@pytest.mark.own_server
@pytest.mark.installs_the_app
def test_a_phone_drops_a_dormant_fire_and_still_hears_a_mayday_there(devices, server):
    fire = Fire(server, name="Elm Street", ago=300).send()
    phone = Command(devices.phone())
    phone.wait_until(lambda: held_by(phone) == {fire.id})
    phone.device.wait_until_installed()
    phone.device.relay.cut()
    phone.page.reload()
    phone.expect_offline()
    phone.tap("1 incident was left open")
    expect(phone.sheet).to_contain_text("Only those on this device")
    expect(phone.part("Elm Street")).to_contain_text("Nobody is marked inside or missing")
    expect(phone.button("Choose")).to_have_count(0)
    phone.close_sheet()

    with closing(sqlite3.connect(server.data / "mayday.sqlite3")) as database, database:
        database.execute("UPDATE incident SET changed_ms = 0")
    phone.device.relay.restore()
    phone.wait_until(lambda: held_by(phone) == set())
    expect(phone.button("1 incident was left open")).to_be_visible()

    server.push(fire.id, [event("mayday.declared")])
    expect(phone.alarm("MAYDAY")).to_contain_text("Elm Street")


def held_by(user):
    """The incidents in a device's storage."""
    return set(user.page.evaluate(HELD))


HELD = """async () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await done(indexedDB.open("mayday-board"));
  const parts = await done(database.transaction("parts").objectStore("parts").getAll());
  database.close();
  return parts.map((part) => part.incident);
}"""
