"""A device's own network: a TCP relay on loopback that can fail as real networks do.

Playwright's `set_offline` leaves an open WebSocket open, so it would pass an app that cannot reconnect.
"""

import asyncio
import socket
import struct
import threading


class Relay:
    def __init__(self, server_port):
        self.server_port = server_port
        self._fault = None
        self._connections = set()
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()
        self._listener = self._run(asyncio.start_server(self._carry, "127.0.0.1", 0))
        self.port = self._listener.sockets[0].getsockname()[1]

    def cut(self):
        """Resets every connection, and each new one."""
        self._set("cut", reset=lambda connection: True)

    def black_hole(self):
        """Swallows all traffic without a word. A connection that has lost bytes never recovers."""
        self._set("black hole")

    def block_websockets(self):
        """Lets plain HTTP alone through, as some proxies do."""
        self._set("no websockets", reset=lambda connection: connection.websocket)

    def restore(self):
        self._set(None)

    @property
    def websockets(self):
        """How many are open and working."""
        return sum(each.websocket and not each.dead for each in list(self._connections))

    def close(self):
        async def close():
            # Closing the listener first would leak the socket of an accept that is under way.
            self._loop.remove_reader(self._listener.sockets[0])
            while others := asyncio.all_tasks() - {asyncio.current_task()}:
                for connection in list(self._connections):
                    connection.reset()
                await asyncio.wait(others, timeout=0.1)
            self._listener.close()

        self.cut()
        self._run(close())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def _run(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(60)

    def _set(self, fault, reset=lambda connection: False):
        async def change():
            self._fault = fault
            for connection in filter(reset, list(self._connections)):
                connection.reset()

        self._run(change())

    async def _carry(self, from_device, to_device):
        connection = _Connection(to_device)
        self._connections.add(connection)
        try:
            if self._fault == "cut":
                return
            first = await from_device.read(65536)
            if self._swallows(connection):
                while await from_device.read(65536):
                    pass
                return
            from_server, to_server = await asyncio.open_connection("127.0.0.1", self.server_port)
            connection.ends.append(to_server)
            await asyncio.gather(
                self._pump(connection, from_device, to_server, first),
                self._pump(connection, from_server, to_device, None),
            )
        except OSError:
            pass
        finally:
            connection.reset()
            self._connections.discard(connection)

    async def _pump(self, connection, source, target, data):
        try:
            while data := data or await source.read(65536):
                connection.websocket |= data.startswith(b"GET ") and b"upgrade: websocket" in data.lower()
                if self._fault == "cut" or (connection.websocket and self._fault == "no websockets"):
                    raise ConnectionResetError
                if not self._swallows(connection):
                    target.write(data)
                    await target.drain()
                data = None
            if not self._swallows(connection):
                target.close()
        except OSError:
            if not self._swallows(connection):
                connection.reset()

    def _swallows(self, connection):
        connection.dead |= self._fault == "black hole"
        return connection.dead


class _Connection:
    def __init__(self, to_device):
        self.ends = [to_device]
        self.websocket = self.dead = False

    def reset(self):
        for end in self.ends:
            if not end.is_closing():
                at_once = struct.pack("ii", 1, 0)
                end.get_extra_info("socket").setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, at_once)
                end.transport.abort()
