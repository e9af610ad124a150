"""The database: the base of every table, and the one way to write."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from uuid import uuid4

from flask import Flask
from flask_sqlalchemy import SQLAlchemy
from sqlalchemy import URL, BigInteger, Connection, MetaData, Text, make_url
from sqlalchemy.exc import ArgumentError
from sqlalchemy.orm import DeclarativeBase

from mayday import postgresql, sqlite
from mayday.errors import Refusal
from mayday.settings import Settings

# Alembic can only alter an SQLite constraint that has a name.
CONSTRAINT_NAMES = {
    "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    "uq": "uq_%(table_name)s_%(column_0_N_name)s",
    "ck": "ck_%(table_name)s_%(constraint_name)s",
    "fk": "fk_%(table_name)s_%(column_0_N_name)s",
    "pk": "pk_%(table_name)s",
}


class Base(DeclarativeBase):
    metadata = MetaData(naming_convention=CONSTRAINT_NAMES)
    type_annotation_map = {int: BigInteger, str: Text}  # noqa: RUF012


db = SQLAlchemy(metadata=Base.metadata, session_options={"expire_on_commit": False})

# SQLite waits for its lock without yielding, so two greenlets must never contend for it.
_sqlite_writer = threading.RLock()


def new_id() -> str:
    return str(uuid4())


def connect(app: Flask, settings: Settings) -> None:
    url = app.config["SQLALCHEMY_DATABASE_URI"] = database_url(settings)
    options = {} if url.get_backend_name() == "sqlite" else postgresql.ENGINE_OPTIONS
    # Parameters hold names and reports, which do not belong in a logged error.
    app.config["SQLALCHEMY_ENGINE_OPTIONS"] = {"hide_parameters": True, **options}
    try:
        db.init_app(app)
    except (ArgumentError, ImportError) as error:
        raise Refusal(
            f"Cannot use that --database: {error}. Check the URL, or install its driver."
        ) from error
    with app.app_context():
        (sqlite if is_sqlite() else postgresql).configure(db.engine)


def database_url(settings: Settings) -> URL:
    try:
        url = make_url(settings.database or "sqlite://")
    except (ArgumentError, ValueError) as error:
        raise Refusal("--database is not a URL. Give one such as postgresql://user@host/mayday.") from error
    if url.get_backend_name() == "sqlite":
        return url.set(database=str(sqlite.file_of(url, default=settings.data / "mayday.sqlite3")))
    if url.get_backend_name() not in ("postgresql", "postgres"):
        raise Refusal("--database must begin with postgresql:// or sqlite://. Check the URL.")
    # The rest of such a password would be taken for the host, and named in the error.
    if str(settings.database).count("@") > 1:
        raise Refusal("--database has more than one @. Write one in a name or password as %40.")
    return postgresql.completed(url)


def is_sqlite() -> bool:
    return db.engine.dialect.name == "sqlite"


def release_connection() -> None:
    """Before a long wait: a few requests that kept theirs would leave none in the pool for a Mayday."""
    db.session.close()


@contextmanager
def snapshot() -> Iterator[Connection]:
    """A connection that sees one moment throughout, and holds up no writer."""
    with db.engine.connect() as connection:
        if is_sqlite():
            connection.exec_driver_sql("BEGIN")
        else:
            connection.execution_options(isolation_level="REPEATABLE READ")
        yield connection


@contextmanager
def writing(*, locks_its_rows: bool = False) -> Iterator[None]:
    """One transaction, durable once the block ends and undone if it raises. Inner blocks join the outer.

    From its first line it is the only writer, in any process. Do no network I/O inside: all others wait.
    The exception is a writer that `locks_its_rows`: on PostgreSQL it runs beside all the others.
    """
    session = db.session()
    if session.info.get("writing"):
        yield
        return
    session.info["writing"] = True
    try:
        with _turn_to_write(locks_its_rows):
            try:
                yield
                session.commit()
            except BaseException:
                session.rollback()
                raise
    finally:
        session.info["writing"] = False


@contextmanager
def _appending() -> Iterator[Connection]:
    """`writing(locks_its_rows=True)` for the log, where each step delays a Mayday. Do not use the session.

    On SQLite it takes no session, and leaves the checkpoint to `_tidy_up`, once the devices have been told.
    """
    if not is_sqlite():
        with writing(locks_its_rows=True):
            yield db.session.connection()
        return
    with db.engine.connect() as connection, _sqlite_writer, connection.begin():
        sqlite.begin_writing(connection)
        yield connection


def _tidy_up() -> None:
    if is_sqlite():
        sqlite.checkpoint_if_due(db.engine)


@contextmanager
def _turn_to_write(locks_its_rows: bool) -> Iterator[None]:
    # The connection comes first: waiting for the pool while holding the lock could wait for ever.
    connection = db.session.connection()
    if not is_sqlite():
        try:
            postgresql.begin_writing(connection, alone=not locks_its_rows)
        except BaseException:
            db.session.rollback()
            raise
        yield
        return
    with _sqlite_writer:
        sqlite.begin_writing(connection)
        yield
        sqlite.checkpoint_if_due(db.engine)
