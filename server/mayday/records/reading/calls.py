"""Follows each Mayday through a log."""

import re
from collections.abc import Iterable

from mayday.records.reading.aliases import Aliases
from mayday.records.reading.facts import Fact
from mayday.records.reading.maydays import STATES, LastKnown, Mayday, Team, Victim
from mayday.records.reading.tags import Person, Tags


class Calls:
    def __init__(self, facts: Iterable[Fact], tags: Tags) -> None:
        self.maydays: dict[str, Mayday] = {}
        self.links = Aliases()
        self._tags = tags
        for fact in facts:
            if fact.type == "maydays.linked" and not fact.undone:
                self.links.join(fact.data["mayday"], fact.data["same_as"])

    def in_trouble(self) -> set[Person]:
        """The victims of an open Mayday who are not yet out."""
        victims = (victim for each in self.maydays.values() if each.open for victim in each.subjects.values())
        return {victim.person for victim in victims if victim.person and victim.status != "out"}

    def apply(self, fact: Fact) -> None:
        if fact.type == "mayday.declared":
            mayday = self._file(fact.id, fact)
            _raise(mayday, fact.id)
            mayday.time_ms = min(mayday.time_ms, fact.time_ms)
        elif "mayday" in fact.data and fact.type != "resources.requested":
            self._follow(self._file(fact.data["mayday"], fact), fact)
        if fact.type in ("mayday.declared", "crew.assigned"):
            self._note_backup(fact)
        elif fact.type == "people.exited":
            self._end_teams(fact.data["people"])

    def _file(self, call: str, fact: Fact) -> Mayday:
        """Any word of a Mayday opens it, even if the call itself has not arrived."""
        mayday_id = self.links.of(call)
        if mayday_id not in self.maydays:
            self.maydays[mayday_id] = Mayday(mayday_id, fact.time_ms)
            _raise(self.maydays[mayday_id], call)
        self.maydays[mayday_id].facts.append(fact)
        return self.maydays[mayday_id]

    def _follow(self, mayday: Mayday, fact: Fact) -> None:
        data = fact.data
        match fact.type:
            case "mayday.reported":
                earlier = mayday.reports.get(data["field"], {})
                standing = {name: each for name, each in earlier.items() if name not in data["clears"]}
                mayday.reports[data["field"]] = standing | {fact.id: fact}
                if data["field"] == "count":
                    _worsen(mayday, fact.id)
            case "mayday.acknowledged":
                mayday.unacknowledged.difference_update(data["clears"])
            case "mayday.ended":
                mayday.unended.difference_update(data["clears"])
                mayday.unacknowledged = set(mayday.unended)
            case "mayday.reopened":
                _raise(mayday, fact.id)
                for victim in mayday.subjects.values():
                    victim.lose()
            case "rescue.assigned":
                crew = self._tags.crew(data["crew"])
                # Command and the team's own leader may both record one deployment.
                if not any(team.crew is crew and team.working for team in mayday.teams):
                    people = self._tags.each(data["people"])
                    mayday.teams.append(Team(crew, people, data.get("rit", False), fact.time_ms))
            case "victim.named":
                self._name(mayday, fact)
            case "victim.progressed":
                self._progress(self._subject(mayday, fact), fact)
            case "victim.moved":
                if not (victim := self._subject(mayday, fact)).key.startswith("#"):
                    self._tags.person(victim.key).place = data["place"]
            case "victim.lost":
                victim = self._subject(mayday, fact)
                victim.marks.add(fact.id)
                victim.lose()
                _worsen(mayday, fact.id)

    def _name(self, mayday: Mayday, fact: Fact) -> None:
        person = self._tags.person(fact.data["person"])
        victim = mayday.subjects.setdefault(person.id, Victim(mayday, person.id))
        if not victim.person:
            place = person.place if person.inside else person.crew.place
            victim.person, victim.last_known = person, LastKnown(person.crew, person.crew.assignment, place)
        victim.identifies |= not fact.data.get("additional")
        victim.marks.add(fact.id)
        _worsen(mayday, fact.id)

    def _progress(self, victim: Victim, fact: Fact) -> None:
        victim.news.append(fact)
        for mark in fact.data["clears"]:
            victim.best_news[mark] = max(victim.best_news.get(mark, 0), STATES.index(fact.data["state"]))
        if fact.data["state"] == "out" and not victim.key.startswith("#"):
            self._tags.person(victim.key).exit(fact)
            self._end_teams([victim.key])

    def _subject(self, mayday: Mayday, fact: Fact) -> Victim:
        place = re.fullmatch(r"(.*)(#\d+)", fact.data["victim"])
        unidentified = place and self.links.of(place[1]) == mayday.id
        key = place[2] if place and unidentified else self._tags.person(fact.data["victim"]).id
        return mayday.subjects.setdefault(key, Victim(mayday, key))

    def _end_teams(self, leavers: list[str]) -> None:
        """A team's turn ends when the last of its own people comes out."""
        left = set(self._tags.each(leavers))
        for team in (team for mayday in self.maydays.values() for team in mayday.teams):
            if left.intersection(team.people) and not any(person.inside for person in team.people):
                team.working = False

    def _note_backup(self, fact: Fact) -> None:
        """When a Mayday first had a second RIT, beside the one that is deployed or about to be."""
        for mayday in self.maydays.values():
            if mayday.open and mayday.backup_ms is None:
                crews = self._tags.crews.values()
                standing = sum(crew.rit and any(each.on_scene for each in crew.members) for crew in crews)
                if standing >= (1 if any(team.rit for team in mayday.teams) else 2):
                    mayday.backup_ms = fact.time_ms


def _raise(mayday: Mayday, mark: str) -> None:
    for marks in (mayday.calls, mayday.unacknowledged, mayday.unended):
        marks.add(mark)


def _worsen(mayday: Mayday, mark: str) -> None:
    """Bad news keeps a Mayday open. If it had ended, command has to hear of it anew."""
    if not mayday.open:
        mayday.unacknowledged.add(mark)
    mayday.unended.add(mark)
