"""The writing end of a WebSocket, where flask-sock needs help."""

import socket
import struct
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from gevent import Timeout, spawn

from mayday.sync import _compression

# A device that takes nothing for so long is cut off. It loses nothing: it connects again with its cursors.
SEND_DEADLINE_S = 20
_CHUNK_BYTES = 64 * 1024
_PING = b"\x89\x00"  # RFC 6455, section 5.5.2.
_TEXT, _COMPRESSED_TEXT = 0x81, 0xC1  # The first byte of a final frame.


class Wire:
    """Used in place of simple-websocket's `send`, which may write half a frame, takes no lock, and waits
    for ever on a phone that has stopped reading."""

    def __init__(self, connection: socket.socket) -> None:
        self._connection = connection
        self._compresses = False
        self._lock = threading.Lock()
        self._send_without_waiting: Callable[[bytes], int] = self._send_securely
        # Asked of the class, since a socket that has been closed meanwhile raises at any unknown name.
        if not hasattr(type(connection), "cipher"):
            self._send_without_waiting = partial(connection.send, timeout=0.0)  # type: ignore[call-arg]

    def __getattr__(self, name: str) -> Any:
        return getattr(self._connection, name)

    def send(self, data: bytes) -> None:
        with self._lock:
            self._send_all(data)

    def send_texts(self, messages: list[bytes]) -> None:
        """Frames UTF-8 text as it is, where `ws.send` would encode it again for each device."""
        self.send(b"".join(map(self._frame, messages)))

    def send_if_free(self, message: bytes) -> bool:
        """Never waits. Says whether it took the message, which then goes out before any other."""
        frame = self._frame(message)
        if len(frame) > _CHUNK_BYTES or self._lock.locked():
            return False
        sent = self._send_some(frame)
        if sent < len(frame):
            self._lock.acquire()
            spawn(self._finish, frame[sent:])
        return True

    def ping(self) -> None:
        with suppress(OSError):
            self.send(_PING)

    def cut(self) -> None:
        """Wakes the reader, which `close` would not."""
        with suppress(OSError):
            self._connection.shutdown(socket.SHUT_RDWR)

    def _frame(self, message: bytes) -> bytes:
        if self._compresses and len(message) >= _compression.SMALLEST_BYTES:
            return _framed(_COMPRESSED_TEXT, _compression.deflated(message))
        return _framed(_TEXT, message)

    def _send_some(self, data: bytes) -> int:
        try:
            return self._send_without_waiting(data)
        except OSError:
            return 0  # Whether the line is full or broken, `_finish` finds out.

    def _send_securely(self, data: bytes) -> int:
        """Under TLS, gevent's `send` ignores a timeout of its own, and heeds only the socket's."""
        usual_s = self._connection.gettimeout()
        self._connection.settimeout(0)
        try:
            return self._connection.send(data)
        finally:
            self._connection.settimeout(usual_s)

    def _finish(self, rest: bytes) -> None:
        try:
            with suppress(OSError):
                self._send_all(rest)
        finally:
            self._lock.release()

    def _send_all(self, data: bytes) -> None:
        try:
            for start in range(0, len(data), _CHUNK_BYTES):
                with Timeout(SEND_DEADLINE_S, TimeoutError):
                    self._connection.sendall(data[start : start + _CHUNK_BYTES])
        except OSError:
            self.cut()
            raise


def _framed(kind: int, payload: bytes) -> bytes:
    """RFC 6455, section 5.2: an unmasked frame."""
    length = len(payload)
    if length < 126:
        return struct.pack("!BB", kind, length) + payload
    if length < 2**16:
        return struct.pack("!BBH", kind, 126, length) + payload
    return struct.pack("!BBQ", kind, 127, length) + payload
