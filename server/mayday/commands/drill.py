"""`mayday drill`."""

import json
import sys
from pathlib import Path

import click
from marshmallow import ValidationError

from mayday.access import departments
from mayday.access.schemas import Name
from mayday.app import close, create_app
from mayday.commands.options import with_settings
from mayday.drills import scenarios, store
from mayday.drills.wording import Table
from mayday.guidelines import loader
from mayday.hosting import address
from mayday.settings import Settings


@click.command()
@click.argument("scenario", default=scenarios.BUILTIN[0])
@click.option("--trainee", metavar="NAME", help="Whose drill it is, for the debrief's earlier drills.")
@click.option(
    "--speed", default=1, type=click.IntRange(1, store.FASTEST), help="How much faster the crews act."
)
@click.option("--list", "listing", is_flag=True, help="Name the built-in scenarios, and start nothing.")
@click.option("--show", is_flag=True, help="Print a built-in scenario's TOML, and start nothing.")
@click.option("--check", is_flag=True, help="Name each mistake in the file, and start nothing.")
@click.option("--json", "as_json", is_flag=True, help="Print the incident's id as JSON.")
@click.option("--department", metavar="NAME_OR_ID", help="Needed once the server has several.")
@with_settings
def drill(
    settings: Settings,
    scenario: str,
    trainee: str | None,
    speed: int,
    listing: bool,
    show: bool,
    check: bool,
    as_json: bool,
    department: str | None,
) -> None:
    """Open a drill, for the running server to play.

    SCENARIO is a built-in one's name, or a TOML file. Default: the first built-in one.
    """
    if listing:
        for name in scenarios.BUILTIN:
            click.echo(f"{name:<13}{scenarios.builtin(name)['title']}")
    elif show:
        click.echo(scenarios.builtin_source(scenario).encode(), nl=False)
    elif check:
        loaded = _load(scenario)
        click.echo(f"No mistakes in {loaded['title']}. Beats: {len(loaded['beats'])}.")
    else:
        loaded, name = _load(scenario), _checked_name(trainee)
        # The whole app, since a commit to a log is handed to its sockets.
        app = create_app(settings)
        with app.app_context():
            started = store.start(departments.choose(department).id, loaded, trainee=name, speed=speed)
            origin = address.last_served()
        close(app)
        told = (
            f"Drill {started.incident_id} is open: {loaded['title']}.\n"
            f'With `mayday serve` running, open {origin} and pick "DRILL · {loaded["address"]}".\n'
            "It starts when someone chooses Command, so let RIT and dispatch join first."
        )
        click.echo(json.dumps({"incident": started.incident_id}) if as_json else told)


def _load(scenario: str) -> Table:
    is_file = scenario not in scenarios.BUILTIN and (Path(scenario).suffix or Path(scenario).exists())
    try:
        loaded = scenarios.read(Path(scenario)) if is_file else scenarios.builtin(scenario)
    except scenarios.ScenarioError as error:
        for mistake in error.mistakes:
            click.echo(f"Error: {' '.join(str(mistake).split())}", err=True)
        sys.exit(1)
    for warning in loader._encoding_warnings(Path(scenario).read_bytes()) if is_file else ():
        click.echo(f"Warning: {warning}", err=True)
    return loaded


def _checked_name(trainee: str | None) -> str:
    try:
        return "" if trainee is None else Name("").deserialize(trainee)
    except ValidationError:
        raise click.BadParameter("Give a name of 1 to 100 characters.", param_hint="--trainee") from None
