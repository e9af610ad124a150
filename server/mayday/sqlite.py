"""All that is peculiar to SQLite."""

import logging
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, cast

from sqlalchemy import URL, Connection, Engine, event
from sqlalchemy.exc import DBAPIError

from mayday.errors import Refusal

LOCK_WAIT_MS = 30_000
CHECKPOINT_AT_BYTES = 4 * 2**20
# A Mac's fsync leaves data in the drive's cache, where a flat battery loses it. Other systems ignore this.
_DURABLE = "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;"

log = logging.getLogger(__name__)


def file_of(url: URL, default: Path) -> Path:
    if url.database == ":memory:":
        raise Refusal("A database in memory would lose every incident. Give --database a file.")
    return Path(url.database or default).absolute()


def configure(engine: Engine) -> None:
    # SQLite gives its side files the permissions of this one.
    if not _path(engine).exists():
        _path(engine).touch(mode=0o600)
    event.listen(engine, "connect", _prepare)


def _prepare(connection: sqlite3.Connection, _record: Any) -> None:
    # A deferred transaction that turns into a write fails at once as "locked", without waiting.
    connection.isolation_level = "IMMEDIATE"
    connection.executescript(
        f"""
        PRAGMA busy_timeout = {LOCK_WAIT_MS};
        {_DURABLE}
        PRAGMA foreign_keys = ON;
        PRAGMA wal_autocheckpoint = 0;
        PRAGMA journal_size_limit = {CHECKPOINT_AT_BYTES};
        """
    )


def use_write_ahead_log(connection: Connection) -> None:
    """Lets a backup or a long report read while incidents are written. The file remembers it."""
    connection.exec_driver_sql("PRAGMA journal_mode = WAL")


def begin_writing(connection: Connection) -> None:
    with _driver_of(connection) as driver:
        if not driver.in_transaction:
            driver.execute("BEGIN IMMEDIATE")


@contextmanager
def _driver_of(connection: Connection) -> Iterator[sqlite3.Connection]:
    """The connection under SQLAlchemy's. Its errors are raised as SQLAlchemy's, without their values."""
    try:
        yield cast(sqlite3.Connection, connection.connection.dbapi_connection)
    except sqlite3.Error as error:
        raise DBAPIError.instance(None, None, error, sqlite3.Error) from error


def checkpoint_if_due(engine: Engine) -> None:
    """Folds the write-ahead log into the database while holding the write lock.

    Before 3.51.3, a checkpoint that races with another connection's write can corrupt the file.
    So automatic checkpoints are off, and this one shuts out every writer, in any process.
    """
    path = _path(engine)
    try:
        if Path(f"{path}-wal").stat().st_size <= CHECKPOINT_AT_BYTES:
            return
        with closing(sqlite3.connect(path, timeout=0)) as lock, closing(sqlite3.connect(path)) as worker:
            worker.executescript(_DURABLE)
            lock.execute("BEGIN IMMEDIATE")
            worker.execute("PRAGMA wal_checkpoint(PASSIVE)")
    except (OSError, sqlite3.OperationalError) as error:
        # What was committed is safe in the log, and the next write tries again.
        log.debug("Checkpoint put off: %s", error)


def copy(engine: Engine, target: Path) -> None:
    """Copying the file itself would miss what is still in the write-ahead log."""
    target.touch(mode=0o600)
    with closing(sqlite3.connect(_path(engine))) as source, closing(sqlite3.connect(target)) as copied:
        copied.executescript(_DURABLE)
        source.backup(copied)


def is_damage(error: DBAPIError) -> bool:
    return str(getattr(error.orig, "sqlite_errorname", "")).startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB"))


def set_aside(engine: Engine, folder: Path) -> Path:
    """Moves a damaged database into a folder, and leaves an empty one in its place."""
    engine.dispose()
    folder.mkdir(mode=0o700)
    for ending in ("", "-wal", "-shm"):
        if (file := Path(f"{_path(engine)}{ending}")).exists():
            shutil.move(file, folder)
    _path(engine).touch(mode=0o600)
    return folder


def _path(engine: Engine) -> Path:
    return Path(str(engine.url.database))
