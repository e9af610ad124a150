"""What a purge deletes, what it spares, and what it asks."""

import contextlib
import sqlite3
import time
from datetime import UTC, date, datetime, timedelta
from types import SimpleNamespace
from zoneinfo import ZoneInfo

import click
import pytest

from mayday._keeping import deleting, schemas
from mayday.clock import now_ms
from mayday.database import Base
from tests.dispatch.samples import lesson, page_for
from tests.keeping.history import (
    A_YEAR_AGO,
    History,
    closing,
    fire_with_a_mayday,
    joining,
    opening,
    quiet_fire,
)
from tests.stored import every_byte, rows
from tests.sync.outside import event, new_id, post, read
from tests.sync.past import append_ago

pytestmark = pytest.mark.usefixtures("in_this_process")
on_sqlite = pytest.mark.only_on("sqlite")
TOMORROW = (datetime.now(UTC) + timedelta(days=2)).date().isoformat()


@pytest.fixture
def purge(mayday):
    return lambda *flags, before=A_YEAR_AGO: mayday("purge", "--before", before, *flags)


@pytest.fixture
def answers(monkeypatch):
    """Answers the questions in turn, and returns those that were asked. An answer may be a function."""

    def give(*replies):
        asked = []

        def confirm(question):
            asked.append(question)
            reply = replies[len(asked) - 1]
            return reply() if callable(reply) else reply

        monkeypatch.setattr(click, "confirm", confirm)
        return asked

    return give


def preview(admin, before=A_YEAR_AGO, **choices):
    reply = admin.post("/api/v1/purges/preview", json={"before": before, **choices})
    assert reply.status_code == 200, reply.text
    return reply.json


def order(admin, shown, before=A_YEAR_AGO, **choices):
    versions = [each["version"] for each in shown["chosen"]]
    reply = admin.post("/api/v1/purges", json={"before": before, "versions": versions, **choices})
    assert reply.status_code == 200, reply.text
    return reply.json["deleted"]


def reasons(admin, **choices):
    shown = preview(admin, **choices)
    assert shown["chosen"] == []
    return [each["why"] for each in shown["spared"]]


@pytest.mark.each_database
def test_only_what_is_closed_and_old_is_deleted(past, purge, kept, mayday):
    gone, drill = past(quiet_fire()), past(quiet_fire(drill=True))
    left_open, recent = past([opening("Cedar Barn")]), past(quiet_fire(), days_ago=30)

    result = purge("--yes")

    assert (result.exit_code, kept()) == (0, {left_open, recent})
    assert gone in result.stdout and drill in result.stdout and recent not in result.stdout
    assert "Cedar Barn  It is still open." in result.stdout and "Deleted 2 incidents." in result.stdout
    assert mayday("verify").exit_code == 0


@on_sqlite
class TestTheCommand:
    def test_a_dry_run_shows_the_list_and_deletes_nothing_even_with_yes(self, past, purge, kept):
        incident = past(fire_with_a_mayday())

        result = purge("--dry-run", "--yes")

        assert f"{incident}  Birch Court  Had 1 Mayday." in result.stdout
        assert kept() == {incident}

    def test_a_day_in_the_future_is_pointed_out_before_the_question(self, past, purge, kept, department):
        incident = past(quiet_fire())
        today = datetime.now(ZoneInfo(department.time_zone)).date().isoformat()

        assert "2062-01-01 is in the future" in purge(before="2062-01-01").stdout.split("for good?")[0]
        assert "future" not in purge("--dry-run", before=today).stdout
        assert kept() == {incident}

    def test_a_day_in_another_form_is_refused_with_an_example(self, purge):
        result = purge("--yes", before="1/2/2020")

        assert result.exit_code != 0 and "such as 2020-01-31" in result.stderr

    def test_drills_means_only_drills(self, past, purge, kept):
        real, _ = past(quiet_fire()), past(quiet_fire(drill=True))

        purge("--drills", "--yes")

        assert kept() == {real}

    def test_with_nobody_to_answer_it_deletes_nothing(self, past, purge, kept):
        incident = past(quiet_fire())

        result = purge()

        assert (result.exit_code, kept()) == (1, {incident})
        assert "add --yes" in result.stderr

    @pytest.mark.parametrize(("replies", "left"), [([False], 2), ([True, False], 1), ([True, True], 0)])
    def test_it_asks_again_for_an_incident_that_had_a_mayday(self, past, purge, kept, answers, replies, left):
        incidents = [past(fire_with_a_mayday()), past(quiet_fire())]
        asked = answers(*replies)

        purge()

        assert kept() == set(incidents[:left])
        assert asked[1:] == ["1 of them had a Mayday. Delete that too?"] * (len(replies) - 1)

    def test_an_event_that_comes_while_it_asks_spares_the_incident(self, past, purge, kept, answers, member):
        busy, _ = past(quiet_fire()), past(quiet_fire())
        answers(lambda: post(member, busy, event()))

        result = purge()

        assert kept() == {busy}
        assert "It has changed since it was shown." in result.stdout

    def test_so_does_a_join_in_another_incidents_log(self, past, purge, kept, answers, member):
        old, new = past(quiet_fire()), new_id()
        answers(lambda: post(member, new, opening(), joining(new, old)))

        purge()

        assert kept() == {old, new}

    @pytest.mark.parametrize("flags", [(), ("--before", "last year"), ("--before", "2020-02-30")])
    def test_it_needs_a_real_date(self, mayday, flags):
        result = mayday("purge", "--yes", *flags)

        assert result.exit_code == 2 and "--before" in result.stderr and result.stderr.count("\n") == 1

    def test_a_name_cannot_rub_out_a_line(self, past, purge):
        past(quiet_fire("Mill\x1b[1A\x1b[2K\rfire"))

        assert "Mill [1A [2K fire" in purge("--dry-run").stdout

    def test_it_names_the_copies_that_it_leaves_alone(self, past, purge, data):
        past(quiet_fire())
        (data / "before-upgrade-0004-1.sqlite3").touch()

        assert "before-upgrade-0004-1.sqlite3" in purge("--yes").stdout
        assert (data / "before-upgrade-0004-1.sqlite3").exists()


@on_sqlite
class TestWhatIsSpared:
    def test_an_incident_that_a_late_mayday_reopened_whatever_a_board_has_said(self, past, admin, data):
        past([*quiet_fire(), event("mayday.declared")])
        rows(data, "UPDATE incident SET closed = true")

        assert reasons(admin) == ["open"]

    def test_one_that_a_person_reopened(self, past, admin):
        log = quiet_fire()
        past([*log, event("incident.reopened", {"closings": [log[-1]["id"]]})])

        assert reasons(admin) == ["open"]

    def test_one_that_is_joined_to_a_newer_one(self, past, admin):
        old, new = past(quiet_fire()), new_id()
        past([opening(), joining(new, old), closing()], days_ago=10, incident=new)

        assert reasons(admin) == ["joined"]

    def test_one_that_was_once_joined_to_an_open_one(self, past, admin):
        old, other = past(quiet_fire()), new_id()
        link = joining(other, old)
        past([opening(), link, event("action.undone", {"events": [link["id"]]})], incident=other)

        assert reasons(admin) == ["joined"]

    def test_one_that_is_old_only_by_a_devices_clock(self, member, admin):
        post(member, new_id(), *(each | {"at": "2001-01-01T00:00:00Z"} for each in quiet_fire()))

        assert reasons(admin) == ["late"]

    def test_one_with_a_critical_event_of_a_later_version(self, past, admin):
        past([*quiet_fire(), event("drone.crashed", critical=True)])

        assert reasons(admin) == ["unreadable"]

    def test_the_day_itself_in_the_departments_zone(self, app, department, admin):
        admin.patch("/api/v1/department", json={"time_zone": "Pacific/Honolulu"})
        midnight_ms = datetime(2024, 3, 1, tzinfo=ZoneInfo("Pacific/Honolulu")).timestamp() * 1000
        with app.app_context():
            for name, minutes in (("before", -1), ("after", 1)):
                append_ago(
                    round(now_ms() - midnight_ms - minutes * 60_000), department.id, name, quiet_fire()
                )

        assert [each["incidents"] for each in preview(admin, "2024-03-01")["chosen"]] == [["before"]]

    def test_another_departments(self, app, other_department, admin, join, data):
        History(app, other_department.id).write(quiet_fire())
        theirs = preview(join("admin", department=other_department))

        assert (len(theirs["chosen"]), preview(admin)["chosen"], order(admin, theirs)) == (1, [], [])
        assert rows(data, "SELECT count(*) FROM incident") == [(1,)]


class TestInTheApp:
    def test_joined_incidents_go_together(self, past, admin, kept):
        first, second = past([opening()]), new_id()
        past([opening(), joining(second, first), closing()], incident=second)
        shown = preview(admin)

        assert [set(each["incidents"]) for each in shown["chosen"]] == [{first, second}]
        assert (kept(), len(order(admin, shown)), kept()) == ({first, second}, 1, set())

    def test_only_what_was_shown_and_is_unchanged_goes(self, past, admin, kept):
        changed, _ = past(quiet_fire()), past(quiet_fire())
        shown = preview(admin)
        past([event()], incident=changed)
        unseen = past(quiet_fire())

        assert (len(order(admin, shown)), kept()) == (1, {changed, unseen})

    @on_sqlite
    def test_one_that_had_a_mayday_needs_its_own_yes(self, past, admin, kept):
        incident = past(fire_with_a_mayday())
        shown = preview(admin)

        assert (shown["chosen"][0]["maydays"], order(admin, shown), kept()) == (1, [], {incident})
        assert (len(order(admin, shown, maydays=True)), kept()) == (1, set())

    @on_sqlite
    def test_a_long_list_comes_in_parts_the_oldest_first(self, past, admin, monkeypatch):
        monkeypatch.setattr(schemas, "MOST", 2)
        newest, oldest, middle = (past(quiet_fire(), days_ago=days) for days in (400, 600, 500))

        first = preview(admin)
        order(admin, first)
        second = preview(admin)

        assert ([each["incidents"] for each in first["chosen"]], first["more"]) == (
            [[oldest], [middle]],
            True,
        )
        assert ([each["incidents"] for each in second["chosen"]], second["more"]) == ([[newest]], False)

    @on_sqlite
    @pytest.mark.parametrize("day", [date.min, date.max])
    def test_the_ends_of_the_calendar_are_no_error(self, past, admin, day):
        past(quiet_fire())

        assert len(preview(admin, day.isoformat())["chosen"]) == (day == date.max)


@pytest.mark.each_database
def test_nothing_of_it_is_left_but_a_marker_that_says_nothing(app, admin, join, purge, data):
    admin.post("/api/v1/dispatches/layouts", json=lesson())
    for address in ("3 QUILLWORT RD", "9 OTHER ST"):
        admin.post("/api/v1/dispatches", data=page_for(address))
    received_ms = admin.get("/api/v1/dispatches").json["pages"][0]["received_ms"]
    page = {"page": "p", "received_ms": received_ms, "address": "3 Quillwort Rd", "units": []}
    fire = new_id()
    post(admin, fire, opening("Quillwort Mill"), event("dispatch.paged", page))
    guest = join("guest", incident=fire)
    post(admin, fire, closing())
    drill = admin.post("/api/v1/drills", json={"trainee": "Tess Quillwort"}).json["incident"]
    # The drill's clocks run some milliseconds ahead, and a quick machine would close it before it began.
    post(admin, drill, closing() | {"clock": read(admin, drill)["events"][-1]["clock"] + 1})

    assert "Deleted 2 incidents." in purge("--yes", before=TOMORROW).stdout

    assert [each["address"] for each in admin.get("/api/v1/dispatches").json["pages"]] == ["9 OTHER ST"]
    assert guest.get("/api/v1/devices/me").json["ended"]
    for table in Base.metadata.tables.keys() - {"purged_log", "device"}:
        held = str(rows(data, f"SELECT * FROM {table}"))
        assert fire not in held and drill not in held, table
    with app.app_context():
        app.extensions["sqlalchemy"].engine.dispose()
    assert b"quillwort" not in every_byte(data).lower()


@on_sqlite
def test_a_long_purge_leaves_the_database_free_between_incidents(past, purge, data, monkeypatch):
    def write_meanwhile(_pause_s):
        with contextlib.closing(sqlite3.connect(data / "mayday.sqlite3", timeout=0)) as other:
            other.execute("BEGIN IMMEDIATE")
            left.append(other.execute("SELECT count(*) FROM incident").fetchone()[0])

    left = []
    for _ in range(3):
        past(quiet_fire())
    monkeypatch.setattr(deleting, "time", SimpleNamespace(monotonic=time.monotonic, sleep=write_meanwhile))

    purge("--yes")

    assert left == [2, 1, 0]


@on_sqlite
def test_purging_a_drill_does_not_shut_its_guests_out_of_its_real_emergency(past, purge, join):
    drill = past([opening(drill=True)])
    guest = join("guest", incident=drill)
    past([closing()], incident=drill)
    post(guest, f"real-{drill}", event("mayday.declared"))

    assert "Deleted 1 incident." in purge("--drills", "--yes").stdout

    assert guest.get(f"/api/v1/incidents/real-{drill}/events").status_code == 200
