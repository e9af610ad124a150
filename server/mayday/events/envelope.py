"""What every event carries, whatever its type."""

from marshmallow import INCLUDE, Schema, fields, validate

from mayday.events.base import described, flag, text, whole

LARGEST_EXACT_NUMBER = 2**53 - 1  # in JavaScript


class Event(Schema):
    """One immutable fact. Unknown types and fields are kept and relayed unchanged."""

    class Meta:
        unknown = INCLUDE

    id = fields.UUID(required=True, metadata=described("Made on the device."))
    type = fields.String(required=True, validate=validate.Length(1, 100))
    at = fields.AwareDateTime(required=True, metadata=described("RFC 3339, by the device's own clock."))
    device = fields.UUID(required=True, metadata=described("The device that wrote it; made on that device."))
    data = fields.Dict(required=True)

    version = whole(1, LARGEST_EXACT_NUMBER, "The format version. Default: 1.")
    incident = text("The incident it was written for. Default: the one whose log holds it.")
    author = text("Who entered it, as a name to show. Default: unknown.")
    role = text("The author's view: command, crew, rit or dispatch. Default: none.")
    clock = whole(
        0,
        LARGEST_EXACT_NUMBER,
        "A hybrid logical clock, above that of every event the author had seen. Events sort by it, "
        "then by id. Default: `at` plus `offset_ms`, in milliseconds since 1970.",
    )
    offset_ms = whole(
        -LARGEST_EXACT_NUMBER, LARGEST_EXACT_NUMBER, "The server's clock minus the device's. Default: 0."
    )
    happened_at = fields.AwareDateTime(
        metadata=described("Set when back-dated, with the offset already applied. Default: when written.")
    )
    critical = flag("An app that cannot read it must say that its board is incomplete. Default: false.")
