"""Joining, and inviting others to."""

import logging
from dataclasses import asdict
from typing import Any

from flask import request
from flask_smorest import Blueprint

from mayday.access import codes, devices, schemas, wrong_codes
from mayday.access.guard import allow, caller, public, require
from mayday.database import writing
from mayday.errors import Refusal

blueprint = Blueprint("access", __name__, description="Devices, and the codes that let them join.")

log = logging.getLogger(__name__)


@blueprint.post("/devices")
@public
@blueprint.arguments(schemas.JoinRequest)
@blueprint.response(200, schemas.Joined)
def join(body: dict[str, str]) -> dict[str, Any]:
    """Trade a code for a token."""
    grant = codes.find(body["code"])
    if grant:
        with writing():
            admitted = devices.admit(grant, body["name"]) if codes.spend(grant) else None
        if admitted:
            device, token = admitted
            log.info("Device %s joined as %s", device.id, device.role)
            return {"device": device.id, "token": token}
    raise wrong_codes.refusal_for(request.remote_addr or "")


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
    invitation = codes.issue(
        me.department_id, body["role"], issuer_id=me.device_id, incident_id=body.get("incident")
    )
    return {**asdict(invitation), "url": invitation.link(request.host_url)}
