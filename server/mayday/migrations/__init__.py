"""Brings the database up to date. Revisions are numbered: versions/0002_name.py follows 0001."""

import logging
from pathlib import Path

from filelock import FileLock
from sqlalchemy import Connection, inspect, text

from mayday import postgresql, sqlite
from mayday.clock import now_ms
from mayday.database import db, is_sqlite
from mayday.errors import Refusal

FOLDER = Path(__file__).parent

log = logging.getLogger(__name__)


def revisions() -> list[str]:
    return sorted(file.name[:4] for file in (FOLDER / "versions").glob("[0-9]*.py"))


def latest() -> str:
    return revisions()[-1]


def revision_of(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.execute(text("SELECT version_num FROM alembic_version")).scalar()


def bring_up_to_date(data: Path) -> None:
    """All or nothing, after a copy of an old SQLite file. A second process waits, and finds it done."""
    with db.engine.connect() as connection:
        if revision_of(connection) == latest():
            return
    with FileLock(data / "upgrade.lock", mode=0o600), db.engine.connect() as connection:
        if not is_sqlite():
            # The file lock does not reach other hosts.
            begin_altering(connection)
        found = revision_of(connection)
        if found == latest():
            return
        if found and found > latest():
            raise Refusal("This data was written by a newer Mayday Board. Upgrade Mayday Board to use it.")
        if is_sqlite():
            if found:
                kept = data / f"before-upgrade-{found}-{now_ms()}.sqlite3"
                sqlite.copy(db.engine, kept)
                log.info("Upgrading the database. The old one is kept as %s", kept)
            begin_altering(connection)
        upgrade(connection, latest())
        connection.commit()


def begin_altering(connection: Connection) -> None:
    """Starts a transaction in which tables can be rebuilt. The connection does not return to the pool."""
    connection.detach()
    if is_sqlite():
        sqlite.use_write_ahead_log(connection)
        # Alembic alters an SQLite table by dropping it, which would cascade to the rows that refer to it.
        connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
        sqlite.begin_writing(connection)
    else:
        postgresql.begin_writing(connection, alone=True)
        postgresql.check_fit_for_use(connection)


def upgrade(connection: Connection, revision: str) -> None:
    # Imported late: most starts have nothing to upgrade, and Alembic is slow to load.
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(FOLDER).replace("%", "%%"))
    command.upgrade(config, revision)
