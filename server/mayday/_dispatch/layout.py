"""What is kept of a taught page: where each part stands, and none of what the page said."""

from typing import Literal, NotRequired, TypedDict

Part = Literal["nature", "address", "units", "channel", "number"]
PARTS: tuple[Part, ...] = ("nature", "address", "units", "channel", "number")
#: The landmark of a piece that holds a date or a time.
WHEN = "when"


class Cut(TypedDict):
    mark: str
    """Literal text, or a key of `looks.WORD_STARTS`."""
    count: int
    """Which one: 1 is the first, and -1 the last."""


class Rule(TypedDict, total=False):
    """A stretch of the page, found by `label` or by `piece`, and then cut down to the part itself."""

    label: str
    opens_line: bool
    below: bool
    """The part is on the line after its label."""
    runs_on: bool
    """The next label on the line ends it."""
    ahead_of: str
    """The label of the notes, in which a caller's words may look like this label."""
    piece: int
    start: Cut
    end: Cut
    tail: str
    """Words to drop from its end."""


class Landmark(TypedDict):
    piece: int
    holds: str
    """`WHEN`, or the label that the piece starts with."""


class Layout(TypedDict):
    rules: dict[Part, Rule]
    labels: list[str]
    separator: NotRequired[str]
    pieces: NotRequired[int]
    landmarks: NotRequired[list[Landmark]]


class Reading(TypedDict):
    nature: str | None
    address: str | None
    units: list[str]
    channel: str | None
    number: str | None


def blank() -> Reading:
    return {"nature": None, "address": None, "units": [], "channel": None, "number": None}
