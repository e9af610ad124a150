import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPException

import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from e2e.faults.expectations import (
    expect_mayday_to_get_through,
    expect_nothing_waiting,
    expect_saved_but_not_delivered,
)
from mayday.sync import hashes
from tests.full_disk import full_disk
from tests.sync.outside import event

pytestmark = pytest.mark.own_server


def expect_refill(server, incident, before):
    """The digest covers each event's author."""
    server.wait_until(lambda: hashes.digest(server.events(incident)) == hashes.digest(before))


def test_a_server_killed_in_mid_write_loses_and_doubles_nothing(fire, server):
    command, officer = fire()
    (incident,) = server.incidents()
    accepted = []

    def write_until_killed():
        with suppress(OSError, HTTPException):
            for _ in range(2000):
                batch = [event("pump.read") for _ in range(5)]
                server.push(incident, batch)
                accepted.extend(each["id"] for each in batch)

    with ThreadPoolExecutor() as pool:
        writing = pool.submit(write_until_killed)
        server.wait_until(lambda: accepted)
        officer.call_mayday()
        server.kill()
        writing.result()
    server.start()

    expect_mayday_to_get_through(officer, command)
    expect_nothing_waiting(officer)
    events = server.events(incident)
    assert set(accepted) <= {each["id"] for each in events}
    assert [each["type"] for each in events].count("mayday.declared") == 1


def test_a_full_server_disk_is_shown_and_the_mayday_follows_once_there_is_room(fire, server):
    command, officer = fire()

    with full_disk(server):
        officer.call_mayday()
        expect(officer.header).to_contain_text("Server not saving")
        expect_saved_but_not_delivered(officer)

    expect_mayday_to_get_through(officer, command)
    officer.expect_live()


def test_a_server_restored_from_an_older_copy_is_refilled(fire, server, tmp_path):
    command, officer = fire()
    (incident,) = server.incidents()
    database, older = server.data / "mayday.sqlite3", tmp_path / "older"
    with closing(sqlite3.connect(database)) as live, closing(sqlite3.connect(older)) as copy:
        live.backup(copy)
    officer.call_mayday()
    expect_mayday_to_get_through(officer, command)
    before = server.events(incident)

    server.kill()
    command.device.relay.cut()
    for file in server.data.glob("mayday.sqlite3*"):
        file.unlink()
    shutil.copy(older, database)
    officer.expect_offline()
    server.start()

    expect_refill(server, incident, before)
    expect_nothing_waiting(officer)


def test_an_emptied_server_is_refilled_by_a_device_that_joins_again(fire, server, devices):
    command, officer = fire()
    officer.call_mayday()
    expect_mayday_to_get_through(officer, command)
    (incident,) = server.incidents()
    before = server.events(incident)

    server.kill()
    shutil.rmtree(server.data)
    del server.token
    server.start()
    expect(command.header).to_contain_text("This device only")
    command.device.join(server.invite())

    expect(Command(devices.tablet()).alarm("MAYDAY")).to_be_visible()
    expect_refill(server, incident, before)
    expect_nothing_waiting(command)
