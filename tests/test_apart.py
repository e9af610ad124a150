import os
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from mayday import apart
from mayday.database import db
from mayday.errors import Refusal

pytestmark = [pytest.mark.only_on("sqlite"), pytest.mark.real_jobs]


def test_work_is_done_in_another_process():
    assert apart.run_apart(os.getpid) != os.getpid()


def test_what_the_work_prints_does_not_spoil_its_result():
    assert apart.run_apart(print, "a library's chatter") is None


def test_a_large_job_gives_way_while_it_is_packed_and_unpacked(monkeypatch):
    turns = []
    monkeypatch.setattr(apart, "_give_way", lambda: turns.append(None))
    names = [f"{number:0100}" for number in range(10_000)]

    assert apart.run_apart(list, names) == names
    assert len(turns) > 2 * 15  # 1 MB each way, in pieces of 64 kB.


def test_work_that_never_ends_is_stopped(monkeypatch):
    monkeypatch.setattr(apart, "DEADLINE_S", 0.05)
    with pytest.raises(Refusal, match="was stopped"):
        apart.run_apart(time.sleep, 600)


def test_a_real_server_finishes_more_jobs_than_it_runs_at_once(server):
    """With a lock that does not yield to gevent, the third job would stop the whole server for good."""
    token = server.join(server.setup_code)
    with ThreadPoolExecutor(4) as pool:
        replies = pool.map(lambda _: server.call("POST", "/api/v1/guideline/review", {}, token), range(4))
    assert [(status, len(review["mistakes"])) for status, review in replies] == [(200, 1)] * 4


@pytest.mark.parametrize(
    ("method", "path", "body"),
    [
        ("POST", "guideline/review", b""),
        ("PUT", "guideline", b""),
        ("POST", "roster/preview", b"Name\nJo Moss"),
        ("POST", "roster", b"Name\nJo Moss"),
        ("GET", "roster?format=csv", None),
        ("GET", "roster/tags", None),
    ],
)
def test_a_request_holds_no_database_connection_while_it_waits(admin, monkeypatch, method, path, body):
    held = []

    def note_and_give_up(*_, **__):
        held.append(db.engine.pool.checkedout())
        raise Refusal("Seen enough.")

    monkeypatch.setattr(apart.subprocess, "run", note_and_give_up)

    admin.open(f"/api/v1/{path}", method=method, data=body)

    assert held == [0]
