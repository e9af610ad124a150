"""Each roll call, and what it came to."""

from dataclasses import dataclass, field
from typing import NamedTuple

from mayday.records.reading.calls import Calls
from mayday.records.reading.facts import Fact
from mayday.records.reading.tags import Person, Tags


class Count(NamedTuple):
    present: list[Person]
    missing: list[Person]
    waiting: list[Person]

    @property
    def total(self) -> int:
        return sum(map(len, self))


class Result(NamedTuple):
    outcome: str
    """`complete`; `short`: all answered for, but someone missing; or `abandoned`: given up before that."""
    time_ms: int
    tally: Count


@dataclass(eq=False)
class Par:
    start: Fact
    covered: dict[Person, None]
    present: set[Person] = field(default_factory=set)
    reported_short: dict[Person, None] = field(default_factory=dict)
    """Everyone whom an answer gave as missing, even if found before it ended."""
    failed_ms: int | None = None
    result: Result | None = None
    """None while it runs."""

    def tally(self, victims: set[Person]) -> Count:
        count = Count([], [], [])
        for person in self.covered:
            if person.shorts or person in victims:
                count.missing.append(person)
            else:
                (count.present if person in self.present else count.waiting).append(person)
        return count

    def fail(self, fact: Fact) -> None:
        if self.failed_ms is None:
            self.failed_ms = fact.time_ms


class Pars:
    def __init__(self, tags: Tags, calls: Calls) -> None:
        self.all: dict[str, Par] = {}
        self.evacuation_orders: set[str] = set()
        """Those that nobody has lifted."""
        self._tags, self._calls = tags, calls

    def apply(self, fact: Fact) -> None:
        data = fact.data
        match fact.type:
            case "par.started":
                for par in self._running():
                    if par.start.id in data["clears"]:
                        self._give_up(par, fact)
                victims = self._calls.in_trouble()
                everyone = (each for each in self._tags.people.values() if each.on_scene or each in victims)
                self.all[fact.id] = Par(fact, dict.fromkeys(everyone))
            case "par.answered":
                self._answer(fact)
            case "par.abandoned":
                if data["par"] in self.all and not self.all[data["par"]].result:
                    self._give_up(self.all[data["par"]], fact)
            case "crew.checked_in" | "person.checked_in":
                for par in self._running():
                    par.covered |= dict.fromkeys(self._tags.checked_in(fact))
            case "victim.named":
                self._ask_again([data["person"]])
            case "people.entered":
                # In an evacuation, going back in also voids a count that was finished.
                if self.evacuation_orders and self.all:
                    _void_if_complete(next(reversed(self.all.values())))
                self._ask_again(data["people"])
            case "evacuation.ordered":
                self.evacuation_orders.add(fact.id)
            case "evacuation.lifted":
                self.evacuation_orders.difference_update(data["clears"])

    def _answer(self, fact: Fact) -> None:
        clears = set(fact.data["clears"])
        missing = self._tags.each(fact.data["missing"])
        present = [person for person in self._tags.each(fact.data["present"]) if person not in missing]
        for person in present:
            person.shorts -= clears
        for person in missing:
            person.shorts.add(fact.id)
        victims = self._calls.in_trouble()
        # An answer that took someone to be outside does not vouch for them inside.
        vouched = {each for each in present if not each.inside or each.entries & clears} - victims

        for par in (self.all[name] for name in fact.data["pars"] if name in self.all):
            if missing:
                _void_if_complete(par)
            if par.result:
                continue
            par.present = (par.present | vouched) - set(missing)
            par.covered |= dict.fromkeys(missing)
            par.reported_short |= dict.fromkeys(missing)
            if missing:
                par.fail(fact)
            count = par.tally(victims)
            if count.present and len(count.present) == count.total:
                par.result = Result("complete", fact.time_ms, count)

    def _give_up(self, par: Par, fact: Fact) -> None:
        count = par.tally(self._calls.in_trouble())
        par.result = Result(
            "short" if count.missing and not count.waiting else "abandoned", fact.time_ms, count
        )
        par.fail(fact)

    def _ask_again(self, tag_ids: list[str]) -> None:
        people = self._tags.each(tag_ids)
        for par in self._running():
            par.covered |= dict.fromkeys(people)
            par.present.difference_update(people)

    def _running(self) -> list[Par]:
        return [par for par in self.all.values() if not par.result]


def _void_if_complete(par: Par) -> None:
    if par.result and par.result.outcome == "complete":
        par.result = None
