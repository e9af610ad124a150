"""The roster as a file that importing reads back unchanged."""

from mayday import spreadsheets
from mayday.roster.reading import Entry

FORMATS = ("csv", "xlsx")


def write(people: list[Entry], file_format: str) -> bytes:
    table = [
        ("First Name", "Last Name", "Rank", "Unit", "Badge"),
        *((each.first_name, each.last_name, each.rank, each.unit, each.badge) for each in people),
    ]
    return spreadsheets.as_csv(table) if file_format == "csv" else spreadsheets.as_workbook(table, "Roster")
