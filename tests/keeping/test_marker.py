"""What devices find after a purge. web/src/sync/purge.test.ts has the app's side."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from mayday._keeping import deleting, fires
from mayday.clock import DAY_MS, now_ms
from mayday.errors import Refusal
from mayday.sync.feed import Feed
from tests.keeping.history import A_YEAR_AGO, History, closing, fire_with_a_mayday, quiet_fire
from tests.push.conftest import phone, service, subscribe  # noqa: F401  (fixtures)
from tests.push.pushing import finish_pushing
from tests.stored import rows
from tests.sync.conftest import own_station  # noqa: F401  (a fixture)
from tests.sync.outside import event, exchange, post, read

pytestmark = pytest.mark.usefixtures("in_this_process")
on_sqlite = pytest.mark.only_on("sqlite")
FIRE = "birch-court"


@pytest.fixture
def purge(mayday):
    def purge(before=A_YEAR_AGO):
        assert "Deleted 1 incident." in mayday("purge", "--before", before, "--yes").stdout

    return purge


@pytest.fixture
def copy(past, member, purge):
    """What a device holds of an incident that has since been purged."""
    past(fire_with_a_mayday(), incident=FIRE)
    held = read(member, FIRE)
    purge()
    return held


def hello(held, **more):
    """As the first release says it."""
    cursor = {"cursors": {FIRE: held["head"]}, "hashes": {FIRE: held["hash"]}}
    return {"type": "hello", **cursor, "follow": "department", "hold": False, **more}


def test_an_app_that_asks_is_told_to_drop_its_copy(copy, member):
    assert exchange(member, **hello(copy, purges=True)) == [
        {"type": "purged", "hashes": {FIRE: copy["hash"]}}
    ]


def test_a_refill_is_turned_away_and_leaves_no_incident(copy, member, kept):
    verdicts = post(member, FIRE, *copy["events"])

    assert {(each["status"], each["purged"]) for each in verdicts} == {("rejected", True)}
    assert kept() == set()


def test_what_was_never_sent_starts_the_log_anew(copy, member, mayday):
    late = event()

    verdicts = post(member, FIRE, *copy["events"], late)

    assert verdicts[-1] == {"id": late["id"], "status": "accepted", "seq": 1}
    assert [each["id"] for each in read(member, FIRE)["events"]] == [late["id"]]
    assert post(member, FIRE, copy["events"][0], late)[1]["status"] == "duplicate"
    assert (read(member, FIRE)["head"], mayday("verify").exit_code) == (1, 0)


@pytest.mark.each_database
def test_the_log_that_began_anew_is_append_only_again(copy, member, data):
    post(member, FIRE, event())

    with pytest.raises(Refusal, match="append-only"):
        rows(data, "DELETE FROM log_entry")


def test_a_second_purge_forgets_nothing_of_the_first(copy, past, member, purge, kept):
    late = [event(), closing()]
    past(late, incident=FIRE)
    purge()

    assert all(each["purged"] for each in post(member, FIRE, *copy["events"], *late))
    assert kept() == set()


@on_sqlite
class TestAnAppFromBeforePurges:
    @pytest.mark.parametrize("without", ["nothing", "hashes"])
    def test_is_not_asked_to_refill(self, copy, member, without):
        said = {key: value for key, value in hello(copy).items() if key != without}

        assert exchange(member, **said) == []

    def test_has_its_poll_held_like_any_other(self, copy, member, monkeypatch):
        waits = []
        real = Feed.wait
        monkeypatch.setattr(Feed, "wait", lambda feed, _s: waits.append(real(feed, 0)))

        exchange(member, **hello(copy, hold=True))

        assert waits[0] is False

    @pytest.mark.parametrize("question", ["closed", "dormant"])
    def test_is_answered_so_that_it_drops_its_copy(self, copy, member, question):
        (kept,) = exchange(member, type=question, incident=FIRE, head=copy["head"], hash=copy["hash"])

        assert (kept["type"], kept["hash"]) == ("kept", copy["hash"])
        assert kept["now_ms"] > now_ms() + 30 * DAY_MS

    def test_is_never_told_to_drop_a_copy_that_holds_more_than_was_purged(self, copy, member):
        other = {"head": copy["head"] + 1, "hash": "0123456789abcdef"}

        assert exchange(member, type="closed", incident=FIRE, **other) == []
        assert [each["type"] for each in exchange(member, **hello(other, purges=True))] == ["events"]


@on_sqlite
def test_a_late_mayday_of_a_purged_drill_is_still_a_drills(past, member, purge, phone):  # noqa: F811
    past(quiet_fire(drill=True), incident=FIRE)
    purge()

    post(member, FIRE, event("mayday.declared"))

    finish_pushing()
    first, call = read(member, FIRE)["events"]
    assert (first["data"]["drill"], call["type"], phone.all()) == (True, "mayday.declared", [])


@on_sqlite
def test_a_new_mayday_in_a_purged_incident_wakes_locked_phones(copy, member, phone):  # noqa: F811
    post(member, FIRE, event("mayday.declared"))

    finish_pushing()
    assert [each["title"] for each in phone.all()] == ["MAYDAY"]


@on_sqlite
def test_a_guest_whose_visit_is_over_is_told_too(past, join, member, purge):
    log = quiet_fire()
    past(log[:1], incident=FIRE)
    guest, held = join("guest", incident=FIRE), read(member, FIRE)
    past(log[1:], incident=FIRE)
    purge()

    assert [each["type"] for each in exchange(guest, **hello(held, purges=True))] == ["purged"]


@on_sqlite
def test_another_department_learns_nothing_and_cannot_take_the_id(copy, join, other_department):
    stranger = join(department=other_department)

    verdicts = post(stranger, FIRE, copy["events"][0], event())

    assert [(each["status"], "purged" in each) for each in verdicts] == [("rejected", False)] * 2
    assert "purged" not in [each["type"] for each in exchange(stranger, **hello(copy, purges=True))]
    assert stranger.get("/api/v1/incidents").json["incidents"] == []


def test_beside_a_running_server_every_device_drops_it_and_then_hears_a_new_mayday(own_station, mayday):  # noqa: F811
    station = own_station
    History(station.app, station.department_id).write(fire_with_a_mayday(), incident=FIRE)
    new, old = (
        station.connect(cursors={FIRE: 0}, follow="department", purges=asks) for asks in (True, False)
    )
    narrow = station.connect(cursors={"elsewhere": 0}, follow="cursors")
    held = new.receive("events")
    for each in (old, narrow):
        each.receive("events")

    result = mayday("purge", "--before", A_YEAR_AGO, "--yes", "--department", station.department_id)

    assert "Deleted 1 incident." in result.stdout
    assert new.receive() == {"type": "purged", "hashes": {FIRE: held["hash"]}}
    for _ in range(1000):
        old.send(type="ping", sent_ms=1)
        if (answer := old.receive())["type"] != "pong":
            break
        time.sleep(0.01)
    assert (answer["type"], answer["hash"]) == ("kept", held["hash"])

    call = event("mayday.declared")
    assert station.connect().push(FIRE, call)[0]["status"] == "accepted"
    for each in (new, old, narrow):
        page = each.receive("events")
        assert (page["after_hash"], [sent["id"] for sent in page["events"]]) == ("", [call["id"]])


@pytest.mark.each_database
def test_a_mayday_that_races_with_the_deletion_is_never_lost(app, department, past, member):
    def delete(fire):
        with app.app_context():
            return deleting.purge(department.id, fire)

    for _ in range(10):
        past(quiet_fire())
    with app.app_context():
        chosen = fires.of_department(department.id)

    with ThreadPoolExecutor(1) as pool:
        for number, fire in enumerate(chosen):
            call, (incident,) = event("mayday.declared"), fire.ids
            deletion = pool.submit(delete, fire)
            time.sleep(number / 500)  # Any order must do. This only varies it.
            (verdict,) = post(member, incident, call)
            is_deleted = deletion.result()

            assert verdict["seq"] == (1 if is_deleted else 4)
            assert read(member, incident, verdict["seq"] - 1)["events"][0]["id"] == call["id"]


class TestBackups:
    def test_one_made_after_a_purge_keeps_the_refill_out(self, copy, mayday, member, kept, tmp_path):
        mayday("backup", tmp_path / "after.zip")

        assert mayday("restore", tmp_path / "after.zip", "--replace").exit_code == 0

        assert all(each["purged"] for each in post(member, FIRE, *copy["events"]))
        assert kept() == set()

    def test_one_made_before_it_undoes_the_purge(self, past, purge, mayday, member, tmp_path):
        past(quiet_fire(), incident=FIRE)
        held = read(member, FIRE)
        mayday("backup", tmp_path / "before.zip")
        purge()

        assert mayday("restore", tmp_path / "before.zip", "--replace").exit_code == 0

        assert (read(member, FIRE), exchange(member, **hello(held, purges=True))) == (held, [])
