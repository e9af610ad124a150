"""Asking dispatch for more."""

from mayday.events.base import Data, event, id_of, one_of, text, texts, whole


@event("resources.requested")
class ResourcesRequested(Data):
    """A request, each item of which is followed until it arrives."""

    items = texts(required=True)
    package = text("The name of the guideline's package.")
    mayday = text("The id of the Mayday that it is for.", names_event=True)


@event("resource.progressed")
class ResourceProgressed(Data):
    """One item of a request has been dispatched, or has arrived."""

    request = id_of("the request", names_event=True)
    item = whole(0, 999, "Its place in the request, from 0.", required=True)
    state = one_of("dispatched", "arrived", required=True)
    unit = text("The unit that was sent.")
