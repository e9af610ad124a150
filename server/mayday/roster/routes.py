"""The roster's files: importing, exporting and printed tags."""

from collections import Counter
from typing import Any

from flask import Response, request
from flask_smorest import Blueprint

from mayday.access.guard import allow, caller
from mayday.access.models import Department
from mayday.apart import run_apart
from mayday.database import db, release_connection
from mayday.roster import exporting, importing, matching, schemas, sheets, store, tags
from mayday.roster.models import Person, Unit
from mayday.roster.reading import Choices
from mayday.transfers import download, gives_file, takes_file

blueprint = Blueprint("roster", __name__, description="The roster as files.")

MOST_SHOWN = 500


@blueprint.post("/roster/preview")
@allow("admin")
@takes_file
@blueprint.arguments(schemas.ImportChoices, location="query")
@blueprint.response(200, schemas.ImportPreview)
def preview(choices: dict[str, Any]) -> dict[str, Any]:
    """Show what importing a CSV, TSV or xlsx file would do, and save nothing."""
    return _describe(_planner(choices)(*importing._with_retired(caller().department_id)))


@blueprint.post("/roster")
@allow("admin")
@takes_file
@blueprint.arguments(schemas.ImportChoices, location="query")
@blueprint.response(200, schemas.ImportPreview)
def import_file(choices: dict[str, Any]) -> dict[str, Any]:
    """Add and update the people of a file. Nobody is removed for being absent from it."""
    return _describe(importing.run(caller().department_id, _planner(choices)))


@blueprint.get("/roster")
@allow("admin")
@gives_file
@blueprint.arguments(schemas.ExportChoices, location="query")
def export_file(choices: dict[str, str]) -> Response:
    """The roster as CSV or as a workbook."""
    people, _ = importing.current(caller().department_id)
    release_connection()
    content = run_apart(exporting.write, list(people.values()), choices["format"])
    return download(content, f"roster.{choices['format']}")


@blueprint.get("/roster/tags")
@allow("member")
@gives_file
@blueprint.arguments(schemas.TagChoices, location="query")
def print_tags(choices: dict[str, str]) -> Response:
    """A PDF of unit passports and name tags."""
    department = db.session.get_one(Department, caller().department_id)
    people, _ = importing.current(department.id)
    units = store.units_of(department.id)
    if "person" in choices:
        person = store.find(Person, department.id, choices["person"])
        units, people = [], {person.id: people[person.id]}
    elif "unit" in choices:
        units = [store.find(Unit, department.id, choices["unit"])]
        people = {key: each for key, each in people.items() if each.unit == units[0].name}
    release_connection()
    sheet = run_apart(tags.print_sheet, department.name, {unit.id: unit.name for unit in units}, people)
    return download(sheet, "tags.pdf")


@blueprint.get("/roster/tags/unprintable")
@allow("member")
@blueprint.response(200, schemas._UnprintableNames)
def _unprintable_names() -> dict[str, list[str]]:
    """The people whose names the tags' font cannot print."""
    people, _ = importing.current(caller().department_id)
    release_connection()
    unusual = [each.name for each in people.values() if not each.name.isascii()]
    return {"names": run_apart(tags._unprintable, unusual) if unusual else []}


def _planner(choices: dict[str, Any]) -> importing.Planner:
    request.max_content_length = sheets.LARGEST_FILE_BYTES
    release_connection()
    data = request.get_data()

    def plan(roster: matching.Roster, unit_names: list[str]) -> matching.Plan:
        release_connection()
        return run_apart(matching.plan, data, Choices(**choices), roster, unit_names)

    return plan


def _describe(plan: matching.Plan) -> dict[str, Any]:
    reading = plan.reading
    counts = Counter(change.kind for change in plan.changes)
    return {
        "sheet": reading.sheet,
        "sheets": reading.sheets,
        **({"code_page": reading.code_page} if reading.code_page else {}),
        "header_row": reading.header_row,
        "columns": [
            {"heading": heading, "example": example, "holds": holds}
            for heading, example, holds in zip(
                reading.headings, reading.examples, reading.columns, strict=True
            )
        ],
        "people": [
            {**vars(each.person), "name": each.person.name, "change": each.kind, "doubtful": each.doubtful}
            for each in plan.changes[:MOST_SHOWN]
        ],
        "warnings": reading.warnings[:MOST_SHOWN],
        **{kind: counts[kind] for kind in ("added", "updated", "unchanged")},
        "absent": plan.absent,
        "retired": [each.name for each in plan.retiring.values()],
        "units": list(dict.fromkeys(row.unit for row in reading.unit_rows)),
    }
