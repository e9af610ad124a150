"""Alembic's entry point. The caller owns the connection and its transaction."""

from alembic import context

from mayday.database import Base

context.configure(connection=context.config.attributes["connection"], target_metadata=Base.metadata)
context.run_migrations()
