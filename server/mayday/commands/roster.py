"""`mayday roster`."""

import json
from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

import click

from mayday.access.models import Department
from mayday.commands.options import with_department
from mayday.errors import Refusal
from mayday.roster import columns, exporting, importing, matching, sheets
from mayday.roster.reading import Choices
from mayday.text_files import CODE_PAGES

_DETAILS = ("first_name", "last_name", "rank", "unit", "badge")


@click.group()
def roster() -> None:
    """Import and export the roster."""


def _split_columns(_context: click.Context, _option: click.Parameter, text: str | None) -> list[str] | None:
    if text is None:
        return None
    fields = [field.strip() for field in text.split(",")]
    if unknown := [field for field in fields if field not in ("", *columns.FIELDS)]:
        raise click.BadParameter(f"{unknown[0]!r} is not one of {', '.join(columns.FIELDS)}.")
    return fields


@roster.command("import")
@click.argument("file", type=click.File("rb"))
@click.option("--dry-run", is_flag=True, help="Show what would be imported, and save nothing.")
@click.option("--json", "as_json", is_flag=True, help="Print the people and warnings as JSON.")
@click.option(
    "--columns",
    callback=_split_columns,
    help=f"What each column holds, such as name,,badge. From: {', '.join(columns.FIELDS)}.",
)
@click.option("--header-row", type=click.IntRange(0), help="The row of headings; 0 if there is none.")
@click.option("--sheet", help="The workbook's sheet to read.")
@click.option(
    "--code-page", type=click.Choice(CODE_PAGES), help="The encoding of a file that is not Unicode."
)
@click.option(
    "--new-row",
    "new_rows",
    type=int,
    multiple=True,
    help="A row that only shares a name or badge with someone on the roster.",
)
@with_department
def import_file(department: Department, file: BinaryIO, dry_run: bool, as_json: bool, **choices: Any) -> None:
    """Add and update people from a CSV, TSV or xlsx FILE. Nobody is removed for being absent from it."""
    planner = partial(matching.plan, file.read(sheets.LARGEST_FILE_BYTES + 1), Choices(**choices))
    try:
        if dry_run:
            plan = planner(*importing._with_retired(department.id))
            importing.require_people(plan)
        else:
            plan = importing.run(department.id, planner)
    except Refusal as refusal:
        raise _naming_options(refusal) from None
    if as_json:
        people = [{key: getattr(change.person, key) for key in _DETAILS} for change in plan.changes]
        click.echo(json.dumps({"people": people, "warnings": plan.reading.warnings}))
    else:
        _show(plan, dry_run)


def _naming_options(refusal: Refusal) -> Refusal:
    if not refusal.errors:
        return refusal
    options = ", or ".join(
        f"{what} with --{name.replace('_', '-')}" for name, (what,) in refusal.errors.items()
    )
    return Refusal(f"{refusal.message} You can give {options}.", status=refusal.status, code=refusal.code)


def _show(plan: matching.Plan, dry_run: bool) -> None:
    for change in plan.changes:
        each = change.person
        notes = (
            each.radio and f"radio {each.radio}",
            "not cleared for interior work" if each.exterior_only else "",
        )
        details = (each.name, each.rank, each.unit, each.badge, *notes)
        click.echo(f"{change.kind:<10}{', '.join(filter(None, details))}")
    for each in plan.retiring.values():
        click.echo(f"{'retired':<10}{each.name}")
    for unit, seat, radio in plan.reading.unit_rows:
        click.echo(f"{'unit':<10}{unit}{radio and f', seat {seat}, radio {radio}'}")
    for warning in plan.reading.warnings:
        click.echo(f"Warning: {warning}", err=True)
    counts = Counter(change.kind for change in plan.changes)
    summary = f"{counts['added']} added, {counts['updated']} updated, {counts['unchanged']} unchanged"
    summary += f", {len(plan.retiring)} retired" if plan.retiring else ""
    if listed := {row.unit for row in plan.reading.unit_rows}:
        summary += f"; units: {len(listed)}"
    absent = f"; {plan.absent} on the roster but not in the file" if plan.absent else ""
    click.echo(f"{summary}{absent}.{' Nothing was saved.' if dry_run else ''}")


@roster.command("export")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@with_department
def export_file(department: Department, file: Path) -> None:
    """Write the roster to FILE: a workbook if its name ends in .xlsx, else CSV."""
    people, _ = importing.current(department.id)
    file.write_bytes(
        exporting.write(list(people.values()), "xlsx" if file.suffix.lower() == ".xlsx" else "csv")
    )
    click.echo(f"Wrote {file}. People: {len(people)}.")
