"""The options of every command that touches data."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from mayday.settings import Settings

Command = Callable[..., None]


def with_settings(command: Command) -> Command:
    """Adds --data and --database, and passes `settings`."""

    @click.option(
        "--data",
        envvar="MAYDAY_DATA",
        default="mayday-data",
        type=click.Path(file_okay=False, path_type=Path),
        show_default=True,
        show_envvar=True,
        help="The data folder.",
    )
    @click.option(
        "--database",
        envvar="MAYDAY_DATABASE",
        metavar="URL",
        show_envvar=True,
        help="postgresql://USER@HOST/NAME. Default: SQLite in the data folder.",
    )
    @wraps(command)
    def run(data: Path, database: str | None, **arguments: Any) -> None:
        command(settings=Settings(data, database), **arguments)

    return run


def with_data(command: Command) -> Command:
    """Adds --data and --database, and runs the command with the database open and up to date."""

    @with_settings
    @wraps(command)
    def run(settings: Settings, **arguments: Any) -> None:
        from mayday.app import opened

        with opened(settings):
            command(**arguments)

    return run


def with_department(command: Command) -> Command:
    """As `with_data`; also adds --department and passes `department`."""

    @click.option("--department", metavar="NAME_OR_ID", help="Needed once the server has several.")
    @with_data
    @wraps(command)
    def run(department: str | None, **arguments: Any) -> None:
        from mayday.access import departments

        command(department=departments.choose(department), **arguments)

    return run
