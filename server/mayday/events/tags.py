"""The tag board: who is here, with whom, doing what, inside or out."""

from marshmallow import fields

from mayday.events.base import Data, clears, event, flag, id_of, one_of, people, text, texts, whole

LARGEST_CREW = 99


class Tag(Data):
    """A person. Someone on the roster has the same id on every device."""

    id = id_of("the person")
    name = text("First name, then last.", required=True)
    last_name = text("Default: the last word of the name.")
    rank = text()


@event("crew.checked_in", critical=True, identifying=True)
class CrewCheckedIn(Data):
    """A whole crew, officer first. Seats up to `head_count` that have no name get the ids `CREW#1`,
    `CREW#2`... Named people take the seats in order, so checking a crew in twice doubles nobody."""

    crew = id_of("the crew")
    name = text(required=True)
    department = text("Set for a crew from another department.")
    people = fields.List(fields.Nested(Tag))
    head_count = whole(0, LARGEST_CREW)


@event("person.checked_in", critical=True, identifying=True)
class PersonCheckedIn(Data):
    """One more person, for a crew or alone."""

    person = fields.Nested(Tag, required=True)
    crew = text("The id of the crew. Default: a crew of one, with the person's id.")


@event("person.named", identifying=True)
class PersonNamed(Data):
    """Names a seat, or corrects a name."""

    person = fields.Nested(Tag, required=True)


@event("people.matched", identifying=True)
class PeopleMatched(Data):
    """Two tags are the same person. If they bear different names and the one that goes checks in
    elsewhere, it is its own person again: the other was only riding in its place."""

    person = id_of("the tag that goes")
    same_as = id_of("the tag that stays")
    riding_for = text("The name on the tag that goes, if that is someone else, whose place was taken.")


@event("people.regrouped")
class PeopleRegrouped(Data):
    """Moves people to a crew: a move, a merge, or with a new crew a split. Nobody enters or exits by it."""

    people = people()
    crew = id_of("the crew they join")
    name = text("The name of a new crew.")
    doubts = texts(
        "The ids of the other crews' lists, and of the doubts raised by them, that this move settles. "
        "Default: all that were recorded before it.",
        names_event=True,
    )


@event("crew.assigned")
class CrewAssigned(Data):
    """Gives a crew a task, a place, or both."""

    crew = id_of("the crew")
    people = people()
    assignment = text()
    place = text("Becomes the last known place of `people`, and of no other member.")
    rit = flag("The task is to stand by as the rapid intervention team.")
    outside_task_force = flag("An order to a task force unit from anyone but its leader.")
    life_safety = flag("That order is for immediate life safety, which is the one exception.")


@event("assignment.approved")
class AssignmentApproved(Data):
    """Command approves a change of assignment that someone else made during a Mayday."""

    clears = clears("the assignments")


@event("crew.staged")
class CrewStaged(Data):
    """Ends a crew's task. Anyone who is inside stays inside."""

    crew = id_of("the crew")
    area = one_of("staging", "rehab", required=True)


@event("people.entered", critical=True)
class PeopleEntered(Data):
    """People go into the hazard zone. Each is inside until an exit names this event."""

    people = people()
    side = text("The side that they went in by.")
    still = flag("They have not just gone in: this answers a question about where they are.")


@event("people.exited")
class PeopleExited(Data):
    """People are seen outside. If it is back-dated, it clears nothing that happened after its time."""

    people = people()
    side = text("The side that they came out by.")
    clears = clears("the entries and short PAR answers")
    doubts = texts(
        "The ids of the orders, moves and other events by which they may be inside, that the author had "
        "seen. Default: those recorded before it, except a move that has parted `people`.",
        names_event=True,
    )


@event("people.released")
class PeopleReleased(Data):
    """People leave the scene. Anyone who is missing, inside or may be inside stays on the board."""

    people = people()
    clears = clears("the check-ins")
