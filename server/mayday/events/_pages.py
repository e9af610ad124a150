"""What dispatch's pages say of an incident."""

from marshmallow import fields

from mayday.events.base import Data, event, text, whole


class _DispatchedUnit(Data):
    id = text("Set for a unit on the department's roster.")
    name = text(required=True)
    department = text("Set for a unit from another department.")


@event("dispatch.paged")
class _DispatchPaged(Data):
    """The parts that were read from a page, and never its text. They fill in only the details that nobody
    has entered. Its units are expected, and are in no count or PAR until they check in."""

    page = text("The same on every device that has this page.", required=True)
    received_ms = whole(0, 2**53 - 1, "The Unix time at which the page came.", required=True)
    kind = text("The call type.")
    address = text(required=True)
    channel = text()
    number = text("Dispatch's number for the call.")
    units = fields.List(fields.Nested(_DispatchedUnit), required=True)
