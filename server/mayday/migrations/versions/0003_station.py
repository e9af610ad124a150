"""A department's settings, guideline and roster."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "station",
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), primary_key=True),
        sa.Column("channels", sa.JSON, nullable=False),
        sa.Column("hospitals", sa.JSON, nullable=False),
    )
    op.create_table(
        "adopted_guideline",
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), primary_key=True),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("loaded", sa.JSON, nullable=False),
    )
    op.create_table(
        "unit",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("key", sa.Text, nullable=False),
        sa.Column("riding", sa.JSON, nullable=False),
        sa.Column("riding_set_ms", sa.BigInteger),
        sa.UniqueConstraint("department_id", "key"),
    )
    op.create_table(
        "person",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), nullable=False, index=True),
        sa.Column("first_name", sa.Text, nullable=False),
        sa.Column("last_name", sa.Text, nullable=False),
        sa.Column("rank", sa.Text, nullable=False),
        sa.Column("badge", sa.Text, nullable=False),
        sa.Column("unit_id", sa.Text, sa.ForeignKey("unit.id"), index=True),
    )
