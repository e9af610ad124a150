"""Breathing air."""

from mayday.events.base import Data, event, one_of, people, text, whole


@event("air.read")
class AirRead(Data):
    """A cylinder gauge reading. It holds until the person next comes out."""

    people = people()
    pressure = whole(0, 10_000, required=True)
    unit = one_of("psi", "bar", required=True)
    cylinder = text("The name of one of the guideline's cylinders. Default: its first.")
