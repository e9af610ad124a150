"""The rows of a roster file that are about a unit: a list of apparatus, or the radio of a seat."""

from typing import NamedTuple

from mayday.roster import columns, names
from mayday.roster.columns import Columns
from mayday.roster.sheets import Row

_ABOUT_A_VEHICLE = ("make", "model", "manufacturer", "type", "description", "location", "station", "note")


class UnitRow(NamedTuple):
    unit: str
    #: Both are empty unless it gives a seat its radio.
    seat: str = ""
    radio: str = ""


def is_list_of_units(headings: list[str], fields: Columns, body: list[Row]) -> bool:
    """Unlike a roster whose column of names was not recognized, which must be refused."""
    if "unit" not in fields or columns.has_name(fields):
        return False
    if "seat" in fields:
        return "radio" in fields
    others = (
        index
        for index, heading in enumerate(headings)
        if not fields[index] and not any(word in names.key(heading) for word in _ABOUT_A_VEHICLE)
    )
    may_be_people = any(columns._field_of_cells(columns._cells(body, index)) == "name" for index in others)
    return not may_be_people and not {"rank", "badge", "first_name"} & set(fields)
