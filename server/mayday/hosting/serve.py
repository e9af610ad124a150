"""`mayday serve`."""

import logging

import click

from mayday.options import with_settings
from mayday.settings import Settings


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets other devices connect.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(0, 65535))
@with_settings
def serve(settings: Settings, host: str, port: int) -> None:
    """Serve the app and its API."""
    from gevent import monkey

    # Before anything that holds a socket or a lock is imported.
    monkey.patch_all()

    from mayday.access import codes, departments, devices
    from mayday.app import create_app
    from mayday.hosting import address, listener, terminal

    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("mayday").setLevel(logging.INFO)
    app = create_app(settings)
    server = listener.listen(app, host, port)
    origins = [address.origin("http", each, server.socket.getsockname()[1]) for each in address.hosts(host)]
    with app.app_context():
        address.remember(origins[0])
        click.echo(f"Mayday Board is at {origins[0]}")
        for other in origins[1:]:
            click.echo(f"  and at {other}")
        for department in departments.every():
            if not devices.has_admin(department.id):
                invitation = codes.issue(department.id, "admin")
                heading = f"To set up {department.name}, open this link:"
                terminal.show_invitation(heading, invitation, invitation.link(origins[0]))
    click.echo("Ready. Press Ctrl+C to stop.")
    listener.run_until_stopped(server)
