"""Which incidents a device is sent: those that it names, or its whole department's; and any with a Mayday."""

import pytest

from mayday.access.devices import authenticate
from mayday.sync import log, pages
from mayday.sync.feed import Feed
from mayday.sync.spreading import spread
from tests.sync.outside import event, exchange, new_id, post


def types_in(events):
    return [each["type"] for each in events]


@pytest.fixture
def bystander(station):
    """At work on an incident of its own."""
    socket = station.connect(cursors={new_id(): 0})
    socket.until_pong()
    return socket


def test_a_device_that_names_its_incidents_is_sent_no_others(station, incident, bystander):
    writer = station.connect()
    writer.push(incident, event())
    latecomer = station.connect(cursors={new_id(): 0})
    writer.push(incident, event())

    assert (bystander.until_pong(), latecomer.until_pong()) == ([], [])


def test_a_device_may_name_some_and_still_follow_its_whole_department(station, incident):
    desk = station.connect(cursors={new_id(): 0}, follow="department")

    station.connect().push(incident, event())

    assert types_in(desk.catch_up(1)) == ["note.added"]


def test_a_mayday_brings_its_whole_incident_to_everyone_from_then_on(station, incident, bystander):
    officer = station.connect()
    officer.push(incident, *(event() for _ in range(600)))

    officer.push(incident, event("mayday.declared"))
    assert types_in(bystander.catch_up(601))[-1] == "mayday.declared"
    officer.push(incident, event())

    assert bystander.catch_up(1)[0]["seq"] == 602
    assert len(station.connect(cursors={new_id(): 0}).catch_up(602)) == 602


@pytest.mark.parametrize(
    "news",
    [
        event("incidents.joined", {"incident": "one", "into": "other"}),
        event("mayday.repeated", {"mayday": new_id()}),
    ],
    ids=["a join", "word of a Mayday whose call has not come"],
)
def test_so_does(station, incident, bystander, news):
    station.connect().push(incident, news)

    assert types_in(bystander.catch_up(1)) == [news["type"]]


def test_so_does_a_mayday_that_another_process_wrote(station, incident, bystander):
    with station.app.app_context():
        log.append(station.department_id, incident, [event("mayday.declared")], delivered_by="other")
    station.connect().push(incident, event())

    assert types_in(bystander.catch_up(2)) == ["mayday.declared", "note.added"]


def test_a_mayday_reaches_neither_a_guest_of_another_fire_nor_another_department(
    station, incident, bystander
):
    visited = new_id()
    officer = station.connect()
    officer.push(visited, event())
    guest = station.connect(station.admit("guest", visited)[1], cursors={visited: 1})
    stranger = station.neighbor().connect(cursors={new_id(): 0})
    assert guest.until_pong() == stranger.until_pong() == []

    officer.push(incident, event("mayday.declared"))
    bystander.catch_up(1)

    assert guest.until_pong() == stranger.until_pong() == []


def test_a_device_follows_what_it_pushes_to_even_if_the_server_had_it_all(station, incident, bystander):
    note, writer = event(), station.connect()
    writer.push(incident, note)

    assert bystander.push(incident, note)[0]["status"] == "duplicate"
    writer.push(incident, event())

    assert [each["seq"] for each in bystander.catch_up(2)] == [1, 2]


def test_a_second_hello_changes_what_is_followed(station, incident, bystander):
    bystander.send(type="hello", cursors={incident: 0})
    bystander.until_pong()

    station.connect().push(incident, event())

    assert len(bystander.catch_up(1)) == 1


def test_over_http_it_is_the_same(member):
    own, quiet, grave = new_id(), new_id(), new_id()
    for incident, kind in ((own, "note.added"), (quiet, "note.added"), (grave, "mayday.declared")):
        post(member, incident, event(kind))

    pages = exchange(member, type="hello", cursors={own: 0})

    assert {page["incident"] for page in pages} == {own, grave}


def test_what_is_committed_while_a_mayday_is_being_spread_is_not_missed(app, member, incident, monkeypatch):
    post(member, incident, event("mayday.declared"))
    read, heads = pages.whole_log, [1]

    def read_while_another_writes(incident_id):
        found = read(incident_id)
        heads.append(post(member, incident, event())[0]["seq"])
        return found

    monkeypatch.setattr(pages, "whole_log", read_while_another_writes)
    with app.app_context():
        feed = Feed(authenticate(member.token))
        feed.follow({}, whole_department=False)
        spread(incident, [feed], lambda: heads[-1])

        assert b"".join(feed.take()).count(b'"seq":') == heads[-1] == 3


def test_a_hello_that_asks_not_to_be_held_is_answered_without_waiting_for_news(member, incident, monkeypatch):
    waits_s, wait = [], Feed.wait
    monkeypatch.setattr(Feed, "wait", lambda feed, timeout_s: waits_s.append(timeout_s) or wait(feed, 0))
    hello = {"type": "hello", "cursors": {incident: 0}}

    assert exchange(member, **hello, hold=False) == []
    assert max(waits_s) == 0

    exchange(member, **hello)
    assert max(waits_s) == 2
