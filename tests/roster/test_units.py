"""The app's web/src/incident/tags/units.test.ts is held to the same cases."""

import json
from pathlib import Path

import pytest

from mayday.roster import units

CASES = json.loads(Path(__file__).with_name("unit_names.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(("written", "proper"), CASES["proper"])
def test_a_known_kind_of_unit_is_spelled_out_and_any_other_is_kept_as_written(written, proper):
    assert units.proper_name(written) == proper


def test_the_import_knows_the_same_short_forms_as_the_app():
    assert CASES["short_forms"] == units._SHORT_FORMS


@pytest.mark.parametrize(("one", "other"), CASES["same"])
def test_every_spelling_of_a_unit_is_one_unit(one, other):
    assert units.key(one) == units.key(other)


@pytest.mark.parametrize(("one", "other"), CASES["different"])
def test_names_that_could_be_two_units_stay_two(one, other):
    assert units.key(one) != units.key(other)
