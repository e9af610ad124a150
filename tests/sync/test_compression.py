"""A download is compressed for a client that offers it, and a compressed upload keeps to the limits."""

import gzip
import json
import os
import socket as sockets
import struct
import zlib

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.extensions.permessage_deflate import ClientPerMessageDeflateFactory

from tests.server_process import PATIENCE_S
from tests.sync.outside import event, post

pytestmark = pytest.mark.only_on("sqlite")

TEXT, COMPRESSED_TEXT, CLOSE, PING, PONG = 0x81, 0xC1, 0x88, 0x89, 0x8A
UNFINISHED_COMPRESSED_TEXT, LAST_PART = 0x41, 0x80


class Frames:
    """A client that shows the frames, and offers what Chromium does."""

    def __init__(self, line):
        self.line, self.file = line, line.makefile("rb")
        line.sendall(
            b"GET /api/v1/sync HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n"
            b"Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n"
            b"Sec-WebSocket-Extensions: permessage-deflate; client_max_window_bits\r\n\r\n"
        )
        self.greeting = b"".join(iter(self.file.readline, b"\r\n")).decode()

    def send(self, kind, payload):
        short = len(payload) < 126
        length = bytes([0x80 | len(payload)]) if short else struct.pack("!BH", 0x80 | 126, len(payload))
        self.line.sendall(bytes([kind]) + length + bytes(4) + payload)

    def receive(self):
        kind, length = self.file.read(2)
        if length == 126:
            (length,) = struct.unpack("!H", self.file.read(2))
        return kind, self.file.read(length)


@pytest.fixture
def frames(station):
    with sockets.create_connection(("127.0.0.1", station.server.port), PATIENCE_S) as line:
        client = Frames(line)
        with client.file:
            yield client


def packed(data):
    compressor = zlib.compressobj(wbits=-15)
    return (compressor.compress(data) + compressor.flush(zlib.Z_SYNC_FLUSH))[:-4]


def hello(station):
    return json.dumps({"type": "hello", "token": station.admit()[1]}).encode()


def test_a_log_comes_in_a_fifth_of_its_bytes_and_a_live_event_as_it_is(station, frames, incident):
    writer = station.connect()
    writer.push(incident, *(event() for _ in range(200)))

    frames.send(COMPRESSED_TEXT, packed(hello(station)))
    kind, payload = frames.receive()
    page = zlib.decompressobj(-15).decompress(payload + b"\x00\x00\xff\xff")
    assert (kind, len(json.loads(page)["events"])) == (COMPRESSED_TEXT, 200)
    assert len(payload) < len(page) / 5

    writer.push(incident, event("mayday.declared"))
    kind, payload = frames.receive()
    assert (kind, json.loads(payload)["head"]) == (TEXT, 201)


def test_neither_end_keeps_a_compressor_between_messages(frames):
    assert "permessage-deflate; client_no_context_takeover; server_no_context_takeover" in frames.greeting


@pytest.mark.parametrize("extensions", [None, [ClientPerMessageDeflateFactory(server_max_window_bits=10)]])
def test_a_client_that_offers_no_compression_or_another_kind_is_served_without(station, incident, extensions):
    station.connect().push(incident, *(event() for _ in range(50)))
    socket = station.dial(compression=None, extensions=extensions)
    socket.send(type="hello", token=station.admit()[1])

    assert len(socket.catch_up(50)) == 50
    assert "Sec-WebSocket-Extensions" not in socket.connection.response.headers


def test_a_compressed_message_may_come_in_parts_with_a_ping_between(station, frames):
    frames.send(TEXT, hello(station))
    whole = packed(b'{"type": "ping", "sent_ms": 7}')

    frames.send(UNFINISHED_COMPRESSED_TEXT, whole[:10])
    frames.send(PING, b"there?")
    frames.send(LAST_PART, whole[10:])

    assert frames.receive() == (PONG, b"there?")
    assert json.loads(frames.receive()[1])["sent_ms"] == 7


@pytest.mark.parametrize(
    ("payload", "code"),
    [
        pytest.param(packed(b" " * 5 * 2**20), 1009, id="unpacks past the limit"),
        pytest.param(b"\xff" * 20, 1007, id="does not unpack"),
    ],
)
def test_a_bad_compressed_message_closes_its_socket_with_the_cause(frames, payload, code):
    frames.send(COMPRESSED_TEXT, payload)

    assert frames.receive() == (CLOSE, struct.pack("!H", code))


@pytest.mark.parametrize("compression", [None, "deflate"])
def test_a_message_that_is_past_the_limit_as_sent_closes_the_socket(station, compression):
    socket = station.dial(compression=compression)
    socket.send(type="hello", token=station.admit()[1])

    with pytest.raises(ConnectionClosed):
        socket.connection.send(os.urandom(5 * 2**20))
        socket.receive()


def test_over_http_a_log_is_gzipped_for_those_who_accept_it(member, incident):
    post(member, incident, *(event() for _ in range(200)))
    asks = [
        {"path": f"/api/v1/incidents/{incident}/events"},
        {"path": "/api/v1/sync/messages", "method": "POST", "json": {"type": "hello"}},
    ]
    for ask in asks:
        plain, small = member.open(**ask), member.open(**ask, headers={"Accept-Encoding": "gzip, br"})

        assert (plain.content_encoding, small.content_encoding) == (None, "gzip")
        assert gzip.decompress(small.data) == plain.data
        assert len(small.data) < len(plain.data) / 5


def test_a_gzipped_profile_is_not_sent_again_while_it_is_unchanged(member):
    accepting = {"Accept-Encoding": "gzip"}
    first = member.get("/api/v1/department", headers=accepting)
    again = member.get("/api/v1/department", headers=accepting | {"If-None-Match": first.headers["ETag"]})

    assert (first.content_encoding, again.status_code) == ("gzip", 304)
