"""The bytes that reach a new device."""

import re
import socket
import threading
from contextlib import contextmanager, suppress
from socketserver import BaseRequestHandler, ThreadingTCPServer

from bench.browsers import browsers
from bench.figures import ratio
from bench.servers import large_incident
from e2e.actors import Command

OFFERS = re.compile(rb"\r\n(Accept-Encoding|Sec-WebSocket-Extensions):[^\r]*", re.IGNORECASE)


def download():
    """the bytes sent to a new device in Chromium, with a 5,000-event incident under way"""
    with large_incident() as server:
        for path, sockets in (("socket", True), ("HTTP", False)):
            plain, packed = (_first_use(server, sockets=sockets, offers=each) for each in (False, True))
            for part in ("joining", "app's files") if sockets else ("joining",):
                label = f"{part}, by {path}" if part == "joining" else part
                yield f"{label:<22}{packed[part]:>11,} bytes; {plain[part]:>11,} without compression"
            yield ratio(f"joining, by {path}", packed["joining"], plain["joining"], "uncompressed", 0.2)


def _first_use(server, **network):
    """Installs the app, and then joins and waits for the incident's board."""
    with _metered(server.port, **network) as meter, browsers("tablet") as [tablet]:
        tablet.page.goto(f"http://127.0.0.1:{meter.port}/")
        tablet.wait_until_installed()
        files = sum(meter.received)
        tablet.page.goto("about:blank")
        tablet.seat(Command, server, meter.port)
        return {"app's files": files, "joining": sum(meter.received) - files}


class _Meter(BaseRequestHandler):
    """A TCP relay that counts what the server sends: headers and frames too."""

    def handle(self):
        with socket.create_connection(("127.0.0.1", self.server.target)) as far, suppress(OSError):
            threading.Thread(target=self._count, args=(far,), daemon=True).start()
            while data := self.request.recv(65536):
                if b"upgrade: websocket" in data.lower() and not self.server.sockets:
                    break
                far.sendall(data if self.server.offers else OFFERS.sub(b"", data))
            far.shutdown(socket.SHUT_RDWR)

    def _count(self, far):
        with suppress(OSError):
            while data := far.recv(65536):
                self.server.received.append(len(data))
                self.request.sendall(data)
            self.request.shutdown(socket.SHUT_RDWR)


@contextmanager
def _metered(port, *, sockets, offers):
    """Without `offers`, it takes the browser's offers of compression out of its requests."""
    with ThreadingTCPServer(("127.0.0.1", 0), _Meter) as meter:
        meter.daemon_threads, meter.port, meter.received = True, meter.server_address[1], []
        meter.target, meter.sockets, meter.offers = port, sockets, offers
        threading.Thread(target=meter.serve_forever, daemon=True).start()
        yield meter
        meter.shutdown()
