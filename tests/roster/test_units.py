import pytest

from mayday.roster import units


@pytest.mark.parametrize(
    "written", ["E42", "Eng 42", "ENGINE 42", "E-42", "Eng. #42", "Engine Co. 42", "e042"]
)
def test_every_spelling_of_a_unit_is_one_unit(written):
    assert units.proper_name(written) == "Engine 42"


@pytest.mark.parametrize(
    ("one", "other"), [("Engine 16-5", "Engine 165"), ("T42", "Tower 42"), ("Engine 42", "Engine 42A")]
)
def test_names_that_could_be_two_units_stay_two(one, other):
    assert units.key(one) != units.key(other)


def test_a_name_of_the_departments_own_is_kept_as_written():
    assert units.proper_name("HazMat 2") == "HazMat 2"
    assert units.key("HazMat 2") == units.key("HAZMAT-2")
