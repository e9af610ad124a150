"""`mayday export` and `mayday purge`."""

from datetime import date, datetime
from pathlib import Path
from zoneinfo import ZoneInfo

import click

from mayday._keeping import choosing, deleting
from mayday._keeping.choosing import Chosen, Plan
from mayday._keeping.exporting import Export
from mayday._keeping.fires import Fire
from mayday.access.models import Department
from mayday.clock import now_ms
from mayday.commands import _existing_data
from mayday.commands.options import with_department
from mayday.errors import Refusal
from mayday.records.words import clipped, count, listed
from mayday.settings import current_settings


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@_existing_data.required
@with_department
def export(department: Department, folder: Path) -> None:
    """Write every incident's log and record, and the roster, into DIR. It holds no key or token."""
    if folder.exists() and any(folder.iterdir()):
        raise Refusal(f"{folder} is not empty. Choose a new folder, so that nothing is overwritten.")
    made = Export(department, apart=False)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    for path, content in made.files():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)
    incidents = count(made.incidents, "incident")
    click.echo(f"Exported the roster and {incidents} to {folder}. It holds names: keep it private.")
    if not made.incidents:
        click.echo("Warning: it found no incidents. If there should be some, check --data.", err=True)
    if made.without_records:
        raise Refusal(
            f"Every log is there, but not the record of {count(len(made.without_records), 'incident')}. "
            f"See why with: mayday report {made.without_records[0]} -o FILE"
        )


def _day(written: str) -> date:
    try:
        return date.fromisoformat(written)
    except ValueError:
        raise click.BadParameter(f"{written} is not a year, month and day, such as 2020-01-31.") from None


@click.command()
@click.option(
    "--before",
    metavar="DATE",
    type=_day,
    required=True,
    help="Such as 2020-01-31, in the department's time zone. That day itself is kept.",
)
@click.option("--drills", is_flag=True, help="Delete only drills.")
@click.option("--dry-run", is_flag=True, help="Show what would go, and delete nothing.")
@click.option("--yes", is_flag=True, help="Ask nothing, not even about incidents that had a Mayday.")
@_existing_data.required
@with_department
def purge(department: Department, before: date, drills: bool, dry_run: bool, yes: bool) -> None:
    """Delete closed incidents whose last event is older than DATE. The server can keep running."""
    plan = choosing.plan(department, before, only_drills=drills)
    _show(plan, department)
    if plan.chosen and before > _day_of(now_ms(), department):
        click.echo(f"Warning: {before} is in the future, so even what was closed today goes. Check the year.")
    if not plan.chosen:
        click.echo(f"There is no closed {'drill' if drills else 'incident'} to delete from before {before}.")
    elif dry_run:
        click.echo("This was a dry run. Nothing was deleted.")
    elif _delete(plan.chosen if yes else _agreed(plan.chosen), department):
        click.echo("Devices drop their copies as they connect. Earlier backups and exports keep theirs.")
        if copies := deleting.older_copies(current_settings().data):
            click.echo(f"So may these in {current_settings().data}, which you can delete: {listed(copies)}")


def _show(plan: Plan, department: Department) -> None:
    if plan.spared:
        click.echo(f"Spared, {count(len(plan.spared), 'incident')}:")
    for fire, why in plan.spared:
        click.echo(_line(fire, department, choosing.REASONS[why]))
    if plan.chosen:
        click.echo(
            f"To be deleted from {_printable(department.name)}, {count(len(plan.chosen), 'incident')}:"
        )
    for fire, maydays in plan.chosen:
        click.echo(_line(fire, department, f"Had {count(maydays, 'Mayday')}." if maydays else ""))


def _agreed(chosen: list[Chosen]) -> list[Chosen]:
    if not _confirmed(f"Delete {count(len(chosen), 'incident')} for good?"):
        return []
    plain = [each for each in chosen if not each.maydays]
    with_maydays = len(chosen) - len(plain)
    again = f"{with_maydays} of them had a Mayday. Delete {'that' if with_maydays == 1 else 'those'} too?"
    return chosen if not with_maydays or _confirmed(again) else plain


def _confirmed(question: str) -> bool:
    try:
        return click.confirm(question)
    except click.Abort:
        raise Refusal("There was no answer, so nothing was deleted. In a script, add --yes.") from None


def _delete(chosen: list[Chosen], department: Department) -> int:
    gone = set(deleting.purge_each(department.id, [fire for fire, _ in chosen]))
    changed = [fire for fire, _ in chosen if fire not in gone]
    if changed:
        click.echo(f"Spared after all, {count(len(changed), 'incident')}:")
    for fire in changed:
        click.echo(_line(fire, department, "It has changed since it was shown."))
    deleted = len(gone)
    click.echo(f"Deleted {count(deleted, 'incident')}." if deleted else "Nothing was deleted.")
    return deleted


def _line(fire: Fire, department: Department, note: str) -> str:
    day = _day_of(fire.last_ms, department)
    parts = (day, " + ".join(fire.ids), fire.drill and "DRILL", clipped(_printable(fire.name), 60), note)
    return f"  {listed(parts, '  ')}"


def _day_of(time_ms: int, department: Department) -> date:
    return datetime.fromtimestamp(time_ms / 1000, ZoneInfo(department.time_zone)).date()


def _printable(text: str) -> str:
    """A name must not be able to rub out a line of the list."""
    return "".join(letter if letter.isprintable() else " " for letter in text)
