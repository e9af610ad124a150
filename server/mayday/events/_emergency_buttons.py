"""The emergency button of a portable radio. It is often pressed by accident, so it is no Mayday by itself."""

from mayday.events.base import Data, clears, event, one_of, text


@event("emergency_button.pressed", critical=True)
class _EmergencyButtonPressed(Data):
    """Asks command to call whoever carries this radio."""

    radio = text("The radio's ID, such as `7001216`, or a seat, such as `16B`.", required=True)
    person = text("The id of who carries it. Default: as the roster and the crews' lists have it.")


@event("emergency_button.answered")
class _EmergencyButtonAnswered(Data):
    """Command has called the radio. A Mayday that follows has its own events."""

    radio = text("As in the press.", required=True)
    outcome = one_of("all_right", "mayday", required=True)
    clears = clears("the presses")
