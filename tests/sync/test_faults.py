"""A real server process under a stalled phone, a kill -9 and a full disk."""

import json
import socket as sockets
import ssl
import struct
import threading
import time
from contextlib import suppress

import gevent.socket
import psutil
import pytest
from websockets.exceptions import ConnectionClosed

from mayday.access.devices import authenticate
from mayday.hosting.authority import Authority
from mayday.sync import feed as feeds
from mayday.sync import websocket, wire
from mayday.sync.hub import current_hub
from tests.full_disk import full_disk
from tests.server_process import ServerProcess
from tests.sync.outside import Socket, event, new_id, post


def bulky(count):
    return [event(data={"text": "x" * 60_000}) for _ in range(count)]


def stalled(station):
    """A phone that has stopped reading, with little room in its buffers."""
    line = sockets.socket()
    line.setsockopt(sockets.SOL_SOCKET, sockets.SO_RCVBUF, 4096)
    line.connect(("127.0.0.1", station.server.port))
    phone = station.dial(sock=line, max_queue=1, compression=None)
    phone.send(type="hello", token=station.admit()[1])
    return phone


def test_a_mayday_waits_for_neither_a_stalled_phone_nor_anothers_catch_up(station, incident):
    phone, officer, backlog = stalled(station), station.connect(), new_id()
    for _ in range(12):
        officer.push(backlog, *bulky(15))
    catching_up, tablet = stalled(station), station.connect(cursors={backlog: 180})
    tablet.until_pong()

    officer.push(incident, event("mayday.declared"))

    assert tablet.catch_up(1)[0]["type"] == "mayday.declared"
    for slow in (phone, catching_up):
        types = [each["type"] for each in slow.catch_up(181)]
        assert types.index("mayday.declared") < 180, "It should overtake the rest of the backlog."


def test_a_slow_device_costs_bounded_memory_and_still_gets_everything(app, member, incident):
    with app.app_context():
        feed = feeds.Feed(authenticate(member.token))
        with current_hub().feeding(feed):
            for each in bulky(30):
                post(member, incident, each)
        batches = []
        while feed.wait(0):
            batches.append(b"".join(feed.take()))

    assert max(map(len, batches)) < feeds.QUEUED_BYTES + 70_000
    assert sum(batch.count(b'"seq":') for batch in batches) == 30


def test_a_phone_may_be_gone_before_its_socket_is_first_used():
    ours, phone = gevent.socket.socketpair()
    ours.close()
    phone.close()

    with pytest.raises(OSError, match="Bad file descriptor"):
        wire.Wire(ours).send(b"x")
    assert wire.Wire(ours).send_if_free(b"x")


def test_a_phone_that_stops_reading_is_cut_off(monkeypatch):
    monkeypatch.setattr(wire, "SEND_DEADLINE_S", 0.05)
    ours, phone = gevent.socket.socketpair()
    with ours, phone:
        with pytest.raises(TimeoutError):
            wire.Wire(ours).send(b"x" * 10_000_000)

        assert ours.recv(1) == b""


@pytest.mark.only_on("sqlite")
@pytest.mark.parametrize("tls", [False, True])
def test_live_events_that_fill_a_stalled_phones_line_arrive_whole_and_in_order(
    app, data, member, incident, tls
):
    with app.app_context():
        trusting = ssl.create_default_context(cadata=Authority.of_this_server().der)
    options = ["--tls", "--url", "https://engine.test"] if tls else []
    secured = {"ssl": trusting, "server_hostname": "engine.test"} if tls else {}
    with ServerProcess(data, *options) as server, sockets.socket() as line:
        line.setsockopt(sockets.SOL_SOCKET, sockets.SO_RCVBUF, 4096)
        line.connect(("127.0.0.1", server.port))
        with (
            Socket(server.port, sock=line, max_queue=1, compression=None, **secured) as phone,
            Socket(server.port, **secured) as officer,
        ):
            for device in (phone, officer):
                device.send(type="hello", token=member.token)
                device.until_pong()
            sent = bulky(120)

            for each in sent:
                officer.push(incident, each)

            assert [each["id"] for each in phone.catch_up(120)] == [each["id"] for each in sent]


@pytest.mark.only_on("sqlite")
def test_a_backlog_over_tls_does_not_wait_for_the_next_ping(app, data, member, incident):
    with app.app_context():
        trusting = ssl.create_default_context(cadata=Authority.of_this_server().der)
    with (
        ServerProcess(data, "--tls", "--url", "https://engine.test") as server,
        Socket(server.port, ssl=trusting, server_hostname="engine.test", ping_interval=None) as socket,
    ):
        socket.send(type="hello", token=member.token)
        socket.until_pong()

        socket.send(type="push", incident=incident, events=[event() for _ in range(50)])

        assert json.loads(socket.connection.recv(websocket.SILENCE_S - 5))["head"] == 50


@pytest.mark.each_database
def test_all_that_was_accepted_before_a_kill_in_mid_write_is_there_after(own_station, mayday, incident):
    token = own_station.admit()[1]
    socket, accepted = own_station.connect(token), {}

    def keep_writing():
        with suppress(ConnectionClosed):
            for _ in range(500):
                socket.send(type="push", incident=incident, events=[event() for _ in range(7)])
                time.sleep(0)

    writer = threading.Thread(target=keep_writing)
    writer.start()
    with pytest.raises(ConnectionClosed):
        while True:
            accepted |= {each["seq"]: each["id"] for each in socket.receive("results")["results"]}
            if len(accepted) == 70:
                own_station.server.kill()
    writer.join()

    own_station.server.start()
    kept = own_station.connect(token).catch_up(len(accepted))
    assert accepted.items() <= {each["seq"]: each["id"] for each in kept}.items()
    assert mayday("verify").exit_code == 0


@pytest.mark.only_on("sqlite")
def test_a_full_disk_gives_no_verdict_and_the_event_is_accepted_once_there_is_room(own_station, incident):
    server, token, mayday = own_station.server, own_station.admit()[1], event("mayday.declared")
    socket = own_station.connect(token)
    socket.push(incident, event())

    with full_disk(server):
        socket.send(type="push", incident=incident, events=[mayday])
        refusal = socket.receive()
        status, _ = server.call("POST", f"/api/v1/incidents/{incident}/events", {"events": [mayday]}, token)
        assert len(own_station.connect(token).catch_up(1)) == 1

    assert (refusal["type"], refusal["code"], status) == ("error", "unavailable", 503)
    assert socket.push(incident, mayday) == [{"id": mayday["id"], "status": "accepted", "seq": 2}]
    assert "Traceback" not in server.output


@pytest.mark.only_on("sqlite")
def test_a_phone_that_drops_out_in_the_middle_of_the_handshake_is_no_server_error(server):
    upgrade = (
        "GET /api/v1/sync HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n"
        "Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"
    )
    process = psutil.Process(server.process.pid)
    process.suspend()
    with sockets.create_connection(("127.0.0.1", server.port)) as phone:
        phone.sendall(upgrade.encode())
        phone.setsockopt(sockets.SOL_SOCKET, sockets.SO_LINGER, struct.pack("ii", 1, 0))  # close by reset
    process.resume()
    assert server.wait_for(r"(\d+) GET /api/v1/sync")[1] == "400"
    assert "Traceback" not in server.output
