"""The life of an incident, and corrections to its log."""

from marshmallow import fields

from mayday.events.base import Data, clears, described, event, flag, id_of, one_of, text, texts, whole

_LARGEST_MS = 2**53 - 1


@event("incident.described")
class IncidentDescribed(Data):
    """Sets the details that it carries, and leaves the others."""

    name = text()
    kind = text("Such as 'Dwelling fire'.")
    address = text()
    municipality = text()
    channel = text("The fireground radio channel.")
    alternate_channel = text("Where other traffic goes during a Mayday.")
    commander = text("Who had command, for the record of an incident at which nobody was named at the time.")


@event("incident.opened", permanent=True, any_version=True, joining=True)
class IncidentOpened(IncidentDescribed):
    """Opens an incident, under the guideline that it keeps to its end."""

    # Not checked here: a refusal would lose the opening, and the board falls back to `standard`.
    guideline = fields.Raw(metadata=described("A snapshot of a Guideline. Default: `standard`."))
    drill = flag()
    from_page = flag("Several devices may each open it, so its details give way to all others.")


@event("incident.closed")
class IncidentClosed(Data):
    """Closes the incident. It is void if a Mayday is open or an evacuation waits for anyone, and from the
    moment that there is bad news which it does not name."""

    clears = clears("the Maydays, open entries, short PAR answers, evacuation orders and open alerts")
    doubts = texts(
        "The ids of each person's latest entry, and of the events by which anyone may be inside, that the "
        "author had seen. Default: those recorded before it.",
        names_event=True,
    )


@event("incident.reopened")
class IncidentReopened(Data):
    """Takes back the closings that it names."""

    closings = texts("The ids of `incident.closed` events.", required=True, names_event=True)


@event("incidents.joined", joining=True)
class IncidentsJoined(Data):
    """Two incidents are one fire. Written into both logs, so that each leads to the other."""

    incident = id_of("the incident that is joined")
    into = id_of("the incident whose name and guideline stand")


@event("clock.moved", critical=True, permanent=True)
class _ClockMoved(Data):
    """A device found that a clock had been set back. The times of earlier events move with it, so that no
    timer runs backwards. Reports of one step from several devices count once."""

    back_ms = whole(1, _LARGEST_MS, "How far.", required=True)
    moves = one_of(
        "none",
        "own",
        "all",
        about="Whose events move: nobody's, as the device kept its time; the device's own, as it was ahead "
        "of the server; or everyone's, as the server's clock was set.",
        required=True,
    )
    since_ms = whole(0, _LARGEST_MS, "Only events written from this Unix time on move. Default: any.")


@event("rules.required", critical=True, permanent=True, unlisted=True)
class _RulesRequired(Data):
    """The app records this when it starts an incident, or else beside its first tap there. An app with older
    rules might show a wrong board, so it says that its board is incomplete."""

    edition = whole(2, 1_000_000, "Of the board's rules. The first release has edition 1.", required=True)


@event("note.added")
class NoteAdded(Data):
    """Free text for the log."""

    text = text(required=True)


@event("action.undone", retroactive=True, joining=True, unlisted=True)
class ActionUndone(Data):
    """Takes back events. An opening, a Mayday call and an evacuation order cannot be taken back."""

    events = texts("The ids of the events.", required=True, names_event=True)
    removes_victim = flag("Needed to take back a `victim.named` that another device recorded.")
