"""The tables of the roster. Incidents keep their own copy of each name, so rows here can be deleted."""

from sqlalchemy import JSON, ForeignKey, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column

from mayday.database import Base, new_id


class Unit(Base):
    __tablename__ = "unit"
    __table_args__ = (UniqueConstraint("department_id", "key"),)

    id: Mapped[str] = mapped_column(primary_key=True, default=new_id)
    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"))
    name: Mapped[str]
    # The same for every spelling of the name.
    key: Mapped[str]
    # The last riding list that an officer set: people's ids, officer first.
    riding: Mapped[list[str]] = mapped_column(JSON, default=list)
    riding_set_ms: Mapped[int | None]
    # The ID of each seat's radio, the officer's first; empty for a seat that has none.
    radios: Mapped[list[str]] = mapped_column(JSON, default=list, server_default="[]")


class _Seating(Base):
    """What the seats of a unit are called, the officer's first. A department that has not said has no row."""

    __tablename__ = "seating"

    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), primary_key=True)
    names: Mapped[list[str]] = mapped_column(JSON)


class Person(Base):
    """All that is kept of anyone: no phone number, address, pay or medical detail."""

    __tablename__ = "person"

    id: Mapped[str] = mapped_column(primary_key=True, default=new_id)
    department_id: Mapped[str] = mapped_column(ForeignKey("department.id"), index=True)
    first_name: Mapped[str]
    last_name: Mapped[str]
    rank: Mapped[str]
    badge: Mapped[str]
    unit_id: Mapped[str | None] = mapped_column(ForeignKey("unit.id"), index=True)
    radio: Mapped[str] = mapped_column(default="", server_default="")
    # Not cleared for interior work. The reason is never kept.
    exterior_only: Mapped[bool] = mapped_column(default=False, server_default=false())
    # Offered nowhere. The row stays, so that someone who returns keeps their printed tag.
    retired: Mapped[bool] = mapped_column(default=False, server_default=false())
