"""The names of seats, radio IDs, who is not cleared for interior work, and who has retired."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.create_table(
        "seating",
        sa.Column("department_id", sa.Text, sa.ForeignKey("department.id"), primary_key=True),
        sa.Column("names", sa.JSON, nullable=False),
    )
    op.add_column("unit", sa.Column("radios", sa.JSON, nullable=False, server_default="[]"))
    op.add_column("person", sa.Column("radio", sa.Text, nullable=False, server_default=""))
    op.add_column("person", sa.Column("exterior_only", sa.Boolean, nullable=False, server_default=sa.false()))
    op.add_column("person", sa.Column("retired", sa.Boolean, nullable=False, server_default=sa.false()))
