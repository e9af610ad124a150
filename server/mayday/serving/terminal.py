"""Shows an invitation in a terminal."""

import io
from contextlib import suppress
from datetime import UTC, datetime

import click
import segno

from mayday.access.codes import Invitation


def show_invitation(heading: str, invitation: Invitation, link: str) -> None:
    until = datetime.fromtimestamp(invitation.expires_ms / 1000, UTC).astimezone()
    uses = "once, until" if invitation.role == "admin" else "until"
    click.echo(f"\n{heading}\n\n  {link}\n")
    show_qr(link)
    click.echo(f"Or type the code {invitation.code} in the app. It works {uses} {until:%Y-%m-%d %H:%M}.")


def show_qr(link: str) -> None:
    drawing = io.StringIO()
    segno.make_qr(link).terminal(out=drawing, compact=True, border=2)
    # Some consoles have no block characters; the link is enough.
    with suppress(UnicodeEncodeError):
        click.secho(drawing.getvalue().rstrip("\n"), fg="bright_white", bg="black")
