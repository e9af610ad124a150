"""`mayday backup` and `mayday restore`."""

from pathlib import Path
from zipfile import is_zipfile

import click
from sqlalchemy.exc import DBAPIError

from mayday import migrations, sqlite
from mayday.app import connected
from mayday.clock import now_ms
from mayday.commands.options import with_settings
from mayday.database import db, is_sqlite
from mayday.errors import Refusal
from mayday.hosting import backup as backups
from mayday.settings import Settings


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@with_settings
def backup(settings: Settings, file: Path) -> None:
    """Copy all data and keys to FILE. The server can keep running."""
    if not file.parent.is_dir():
        raise Refusal(f"There is no folder {file.parent}. Make it, or choose another place.")
    if file.exists() and file.stat().st_size and not is_zipfile(file):
        raise Refusal(f"{file} exists and is not a backup. Choose another name.")
    # A mistyped folder must not give a backup of nothing, every night.
    nothing = Refusal(f"There is no data in {settings.data}. Give --data the folder that the server uses.")
    if settings.database:
        nothing = Refusal("There is no data in that database. Give --database the one that the server uses.")
    elif not settings.data.is_dir():
        raise nothing
    with connected(settings):
        if not _holds_data():
            raise nothing
        backups.write(file)
    click.echo(f"Backed up to {file}. It holds names and keys: keep it private.")


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--replace", is_flag=True, help="Replace existing data, after keeping a copy of it.")
@with_settings
def restore(settings: Settings, file: Path, replace: bool) -> None:
    """Bring back the data and keys in FILE."""
    manifest = backups.read_manifest(file)
    with connected(settings):
        if replace:
            _keep_a_copy(settings.data)
        elif _holds_data():
            raise Refusal("There is data here already. Use a new folder or database, or add --replace.")
        backups.restore(file)
    click.echo(f"Restored the backup of {manifest['made_at']}.")
    click.echo("Start the server, or restart it. Devices will send what it lacks.")


def _holds_data() -> bool:
    with db.engine.connect() as connection:
        return migrations.revision_of(connection) is not None


def _keep_a_copy(data: Path) -> None:
    kept = data / f"before-restore-{now_ms()}.zip"
    try:
        if not _holds_data():
            return
        backups.write(kept)
    except DBAPIError as error:
        if not (is_sqlite() and sqlite.is_damage(error)):
            raise
        kept = sqlite.set_aside(db.engine, kept.with_suffix(".damaged"))
    click.echo(f"What was here is kept as {kept}")
