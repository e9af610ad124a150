"""`mayday dispatch`."""

import json
from typing import BinaryIO

import click

from mayday._dispatch import mail, reading, store, teaching
from mayday._dispatch.layout import PARTS, Reading
from mayday.access.models import Department
from mayday.commands.options import with_department
from mayday.errors import Refusal


@click.group()
def dispatch() -> None:
    """Teach and try the layout of dispatch pages."""


@dispatch.command()
@click.argument("file", type=click.File("rb"))
@click.option("--nature", required=True, metavar="TEXT", help="The call type.")
@click.option("--address", required=True, metavar="TEXT", help="The address.")
@click.option("--units", metavar="TEXT", help="All of the units, with what stands between them.")
@click.option("--channel", metavar="TEXT", help="The radio channel.")
@click.option("--number", metavar="TEXT", help="Dispatch's number for the call.")
@with_department
def teach(department: Department, file: BinaryIO, **written: str | None) -> None:
    """Learn a layout from the page in FILE. Give each part as it stands there."""
    text = _text_in(file)
    marks = teaching.locate(text, {part: words for part in PARTS if (words := written[part])})
    layouts = store.with_lesson(department.id, text, marks)
    store.set_layouts(department.id, layouts)
    click.echo("Learned. This page now reads:")
    _show(_read(text, department))


@dispatch.command()
@click.argument("file", type=click.File("rb"))
@click.option("--json", "as_json", is_flag=True, help="Print the parts as JSON.")
@with_department
def read(department: Department, file: BinaryIO, as_json: bool) -> None:
    """Show how the page in FILE is read. Nobody is offered it."""
    found = _read(_text_in(file), department)
    if as_json:
        click.echo(json.dumps(found))
    else:
        _show(found)


def _text_in(file: BinaryIO) -> str:
    return mail.text_of(file.read(mail.LARGEST_PAGE_BYTES + 1))


def _read(text: str, department: Department) -> Reading:
    found = reading.read(text, store.setup_of(department.id).layouts)
    if not found:
        raise Refusal("This page fits no layout. Teach its layout with: mayday dispatch teach")
    return found


def _show(found: Reading) -> None:
    for part in PARTS:
        words = ", ".join(found["units"]) if part == "units" else found[part]
        click.echo(f"{teaching.NAMES[part].capitalize():<11}{words or '-'}")
