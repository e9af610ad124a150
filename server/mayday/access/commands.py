"""`mayday invite`."""

import json

import click

from mayday.access import codes
from mayday.access.models import Department
from mayday.hosting import address
from mayday.hosting.terminal import show_invitation
from mayday.options import with_department


@click.command()
@click.option("--admin", is_flag=True, help="Invite one admin's device, instead of any number of members'.")
@click.option("--json", "as_json", is_flag=True, help="Print the code and link as JSON.")
@with_department
def invite(department: Department, admin: bool, as_json: bool) -> None:
    """Print a code and a link that let devices join."""
    invitation = codes.issue(department.id, "admin" if admin else "member")
    link = invitation.link(address.last_served())
    if as_json:
        click.echo(json.dumps({"code": invitation.code, "url": link}))
    else:
        who = "as an admin" if admin else "as a member"
        show_invitation(f"To join {department.name} {who}, open this link:", invitation, link)
