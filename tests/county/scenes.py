"""Waits for a device's pings to be heard through another process."""

import time

from tests.server_process import PATIENCE_S


def ping(socket, incident, device, **more):
    """Returns the devices at the incident, by name."""
    socket.send(type="ping", announce={"incident": incident, "device": device, **more})
    return {each["device"]: each for each in socket.receive("pong")["scene"]["devices"]}


def seen_across(speaker, listener, incident, device, **more):
    """Returns the announcement as the listener is told it."""
    deadline = time.monotonic() + PATIENCE_S
    while device not in (seen := ping(listener, incident, "listener")):
        assert time.monotonic() < deadline, "The ping never got across."
        ping(speaker, incident, device, **more)
        time.sleep(0.05)
    return seen[device]


def until_commanded(speaker, ping, listener, incidents):
    """Repeats the speaker's ping until the listener is told that just these incidents have a command."""
    deadline = time.monotonic() + PATIENCE_S
    while True:
        speaker.send(type="ping", **ping)
        listener.send(type="ping", commanded_version="")
        if listener.receive("pong").get("commanded", {"incidents": []})["incidents"] == incidents:
            return
        assert time.monotonic() < deadline, "The ping never got across."
        time.sleep(0.05)
