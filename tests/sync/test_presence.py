import pytest

from mayday.sync import protocol, scenes
from tests.sync.outside import exchange, new_id


@pytest.fixture
def clock(monkeypatch):
    clock = {"ms": 1_000_000}
    for module in (protocol, scenes):
        monkeypatch.setattr(module, "now_ms", lambda: clock["ms"])
    return clock


def ping(device, incident, name, version=None, **announce):
    held = {"scene_version": version} if version else {}
    (pong,) = exchange(
        device, type="ping", announce={"device": name, "incident": incident, **announce}, **held
    )
    return pong.get("scene")


def test_command_is_told_how_long_each_device_has_been_silent(join, incident, clock):
    ping(join(), incident, "phone", role="crew", crew="E1")
    clock["ms"] += 42_000

    scene = ping(join(), incident, "tablet", role="command")

    assert scene["devices"][0] == {"device": "phone", "incident": incident, "role": "crew", "crew": "E1"}
    assert scene["silent_s"] == [42, 0]


def test_the_list_is_sent_again_only_when_it_has_changed(member, incident):
    version = ping(member, incident, "tablet")["version"]
    assert "devices" not in ping(member, incident, "tablet", version)

    ping(member, incident, "phone")

    assert len(ping(member, incident, "tablet", version)["devices"]) == 2


def test_heartbeats_stay_out_of_the_log(member, incident):
    ping(member, incident, "tablet")

    assert member.get("/api/v1/incidents").json == {"incidents": []}


def test_nobody_outside_an_incident_sees_its_devices(member, join, other_department, incident):
    ping(member, incident, "tablet")

    assert len(ping(join(department=other_department), incident, "stranger")["devices"]) == 1
    assert ping(join("guest", incident=new_id()), incident, "guest") is None
    assert len(ping(member, incident, "tablet")["devices"]) == 1
