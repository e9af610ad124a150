"""Departments, their devices, and the codes that let devices join."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "installation",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("value", sa.Text, nullable=False),
    )
    op.create_table(
        "department",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("time_zone", sa.Text, nullable=False),
        sa.Column("created_ms", sa.BigInteger, nullable=False),
    )
    op.create_table(
        "device",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), nullable=False, index=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("role", sa.Text, nullable=False),
        sa.Column("token_hash", sa.Text, nullable=False, unique=True),
        sa.Column("code_hash", sa.Text, nullable=False),
        sa.Column("incident_id", sa.Text),
        sa.Column("until_ms", sa.BigInteger),
        sa.Column("home_department", sa.Text),
        sa.Column("joined_ms", sa.BigInteger, nullable=False),
        sa.Column("revoked_ms", sa.BigInteger),
    )
    op.create_table(
        "join_code",
        sa.Column("code_hash", sa.Text, primary_key=True),
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), nullable=False, index=True),
        sa.Column("role", sa.Text, nullable=False),
        sa.Column("incident_id", sa.Text),
        sa.Column("until_ms", sa.BigInteger),
        sa.Column("home_department", sa.Text),
        sa.Column("issuer_id", sa.Text, sa.ForeignKey("device.id")),
        sa.Column("single_use", sa.Boolean, nullable=False),
        sa.Column("for_setup", sa.Boolean, nullable=False),
        sa.Column("expires_ms", sa.BigInteger, nullable=False),
    )
    op.create_table(
        "push_subscription",
        sa.Column("device_id", sa.Text, sa.ForeignKey("device.id"), primary_key=True),
        sa.Column("endpoint", sa.Text, nullable=False),
        sa.Column("p256dh", sa.Text, nullable=False),
        sa.Column("auth", sa.Text, nullable=False),
    )
    op.create_table(
        "wrong_code",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("address", sa.Text, nullable=False, index=True),
        sa.Column("tried_ms", sa.BigInteger, nullable=False),
    )
