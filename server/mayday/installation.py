"""The few values that belong to the server as a whole. In the database, all its processes agree on them."""

from collections.abc import Callable

from sqlalchemy.orm import Mapped, mapped_column

from mayday.database import Base, db, writing


class Installation(Base):
    __tablename__ = "installation"

    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[str]


def recall(name: str) -> str | None:
    kept = db.session.get(Installation, name)
    return kept.value if kept else None


def keep(name: str, value: str) -> None:
    with writing():
        db.session.merge(Installation(name=name, value=value))


def recall_or_make(name: str, make: Callable[[], str]) -> str:
    """For a key: it is made on first use, so there is no default secret."""
    if (value := recall(name)) is not None:
        return value
    with writing():
        if (value := recall(name)) is None:
            value = make()
            db.session.add(Installation(name=name, value=value))
    return value
