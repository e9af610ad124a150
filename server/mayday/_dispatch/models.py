"""The tables of dispatch pages. Backups leave out `dispatch_page` and `mailbox_password`."""

from typing import Any

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from mayday._dispatch.layout import Layout, Reading
from mayday.database import Base


class Setup(Base):
    """A department that has taught nothing yet has no row."""

    __tablename__ = "dispatch_setup"

    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), primary_key=True)
    layouts: Mapped[list[Layout]] = mapped_column(JSON)
    unit_codes: Mapped[list[dict[str, Any]]] = mapped_column(JSON)
    call_types: Mapped[list[dict[str, Any]]] = mapped_column(JSON)


class Page(Base):
    __tablename__ = "dispatch_page"

    id: Mapped[str] = mapped_column(primary_key=True)
    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), index=True)
    received_ms: Mapped[int]
    text: Mapped[str]
    stamp: Mapped[str]
    reading: Mapped[Reading | None] = mapped_column(JSON(none_as_null=True))


class Mailbox(Base):
    __tablename__ = "mailbox"

    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), primary_key=True)
    # New at each saving, so that a watcher of the old settings stops.
    version: Mapped[str]
    host: Mapped[str]
    port: Mapped[int]
    username: Mapped[str]
    folder: Mapped[str]
    senders: Mapped[list[str]] = mapped_column(JSON)
    # How far it has been read. IMAP's ids hold only while the folder's UIDVALIDITY does.
    uid_validity: Mapped[int | None]
    last_uid: Mapped[int | None]
    reached_ms: Mapped[int | None]
    problem: Mapped[str | None]
    ignored: Mapped[int] = mapped_column(default=0)
    last_ignored: Mapped[str | None]
    # Which process watches it, and when that last said so.
    watcher: Mapped[str | None]
    watched_ms: Mapped[int | None]


class MailboxPassword(Base):
    __tablename__ = "mailbox_password"

    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), primary_key=True)
    password: Mapped[str]
