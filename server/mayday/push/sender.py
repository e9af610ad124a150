"""Hands a message to push services: encrypted for each device (RFC 8291), and signed (RFC 8292)."""

import json
import logging
import ssl
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import cache
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from typing import Any, Literal
from urllib.parse import urlsplit

import http_ece
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from py_vapid import Vapid
from py_vapid.utils import b64urldecode, b64urlencode
from sqlalchemy import delete

from mayday import installation
from mayday.clock import HOUR_MS, now_ms
from mayday.database import db, writing
from mayday.hosting import address
from mayday.push import services
from mayday.push.models import Subscription
from mayday.settings import current_settings

AT_ONCE = 20
TIMEOUT_S = 10
# A phone that comes back into coverage later than this is not woken for it.
TIME_TO_LIVE_S = 600

Outcome = Literal["sent", "gone", "refused", "unreachable"]

log = logging.getLogger(__name__)


def public_key() -> str:
    return str(b64urlencode(_signer().public_key.public_bytes(Encoding.X962, PublicFormat.UncompressedPoint)))


def send(message: dict[str, Any], subscriptions: list[Subscription]) -> list[Outcome]:
    """Forgets the subscriptions that their service says are gone."""
    allowed, signer = current_settings().push_services, _signer()
    claims = {"sub": _contact(), "exp": (now_ms() + 12 * HOUR_MS) // 1000}
    content = json.dumps({"version": 1, **message}, ensure_ascii=False).encode()
    db.session.close()  # No connection to the database waits on the internet.

    def send_one(subscription: Subscription) -> Outcome:
        # Checked again here: the list may have changed since the device subscribed.
        origin = services.origin_of(subscription.endpoint, allowed)
        if origin is None:
            return "refused"
        signature = signer.sign({**claims, "aud": origin})
        return _post(origin, subscription.endpoint, _encrypted(content, subscription), signature)

    with ThreadPoolExecutor(AT_ONCE) as pool:
        outcomes = list(pool.map(send_one, subscriptions))
    gone = [each.endpoint for each, outcome in zip(subscriptions, outcomes, strict=True) if outcome == "gone"]
    if gone:
        with writing():
            db.session.execute(delete(Subscription).where(Subscription.endpoint.in_(gone)))
    return outcomes


def _encrypted(content: bytes, subscription: Subscription) -> bytes:
    sealed: bytes = http_ece.encrypt(
        content,
        private_key=ec.generate_private_key(ec.SECP256R1()),
        dh=b64urldecode(subscription.p256dh.encode()),
        auth_secret=b64urldecode(subscription.auth.encode()),
    )
    return sealed


def _post(origin: str, endpoint: str, body: bytes, signature: dict[str, str]) -> Outcome:
    """By http.client, which follows no redirect and so can be led nowhere else."""
    url = urlsplit(origin)
    headers = {"Content-Encoding": "aes128gcm", "TTL": str(TIME_TO_LIVE_S), "Urgency": "high", **signature}
    connection = (
        HTTPSConnection(url.netloc, timeout=TIMEOUT_S, context=_trusting_public_authorities())
        if url.scheme == "https"
        else HTTPConnection(url.netloc, timeout=TIMEOUT_S)
    )
    try:
        with closing(connection):
            connection.request("POST", endpoint.removeprefix(origin), body, headers)
            status = connection.getresponse().status
    except (OSError, HTTPException, UnicodeError) as error:
        log.debug("%s could not be reached: %s", origin, error)
        return "unreachable"
    if status < 300:
        return "sent"
    log.warning("%s answered a push with %s", origin, status)
    if status in (404, 410):
        return "gone"
    return "unreachable" if status == 429 or status >= 500 else "refused"


@cache
def _trusting_public_authorities() -> ssl.SSLContext:
    return ssl.create_default_context()


def _signer() -> Any:
    def new_key() -> str:
        return str(Vapid(ec.generate_private_key(ec.SECP256R1())).private_pem().decode())

    return Vapid.from_pem(installation.recall_or_make("push_key", new_key).encode())


def _contact() -> str:
    """Who is sending. Apple refuses a contact that is no public name, which a vehicle's laptop lacks."""
    from mayday.hosting.authority import can_vouch_for

    host = urlsplit(address.last_served()).hostname or ""
    is_public_name = "." in host and not host[-1].isdigit() and not can_vouch_for(host)
    return f"https://{host}" if is_public_name else "mailto:mayday-board@example.org"
