"""The drills that the server plays."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.create_table(
        "drill",
        sa.Column("incident_id", sa.Text, primary_key=True),
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), nullable=False, index=True),
        sa.Column("scenario", sa.JSON, nullable=False),
        sa.Column("speed", sa.BigInteger, nullable=False),
        sa.Column("trainee", sa.Text, nullable=False),
        sa.Column("device_id", sa.Text),
        sa.Column("created_ms", sa.BigInteger, nullable=False),
    )
