"""An incident that nobody closed is not sent to an app unasked, until something happens in it."""

import pytest

from mayday.clock import DAY_MS, HOUR_MS, MINUTE_MS
from tests.sync.outside import event, new_id
from tests.sync.past import append_ago

APP = {"follow": "department", "dormant": False}


@pytest.fixture
def left(station):
    def write(ago_ms, *events, incident=None):
        incident = incident or new_id()
        with station.app.app_context():
            append_ago(ago_ms, station.department_id, incident, list(events or [event()]))
        return incident

    return write


def sent_at_hello(station, token=None, **hello):
    """Over HTTP, whose reply is whole."""
    body = {"type": "hello", "hold": False, **hello}
    _, reply = station.server.call("POST", "/api/v1/sync/messages", body, token or station.admit()[1])
    return {page["incident"] for page in reply["messages"]}


def connected(station, **hello):
    socket = station.connect(**APP | hello)
    socket.until_pong()
    return socket


def take_command(station, incident):
    tablet = station.connect(cursors={incident: 0})
    tablet.send(type="ping", announce={"device": "tablet", "incident": incident, "role": "command"})
    tablet.receive("pong")


def link(one, other):
    return event("incidents.joined", {"incident": one, "into": other})


def test_an_app_is_sent_what_was_worked_in_two_hours_and_any_mayday_of_twelve(station, left):
    live = left(2 * HOUR_MS - MINUTE_MS)
    mayday = left(12 * HOUR_MS - MINUTE_MS, event("mayday.declared"))
    left(2 * HOUR_MS + MINUTE_MS)
    left(12 * HOUR_MS + MINUTE_MS, event("mayday.declared"))

    assert sent_at_hello(station, **APP) == {live, mayday}
    assert sent_at_hello(station, follow="cursors", dormant=False) == {mayday}


def test_a_released_client_a_holder_and_a_guest_are_still_sent_a_dormant_one(station, left):
    old = left(400 * DAY_MS)

    assert sent_at_hello(station) == {old}
    assert sent_at_hello(station, **APP, cursors={old: 0}) == {old}
    assert sent_at_hello(station, station.admit("guest", old)[1], **APP) == {old}


@pytest.mark.parametrize("kind", ["note.added", "mayday.declared"])
def test_any_work_in_it_sends_all_of_it_to_everyone(station, left, kind):
    old = left(DAY_MS)
    phone = connected(station)

    station.connect().push(old, event(kind))

    assert [each["seq"] for each in phone.catch_up(2)] == [1, 2]
    assert sent_at_hello(station, **APP) == {old}


def test_so_does_a_command_that_connects_there(station, left):
    old = left(DAY_MS)
    phone = connected(station)

    take_command(station, old)
    phone.send(type="ping", commanded_version="")

    assert phone.receive("events")["incident"] == old
    assert sent_at_hello(station, **APP) == {old}


def test_joined_incidents_wake_together(station, left):
    one, other = new_id(), new_id()
    left(DAY_MS, link(one, other), incident=one)
    left(DAY_MS, link(one, other), incident=other)
    phone = connected(station)

    station.connect().push(one, event())

    assert {phone.receive("events")["incident"] for _ in range(2)} == {one, other}
    assert sent_at_hello(station, **APP) == {one, other}


def test_closing_it_goes_only_to_those_who_hold_it(station, left):
    old = left(30 * DAY_MS)
    phone, admin = connected(station), connected(station, cursors={old: 1})

    admin.send(type="push", incident=old, events=[event("incident.closed", {"clears": []})])
    admin.send(type="closed", incident=old, head=2, hash=admin.receive("events")["hash"])
    admin.receive("kept")

    assert sent_at_hello(station, **APP) == set()
    assert phone.until_pong() == []
    assert sent_at_hello(station) == {old}


def test_a_device_that_pushes_what_a_dormant_log_has_is_sent_that_log(station, left):
    note = event()
    old = left(DAY_MS, note)
    phone = connected(station)

    phone.send(type="push", incident=old, events=[note])

    assert phone.catch_up(1)[0]["id"] == note["id"]


def test_the_server_vouches_only_for_the_exact_log_of_a_dormant_incident(station, left):
    old, live, commanded = left(DAY_MS), left(HOUR_MS), left(DAY_MS)
    take_command(station, commanded)
    phone = station.connect()
    hashes = {page["incident"]: page["hash"] for page in [phone.receive("events") for _ in range(3)]}

    def vouches(socket, incident, held=None):
        socket.send(type="dormant", incident=incident, head=1, hash=held or hashes[incident])
        return [each["type"] for each in socket.until_pong()] == ["kept"]

    assert [vouches(phone, each) for each in (old, live, commanded)] == [True, False, False]
    assert not vouches(phone, old, "0123456789abcdef")
    assert not vouches(station.neighbor().connect(), old)
    assert sent_at_hello(station) == {old, live, commanded}, "Nothing was closed."


def test_a_mayday_in_one_that_the_device_has_dropped_comes_with_its_whole_log(station, left):
    old = left(DAY_MS)
    phone = connected(station, cursors={old: 1})
    phone.send(type="dropped", incident=old)
    phone.until_pong()

    station.connect().push(old, event("mayday.declared"))

    assert [each["seq"] for each in phone.catch_up(2)] == [1, 2]
