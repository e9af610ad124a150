"""The pages of `pages.toml`, and the layouts that they teach."""

import tomllib
from pathlib import Path

from mayday._dispatch import teaching
from mayday._dispatch.layout import blank
from mayday._dispatch.text import plain

FOLDER = Path(__file__).parent
LAYOUTS = tomllib.loads((FOLDER / "pages.toml").read_text(encoding="utf-8"))["layout"]

FIRST_PAGE = LAYOUTS[0]["pages"][0]["text"]
FIRST_PARTS = LAYOUTS[0]["pages"][0]["reads"] | LAYOUTS[0]["teach"]
FIRST_OPTIONS = [each for part, words in FIRST_PARTS.items() for each in (f"--{part}", words)]


def expected(page):
    return blank() | page["reads"] if "reads" in page else None


def with_lesson(layouts, page, **written):
    text = plain(page)
    return teaching.refined(layouts, text, teaching.learn(text, teaching.locate(text, written)))


def taught(samples):
    layouts = []
    for sample in samples:
        first = sample["pages"][0]
        layouts = with_lesson(layouts, first["text"], **first["reads"] | sample["teach"])
    return layouts


def page_for(address, nature="DWELLING FIRE", units="ENG7"):
    """In the first layout."""
    return f"Sent out: 2031-01-12 21:04:10\nProblem: {nature}\nWhere: {address}\nDue: {units}\n"


def lesson():
    """The body that teaches the first layout."""
    marks = teaching.locate(FIRST_PAGE, FIRST_PARTS)
    return {"text": FIRST_PAGE, "marks": [{"part": part, **span._asdict()} for part, span in marks.items()]}
