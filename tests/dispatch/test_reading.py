import json
import os
import random
import re

import pytest

from mayday._dispatch import looks
from mayday._dispatch.reading import read
from mayday._dispatch.text import plain
from mayday.errors import Refusal
from tests.dispatch.samples import FIRST_PAGE, FOLDER, LAYOUTS, expected, taught, with_lesson

each_layout = pytest.mark.parametrize("sample", LAYOUTS, ids=lambda sample: sample["name"])


@each_layout
def test_one_page_teaches_the_others_of_its_layout(sample):
    layouts = taught([sample])

    assert [read(plain(page["text"]), layouts) for page in sample["pages"]] == list(
        map(expected, sample["pages"])
    )


@each_layout
def test_other_layouts_do_not_change_what_a_page_reads(sample):
    pages = [page for page in sample["pages"] if "reads" in page]

    for layouts in (taught(LAYOUTS), taught(reversed(LAYOUTS))):
        assert [read(plain(page["text"]), layouts) for page in pages] == list(map(expected, pages))


@pytest.mark.parametrize(
    "junk",
    ["Hello, how are you, friend", "Sale | 50% off | today | only | shoes | hats", "a^b^c^d^e^f", "*" * 9000],
    ids=lambda junk: junk[:12],
)
def test_junk_fits_no_layout(junk):
    assert read(plain(junk), taught(LAYOUTS)) is None


def test_a_layout_keeps_nothing_that_its_page_said():
    kept = json.dumps(taught(LAYOUTS))

    assert [
        page["reads"]["address"]
        for each in LAYOUTS
        for page in each["pages"][:1]
        if page["reads"]["address"] in kept
    ] == []
    assert "flames" not in kept


def test_a_correction_replaces_the_mistake():
    mistaken = with_lesson(
        [], FIRST_PAGE, nature="DWELLING FIRE", address="WEIR DR / LOCK RD", number="Fire 3"
    )

    layouts = with_lesson(mistaken, FIRST_PAGE, nature="DWELLING FIRE", address="214 MILL ST")

    assert len(layouts) == 1
    assert (read(FIRST_PAGE, layouts)["address"], read(FIRST_PAGE, layouts)["number"]) == (
        "214 MILL ST",
        None,
    )


def test_a_correction_keeps_the_parts_that_its_page_lacks():
    page = "Problem: SHED FIRE\nWhere: 1 ASH RD\nCase: 77"

    layouts = with_lesson(taught(LAYOUTS[:1]), page, nature="SHED FIRE", address="1 ASH RD", number="77")

    found = read(f"{FIRST_PAGE}\nCase: 78", layouts)
    assert (found["units"], found["number"]) == (["ENG7", "TAN7"], "78")


@pytest.mark.parametrize(
    ("written", "complaint"),
    [
        ({"nature": "SHED FIRE", "address": "2 ELM"}, "does not have the address '2 ELM'"),
        ({"nature": "SHED FIRE", "address": "FIRE"}, "overlap"),
        ({"nature": "SHED FIRE", "address": "GREEN FARM"}, "Nothing sets the"),
        ({"nature": "SHED FIRE"}, "Mark the address"),
    ],
)
def test_a_lesson_that_could_not_be_kept_is_refused(written, complaint):
    with pytest.raises(Refusal, match=complaint):
        with_lesson([], "SHED FIRE GREEN FARM", **written)


def damaged(page, dice):
    """With a few of its words and marks dropped, doubled or moved."""
    bits = re.findall(r"\w+ ?|\W", page)
    for _ in range(dice.randint(1, 3)):
        at = dice.randrange(len(bits))
        bits[at : at + dice.randint(0, 3)] = dice.sample(bits, dice.randint(0, 2))
    return "".join(bits)


def test_the_app_is_held_to_what_the_server_reads():
    """web/src/dispatch/read.test.ts reads this file. `UPDATE=1` writes it again."""
    dice, layouts, file = random.Random(1), taught(LAYOUTS), FOLDER / "readings.jsonl"
    whole = [page["text"] for sample in LAYOUTS for page in sample["pages"]]
    pages = whole + [damaged(page, dice) for page in whole for _ in range(int(os.environ.get("SEEDS", 6)))]
    cases = [[page, read(plain(page), layouts), looks.stamp_of(plain(page))] for page in pages]
    if os.environ.get("UPDATE"):
        file.write_text("".join(json.dumps(each) + "\n" for each in (layouts, *cases)), encoding="utf-8")

    assert list(map(json.loads, file.read_text(encoding="utf-8").splitlines())) == [layouts, *cases]
