import json
from types import SimpleNamespace

import pytest
from sqlalchemy import update
from websockets.exceptions import ConnectionClosed

from mayday.access.devices import authenticate
from mayday.access.models import Device
from mayday.clock import now_ms
from mayday.database import db, writing
from mayday.sync import log, websocket
from mayday.sync.feed import Feed
from tests.sync.outside import event, new_id


def assert_closes(socket):
    with pytest.raises(ConnectionClosed):
        socket.receive()


def test_a_device_with_no_cursors_hears_of_a_new_incident(station, incident):
    tablet, phone = station.connect(), station.connect()
    tablet.until_pong()
    mayday = event("mayday.declared")

    assert phone.push(incident, mayday) == [{"id": mayday["id"], "status": "accepted", "seq": 1}]

    heard = tablet.receive()
    assert (heard["type"], heard["incident"], heard["head"]) == ("events", incident, 1)
    assert mayday.items() <= heard["events"][0].items()


def test_a_device_is_sent_what_follows_its_cursor_in_pages(station, incident):
    writer = station.connect()
    for _ in range(2):
        writer.push(incident, *(event() for _ in range(600)))

    events = station.connect(cursors={incident: 100}).catch_up(1100)

    assert [each["seq"] for each in events] == list(range(101, 1201))


def test_the_largest_push_reaches_others_whole_in_messages_under_the_limit(station, incident):
    listener, writer = station.connect(), station.connect()
    listener.until_pong()
    notes = [event(data={"text": "é" * 32_000}) for _ in range(16)]

    writer.connection.send(
        json.dumps({"type": "push", "incident": incident, "events": notes}, ensure_ascii=False)
    )

    assert [each["data"] for each in listener.catch_up(16)] == [each["data"] for each in notes]


def test_another_department_hears_nothing(station, incident):
    other = station.neighbor()
    stranger = other.connect()
    stranger.until_pong()
    station.connect().push(incident, event())

    assert stranger.push(incident, event())[0]["status"] == "rejected"
    assert stranger.until_pong() == []
    assert other.connect(cursors={incident: 0}).until_pong() == []


def test_a_guest_hears_its_own_incident_alone(station, incident):
    guest, member = station.connect(station.admit("guest", incident)[1]), station.connect()
    guest.until_pong()

    member.push(new_id(), event())
    member.push(incident, event())

    assert [message["incident"] for message in guest.until_pong()] == [incident]


@pytest.mark.parametrize(
    ("first", "code"),
    [
        ({"type": "hello", "token": "wrong", "cursors": {}}, "unknown_token"),
        ({"type": "hello", "cursors": {}}, "unknown_token"),
        ({"type": "push", "incident": "a", "events": []}, "invalid"),
    ],
)
def test_a_socket_without_a_good_hello_is_told_why_and_closed(station, first, code):
    socket = station.dial()
    socket.send(**first)

    assert socket.receive("error")["code"] == code
    assert_closes(socket)


@pytest.mark.only_on("sqlite")
def test_a_socket_that_never_says_hello_is_closed(station):
    socket = station.dial()

    assert "hello" in socket.receive("error")["reason"]
    assert_closes(socket)


def test_a_page_from_another_origin_is_refused(station):
    assert station.dial(origin="http://elsewhere.test").receive("error")["code"] == "forbidden"

    own = station.dial(origin=station.server.url)
    own.send(type="hello", token=station.admit()[1])
    assert own.until_pong() == []


def test_idle_sockets_hold_no_database_connection(station, incident):
    token = station.admit()[1]
    station.connect(token).push(incident, event())

    sockets = [station.connect(token) for _ in range(40)]

    assert [len(socket.catch_up(1)) for socket in sockets] == [1] * 40
    assert [socket.push(incident, event())[0]["seq"] for socket in sockets] == list(range(2, 42))


def test_a_device_revoked_by_another_process_is_dropped(station):
    device, token = station.admit()
    socket = station.connect(token)
    socket.until_pong()

    with station.app.app_context(), writing():
        db.session.execute(update(Device).where(Device.id == device).values(revoked_ms=now_ms()))

    assert socket.receive("error")["code"] == "revoked"
    assert_closes(socket)


def test_an_event_written_by_another_process_is_heard(station, incident):
    socket = station.connect()
    socket.push(incident, event())
    note = event()

    with station.app.app_context():
        log.append(station.department_id, incident, [note], delivered_by="drill")

    assert socket.catch_up(1)[0]["id"] == note["id"]


def test_a_stopping_server_closes_its_sockets_cleanly(own_station):
    socket = own_station.connect()
    socket.until_pong()

    assert own_station.server.stop() == 0

    assert_closes(socket)
    assert socket.connection.close_code == 1000
    assert "Traceback" not in own_station.server.output


def test_a_guest_is_sent_an_incident_once_it_is_joined_to_its_own(station, incident):
    member, other = station.connect(), new_id()
    member.push(incident, event())
    member.push(other, event())
    guest = station.connect(station.admit("guest", incident)[1])
    guest.catch_up(1)

    for log_id in (other, incident):
        member.push(log_id, event("incidents.joined", {"incident": other, "into": incident}))

    assert {guest.receive("events")["incident"] for _ in range(2)} == {incident, other}


@pytest.mark.only_on("sqlite")
def test_a_silent_socket_is_pinged_for_as_long_as_it_answers(app, member, monkeypatch):
    answers = [True, True, False]
    socket = SimpleNamespace(receive=lambda _timeout_s: None, pong_received=True)
    wire = SimpleNamespace(ping=lambda: setattr(socket, "pong_received", answers.pop(0)))
    monkeypatch.setattr(websocket, "_write", lambda *_: None)

    with app.app_context():
        feed = Feed(authenticate(member.token))
        websocket._converse(socket, wire, feed, {})

    assert (answers, feed.ended) == ([], True)
