"""Sends an incident that has become news to the devices that did not follow it."""

from collections.abc import Callable

from sqlalchemy.exc import SQLAlchemyError

from mayday.access.incidents import may_read
from mayday.apart import giving_way
from mayday.sync import news, pages
from mayday.sync.feed import Feed


def spread(incident_id: str, feeds: list[Feed], published_seq: Callable[[], int]) -> None:
    """The log is read once for all of them, and they take turns with the traffic of those on scene."""
    try:
        if not news.is_news(incident_id):
            return
        log = pages.whole_log(incident_id)
        for feed in giving_way(feeds, every=50):
            if may_read(feed.caller, incident_id, feed.caller.department_id):
                if published_seq() > log[-1].end.seq:
                    log = pages.whole_log(incident_id)
                # What was committed during that reading went only to those who followed already.
                is_whole = published_seq() <= log[-1].end.seq
                feed.also_follow(incident_id, log if is_whole else None)
    except SQLAlchemyError:
        # Each then reads the log for itself, or is cut off and so knows that it may lack news.
        for feed in feeds:
            feed.also_follow(incident_id)
