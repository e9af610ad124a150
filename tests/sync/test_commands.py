"""Which incidents have a connected command."""

import pytest

from mayday.sync import protocol
from tests.sync.outside import exchange, new_id


@pytest.fixture
def clock(monkeypatch):
    clock = {"ms": 1_000_000}
    monkeypatch.setattr(protocol, "now_ms", lambda: clock["ms"])
    return clock


def announce(device, incident, role="command", **ping):
    exchange(device, type="ping", announce={"device": "tablet", "incident": incident, "role": role}, **ping)


def ask(device, version=""):
    (pong,) = exchange(device, type="ping", commanded_version=version, tab="asking")
    return pong.get("commanded", {"incidents": []})


def test_a_device_at_no_incident_is_told_where_there_is_a_command(join, incident):
    announce(join(), incident)
    announce(join(), new_id(), role="crew")

    assert ask(join())["incidents"] == [incident]


def test_a_command_is_not_told_of_itself_but_of_a_second_one(member, join, incident):
    announce(member, incident)
    assert ask(member)["incidents"] == []

    announce(join(), incident)
    assert ask(member)["incidents"] == [incident]


def test_a_command_that_falls_silent_is_dropped_and_one_that_pings_is_not(member, join, incident, clock):
    pinging = join()
    announce(pinging, incident)
    announce(join(), new_id())
    clock["ms"] += 9000
    announce(pinging, incident)
    assert len(ask(member)["incidents"]) == 2

    clock["ms"] += 2000

    assert ask(member)["incidents"] == [incident]


def test_a_command_that_moves_or_leaves_is_dropped_at_once(member, join, incident):
    tablet = join()
    announce(tablet, incident)

    announce(tablet, "next-door")
    assert ask(member)["incidents"] == ["next-door"]

    exchange(tablet, type="ping", sent_ms=1)
    assert ask(member)["incidents"] == []


def test_neither_a_probe_nor_a_second_tab_takes_a_command_away(member, join, incident):
    released, tablet = join(), join()
    announce(released, "a")
    announce(tablet, "b", tab="first")

    exchange(released, type="ping")
    exchange(tablet, type="ping", sent_ms=1, tab="second")

    assert ask(member)["incidents"] == ["a", "b"]


def test_the_list_goes_only_to_who_asks_and_only_when_it_has_changed(member, join, incident):
    announce(join(), incident)
    version = ask(member)["version"]
    assert ask(member, version) == {"version": version}
    assert "commanded" not in exchange(member, type="ping", sent_ms=1)[0]

    announce(join(), new_id())

    assert len(ask(member, version)["incidents"]) == 2


def test_guests_and_neighbors_learn_and_claim_only_what_they_may_read(join, other_department, incident):
    guest = join("guest", incident=incident)
    announce(join(), incident)
    announce(join(), "elsewhere")
    announce(guest, "not-invited")

    assert ask(guest)["incidents"] == [incident]
    assert ask(join(department=other_department))["incidents"] == []
    assert set(ask(join())["incidents"]) == {incident, "elsewhere"}
