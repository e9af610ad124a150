"""Steps that the tests of push share."""

import threading
from dataclasses import replace

from tests.server_process import PATIENCE_S


def finish_pushing():
    for thread in threading.enumerate():
        if thread.name == "push":
            thread.join(PATIENCE_S)


def allow(app, *origins):
    app.config["SETTINGS"] = replace(app.config["SETTINGS"], push_services=origins)
