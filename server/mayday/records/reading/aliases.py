"""Ids that have been declared to mean the same thing."""


class Aliases:
    def __init__(self) -> None:
        self._parents: dict[str, str] = {}

    def of(self, name: str) -> str:
        """The id that stands for this one."""
        while name in self._parents:
            name = self._parents[name]
        return name

    def join(self, name: str, into: str) -> None:
        """A ring is harmless."""
        if self.of(name) != self.of(into):
            self._parents[self.of(name)] = self.of(into)
