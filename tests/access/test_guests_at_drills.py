"""A real emergency at a drill reaches the host, in the one real incident that a guest may open."""

import pytest

from mayday.access.visits import QUIET_MS
from mayday.clock import DAY_MS
from tests.access.test_guests import delivers, join_incidents, visible
from tests.sync.outside import Socket, event, new_id, post

DRILL, FIRE = new_id(), new_id()
REAL = f"real-{DRILL}"


@pytest.fixture
def guest(join, member):
    post(member, DRILL, event("incident.opened", {"drill": True}))
    post(member, FIRE, event("incident.opened"))
    return join("guest", incident=DRILL)


def call_for_real(guest):
    verdicts = post(guest, REAL, event("incident.opened"), event("mayday.declared"))
    assert [each["status"] for each in verdicts] == ["accepted", "accepted"]


def close(member, incident):
    post(member, incident, event("incident.closed", {"clears": []}))


def test_the_host_hears_a_guests_real_mayday_and_the_guest_hears_the_answer(server, guest, member):
    with Socket(server.port) as host, Socket(server.port) as visitor:
        host.send(type="hello", token=member.token, cursors={DRILL: 1})
        visitor.send(type="hello", token=guest.token, cursors={DRILL: 1})
        assert host.until_pong() == visitor.until_pong() == []

        visitor.send(type="push", incident=REAL, events=[event("mayday.declared")])
        heard = host.receive("events")
        host.push(REAL, event())

        assert (heard["incident"], heard["events"][0]["type"]) == (REAL, "mayday.declared")
        assert [each["type"] for each in visitor.catch_up(2)] == ["mayday.declared", "note.added"]


def test_it_is_a_real_incident_and_the_only_one_that_the_guest_gains(guest, member):
    call_for_real(guest)

    drills = {each["id"]: each["drill"] for each in guest.get("/api/v1/incidents").json["incidents"]}
    assert drills == {DRILL: True, REAL: False}
    assert not any(delivers(guest, each) for each in (FIRE, f"real-{FIRE}", f"real-{REAL}"))


def test_a_guest_at_a_real_fire_gains_nothing(guest, join):
    assert not delivers(join("guest", incident=FIRE), f"real-{FIRE}")


def test_the_call_gets_through_before_the_drills_opening_has(join):
    guest = join("guest", incident=DRILL)
    assert delivers(guest, DRILL)

    call_for_real(guest)


def test_another_departments_incident_of_that_name_stays_closed(guest, join, other_department):
    post(join(department=other_department), REAL, event("incident.opened"))

    assert (visible(guest), delivers(guest, REAL)) == ({DRILL}, False)


def test_the_guest_follows_where_a_member_joins_it_but_cannot_lead_there(guest, member):
    call_for_real(guest)
    post(guest, REAL, event("incidents.joined", {"incident": REAL, "into": FIRE}))
    assert (visible(guest), delivers(guest, FIRE)) == ({DRILL, REAL}, False)

    join_incidents(member, REAL, FIRE)

    assert (visible(guest), delivers(guest, FIRE)) == ({DRILL, REAL, FIRE}, True)


def test_the_visit_outlasts_the_drill_while_the_real_incident_is_under_way(guest, member, wait):
    call_for_real(guest)
    close(member, DRILL)
    wait(2 * QUIET_MS)
    assert (visible(guest), guest.get("/api/v1/devices/me").json["ended"]) == ({REAL}, False)

    close(member, REAL)
    wait(QUIET_MS)
    assert (visible(guest), delivers(guest, REAL)) == (set(), True)


def test_with_no_real_call_the_visit_ends_with_the_drill_and_a_late_one_still_gets_through(
    guest, member, wait
):
    close(member, DRILL)
    wait(QUIET_MS)
    assert guest.get("/api/v1/devices/me").json["ended"] is True

    call_for_real(guest)
    assert visible(guest) == {REAL}

    wait(3 * DAY_MS)
    assert visible(guest) == set()
