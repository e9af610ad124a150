"""Getting each victim out."""

from mayday.events.base import clears, event, flag, id_of, one_of, people, text, texts
from mayday.events.mayday import AboutMayday


class AboutVictim(AboutMayday):
    victim = id_of("the person; for someone unidentified, `MAYDAY#1`, `MAYDAY#2`..")


@event("rescue.assigned", critical=True)
class RescueAssigned(AboutMayday):
    """Sends a crew to the rescue. Its entry is an event of its own."""

    crew = id_of("the crew")
    people = people()
    place = text("Where it is sent.")
    rit = flag("It goes as the rapid intervention team.")


@event("rescue.reported")
class RescueReported(AboutMayday):
    """A progress report."""

    crew = text("The id of the crew that reports.")
    text = text(required=True)


@event("rescue.briefed")
class _RescueBriefed(AboutMayday):
    """A team has been told where the victims are now."""

    crew = id_of("the crew")
    text = text("What it was told.", required=True)
    clears = clears("the reports of a place")


@event("victim.progressed")
class VictimProgressed(AboutVictim):
    """Good news of one victim. Only `out` counts as an exit."""

    state = one_of("located", "removing", "out", required=True)
    crew = text("The id of the crew that did it.")
    self_rescue = flag()
    clears = clears("the events that made this a victim, and for `out` the entries and short PAR answers,")
    doubts = texts(
        "The ids of the orders and moves by which they may be inside, that the author had seen. "
        "Default: those recorded before it.",
        names_event=True,
    )


@event("victim.moved", critical=True)
class VictimMoved(AboutVictim):
    """A new place for one victim's trail."""

    place = text(required=True)
    knows_of = texts(
        'The ids of the "out" and the ending that the author had seen. The first release gives no list.',
        names_event=True,
    )


@event("victim.lost", critical=True)
class VictimLost(AboutVictim):
    """A victim is missing again."""
