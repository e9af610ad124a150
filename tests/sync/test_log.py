from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from sqlalchemy import text, update
from sqlalchemy.exc import IntegrityError

from mayday.clock import DAY_MS, now_ms
from mayday.database import db, writing
from mayday.log_tables import Incident
from mayday.sync import log
from tests.sync.outside import event, exchange, new_id, post, read

pytestmark = pytest.mark.each_database


def statuses(verdicts):
    return [verdict["status"] for verdict in verdicts]


def test_an_event_comes_back_unchanged_with_the_servers_stamp(member, incident):
    sent = event("hydrant.frozen", {"depth": [1.5, None, 2**63], "by": "O’Brien 🚒"}, weather={"wind": "NW"})

    assert post(member, incident, sent) == [{"id": sent["id"], "status": "accepted", "seq": 1}]

    page = read(member, incident)
    (kept,) = page["events"]
    assert abs(datetime.fromisoformat(kept.pop("received_at")).timestamp() * 1000 - now_ms()) < DAY_MS
    assert kept == sent | {"seq": 1, "delivered_by": member.device}
    assert (page["head"], page["more"]) == (1, False)


def test_a_repeat_is_a_duplicate_and_other_content_is_rejected(member, incident):
    first = event(data={"text": "a", "psi": 1.0})
    as_a_browser_sends_it = dict(reversed((first | {"data": {"psi": 1, "text": "a"}}).items()))

    verdicts = post(member, incident, first, first, as_a_browser_sends_it, first | {"data": {"text": "b"}})

    assert statuses(verdicts) == ["accepted", "duplicate", "duplicate", "rejected"]
    assert [verdict.get("seq") for verdict in verdicts] == [1, 1, 1, None]
    assert [each["data"] for each in read(member, incident)["events"]] == [first["data"]]


def test_a_bad_event_holds_up_no_other_and_leaves_no_gap(member, incident):
    verdicts = post(member, incident, event(), event(data={"text": 5}), None, event())

    assert statuses(verdicts) == ["accepted", "rejected", "rejected", "accepted"]
    assert verdicts[1]["reason"].startswith("data.text:")
    assert [each["seq"] for each in read(member, incident)["events"]] == [1, 2]


def test_a_refilled_event_keeps_its_author_and_takes_a_new_stamp(member, incident):
    stamped = event(author="Capt. Reyes", seq=40, received_at="2001-01-01T00:00:00Z", delivered_by="other")

    post(member, incident, stamped)

    (kept,) = read(member, incident)["events"]
    assert (kept["author"], kept["device"]) == ("Capt. Reyes", stamped["device"])
    assert (kept["seq"], kept["delivered_by"]) == (1, member.device)


@pytest.mark.parametrize("at", ["1970-01-01T00:00:00Z", "2099-12-31T23:59:59.123456789-05:00"])
def test_a_wrong_clock_is_never_refused(member, incident, at):
    assert statuses(post(member, incident, event(at=at))) == ["accepted"]


def test_a_long_log_is_read_in_pages(member, incident):
    post(member, incident, *(event() for _ in range(700)))

    first = read(member, incident)
    rest = read(member, incident, after=len(first["events"]))

    assert (first["more"], rest["more"], rest["head"]) == (True, False, 700)
    assert [each["seq"] for each in first["events"] + rest["events"]] == list(range(1, 701))
    assert read(member, incident, after=9000)["events"] == []


def test_writers_at_the_same_time_leave_no_gap(join, incident):
    def write(device):
        return [post(device, incident, event())[0]["seq"] for _ in range(15)]

    with ThreadPoolExecutor() as pool:
        numbers = [seq for each in pool.map(write, [join() for _ in range(4)]) for seq in each]

    assert sorted(numbers) == list(range(1, 61))


def test_incidents_are_listed_by_their_latest_name(member, incident):
    post(member, incident, event("incident.described", {"name": "Elm St"}))
    post(member, incident, event("incident.opened", {"name": "Incident", "drill": True}))
    post(member, new_id(), event(data={}))

    (listed,) = member.get("/api/v1/incidents").json["incidents"]

    assert {"id": incident, "name": "Elm St", "drill": True, "head": 2}.items() <= listed.items()


@pytest.mark.parametrize("together", [True, False])
@pytest.mark.parametrize("openings", [(False, True), (True, False), (True, False, True), (True, True)])
def test_an_incident_is_a_drill_only_while_every_opening_says_so(member, incident, openings, together):
    events = [event("incident.opened", {"drill": drill}) for drill in openings]
    for batch in [events] if together else [[each] for each in events]:
        post(member, incident, *batch)

    (listed,) = member.get("/api/v1/incidents").json["incidents"]

    assert listed["drill"] is all(openings)


def test_one_department_can_neither_read_nor_write_anothers_incident(
    member, join, other_department, incident
):
    post(member, incident, event())
    stranger, path = join(department=other_department), f"/api/v1/incidents/{incident}/events"

    assert stranger.get("/api/v1/incidents").json == {"incidents": []}
    assert stranger.get(path).status_code == 404
    assert stranger.post(path, json={"events": [event()]}).status_code == 403
    assert read(member, incident)["head"] == 1


def test_subscribers_hear_of_new_events_alone(member, incident, department):
    old, new, heard = event(), event("mayday.declared"), []
    post(member, incident, old)

    with log.committed.connected_to(heard.append):
        post(member, incident, old, new)
        post(member, incident, new)

    (commit,) = heard
    assert (commit.department_id, commit.incident_id) == (department.id, incident)
    assert [each["id"] for each in commit.events] == [new["id"]]


@pytest.mark.parametrize("statement", ["UPDATE log_entry SET body = '{}'", "DELETE FROM log_entry"])
def test_the_database_itself_keeps_the_log_append_only(app, member, incident, statement):
    post(member, incident, event())

    with app.app_context(), pytest.raises(IntegrityError, match="append-only"), writing():
        db.session.execute(text(statement))


class TestWhatAFreshDeviceIsSent:
    @pytest.fixture
    def incidents(self, app, member):
        ids = {name: new_id() for name in ("old and open", "old and closed", "recent and closed")}
        for name, incident in ids.items():
            post(member, incident, event())
            if "closed" in name:
                end = read(member, incident)["hash"]
                assert (
                    exchange(member, type="closed", incident=incident, head=1, hash=end)[0]["type"] == "kept"
                )
            if "old" in name:
                with app.app_context(), writing():
                    aging = update(Incident).where(Incident.id == incident)
                    db.session.execute(aging.values(changed_ms=now_ms() - 400 * DAY_MS))
        return ids

    def sent(self, device, incidents, **hello):
        pages = {page["incident"] for page in exchange(device, type="hello", **hello)}
        return {name for name, incident in incidents.items() if incident in pages}

    def test_all_that_is_open_or_recent(self, member, incidents):
        assert self.sent(member, incidents) == {"old and open", "recent and closed"}

    def test_an_old_incident_when_it_asks(self, member, incidents):
        assert "old and closed" in self.sent(member, incidents, cursors={incidents["old and closed"]: 0})

    def test_a_closed_incident_that_has_since_been_written_to(self, member, incidents):
        post(member, incidents["old and closed"], event("mayday.declared"))

        assert self.sent(member, incidents) == set(incidents)
        assert member.get("/api/v1/incidents").json["incidents"][0]["closed"] is False
