"""`mayday invite` and `mayday department`."""

import json

import click

from mayday.access import codes, departments, schemas
from mayday.access.models import Department
from mayday.commands.options import with_data, with_department
from mayday.hosting import address
from mayday.serving.terminal import show_invitation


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


@click.group("department")
def department_commands() -> None:
    """Host several departments on one server."""


@department_commands.command("add")
@click.argument("name")
@click.option("--time-zone", metavar="ZONE", help="Such as America/New_York. Default: this computer's.")
@with_data
def add_department(name: str, time_zone: str | None) -> None:
    """Add a department, and print the link for its first admin."""
    if schemas.NewDepartment().validate({"name": name}):
        raise click.BadParameter("Give a name of 1 to 100 characters.", param_hint="NAME")
    added = departments.add(" ".join(name.split()), time_zone)
    invitation = codes.issue_for_setup(added.id)
    link = invitation.link(address.last_served())
    show_invitation(f"To set up {added.name}, open this link:", invitation, link)


@department_commands.command("list")
@with_data
def list_departments() -> None:
    """Print each department's id and name."""
    for each in departments.every():
        click.echo(f"{each.id}  {each.name}")
