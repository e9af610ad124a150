"""The bodies of the routes for dispatch pages."""

from typing import Any

from marshmallow import Schema, fields, validate

from mayday._dispatch.layout import PARTS
from mayday._dispatch.text import LONGEST_TEXT
from mayday.access.schemas import Name, Request
from mayday.events.base import described, flag, one_of, text, texts, whole

_MOST_ANSWERS = 2000


def _nullable(about: str = "") -> fields.String:
    return fields.String(required=True, allow_none=True, metadata=described(about))


def _list_of(schema: type[Schema], about: str = "") -> fields.List[Any]:
    return fields.List(fields.Nested(schema), required=True, metadata=described(about))


class PageReading(Schema):
    """A part that the page lacks is null. A page that fits no layout has no parts at all."""

    nature = _nullable("The call type.")
    address = _nullable()
    units = texts("Dispatch's codes.", required=True)
    channel = _nullable()
    number = _nullable("Dispatch's number for the call.")


class ReadPage(PageReading):
    received_ms = fields.Integer(required=True)
    stamp = text("The first time of day in the page, as it is written, if any.", required=True)


class UnreadPage(Schema):
    received_ms = fields.Integer(required=True)
    text = text(required=True)


class LayoutCut(Schema):
    mark = text(required=True)
    count = fields.Integer(required=True)


class LayoutRule(Schema):
    label = text()
    opens_line = flag()
    below = flag()
    runs_on = flag()
    ahead_of = text()
    piece = fields.Integer()
    start = fields.Nested(LayoutCut)
    end = fields.Nested(LayoutCut)
    tail = text()


class LayoutLandmark(Schema):
    piece = fields.Integer(required=True)
    holds = text(required=True)


class PageLayout(Schema):
    """Where each part of a page stands."""

    rules = fields.Dict(fields.String(), fields.Nested(LayoutRule), required=True)
    labels = texts(required=True)
    separator = text()
    pieces = fields.Integer()
    landmarks = fields.List(fields.Nested(LayoutLandmark))


class UnitCode(Request):
    """What one of dispatch's codes means. With neither `unit` nor `name`, it is not a unit."""

    code = Name("", required=True)
    unit = Name("The id of one of the department's own.")
    name = Name("The name of a neighbor's.")
    department = Name("That neighbor.")


class CallType(Request):
    nature = fields.String(required=True, validate=validate.Length(1, 1000))
    offered = fields.Boolean(required=True)


class Paging(Schema):
    """What a member's device needs to offer a board, and to read a pasted page offline."""

    layouts = _list_of(PageLayout)
    unit_codes = _list_of(UnitCode)
    pages = _list_of(ReadPage, "Those of the last 12 hours whose call type offers a board, newest first.")
    unread = _list_of(UnreadPage, "The last few that fit no layout.")
    mailbox_problem = text("For an admin: why no pages come from the mailbox.")


class PagingChanges(Request):
    """Sets what it carries, and leaves the rest."""

    unit_codes = fields.List(fields.Nested(UnitCode), validate=validate.Length(max=_MOST_ANSWERS))
    call_types = fields.List(fields.Nested(CallType), validate=validate.Length(max=_MOST_ANSWERS))


class MailboxSettings(Request):
    host = Name("The IMAP server. It must speak TLS from the start.", required=True)
    port = whole(1, 65535, "Usually 993.", required=True)
    username = Name("", required=True)
    folder = Name("Default: INBOX.")
    senders = fields.List(
        Name("An address, or `@` and a domain."), required=True, validate=validate.Length(1, 50)
    )


class MailboxChanges(MailboxSettings):
    password = fields.String(
        validate=validate.Regexp(
            r"[ -~]{1,200}\Z", error="Use up to 200 letters, digits and signs of ASCII."
        ),
        metadata=described("It is never sent back. It may be left out while the server and user stay."),
    )


class MailboxState(MailboxSettings):
    reached_ms = fields.Integer(metadata=described("When it was last read to its end."))
    problem = text()
    ignored = fields.Integer(required=True, metadata=described("How many mails were not pages."))
    last_ignored = text("Why the last of those was not.")


class KeptPage(UnreadPage):
    reading = fields.Nested(PageReading, required=True, allow_none=True)


class NewCode(Schema):
    code = text(required=True)
    name = text("The code spelled out, where it is a usual one.", required=True)


class PagingSetup(Schema):
    layouts = fields.Integer(required=True, metadata=described("How many have been taught."))
    pages = _list_of(KeptPage, "The last ten.")
    unit_codes = _list_of(UnitCode)
    new_codes = _list_of(NewCode, "Those in recent pages that nobody has been asked about.")
    call_types = _list_of(CallType, "A new one offers a board.")
    mailbox = fields.Nested(MailboxState)


class PageMark(Request):
    """Counted in Unicode code points."""

    part = one_of(*PARTS, required=True)
    start = whole(0, LONGEST_TEXT, required=True)
    end = whole(0, LONGEST_TEXT, required=True)


class PageLesson(Request):
    text = text("With `marks`, the `text` that a preview gave.", required=True)
    marks = fields.List(fields.Nested(PageMark), metadata=described("Default: those that can be guessed."))


class LessonPreview(Schema):
    problem = text("Why these marks give no layout.")
    text = text("The page as plain text.", required=True)
    marks = _list_of(PageMark)
    pages = _list_of(KeptPage, "The last ten, as they would be read.")
