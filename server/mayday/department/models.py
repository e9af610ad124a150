"""The tables of a department's settings."""

from typing import Any

from sqlalchemy import JSON, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from mayday.database import Base


class Station(Base):
    """A department that has set nothing yet has no row."""

    __tablename__ = "station"

    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), primary_key=True)
    channels: Mapped[list[str]] = mapped_column(JSON)
    hospitals: Mapped[list[dict[str, Any]]] = mapped_column(JSON)


class AdoptedGuideline(Base):
    """A copy, of a built-in one too: an upgrade must not change a procedure that crews have trained on."""

    __tablename__ = "adopted_guideline"

    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), primary_key=True)
    source: Mapped[str]
    loaded: Mapped[dict[str, Any]] = mapped_column(JSON)
