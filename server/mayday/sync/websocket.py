"""The log over a WebSocket."""

import json
import threading
import time
from contextlib import suppress
from ssl import SSLError
from typing import Any

from flask import Flask, current_app, request
from flask_smorest import Blueprint
from flask_sock import Sock
from gevent import spawn_later
from sqlalchemy.exc import OperationalError
from werkzeug.exceptions import BadRequest
from wsproto.utilities import RemoteProtocolError

from mayday.access.devices import authenticate
from mayday.access.guard import public
from mayday.database import db
from mayday.errors import Refusal
from mayday.sync import _compression, limits, protocol
from mayday.sync._reader import NoThread, Reader
from mayday.sync.feed import Feed
from mayday.sync.hashes import Json
from mayday.sync.hub import current_hub
from mayday.sync.wire import Wire

HELLO_DEADLINE_S = 5
FAREWELL_S = 1
# A program that sends no heartbeats is pinged after so long, which also keeps proxies from hanging up.
SILENCE_S = 25

OPTIONS = {
    "thread_class": NoThread,
    # With less, TLS keeps the rest of a record to itself, and a large message could stall.
    "receive_bytes": 65536,
    # Up to here a message that is too large gets a refusal in words; past it, the socket closes with 1009.
    # A compressed message counts as what it unpacks to.
    "max_message_size": 4 * limits.MESSAGE_BYTES,
}
_EXTENSIONS = "HTTP_SEC_WEBSOCKET_EXTENSIONS"

blueprint = Blueprint("socket", __name__, description="The WebSocket.")
blueprint.record_once(lambda state: state.app.config.update(SOCK_SERVER_OPTIONS=OPTIONS))


@blueprint.before_request
def _settle_compression() -> None:
    """The handshake agrees to whatever is offered, so the offer is first replaced by our own terms."""
    if _compression.is_offered(request.environ.get(_EXTENSIONS, "")):
        request.environ[_EXTENSIONS] = _compression.TERMS
    else:
        refuse_compression()


def refuse_compression() -> None:
    """Leaves this request's socket uncompressed."""
    request.environ.pop(_EXTENSIONS, None)


@blueprint.errorhandler(RemoteProtocolError)
@blueprint.errorhandler(ConnectionError)
@blueprint.errorhandler(SSLError)
def bad_upgrade(error: Exception) -> Any:
    """Also a phone that loses its signal in the middle of the handshake."""
    return current_app.handle_http_exception(BadRequest(f"Not a WebSocket handshake: {error}"))


def close_sockets(app: Flask) -> None:
    app.extensions["hub"].close()


@Sock().route("/sync", bp=blueprint)
@public
def sync(ws: Any) -> None:
    """Send DeviceMessages, `hello` first, and receive ServerMessages."""
    wire = Wire(ws.sock)
    wire._compresses = compressed = _EXTENSIONS in request.environ
    reader = Reader(
        wire, compressed=compressed, receive_bytes=ws.receive_bytes, most_bytes=ws.max_message_size
    )
    try:
        _converse(reader, wire, *_greeted(reader))
    except Refusal as refusal:
        # As a message, since a browser tells its page nothing about a refused upgrade.
        _tell(wire, protocol.refused(refusal))
    except OperationalError as error:
        _tell(wire, protocol.unavailable(error))
    finally:
        db.session.remove()
        reader.close()
        reader.drain(FAREWELL_S)
        wire.cut()
        wire.close()


def _greeted(reader: Reader) -> tuple[Feed, Json]:
    origin = request.headers.get("Origin")
    if origin and origin.partition("://")[2].lower() != request.host.lower():
        raise Refusal("The page's Origin is not this server. Open the app from the server.", code="forbidden")
    first = reader.receive(HELLO_DEADLINE_S)
    hello = protocol.read(first) if first is not None else {}
    if hello.get("type") != "hello":
        raise Refusal(f"Begin with a hello, within {HELLO_DEADLINE_S} s.", code="invalid")
    return Feed(authenticate(hello.get("token", ""))), hello


def _converse(reader: Reader, wire: Wire, feed: Feed, hello: Json) -> None:
    app = current_app._get_current_object()  # type: ignore[attr-defined]
    writer = threading.Thread(target=_write, args=(app, reader, wire, feed), daemon=True)
    protocol.follow(feed, hello)
    try:
        with current_hub().feeding(feed):
            feed.look_around()
            writer.start()
            while not feed.ended:
                # Otherwise a few idle sockets would hold every connection to the database.
                db.session.remove()
                text = reader.receive(SILENCE_S)
                if text is None and not reader.pong_received:
                    return
                reader.pong_received = text is not None
                if text is None:
                    wire.ping()
                elif not feed.ended:
                    _answer(feed, text)
                time.sleep(0)  # Messages that came together must not keep other devices waiting.
    finally:
        feed.end()
        if writer.is_alive():
            writer.join(FAREWELL_S)


def _answer(feed: Feed, text: str | bytes) -> None:
    try:
        protocol.answer(feed, protocol.read(text))
    except Refusal as refusal:
        feed.say(protocol.refused(refusal))


def _write(app: Flask, reader: Reader, wire: Wire, feed: Feed) -> None:
    try:
        with app.app_context(), suppress(OSError):
            while feed.wait(shortcut=wire.send_if_free):
                reading = feed.reads_next
                messages = feed.take()
                if reading:
                    db.session.remove()
                wire.send_texts(messages)
                if reading:
                    time.sleep(1e-6)  # A catch-up gives way to everyone else between its pages.
    except OperationalError as error:
        _tell(wire, protocol.unavailable(error))
    finally:
        feed.end()
        reader.close()
        spawn_later(FAREWELL_S, wire.cut)  # Ends the reading, should the device not answer.


def _tell(wire: Wire, message: Json) -> None:
    with suppress(OSError):
        wire.send_texts([json.dumps(message).encode()])
