"""A name that a seat has only by the order of a riding list is marked wherever the record gives it."""

import json

import pytest

from mayday.records import formats, neris

GUESS = "Engine 69 seat 2 (perhaps Ray Idris)"
SEATS = ["e69#1", "e69#2", "e69#3"]


@pytest.fixture
def call(fire):
    """Three of four seats go in, and the second is lost. The names come later, with the driver second."""
    crew = {"crew": "e69", "name": "Engine 69"}
    fire.add("crew.checked_in", crew | {"head_count": 4})
    fire.add("people.entered", {"people": SEATS})
    call = fire.call("e69#2")
    fire.count("e69", "e69#1", "e69#3", "e69#4", missing=["e69#2"])
    riders = ("Gil Marsh", "Ray Idris", "Eva Stroud", "Una Park")
    people = [{"id": name, "name": name, "rank": "Engineer"} for name in riders]
    fire.add("crew.checked_in", crew | {"people": people}, after_s=30)
    return call


def bring_out(fire, call):
    out = {
        "mayday": call,
        "victim": "Ray Idris",
        "state": "out",
        "clears": [each["id"] for each in fire.events],
    }
    fire.add("victim.progressed", out, after_s=60)


def test_the_first_page_does_not_give_a_guess_as_the_victim(fire, call):
    summary = fire.summary

    assert f"Missing at the last entry (1): {GUESS}" in summary
    assert f"STILL OPEN {GUESS}" in summary
    assert "up to 4 went inside" in summary
    assert "May be inside, since" in summary and "nobody has said who was in which seat" in summary


@pytest.mark.parametrize("format_name", ["pdf", "ics214", "csv"])
def test_each_line_about_the_seat_says_that_the_name_is_a_guess(fire, call, format_name):
    bring_out(fire, call)

    text = formats.make("csv", fire.source()).decode() if format_name == "csv" else fire.text(format_name)

    for line in (f"In trouble: {GUESS}", f"missing {GUESS}", f"{GUESS} is out", f"Gil Marsh), {GUESS}"):
        assert line in text


def test_the_par_and_the_chart_still_mark_the_guess_once_the_victim_is_out(fire, call):
    bring_out(fire, call)

    record = fire.text()

    assert f"Reported missing: {GUESS}" in record
    assert "Ray Idris? " in record and "Una Park? " in record


def ranks_in_neris(fire):
    answers = [each | {"injury": "UNINJURED"} for each in neris.casualties(fire.source())]
    return [
        each.get("rank") for each in json.loads(neris.fragment(fire.source(), answers))["casualty_rescues"]
    ]


def test_neris_marks_the_guess_and_takes_no_rank_from_it(fire, call):
    assert ranks_in_neris(fire) == [None]
    assert f"for {GUESS}." in fire.narrative


def test_the_mark_goes_once_someone_says_who_was_in_the_seat(fire, call):
    fire.add("people.matched", {"person": "e69#2", "same_as": "Eva Stroud"})

    assert "STILL OPEN Engineer Eva Stroud (Engine 69)" in fire.summary
    assert "Seat 2 is Eva Stroud" in fire.text()
    assert ranks_in_neris(fire) == ["Engineer"]


def test_what_all_the_seats_did_together_is_no_guess(fire):
    crew = {"crew": "e69", "name": "Engine 69"}
    fire.add("crew.checked_in", crew | {"head_count": 2})
    fire.add("people.entered", {"people": SEATS[:2]})
    fire.add(
        "crew.checked_in", crew | {"people": [{"id": each, "name": each} for each in ("Marsh", "Idris")]}
    )

    record = fire.text()

    assert "Went in: Marsh, Idris (Engine 69)" in record
    assert "perhaps" not in record and "?" not in record


def test_a_visitors_seat_has_its_town_so_that_it_is_not_taken_for_ours(fire):
    fire.add("crew.checked_in", {"crew": "er2", "name": "Engine 2", "department": "Elk Run", "head_count": 3})
    fire.add("people.entered", {"people": ["er2#1", "er2#2", "er2#3"]})
    fire.call("er2#2")

    assert "Missing at the last entry (1): Elk Run Engine 2 seat 2" in fire.summary
    assert "Elk Run Engine 2 seats 1" in fire.summary
