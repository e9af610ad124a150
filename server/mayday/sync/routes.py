"""The log over HTTP."""

from typing import Any

from flask import Response, request
from flask_smorest import Blueprint

from mayday.access.guard import allow, caller
from mayday.access.incidents import may_write
from mayday.database import db
from mayday.errors import Refusal
from mayday.sync import catalog, decoding, log, messages, pages, protocol
from mayday.sync.feed import Feed
from mayday.sync.hub import Hub, current_hub
from mayday.sync.pages import Cursor

# Short, since a device cannot tell a held request from a dead network.
HOLD_S = 2
REPLY_BYTES = 256 * 1024

blueprint = Blueprint("log", __name__, description="Incidents and their events.")
blueprint.record_once(lambda state: state.app.extensions.update(hub=Hub(state.app)))


def takes(schema: str) -> Any:
    """Documents a body that the view reads for itself, so that each event can have its own verdict."""
    return blueprint.doc(requestBody={"required": True, "content": {"application/json": {"schema": schema}}})


@blueprint.get("/incidents")
@allow("guest")
@blueprint.response(200, messages.IncidentList)
def incidents() -> dict[str, Any]:
    """List the incidents, the one last written to first."""
    return {"incidents": catalog.listed(caller())}


@blueprint.post("/incidents/<incident_id>/events")
@allow("guest")
@takes("Batch")
@blueprint.response(200, messages.Verdicts)
def add_events(incident_id: str) -> dict[str, Any]:
    """Add events. An unknown id creates the incident."""
    if not catalog.is_id(incident_id):
        raise Refusal(f"The incident's id: {messages.ID_REMEDY}", status=422, code="invalid")
    if not may_write(caller(), incident_id, catalog.owner_of(incident_id)):
        raise Refusal(log.NOT_YOURS, status=403, code="forbidden")
    db.session.close()  # A slow upload must not hold a connection.
    batch = decoding.loaded(messages.Batch(), decoding.decode(request.get_data()))
    return {"results": protocol.deliver(caller(), incident_id, batch["events"])}


@blueprint.get("/incidents/<incident_id>/events")
@allow("guest")
@blueprint.arguments(messages.PageQuery, location="query")
@blueprint.response(200, messages.EventPage)
def read_events(query: dict[str, int], incident_id: str) -> Response:
    """Read a page of the log."""
    catalog.readable(caller(), incident_id)
    start = pages.find(incident_id, query["after"]) or Cursor(query["after"], "")
    return Response(pages.page_after(incident_id, start).message, mimetype="application/json")


@blueprint.post("/sync/messages")
@allow("guest")
@takes("DeviceMessage")
@blueprint.response(200, messages.Replies)
def exchange() -> Response:
    """Send one of the socket's messages. A `hello` is held until there is news, for at most 2 s."""
    feed = Feed(caller())
    db.session.close()
    message = protocol.read(request.get_data())
    if message["type"] == "hello":
        protocol.follow(feed, message)
        with current_hub().feeding(feed):
            feed.look_around()
            db.session.close()
            feed.wait(HOLD_S if message.get("hold", True) else 0)
    else:
        protocol.answer(feed, message)
    replies: list[bytes] = []
    while sum(map(len, replies)) < REPLY_BYTES and feed.wait(0):
        replies += feed.take()
    return Response(b'{"messages":[%b]}' % b",".join(replies), mimetype="application/json")
