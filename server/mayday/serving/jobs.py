"""What one serving process does, whether it is alone or one of several workers."""

import gc
import logging

from flask import Flask

from mayday._dispatch import watching as _mailboxes
from mayday.app import close
from mayday.database import is_sqlite
from mayday.drills.playing import keep_playing
from mayday.serving.listener import Listener

log = logging.getLogger(__name__)


def serve_until_stopped(app: Flask, listener: Listener) -> None:
    with app.app_context():
        if not is_sqlite():
            from mayday.sync.messenger import Messenger

            Messenger(app).start()
    keep_playing(app)
    _mailboxes.keep_watching(app)
    _collect_garbage_seldom()
    listener.run_until_stopped()
    close(app)
    log.info("Stopped")


def _collect_garbage_seldom() -> None:
    """A full collection holds every alarm up while it walks the libraries' objects and each socket's."""
    gc.freeze()
    gc.set_threshold(10_000, 10, 100)
