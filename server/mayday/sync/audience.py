"""Which connected devices follow which incidents."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Generic, TypeVar

Listener = TypeVar("Listener")


class Audience(Generic[Listener]):
    """One department's. It is indexed, since looking through 2,000 devices would cost as much as a commit."""

    def __init__(self) -> None:
        self._followed: dict[Listener, set[str | None]] = {}
        self._followers: defaultdict[str | None, set[Listener]] = defaultdict(set)

    def __len__(self) -> int:
        return len(self._followed)

    def everyone(self) -> list[Listener]:
        return list(self._followed)

    def of(self, incident_id: str) -> set[Listener]:
        return self._followers.get(None, set()) | self._followers.get(incident_id, set())

    def add(self, listener: Listener, incident_ids: Iterable[str | None]) -> None:
        """None stands for every incident."""
        followed = self._followed.setdefault(listener, set())
        for each in incident_ids:
            followed.add(each)
            self._followers[each].add(listener)

    def remove(self, listener: Listener) -> None:
        for each in self._followed.pop(listener, ()):
            self._followers[each].discard(listener)
            if not self._followers[each]:
                del self._followers[each]
