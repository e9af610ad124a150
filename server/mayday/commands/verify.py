"""`mayday verify`."""

import click

from mayday.commands.options import with_data
from mayday.errors import Refusal
from mayday.sync import audit, catalog, hashes, pages


@click.command()
@click.argument("incident_id", metavar="[INCIDENT]", required=False)
@with_data
def verify(incident_id: str | None) -> None:
    """Check that no log has been altered, and print each one's digest."""
    incidents = catalog.every() if incident_id is None else [catalog.find(incident_id)]
    altered = []
    for incident in incidents:
        if incident is None:
            raise Refusal(f"There is no incident {incident_id!r}. Run `mayday verify` alone to list them.")
        if finding := audit.first_alteration(incident):
            altered.append(f"{incident.id}: {finding}")
            click.echo(altered[-1])
        else:
            events = pages.events(incident.id)
            count = "1 event" if len(events) == 1 else f"{len(events)} events"
            click.echo(f"{incident.id}: intact, {count}, digest {hashes.digest(events)}")
    if altered:
        others = f" (and {len(altered) - 1} more, listed above)" if altered[1:] else ""
        raise Refusal(f"Incident {altered[0]}{others}. Compare it with a backup, or with a device's copy.")
    if not incidents:
        click.echo("There are no incidents yet.")
