"""Dispatch pages, their layouts and their mailbox."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def _of_department() -> sa.Column[str]:
    return sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), primary_key=True)


def upgrade() -> None:
    op.create_table(
        "dispatch_setup",
        _of_department(),
        sa.Column("layouts", sa.JSON, nullable=False),
        sa.Column("unit_codes", sa.JSON, nullable=False),
        sa.Column("call_types", sa.JSON, nullable=False),
    )
    op.create_table(
        "dispatch_page",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), nullable=False, index=True),
        sa.Column("received_ms", sa.BigInteger, nullable=False),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("stamp", sa.Text, nullable=False),
        sa.Column("reading", sa.JSON),
    )
    op.create_table(
        "mailbox",
        _of_department(),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("host", sa.Text, nullable=False),
        sa.Column("port", sa.BigInteger, nullable=False),
        sa.Column("username", sa.Text, nullable=False),
        sa.Column("folder", sa.Text, nullable=False),
        sa.Column("senders", sa.JSON, nullable=False),
        sa.Column("uid_validity", sa.BigInteger),
        sa.Column("last_uid", sa.BigInteger),
        sa.Column("reached_ms", sa.BigInteger),
        sa.Column("problem", sa.Text),
        sa.Column("ignored", sa.BigInteger, nullable=False),
        sa.Column("last_ignored", sa.Text),
        sa.Column("watcher", sa.Text),
        sa.Column("watched_ms", sa.BigInteger),
    )
    op.create_table("mailbox_password", _of_department(), sa.Column("password", sa.Text, nullable=False))
