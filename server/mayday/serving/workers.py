"""`--workers`: gunicorn keeps several processes alive on one port, each the server that would run alone.

gunicorn's master loads this module too, so it imports nothing that gevent must patch first.
"""

import json
import logging
import os
import signal
import sys
import time
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

from gunicorn.workers import base

from mayday.errors import Refusal
from mayday.settings import Settings

if TYPE_CHECKING:
    from flask import Flask

# Not on the command line, where every user of the machine could read the database's password.
HANDED_OVER = "MAYDAY_WORKER_SETTINGS"
RETRY_S = 1

log = logging.getLogger(__name__)


def become_gunicorn(settings: Settings, listening_fd: int, workers: int) -> NoReturn:
    """It keeps this process's id, so whatever started the server can still stop it."""
    verbose = log.isEnabledFor(logging.DEBUG)
    handed = json.dumps({**asdict(settings), "data": str(settings.data), "verbose": verbose})
    os.set_inheritable(listening_fd, True)
    command = [
        *(sys.executable, "-P", "-m", "gunicorn", f"--config=python:{__name__}", "--no-control-socket"),
        *(f"--bind=fd://{listening_fd}", f"--workers={workers}", f"--worker-class={__name__}.Worker"),
        f"{__name__}:application()",
    ]
    os.execve(sys.executable, command, {**os.environ, HANDED_OVER: handed})


def application() -> "Flask":
    """Waits for the database, since gunicorn stops all its workers if one fails to start."""
    from mayday.app import create_app
    from mayday.hosting import logs

    handed = json.loads(os.environ[HANDED_OVER])
    logs.start(handed.pop("verbose"))
    handed |= {"data": Path(handed["data"]), "push_services": tuple(handed["push_services"])}
    while True:
        try:
            return create_app(Settings(**handed))
        except Refusal as refusal:
            log.error("Worker %d is waiting. %s", os.getpid(), " ".join(refusal.message.split()))
            time.sleep(RETRY_S)


class Worker(base.Worker):  # type: ignore[misc]
    """gunicorn's own gevent worker would leave sockets open at a stop, and log the URLs of bad requests."""

    def init_process(self) -> None:
        from gevent import monkey, spawn

        monkey.patch_all()
        spawn(self._keep_reporting)
        super().init_process()

    def init_signals(self) -> None:
        """Until the listener takes over, there is nothing to finish."""
        for number in self.SIGNALS:
            signal.signal(number, signal.SIG_DFL)
        for number in (signal.SIGUSR1, signal.SIGWINCH):
            signal.signal(number, signal.SIG_IGN)

    def _keep_reporting(self) -> None:
        """gunicorn replaces a worker that falls silent. One that outlives gunicorn would keep the port."""
        while os.getppid() == self.ppid:
            self.notify()
            time.sleep(1)
        os.kill(os.getpid(), signal.SIGTERM)

    def run(self) -> None:
        from gevent import signal_handler, socket

        from mayday.serving.jobs import serve_until_stopped
        from mayday.serving.listener import Listener

        listener = Listener(self.wsgi, socket.socket(fileno=self.sockets[0].sock.detach()), None)
        listener.max_accept = 1  # Or one worker would take all the devices that reconnect together.
        signal_handler(signal.SIGQUIT, listener.ask_to_stop)
        log.info("Worker %d is ready", os.getpid())
        serve_until_stopped(self.wsgi, listener)
