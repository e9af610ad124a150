"""The reading end of a WebSocket, once flask-sock has made the handshake.

simple-websocket's own reader has a thread that unpacks and queues all that arrives, without limit. This one
reads a message only when asked for it, so a device that sends too fast is held back by TCP.
"""

import time
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from flask_sock import ConnectionClosed
from gevent import Timeout
from wsproto.connection import SERVER, Connection, ConnectionState
from wsproto.events import CloseConnection, Event, Message, Ping, Pong
from wsproto.frame_protocol import CloseReason

from mayday.sync._compression import Inflater
from mayday.sync.wire import Wire


class NoThread:
    """Given to simple-websocket as its `thread_class`, so that its reader never runs."""

    name = ""

    def __init__(self, target: object) -> None:
        pass

    def start(self) -> None:
        pass


class Reader:
    def __init__(self, wire: Wire, *, compressed: bool, receive_bytes: int, most_bytes: int) -> None:
        self.pong_received = True
        self._wire, self._receive_bytes, self._most_bytes = wire, receive_bytes, most_bytes
        self._protocol = Connection(SERVER, [Inflater(most_bytes)] if compressed else [])
        self._events: Iterator[Event] = iter(())
        self._parts: list[Any] = []
        self._length = 0
        self._is_over = False

    def receive(self, timeout_s: float) -> str | bytes | None:
        """The next message, or None if none is whole in time. Raises `ConnectionClosed` at the end."""
        deadline_s = time.monotonic() + timeout_s
        try:
            while not self._is_over:
                event = next(self._events, None)
                if event is None and not self._read(deadline_s - time.monotonic()):
                    return None
                if event and (message := self._take(event)) is not None:
                    return message
        except OSError:
            self._is_over = True
        raise ConnectionClosed

    def close(self, code: int = CloseReason.NORMAL_CLOSURE) -> None:
        """Sends the closing frame, once. `receive` ends when the device answers with its own."""
        is_open = self._protocol.state in (ConnectionState.OPEN, ConnectionState.REMOTE_CLOSING)
        if is_open and not self._is_over:
            with suppress(OSError):
                self._wire.send(self._protocol.send(CloseConnection(code)))

    def drain(self, timeout_s: float) -> None:
        """Closing with input unread resets the connection, which can cost the device our last message."""
        deadline_s = time.monotonic() + timeout_s
        with suppress(ConnectionClosed):
            while self.receive(deadline_s - time.monotonic()) is not None and time.monotonic() < deadline_s:
                time.sleep(0)

    def _read(self, timeout_s: float) -> bool:
        if timeout_s <= 0:
            return False
        try:
            with Timeout(timeout_s):
                data = self._wire.recv(self._receive_bytes)
        except Timeout:
            return False
        self._is_over = not data
        self._protocol.receive_data(data)
        self._events = self._protocol.events()
        return True

    def _take(self, event: Event) -> str | bytes | None:
        if isinstance(event, Message):
            return self._assemble(event)
        if isinstance(event, Pong):
            self.pong_received = True
        elif isinstance(event, Ping) and self._protocol.state is ConnectionState.OPEN:
            self._wire.send(self._protocol.send(event.response()))
        elif isinstance(event, CloseConnection):
            self._end(event.code)
        return None

    def _assemble(self, part: Message[Any]) -> str | bytes | None:
        self._length += len(part.data)
        if self._length > self._most_bytes:
            self._end(CloseReason.MESSAGE_TOO_BIG)
            return None
        if part.data:
            self._parts.append(part.data)
        if not part.message_finished:
            return None
        parts, self._parts, self._length = self._parts, [], 0
        return "".join(parts) if isinstance(part.data, str) else b"".join(parts)

    def _end(self, code: int) -> None:
        self.close(code)
        self._is_over = True
