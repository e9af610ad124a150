"""The table of drills that the server plays. How far each has got is in its log."""

from typing import Any

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from mayday.database import Base


class Drill(Base):
    __tablename__ = "drill"

    incident_id: Mapped[str] = mapped_column(primary_key=True)
    """No foreign key: an incident that a device has opened may still be on its way."""
    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), index=True)
    scenario: Mapped[dict[str, Any]] = mapped_column(JSON)
    """A copy, so that neither an edit nor an upgrade changes a drill that is under way."""
    speed: Mapped[int]
    trainee: Mapped[str]
    """Empty if no name was given."""
    device_id: Mapped[str | None]
    """The device that asked for it."""
    created_ms: Mapped[int]
