"""A radio link, as a TCP relay on loopback: it delays, it limits, and it can swallow everything.

Loopback connects at once, so the relay charges each new connection its handshake: nothing that the
device writes leaves until a round trip after it connected, and nothing at all if it has hung up by then.
"""

import asyncio
import ctypes
import socket
import struct
import threading
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass

# Linux's socket filters, and a program for one that keeps no packet.
SO_ATTACH_FILTER, SO_DETACH_FILTER = 26, 27
KEEP_NOTHING = ctypes.create_string_buffer(struct.pack("HBBI", 0x06, 0, 0, 0))


@dataclass(frozen=True)
class Shape:
    trip_s: float
    kbit_s: float


@dataclass
class Use:
    """What the device has tried, whether or not it got through."""

    bytes: int = 0
    connections: int = 0
    most_at_once: int = 0
    """Not counting WebSockets, which a browser limits separately."""


@dataclass(eq=False)
class _Connection:
    open_s: float
    dead: bool
    websocket: bool | None = None
    """Unknown until its first bytes."""


class ShapedLink:
    def __init__(self, server_port, shape, loop):
        self.shape, self.use = shape, Use()
        self._server_port, self._loop = server_port, loop
        self._swallowing = False
        self.mayday_ms = None
        """When a Mayday first came down the link since it returned, by the machine's clock."""
        self._connections = set()
        self._free_s = {"up": 0.0, "down": 0.0}
        self.socket = socket.create_server(("127.0.0.1", 0))
        self.port = self.socket.getsockname()[1]

    def swallow(self, *, handshakes=False):
        """A connection that is opened now, or that loses a byte, never recovers.

        With `handshakes`, the kernel drops the packets that would open one, and TCP repeats them.
        """
        self._swallowing, self.use = True, Use()
        if handshakes:
            program = struct.pack("HP", 1, ctypes.addressof(KEEP_NOTHING))
            self.socket.setsockopt(socket.SOL_SOCKET, SO_ATTACH_FILTER, program)

    def restore(self):
        self._swallowing, self.mayday_ms = False, None
        with suppress(OSError):
            self.socket.setsockopt(socket.SOL_SOCKET, SO_DETACH_FILTER, 0)

    async def carry(self, from_device, to_device):
        connection = _Connection(self._loop.time() + self.shape.trip_s, dead=self._swallowing)
        self._connections.add(connection)
        self.use.connections += 1
        with suppress(asyncio.CancelledError, OSError):
            from_server, to_server = await asyncio.open_connection("127.0.0.1", self._server_port)
            up, down = asyncio.Queue(), asyncio.Queue()
            try:
                async with asyncio.TaskGroup() as tasks:
                    tasks.create_task(self._write(up, to_server, lambda _: None))
                    tasks.create_task(self._write(down, to_device, self._note))
                    answering = tasks.create_task(self._read_server(connection, from_server, down))
                    await self._read_device(connection, from_device, up)
                    answering.cancel()
                    down.put_nowait((0, b""))
            finally:
                to_server.close()
        to_device.close()

    async def _read_device(self, connection, source, queue):
        early = []

        def opened():
            for data in early:
                self._send(connection, "up", data, queue)
            early.clear()

        handshake = self._loop.call_at(connection.open_s, opened)
        while data := await _read(source):
            if connection.websocket is None:
                connection.websocket = b"upgrade: websocket" in data.lower()
            self.use.bytes += len(data)
            # A moment later, since a closing and the next opening may be read in either order.
            self._loop.call_later(0.05, self._count)
            early.append(data)
            if self._loop.time() >= connection.open_s:
                opened()
        handshake.cancel()
        self._connections.discard(connection)
        queue.put_nowait((self._loop.time() + self.shape.trip_s / 2, b""))

    async def _read_server(self, connection, source, queue):
        while data := await _read(source):
            self._send(connection, "down", data, queue)
        self._send(connection, "down", b"", queue)

    def _count(self):
        at_once = sum(each.websocket is False for each in self._connections)
        self.use.most_at_once = max(self.use.most_at_once, at_once)

    def _send(self, connection, way, data, queue):
        """All connections share each direction's capacity."""
        connection.dead |= self._swallowing
        if not connection.dead:
            sending_s = len(data) * 8 / 1000 / self.shape.kbit_s
            self._free_s[way] = max(self._free_s[way], self._loop.time()) + sending_s
            queue.put_nowait((self._free_s[way] + self.shape.trip_s / 2, data))

    async def _write(self, queue, target, note):
        while True:
            due_s, data = await queue.get()
            await asyncio.sleep(due_s - self._loop.time())
            if not data:
                target.close()
                return
            if not target.is_closing():
                target.write(data)
                note(data)

    def _note(self, data):
        if self.mayday_ms is None and b"mayday.declared" in data:
            self.mayday_ms = time.time() * 1000


async def _read(source):
    with suppress(OSError):
        return await source.read(4096)
    return b""


@contextmanager
def shaped_links(server_port, shape, count):
    loop = asyncio.new_event_loop()
    links = [ShapedLink(server_port, shape, loop) for _ in range(count)]
    listeners = [
        loop.run_until_complete(asyncio.start_server(each.carry, sock=each.socket)) for each in links
    ]
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    thread.start()

    async def close():
        for listener in listeners:
            listener.close()
        others = asyncio.all_tasks() - {asyncio.current_task()}
        for task in others:
            task.cancel()
        await asyncio.gather(*others, return_exceptions=True)

    try:
        yield links
    finally:
        asyncio.run_coroutine_threadsafe(close(), loop).result(30)
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
