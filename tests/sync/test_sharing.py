"""Writes that arrive together share a commit, and neither suffers for the other."""

import sqlite3
from contextlib import ExitStack, closing
from dataclasses import dataclass

import pytest
from sqlalchemy.exc import OperationalError

from mayday import sqlite
from mayday.access.devices import authenticate
from mayday.sync import log, sharing
from mayday.sync.feed import Feed
from mayday.sync.hub import Hub, current_hub
from tests.sync.outside import event, new_id, post

pytestmark = pytest.mark.only_on("sqlite")


@dataclass
class Job:
    name: str
    is_done: bool = False
    failed: bool = False


@pytest.fixture
def together(app, monkeypatch):
    """Runs jobs, each arriving while the one before lets others in. Returns who shared each commit."""

    def run(*jobs):
        commits, arriving = [], list(jobs)

        def write(batch):
            if any(job.name == "bad" for job in batch):
                raise OperationalError(None, None, Exception("refused"))
            commits.append([job.name for job in batch])
            for job in batch:
                job.is_done = True
            return []

        def arrive(_seconds=0):
            if arriving:
                job = arriving.pop(0)
                try:
                    shared.run(job)
                except OperationalError:
                    job.failed = True

        shared = sharing.SharedCommits(write)
        monkeypatch.setattr(sharing, "sleep", arrive)
        with app.app_context():
            arrive()
        return commits

    return run


def test_they_are_written_once_in_their_order(together):
    assert together(Job("first"), Job("second"), Job("third")) == [["first", "second", "third"]]


def test_one_that_fails_takes_no_other_with_it(together):
    jobs = [Job("Mayday"), Job("bad"), Job("note")]

    assert sorted(together(*jobs)) == [["Mayday"], ["note"]]
    assert [job.failed for job in jobs] == [False, True, False]


def test_a_listener_that_fails_keeps_no_other_from_hearing(member, incident, caplog):
    def fail(_commit):
        raise RuntimeError("broken")

    heard = []
    listeners = [lambda commit: fail(commit), lambda commit: heard.append(commit), fail]
    with ExitStack() as connected:
        for each in listeners:
            connected.enter_context(log.committed.connected_to(each))
        assert post(member, incident, event("mayday.declared"))[0]["status"] == "accepted"

    assert len(heard) == 1
    assert "broken" in caplog.text


def test_devices_are_told_after_the_commit_and_before_the_checkpoint(member, data, incident, monkeypatch):
    steps = []

    def note_what_others_can_read(_commit):
        with closing(sqlite3.connect(data / "mayday.sqlite3")) as other:
            steps.extend(other.execute("SELECT type FROM log_entry").fetchone())

    monkeypatch.setattr(sqlite, "checkpoint_if_due", lambda _engine: steps.append("checkpoint"))
    with log.committed.connected_to(note_what_others_can_read):
        post(member, incident, event("mayday.declared"))

    assert steps == ["mayday.declared", "checkpoint"]


def test_a_crowd_that_pushes_at_once_gets_its_own_verdicts_and_leaves_no_gap(station):
    fires, token = [new_id(), new_id()], station.admit()[1]
    station.connect(token).push(fires[0], event())
    # A guest's rights take a connection of the pool, which the crowd outnumbers.
    guest = station.connect(station.admit("guest", fires[0])[1])
    phones = [station.connect(token) for _ in range(40)]
    for each in (guest, *phones):
        each.catch_up(1)
    notes = [event() for _ in phones]

    for at, (phone, note) in enumerate(zip(phones, notes, strict=True)):
        phone.send(type="push", incident=fires[at % 2], events=[note])
    verdicts = [phone.receive("results")["results"][0] for phone in phones]

    assert [each["id"] for each in verdicts] == [each["id"] for each in notes]
    assert sorted(each["seq"] for each in verdicts) == sorted([*range(2, 22), *range(1, 21)])
    assert {each["id"] for each in guest.catch_up(20)} == {each["id"] for each in notes[::2]}


def test_a_commit_that_is_announced_after_it_was_overtaken_sends_nobody_to_the_database(
    app, member, incident, monkeypatch
):
    monkeypatch.setattr(Hub, "_keep_sweeping", lambda _: None)
    commits = []
    with app.app_context(), log.committed.connected_to(lambda commit: commits.append(commit)):
        feed = Feed(authenticate(member.token))
        with current_hub().feeding(feed):
            for _ in range(2):
                post(member, incident, event())
            assert len(feed.take()) == 2

            current_hub().publish_own(commits[0])

            assert not feed.wait(0)
