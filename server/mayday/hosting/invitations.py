"""Routes that make codes, with links to this server's address."""

from dataclasses import asdict
from typing import Any

from flask_smorest import Blueprint

from mayday.access import codes, departments, schemas
from mayday.access.guard import allow, caller, require
from mayday.database import writing
from mayday.errors import Refusal
from mayday.hosting import address, trust

blueprint = Blueprint("invitations", __name__, description="The codes that let devices join.")


@blueprint.post("/invitations")
@allow("member")
@blueprint.arguments(schemas.InvitationRequest)
@blueprint.response(200, schemas.Invitation)
def invite(body: dict[str, Any]) -> dict[str, Any]:
    """Make a code for a role no higher than one's own."""
    require(body["role"])
    if (body["role"] == "guest") != ("incident" in body):
        raise Refusal("Give an incident for a guest, and for no other role.", status=422, code="invalid")
    me = caller()
    return _shown(
        codes.issue(me.department_id, body["role"], issuer_id=me.device_id, incident_id=body.get("incident"))
    )


@blueprint.post("/devices/me/carry")
@allow("guest")
@blueprint.response(200, schemas.Invitation)
def carry() -> dict[str, Any]:
    """Make a code that carries this browser's access into the installed app."""
    return _shown(codes.issue_copy_of(caller()))


@blueprint.post("/departments")
@allow("admin")
@blueprint.arguments(schemas.NewDepartment)
@blueprint.response(200, schemas.Invitation)
def add_department(body: dict[str, str]) -> dict[str, Any]:
    """Add a department, and make the code for its first admin. Only the first department may."""
    host = departments.host()
    if caller().department_id != host.id:
        raise Refusal(
            "Only the department that runs this server can add another. Ask its admin.",
            status=403,
            code="not_the_host",
        )
    with writing():
        return _shown(codes.issue_for_setup(departments.add(body["name"], host.time_zone).id))


def _shown(invitation: codes.Invitation) -> dict[str, Any]:
    origin = address.for_other_devices()
    first = {"trust_url": trust.page_at(origin)} if trust.is_needed() else {}
    return {**asdict(invitation), "url": invitation.link(origin), **first}
