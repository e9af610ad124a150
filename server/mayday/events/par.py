"""Roll calls: the personnel accountability report (PAR)."""

from mayday.events.base import Data, clears, event, id_of, text, texts


@event("par.started")
class ParStarted(Data):
    """Starts a roll call of everyone checked in. An unfinished one that it names is abandoned."""

    reason = text()
    clears = clears("the unfinished PARs, the open Maydays and all else that calls for a PAR")


@event("par.answered", critical="missing")
class ParAnswered(Data):
    """One crew's answer, by name. Someone in neither list has not answered."""

    pars = texts("The ids of the unfinished PARs that it answers.", required=True, names_event=True)
    crew = id_of("the crew")
    present = texts("The ids of the people who were seen.", required=True)
    missing = texts("The ids of the people who were not.", required=True)
    clears = clears("the short answers and open entries of those present")


@event("par.abandoned")
class ParAbandoned(Data):
    """Gives up a roll call. Whoever it found missing stays missing."""

    par = id_of("the PAR", names_event=True)
