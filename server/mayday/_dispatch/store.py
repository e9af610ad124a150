"""A department's layouts, and the pages of its last few days."""

import hashlib
import re
from typing import Any

from sqlalchemy import delete, select
from sqlalchemy.orm import defer

from mayday._dispatch import looks, reading, teaching
from mayday._dispatch.layout import Layout, Reading
from mayday._dispatch.models import Page, Setup
from mayday.apart import giving_way
from mayday.clock import DAY_MS, HOUR_MS, MINUTE_MS, now_ms
from mayday.database import db, writing

KEPT_MS = 3 * DAY_MS
#: Long enough for a late alarm to find the first page of its fire.
SENT_MS = 12 * HOUR_MS
#: The same text again within this time is one page, sent by two routes or pasted on two devices.
_SAME_PAGE_MS = 10 * MINUTE_MS
MOST_PAGES = 200
_MOST_UNREAD = 3


def setup_of(department_id: str) -> Setup:
    found = db.session.get(Setup, department_id)
    return found or Setup(department_id=department_id, layouts=[], unit_codes=[], call_types=[])


def key_of(words: str) -> str:
    """The same for each way of spacing and punctuating a call type."""
    return re.sub(r"[\W_]", "", words.lower())


def receive(department_id: str, text: str, received_ms: int) -> Reading | None:
    found = reading.read(text, setup_of(department_id).layouts)
    page_id = hashlib.sha256(f"{department_id} {received_ms} {text}".encode()).hexdigest()[:32]
    same = select(Page.id).where(
        Page.department_id == department_id,
        Page.text == text,
        Page.received_ms.between(received_ms - _SAME_PAGE_MS, received_ms + _SAME_PAGE_MS),
    )
    with writing():
        if not db.session.scalar(same.limit(1)):
            page = Page(id=page_id, department_id=department_id, received_ms=received_ms, text=text)
            page.stamp, page.reading = looks.stamp_of(text), found
            db.session.add(page)
    return found


def latest(department_id: str, most: int = MOST_PAGES, within_ms: int = KEPT_MS) -> list[Page]:
    """The newest first."""
    return list(db.session.scalars(_latest(department_id, within_ms).limit(most)))


def _latest(department_id: str, within_ms: int) -> Any:
    recent = select(Page).where(Page.department_id == department_id, Page.received_ms > now_ms() - within_ms)
    return recent.order_by(Page.received_ms.desc(), Page.id)


def forget_old() -> None:
    old = Page.received_ms < now_ms() - KEPT_MS
    if db.session.scalar(select(Page.id).where(old).limit(1)):
        with writing():
            db.session.execute(delete(Page).where(old))


def with_lesson(department_id: str, text: str, marks: teaching.Marks) -> list[Layout]:
    return teaching.refined(setup_of(department_id).layouts, text, teaching.learn(text, marks))


def set_layouts(department_id: str, layouts: list[Layout]) -> None:
    """The pages that are kept are read again."""
    pages = latest(department_id)
    readings = [reading.read(page.text, layouts) for page in giving_way(pages, every=1)]
    with writing():
        change(department_id, {"layouts": layouts})
        for page, found in zip(pages, readings, strict=True):
            page.reading = found


def change(department_id: str, changes: dict[str, Any]) -> None:
    with writing():
        setup = setup_of(department_id)
        for name, value in changes.items():
            setattr(setup, name, value)
        db.session.add(setup)


def for_devices(department_id: str) -> dict[str, Any]:
    """A `Paging`. Unread pages are counted apart, so that no amount of junk can push a fire out."""
    setup, recent = setup_of(department_id), _latest(department_id, SENT_MS)
    unwanted = {key_of(each["nature"]) for each in setup.call_types if not each["offered"]}
    read = db.session.scalars(
        recent.where(Page.reading.is_not(None)).options(defer(Page.text)).limit(MOST_PAGES)
    )
    unread = db.session.scalars(recent.where(Page.reading.is_(None)).limit(_MOST_UNREAD))
    return {
        "layouts": setup.layouts,
        "unit_codes": setup.unit_codes,
        "pages": [
            {"received_ms": page.received_ms, "stamp": page.stamp, **page.reading}
            for page in read
            if key_of(page.reading["nature"] or "") not in unwanted
        ],
        "unread": [{"received_ms": page.received_ms, "text": page.text} for page in unread],
    }
