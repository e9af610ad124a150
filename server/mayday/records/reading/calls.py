"""Follows each Mayday through a log."""

import re
from collections.abc import Iterable
from copy import copy

from mayday.records.reading.aliases import Aliases
from mayday.records.reading.facts import Fact
from mayday.records.reading.maydays import STATES, LastKnown, Mayday, Team, Victim
from mayday.records.reading.tags import Person, Tags
from mayday.sync.hashes import Json


class Calls:
    def __init__(self, facts: Iterable[Fact], tags: Tags, guideline: Json | None = None) -> None:
        self.maydays: dict[str, Mayday] = {}
        self.links = Aliases()
        self._tags = tags
        self._flags_reassignment = bool(guideline and guideline["rescue"]["flag_reassignment"])
        for fact in facts:
            if fact.type == "maydays.linked" and not fact.undone:
                self.links.join(fact.data["mayday"], fact.data["same_as"])

    def in_trouble(self) -> set[Person]:
        """The victims of an open Mayday who are not yet out."""
        victims = (victim for each in self.maydays.values() if each.open for victim in each.subjects.values())
        return {victim.person for victim in victims if victim.person and victim.status != "out"}

    def apply(self, fact: Fact) -> None:
        if fact.type in ("crew.assigned", "crew.staged", "rescue.assigned"):
            self._flag_reassignment(fact)
        if fact.type == "assignment.approved":
            for each in self._tags.crews.values():
                each.unapproved.difference_update(fact.data["clears"])
        elif fact.type == "alarm.seen":
            for mayday in self.maydays.values():
                if fact.data["alarm"] in mayday._current:
                    mayday.facts.append(fact)
        elif fact.type == "mayday.declared":
            mayday = self._file(fact.id, fact)
            _raise(mayday, fact.id)
            mayday.time_ms = min(mayday.time_ms, fact.time_ms)
            if not mayday.origin and (crew := self._tags.crews.get(fact.data.get("crew", ""))):
                place = next((person.place for person in crew.inside), "") or crew.place
                mayday.origin = LastKnown(crew, crew.assignment, place)
        elif "mayday" in fact.data and fact.type != "resources.requested":
            self._follow(self._file(fact.data["mayday"], fact), fact)
        if fact.type in ("mayday.declared", "crew.assigned"):
            self._note_backup(fact)
        elif fact.type == "people.exited":
            self._end_teams(fact.data["people"], fact)

    def _flag_reassignment(self, fact: Fact) -> None:
        """In a Mayday, crews keep their assignments. An order of command's own settles the matter."""
        crew = self._tags.crew(fact.data["crew"])
        if fact.role == "command":
            crew.unapproved.clear()
        elif self._flags_reassignment and any(mayday.open for mayday in self.maydays.values()):
            crew.unapproved.add(fact.id)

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
                mayday._current.clear()
                _raise(mayday, fact.id)
                for victim in mayday.subjects.values():
                    victim.lose()
            case "rescue.assigned":
                crew = self._tags.crew(data["crew"])
                # Command and the team's own leader may both record one deployment.
                if not any(team.crew is crew and team.working for team in mayday.teams):
                    people = self._tags.each(data["people"])
                    mayday.teams.append(Team(crew, people, data.get("rit", False), fact.time_ms, id=fact.id))
            case "victim.named":
                self._name(mayday, fact)
            case "victim.progressed":
                self._progress(self._subject(mayday, fact), fact)
            case "victim.moved":
                victim = self._subject(mayday, fact)
                victim.moves.append(fact)
                if not victim.key.startswith("#"):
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
            victim.person, victim.guessed_seat = person, fact.data["person"]
            victim.last_known = LastKnown(person.crew, person.crew.assignment, person.whereabouts)
            victim.last_entry = copy(person.entry)
        if fact.data["person"] not in self._tags.guessed_seats:
            victim.guessed_seat = ""
        person.trail.append(fact)
        victim.identifies |= not fact.data.get("additional")
        victim.marks.add(fact.id)
        _worsen(mayday, fact.id)

    def _progress(self, victim: Victim, fact: Fact) -> None:
        victim.news.append(fact)
        rank = STATES.index(fact.data["state"])
        for mark in fact.data["clears"]:
            if rank >= victim.best_news.get(mark, 0):
                victim.best_news[mark], victim._best[mark] = rank, fact
        if fact.data["state"] == "out" and not victim.key.startswith("#"):
            self._tags.person(victim.key).exit(fact)
            self._end_teams([victim.key], fact)

    def _subject(self, mayday: Mayday, fact: Fact) -> Victim:
        place = re.fullmatch(r"(.*)(#\d+)", fact.data["victim"])
        if place and self.links.of(place[1]) == mayday.id:
            key = place[2]
        else:
            person = self._tags.person(fact.data["victim"])
            person.trail.append(fact)
            key = person.id
        return mayday.subjects.setdefault(key, Victim(mayday, key))

    def _end_teams(self, leavers: list[str], fact: Fact) -> None:
        """A team's turn ends when the last of its own people comes out."""
        left = set(self._tags.each(leavers))
        for team in (team for mayday in self.maydays.values() for team in mayday.teams if team.working):
            if left.intersection(team.people) and not any(person.inside for person in team.people):
                team.working, team.ended_ms = False, fact.time_ms

    def _note_backup(self, fact: Fact) -> None:
        """When a Mayday first had a second RIT, beside the one that is deployed or about to be."""
        for mayday in self.maydays.values():
            if mayday.open and mayday.backup_ms is None:
                crews = self._tags.crews.values()
                standing = sum(crew.rit and any(each.on_scene for each in crew.members) for crew in crews)
                if standing >= (1 if any(team.rit for team in mayday.teams) else 2):
                    mayday.backup_ms = fact.time_ms


def _raise(mayday: Mayday, mark: str) -> None:
    if mark not in mayday.calls:
        mayday._raised.append(mark)
    for marks in (mayday.calls, mayday._current, mayday.unacknowledged, mayday.unended):
        marks.add(mark)


def _worsen(mayday: Mayday, mark: str) -> None:
    """Bad news keeps a Mayday open. If it had ended, command has to hear of it anew."""
    if not mayday.open:
        mayday.unacknowledged.add(mark)
    mayday.unended.add(mark)
