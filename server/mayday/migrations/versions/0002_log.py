"""Incidents and their append-only logs."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "incident",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), nullable=False, index=True),
        sa.Column("head", sa.BigInteger, nullable=False),
        sa.Column("hash", sa.Text, nullable=False),
        sa.Column("created_ms", sa.BigInteger, nullable=False),
        sa.Column("changed_ms", sa.BigInteger, nullable=False, index=True),
        sa.Column("closed", sa.Boolean, nullable=False),
        sa.Column("drill", sa.Boolean, nullable=False),
        sa.Column("name", sa.Text),
        sa.Column("address", sa.Text),
    )
    op.create_table(
        "log_entry",
        sa.Column("incident_id", sa.Text, sa.ForeignKey("incident.id"), primary_key=True),
        sa.Column("seq", sa.BigInteger, primary_key=True),
        sa.Column("event_id", sa.Text, nullable=False),
        sa.Column("type", sa.Text, nullable=False),
        sa.Column("received_ms", sa.BigInteger, nullable=False),
        sa.Column("delivered_by", sa.Text, nullable=False),
        sa.Column("body", sa.Text, nullable=False),
        sa.Column("hash", sa.Text, nullable=False),
        sa.UniqueConstraint("incident_id", "event_id"),
    )
    op.create_index("ix_log_entry_incident_id_type", "log_entry", ["incident_id", "type"])
    if op.get_bind().dialect.name == "sqlite":
        for action in ("update", "delete"):
            op.execute(
                f"CREATE TRIGGER log_entry_no_{action} BEFORE {action} ON log_entry "
                "BEGIN SELECT RAISE(ABORT, 'The log is append-only.'); END"
            )
    else:
        op.execute(
            "CREATE OR REPLACE FUNCTION log_entry_refuse() RETURNS trigger LANGUAGE plpgsql AS "
            "$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = 'The log is append-only.'; END $$"
        )
        for action in ("update", "delete", "truncate"):
            op.execute(
                f"CREATE TRIGGER log_entry_no_{action} BEFORE {action} ON log_entry "
                "EXECUTE FUNCTION log_entry_refuse()"
            )
