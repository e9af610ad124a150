"""A device turns push on, tries it, and turns it off."""

from typing import Any
from uuid import uuid4

from cryptography.hazmat.primitives.asymmetric import ec
from flask_smorest import Blueprint
from marshmallow import Schema, ValidationError, fields, validate
from py_vapid.utils import b64urldecode
from sqlalchemy import delete

from mayday.access.guard import allow, caller
from mayday.access.schemas import Request
from mayday.database import db, writing
from mayday.errors import Refusal
from mayday.events.base import text
from mayday.push import alarms, sender, services
from mayday.push.models import Subscription
from mayday.settings import current_settings
from mayday.sync import log

blueprint = Blueprint("push", __name__, description="Alarms for locked phones.")
log.committed.connect(alarms.on_commit)


def _is_public_key(encoded: str) -> None:
    try:
        ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), b64urldecode(encoded.encode()))
    except ValueError as error:
        raise ValidationError("Not a P-256 public key.") from error


class PushKeys(Request):
    p256dh = fields.String(
        required=True, validate=[validate.Regexp(r"[A-Za-z0-9_-]{87}=?\Z"), _is_public_key]
    )
    auth = fields.String(required=True, validate=validate.Regexp(r"[A-Za-z0-9_-]{22}(==)?\Z"))


class PushRequest(Request):
    """A browser's PushSubscription, as JSON."""

    endpoint = fields.String(required=True, validate=validate.Length(max=2000))
    keys = fields.Nested(PushKeys, required=True)


class PushStatus(Schema):
    key = text("The `applicationServerKey` to subscribe with. Absent if this server sends no push.")
    endpoint = text("Where this device's alarms go. Absent if it has not subscribed.")


@blueprint.get("/push")
@allow("guest")
@blueprint.response(200, PushStatus)
def status() -> dict[str, str]:
    """What a device needs in order to subscribe."""
    if not current_settings().push_services:
        return {}
    held = db.session.get(Subscription, caller().device_id)
    return {"key": sender.public_key(), **({"endpoint": held.endpoint} if held else {})}


@blueprint.put("/push")
@allow("guest")
@blueprint.arguments(PushRequest)
@blueprint.response(204)
def subscribe(body: dict[str, Any]) -> None:
    """Send this device's alarms here from now on."""
    if not services.origin_of(body["endpoint"], current_settings().push_services):
        raise Refusal(
            "This server does not send to your browser's push service. Use Safari, Chrome, Edge or Firefox.",
            status=422,
            code="unknown_push_service",
        )
    with writing():
        db.session.merge(
            Subscription(device_id=caller().device_id, endpoint=body["endpoint"], **body["keys"])
        )


@blueprint.delete("/push")
@allow("guest")
@blueprint.response(204)
def unsubscribe() -> None:
    """Send this device no more."""
    with writing():
        db.session.execute(delete(Subscription).where(Subscription.device_id == caller().device_id))


@blueprint.post("/push/test")
@allow("guest")
@blueprint.response(204)
def send_test() -> None:
    """Send a test to this device alone."""
    held = db.session.get(Subscription, caller().device_id)
    message = {"title": "Test alert", "body": "Mayday Board can reach this device.", "tag": f"test {uuid4()}"}
    [(outcome, cause)] = sender._send(message, [held]) if held else [sender._Result("gone")]
    if outcome == "unreachable":
        raise Refusal(cause, status=502, code="push_unreachable")
    if outcome != "sent":
        cause = cause or "Alerts are not set up here. Turn them off, then on."
        raise Refusal(cause, status=409, code="not_subscribed")
