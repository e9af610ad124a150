import sqlite3
from contextlib import closing

import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from tests.sync.outside import event, new_id

pytestmark = pytest.mark.own_server


def test_an_old_closed_incident_is_not_sent_to_a_fresh_device_until_it_is_needed(devices, server):
    first = Command(devices.tablet()).start_incident("Elm Street")
    first.check_in("Engine 1", aboard=3)
    first.close_incident()
    server.wait_until(lambda: [each["closed"] for each in server.summaries()] == [True])
    first.device.relay.cut()
    (old,), rekindle = server.incidents(), new_id()
    with closing(sqlite3.connect(server.data / "mayday.sqlite3")) as database, database:
        database.execute("UPDATE incident SET changed_ms = 0")
    server.push(rekindle, [event("incident.opened", {"name": "Rekindle"})])

    fresh = Command(devices.tablet()).open_incident("Rekindle")
    fresh.open_page("Hand over by file")
    expect(fresh.button("Send everything")).to_contain_text("1 incident")

    with fresh.page.expect_response(f"**/incidents/{old}/events*"):
        server.push(rekindle, [event("incidents.joined", {"incident": old, "into": rekindle})])
    fresh.close_sheets()
    fresh.open_page("Timeline")
    expect(fresh.sheet).to_contain_text("Engine 1")
