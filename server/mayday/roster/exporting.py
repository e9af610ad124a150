"""The roster as a file that importing reads back unchanged."""

from mayday import spreadsheets
from mayday.roster.reading import Entry

FORMATS = ("csv", "xlsx")


def write(people: list[Entry], file_format: str) -> bytes:
    table: list[tuple[str, ...]] = [
        ("First Name", "Last Name", "Rank", "Unit", "Badge"),
        *((each.first_name, each.last_name, each.rank, each.unit, each.badge) for each in people),
    ]
    if any(each.radio or each.exterior_only for each in people):
        more = [
            ("Radio ID", "Interior"),
            *((each.radio, "no" if each.exterior_only else "yes") for each in people),
        ]
        table = [row + cells for row, cells in zip(table, more, strict=True)]
    return spreadsheets.as_csv(table) if file_format == "csv" else spreadsheets.as_workbook(table, "Roster")
