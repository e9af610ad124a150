"""What an admin sees while teaching a layout and answering for codes and call types."""

from collections.abc import Sequence
from typing import Any

from mayday._dispatch import labels, mail, mailbox, reading, store, teaching
from mayday._dispatch.layout import Layout, Part
from mayday._dispatch.teaching import Marks, Span
from mayday._dispatch.text import LONGEST_TEXT
from mayday.apart import giving_way
from mayday.errors import Refusal
from mayday.roster.units import proper_name

_SHOWN_PAGES = 10
_LONGEST_CODE = 100


def overview(department_id: str) -> dict[str, Any]:
    """A `PagingSetup`."""
    setup, pages = store.setup_of(department_id), store.latest(department_id)
    readings = [page.reading for page in pages if page.reading]
    answered = {each["code"].upper() for each in setup.unit_codes}
    codes = {code.upper(): code for each in readings for code in each["units"] if len(code) <= _LONGEST_CODE}
    seen = [{"nature": each["nature"], "offered": True} for each in readings if each["nature"]]
    call_types = {store.key_of(str(each["nature"])): each for each in (*seen, *setup.call_types)}
    state = mailbox.state_of(department_id)
    return {
        "layouts": len(setup.layouts),
        "pages": pages[:_SHOWN_PAGES],
        "unit_codes": setup.unit_codes,
        "new_codes": [
            {"code": codes[key], "name": proper_name(codes[key])} for key in sorted(codes.keys() - answered)
        ],
        "call_types": [call_types[key] for key in sorted(call_types)],
        **({"mailbox": state} if state else {}),
    }


def preview(department_id: str, lesson: dict[str, Any]) -> dict[str, Any]:
    """A `LessonPreview`."""
    layouts = store.setup_of(department_id).layouts
    text, marks = _marked(lesson, layouts)
    problem = {}
    try:
        layouts = store.with_lesson(department_id, text, marks)
    except Refusal as refusal:
        problem = {"problem": refusal.message}
    return problem | {
        "text": text,
        "marks": [{"part": part, "start": start, "end": end} for part, (start, end) in marks.items()],
        "pages": [
            {"received_ms": page.received_ms, "text": page.text, "reading": reading.read(page.text, layouts)}
            for page in giving_way(store.latest(department_id, _SHOWN_PAGES), every=1)
        ],
    }


def teach(department_id: str, lesson: dict[str, Any]) -> None:
    text, marks = _marked(lesson, store.setup_of(department_id).layouts)
    store.set_layouts(department_id, store.with_lesson(department_id, text, marks))


def _marked(lesson: dict[str, Any], layouts: Sequence[Layout]) -> tuple[str, Marks]:
    data = lesson["text"].encode(errors="replace")
    if "marks" in lesson:
        marks = {each["part"]: Span(each["start"], each["end"]) for each in lesson["marks"]}
        return data.decode()[:LONGEST_TEXT].replace("\0", " "), marks
    text = mail.text_of(data)
    return text, _as_read(text, layouts) or {part: Span(*at) for part, at in labels.suggested(text).items()}


def _as_read(text: str, layouts: Sequence[Layout]) -> Marks:
    """A correction starts from what is read now."""
    found = reading.best_fit(text, layouts)
    written: dict[Part, str] = {
        part: words for part, words in (found.parts if found else {}).items() if words
    }
    try:
        return teaching.locate(text, written) if written else {}
    except Refusal:
        return {}
