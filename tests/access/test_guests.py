import pytest

from mayday.access.visits import QUIET_MS
from mayday.clock import DAY_MS, MINUTE_MS
from tests.sync.outside import Socket, event, new_id, post, read

FIRE, EXPOSURE, THIRD, ELSEWHERE = (new_id() for _ in range(4))


@pytest.fixture
def guest(join, member):
    for incident in (FIRE, EXPOSURE, THIRD, ELSEWHERE):
        post(member, incident, event("incident.opened"))
    return join("guest", incident=FIRE)


def visible(device):
    return {each["id"] for each in device.get("/api/v1/incidents").json["incidents"]}


def delivers(device, incident):
    reply = device.post(f"/api/v1/incidents/{incident}/events", json={"events": [event()]})
    return reply.status_code == 200 and reply.json["results"][0]["status"] == "accepted"


def link(incident, into):
    return event("incidents.joined", {"incident": incident, "into": into})


def join_incidents(device, incident, into):
    """Returns the ids of the link in each log."""
    return [post(device, log, link(incident, into))[0]["id"] for log in (incident, into)]


def record(device, type, **data):
    [verdict] = post(device, FIRE, event(type, data))
    assert verdict["status"] == "accepted"
    return verdict["id"]


def test_a_guest_has_its_one_incident_and_cannot_open_another(guest):
    assert visible(guest) == {FIRE}
    assert guest.get(f"/api/v1/incidents/{ELSEWHERE}/events").status_code == 404
    assert [delivers(guest, each) for each in (FIRE, ELSEWHERE, new_id())] == [True, False, False]


def test_a_guest_can_be_invited_before_the_incident_reaches_the_server(join, member):
    assert delivers(join("guest", incident=FIRE), FIRE)
    assert visible(member) == {FIRE}


def test_an_invitation_to_another_departments_incident_opens_nothing(guest, join, other_department):
    intruder = join("guest", department=other_department, incident=FIRE)

    assert (visible(intruder), delivers(intruder, FIRE)) == (set(), False)


def test_a_guest_sees_all_that_a_member_joins_to_its_incident_until_that_is_undone(guest, member):
    links = join_incidents(member, FIRE, EXPOSURE)
    join_incidents(member, THIRD, EXPOSURE)
    assert visible(guest) == {FIRE, EXPOSURE, THIRD}

    undoing = record(member, "action.undone", events=links)
    assert visible(guest) == {FIRE}
    assert delivers(guest, EXPOSURE), "It may still hold what it recorded there."

    record(guest, "action.undone", events=[undoing])
    post(guest, EXPOSURE, link(FIRE, EXPOSURE))
    assert visible(guest) == {FIRE}

    record(member, "action.undone", events=[undoing])
    assert visible(guest) == {FIRE, EXPOSURE, THIRD}


@pytest.mark.parametrize("delivered_by", ["the guest", "a member who refills the server"])
def test_a_guest_cannot_link_its_way_into_another_incident(guest, member, delivered_by):
    post(guest if delivered_by == "the guest" else member, FIRE, link(ELSEWHERE, FIRE), link(FIRE, ELSEWHERE))

    assert (visible(guest), delivers(guest, ELSEWHERE)) == ({FIRE}, False)


def test_a_guest_at_a_drill_never_reaches_a_real_incident(guest, join, member):
    drill = new_id()
    post(member, drill, event("incident.opened", {"drill": True}))
    join_incidents(member, drill, FIRE)

    assert visible(join("guest", incident=drill)) == {drill}


def test_a_visit_ends_soon_after_the_incident_but_what_was_recorded_is_delivered(guest, member, client, wait):
    code = member.post("/api/v1/invitations", json={"role": "guest", "incident": FIRE}).json["code"]
    record(member, "incident.closed", clears=[])
    wait(QUIET_MS - MINUTE_MS)
    assert read(guest, FIRE)["events"][-1]["type"] == "incident.closed"

    wait(MINUTE_MS)
    assert visible(guest) == set()
    assert guest.get("/api/v1/devices/me").json["ended"] is True
    assert delivers(guest, FIRE)
    assert client.post("/api/v1/devices", json={"code": code, "name": "Late"}).json["code"] == "incident_over"


def test_a_guest_cannot_lengthen_its_visit(guest, member, wait):
    closing = record(member, "incident.closed", clears=[])
    wait(QUIET_MS - MINUTE_MS)
    record(guest, "incident.reopened", closings=[closing])
    record(guest, "incident.closed", clears=[])
    wait(MINUTE_MS)

    assert visible(guest) == set()


def test_a_visit_goes_on_while_members_work_a_closed_or_reopened_incident(guest, member, wait):
    closing = record(member, "incident.closed", clears=[])
    wait(QUIET_MS - MINUTE_MS)
    record(member, "mayday.declared")
    wait(QUIET_MS - MINUTE_MS)
    assert visible(guest) == {FIRE}

    record(member, "incident.reopened", closings=[closing])
    wait(10 * QUIET_MS)
    assert visible(guest) == {FIRE}


def test_a_visit_to_an_incident_that_nobody_closes_ends_after_three_days(guest, app, wait):
    wait(3 * DAY_MS - MINUTE_MS)
    code = guest.post("/api/v1/devices/me/carry").json["code"]
    installed = app.test_client()
    token = installed.post("/api/v1/devices", json={"code": code, "name": "App"}).json["token"]
    installed.environ_base["HTTP_AUTHORIZATION"] = f"Bearer {token}"
    assert visible(guest) == visible(installed) == {FIRE}

    wait(MINUTE_MS)
    assert visible(guest) == visible(installed) == set()


def test_a_guests_socket_carries_only_its_incidents_and_closes_on_revocation(server, guest, admin):
    with Socket(server.port) as command, Socket(server.port) as visitor:
        command.send(type="hello", token=admin.token, cursors={})
        visitor.send(type="hello", token=guest.token, cursors={ELSEWHERE: 0})
        assert visitor.receive("events")["incident"] == FIRE

        command.push(ELSEWHERE, event("mayday.declared"))
        assert visitor.until_pong() == []

        for log in (FIRE, EXPOSURE):
            command.push(log, link(EXPOSURE, FIRE))
        assert {visitor.receive("events")["incident"] for _ in range(2)} == {FIRE, EXPOSURE}

        server.call("DELETE", f"/api/v1/devices/{guest.device}", token=admin.token)
        assert "removed this device" in visitor.receive("error")["reason"]


@pytest.mark.parametrize("type", ["incidents.joined", "action.undone", "incident.reopened"])
def test_a_later_version_of_an_event_changes_no_visit(guest, member, type):
    assert post(member, FIRE, event(type, {"unheard of": 1}, version=2))[0]["status"] == "accepted"

    assert visible(guest) == {FIRE}
