"""Pages come in, devices ask for them, and an admin sets all that up."""

from typing import Any

from flask import Response, jsonify, request
from flask_smorest import Blueprint

from mayday._dispatch import mail, mailbox, schemas, setting_up, store
from mayday._dispatch.layout import Reading, blank
from mayday.access.guard import allow, caller
from mayday.clock import now_ms
from mayday.database import release_connection
from mayday.transfers import takes_file

blueprint = Blueprint("dispatches", __name__, description="Dispatch pages, their layouts and their mailbox.")
answers_with_setup = blueprint.response(200, schemas.PagingSetup)


@blueprint.post("/dispatches")
@allow("member")
@takes_file
@blueprint.response(200, schemas.PageReading)
def receive() -> Reading:
    """Take a page, as plain text, HTML or a whole mail. One that fits no layout is kept, and shown unread."""
    release_connection()
    text = mail.text_of(request.get_data(), request.mimetype_params.get("charset"))
    return store.receive(caller().department_id, text, now_ms()) or blank()


@blueprint.get("/dispatches")
@allow("member")
@blueprint.response(200, schemas.Paging)
def show() -> Response:
    """The recent pages, and what a device needs to read one offline."""
    paging = store.for_devices(caller().department_id)
    state = mailbox.state_of(caller().department_id) if caller().role == "admin" else None
    response = jsonify(
        paging | ({"mailbox_problem": state["problem"]} if state and "problem" in state else {})
    )
    response.add_etag()
    response.make_conditional(request)
    response.cache_control.no_store = True
    return response


@blueprint.get("/dispatches/setup")
@allow("admin")
@answers_with_setup
def show_setup() -> dict[str, Any]:
    """The last pages with their text, the unit codes, the call types and the mailbox."""
    return _setup()


@blueprint.patch("/dispatches/setup")
@allow("admin")
@blueprint.arguments(schemas.PagingChanges)
@answers_with_setup
def change_setup(body: dict[str, Any]) -> dict[str, Any]:
    """Say what the unit codes mean, or which call types offer a board."""
    store.change(caller().department_id, body)
    return _setup()


@blueprint.post("/dispatches/layouts/preview")
@allow("admin")
@blueprint.arguments(schemas.PageLesson)
@blueprint.response(200, schemas.LessonPreview)
def preview_layout(body: dict[str, Any]) -> dict[str, Any]:
    """Show what a marked page would teach, and save nothing."""
    return setting_up.preview(caller().department_id, body)


@blueprint.post("/dispatches/layouts")
@allow("admin")
@blueprint.arguments(schemas.PageLesson)
@answers_with_setup
def teach_layout(body: dict[str, Any]) -> dict[str, Any]:
    """Learn a layout from a marked page, or correct one."""
    setting_up.teach(caller().department_id, body)
    return _setup()


@blueprint.delete("/dispatches/layouts")
@allow("admin")
@answers_with_setup
def forget_layouts() -> dict[str, Any]:
    """Forget every layout."""
    store.set_layouts(caller().department_id, [])
    return _setup()


@blueprint.put("/dispatches/mailbox")
@allow("admin")
@blueprint.arguments(schemas.MailboxChanges)
@answers_with_setup
def set_mailbox(body: dict[str, Any]) -> dict[str, Any]:
    """Watch this mailbox for pages."""
    mailbox.save(caller().department_id, body)
    return _setup()


@blueprint.delete("/dispatches/mailbox")
@allow("admin")
@answers_with_setup
def remove_mailbox() -> dict[str, Any]:
    """Stop watching the mailbox, and forget its password."""
    mailbox.remove(caller().department_id)
    return _setup()


def _setup() -> dict[str, Any]:
    return setting_up.overview(caller().department_id)
