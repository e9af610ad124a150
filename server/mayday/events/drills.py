"""What the server adds to a drill, beside the entries of the crews that it plays."""

from mayday.events.base import Data, event, text, whole


@event("drill.started")
class DrillStarted(Data):
    """The scenario's clock starts."""

    title = text(required=True)
    briefing = text("What the trainee is told beforehand.")


@event("radio.called")
class RadioCalled(Data):
    """Words on a drill's radio. They change nothing on the board."""

    speaker = text(required=True)
    text = text(required=True)


@event("drill.cued", unlisted=True)
class DrillCued(Data):
    """In place of a radio call: the words for the person who has taken over a part."""

    crew = text("The id of the crew. Default: the part is dispatch.")
    text = text(required=True)


@event("drill.advanced", unlisted=True)
class DrillAdvanced(Data):
    """A beat of the scenario has been played."""

    beat = whole(1, 999, "Its place in the scenario, from 1.", required=True)
    missed = text("What the beat had waited for in vain.")


@event("drill.ended")
class DrillEnded(Data):
    """The scenario is over. The crews still answer, until the incident is closed."""
