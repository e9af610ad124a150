"""gevent's web server, set up for sockets that carry alarms."""

import logging
import signal
import socket
from typing import Any

import gevent
from blinker import Signal
from flask import Flask
from gevent.event import Event
from gevent.pool import Pool
from gevent.pywsgi import WSGIHandler, WSGIServer

from mayday.errors import Refusal

GRACE_S = 3

stopping = Signal("Sent when the server stops, so that open sockets can close.")

log = logging.getLogger(__name__)


class Handler(WSGIHandler):
    def handle(self) -> None:
        # Otherwise a small message waits 40 ms for the acknowledgement of the last.
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        super().handle()

    def run_application(self) -> None:
        if "Upgrade" in self.headers:
            # What follows a WebSocket is not another request.
            self.close_connection = True
        super().run_application()

    def log_request(self) -> None:
        """The app logs requests itself, without their secrets."""

    def log_error(self, msg: str, *args: Any) -> None:
        log.debug("A request from %s was not HTTP", self.client_address[0])


def listen(app: Flask, host: str, port: int) -> WSGIServer:
    try:
        server = WSGIServer((host, port), app, handler_class=Handler, spawn=Pool(), backlog=2048)
        server.start()
    except OSError as error:
        cause = str(error.strerror).partition(":")[0]
        raise Refusal(
            f"Cannot listen on {host} port {port}: {cause}. Choose another --port or --host."
        ) from error
    return server


def run_until_stopped(server: WSGIServer) -> None:
    asked = Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        gevent.signal_handler(number, asked.set)
    asked.wait()
    server.close()
    stopping.send(server.application)
    server.stop(timeout=GRACE_S)
