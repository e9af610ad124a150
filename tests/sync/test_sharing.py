"""Writes that arrive together share a commit, and neither suffers for the other."""

from dataclasses import dataclass

import pytest
from sqlalchemy.exc import OperationalError

from mayday.sync import sharing
from tests.sync.outside import event, new_id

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


def test_a_crowd_that_pushes_at_once_gets_its_own_verdicts_and_leaves_no_gap(station):
    fires, token = [new_id(), new_id()], station.admit()[1]
    listener, phones = station.connect(token), [station.connect(token) for _ in range(20)]
    for each in (listener, *phones):
        each.until_pong()
    notes = [event() for _ in phones]

    for at, (phone, note) in enumerate(zip(phones, notes, strict=True)):
        phone.send(type="push", incident=fires[at % 2], events=[note])
    verdicts = [phone.receive("results")["results"][0] for phone in phones]

    assert [each["id"] for each in verdicts] == [each["id"] for each in notes]
    assert sorted(each["seq"] for each in verdicts) == sorted([*range(1, 11)] * 2)
    assert {each["id"]: each["seq"] for each in listener.catch_up(20)} == {
        each["id"]: each["seq"] for each in verdicts
    }
