import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import text

from mayday import installation, sqlite
from mayday.database import db, writing

pytestmark = pytest.mark.each_database


@pytest.mark.only_on("sqlite")
def test_commits_reach_the_disk_and_sqlite_never_checkpoints_by_itself(app):
    names = ("journal_mode", "synchronous", "wal_autocheckpoint", "foreign_keys", "fullfsync")
    with app.app_context():
        assert [db.session.scalar(text(f"PRAGMA {name}")) for name in names] == ["wal", 2, 0, 1, 1]


@pytest.mark.only_on("sqlite")
def test_a_writer_holds_the_lock_before_it_reads(app, data):
    with app.app_context(), closing(sqlite3.connect(data / "mayday.sqlite3", timeout=0)) as other:  # noqa: SIM117
        with writing(), pytest.raises(sqlite3.OperationalError, match="locked"):
            other.execute("BEGIN IMMEDIATE")


def test_a_failure_undoes_the_inner_blocks_too(app):
    with app.app_context():
        with pytest.raises(ZeroDivisionError), writing():
            installation.keep("half", "done")
            installation.keep("never", str(1 / 0))

        assert installation.recall("half") is None


@pytest.mark.only_on("sqlite")
def test_the_write_ahead_log_stays_small(app, data):
    with app.app_context():
        for number in range(16):
            installation.keep(f"large {number}", "x" * 2**20)

    assert (data / "mayday.sqlite3-wal").stat().st_size < 1.5 * sqlite.CHECKPOINT_AT_BYTES


@pytest.mark.only_on("sqlite")
def test_no_checkpoint_runs_while_another_connection_writes(app, data, monkeypatch):
    file = data / "mayday.sqlite3"
    with app.app_context(), closing(sqlite3.connect(file)) as other:
        installation.keep("large", "x" * 2**20)
        monkeypatch.setattr(sqlite, "CHECKPOINT_AT_BYTES", 0)

        other.execute("BEGIN IMMEDIATE")
        sqlite.checkpoint_if_due(db.engine)
        assert file.stat().st_size < 2**20

        other.rollback()
        sqlite.checkpoint_if_due(db.engine)
        assert file.stat().st_size > 2**20
