"""The bodies of the roster's routes."""

from marshmallow import Schema, fields, validate

from mayday.access.schemas import Name, Request
from mayday.events.base import Flag, described, flag, one_of, text, texts
from mayday.events.tags import LARGEST_CREW
from mayday.roster import _seats
from mayday.roster.columns import FIELDS
from mayday.roster.exporting import FORMATS
from mayday.text_files import CODE_PAGES


def _radio(about: str) -> Name:
    """Unlike a name, it may be empty."""
    field = Name(about)
    field.validators = [validate.Length(max=100)]
    return field


class RosterPerson(Schema):
    id = text(required=True)
    first_name = text("May be empty, like the rank and the badge.", required=True)
    last_name = text(required=True)
    rank = text(required=True)
    badge = text(required=True)
    unit = text("The id of their usual unit.")
    radio = text("The ID of their own radio.")
    exterior_only = flag("Set if they are not cleared for interior work.")


class RosterUnit(Schema):
    id = text(required=True)
    name = text(required=True)
    riding = texts("The ids of its crew, officer first.", required=True)
    riding_until_ms = fields.Integer(
        metadata=described("When today's list ends. Absent if none was set, and `riding` is the usual crew.")
    )
    radios = texts("The ID of each seat's radio, the officer's first. Empty for a seat that has none.")


class PersonDetails(Request):
    """Whatever is left out is emptied, except that `radio` and `exterior_only` stay as they are."""

    first_name = Name("")
    last_name = Name("", required=True)
    rank = Name("")
    badge = Name("")
    unit = Name("The id of their usual unit.")
    radio = _radio("The ID of their own radio. Empty if they have none.")
    exterior_only = flag("They are not cleared for interior work.")


class UnitDetails(Request):
    name = Name("", required=True)
    radios = fields.List(
        _radio("Empty for a seat that has none."),
        validate=validate.Length(max=_seats.MOST_SEATS),
        metadata=described("The ID of each seat's radio, the officer's first. If left out, they stay."),
    )


class RidingList(Request):
    people = fields.List(
        Name("An id. The officer's is first."), required=True, validate=validate.Length(max=LARGEST_CREW)
    )


class ImportChoices(Request):
    """Corrections to how a file is read."""

    sheet = text()
    code_page = one_of(*CODE_PAGES)
    header_row = fields.Integer(validate=validate.Range(0), metadata=described("0 if there is none."))
    columns = fields.List(one_of("", *FIELDS), metadata=described("What each column holds."))
    new_rows = fields.List(
        fields.Integer(),
        metadata=described("Rows that only share a name or badge with someone on the roster."),
    )


class ImportedPerson(Schema):
    row = fields.Integer(required=True)
    name = text(required=True)
    rank = text(required=True)
    unit = text("Its name.", required=True)
    badge = text(required=True)
    radio = text()
    exterior_only = Flag(allow_none=True, metadata=described("They are not cleared for interior work."))
    change = one_of("added", "updated", "unchanged", required=True)
    doubtful = Flag(required=True, metadata=described("It may, or may not, be someone on the roster."))


class ImportedColumn(Schema):
    heading = text(required=True)
    example = text(required=True)
    holds = one_of("", *FIELDS, about="Empty if it is left out.", required=True)


class ImportPreview(Schema):
    sheet = text(required=True)
    sheets = texts(required=True)
    code_page = one_of(*CODE_PAGES, about="Absent if the file is Unicode.")
    header_row = fields.Integer(required=True)
    columns = fields.List(fields.Nested(ImportedColumn), required=True)
    people = fields.List(fields.Nested(ImportedPerson), required=True, metadata=described("The first 500."))
    warnings = texts("The first 500.", required=True)
    added = fields.Integer(required=True)
    updated = fields.Integer(required=True)
    unchanged = fields.Integer(required=True)
    absent = fields.Integer(
        required=True, metadata=described("On the roster but not in the file. They stay.")
    )
    retired = texts("The names of those whom the file marks as gone, and who are no longer offered.")
    units = texts("The units of a list of apparatus, and those whose seats are given radios.")


class ExportChoices(Request):
    format = fields.String(load_default=FORMATS[0], validate=validate.OneOf(FORMATS))


class _UnprintableNames(Schema):
    names = texts("Their tags have a line to write the name on.", required=True)


class TagChoices(Request):
    unit = Name("The id of the one unit to print, with its people.")
    person = Name("The id of the one person to print.")
