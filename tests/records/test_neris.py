"""The NERIS fragment, held to the official client's models. No request is made."""

import json
from itertools import product

import pytest
from neris_api_client.models import CasualtyRescuePayload
from pydantic import ValidationError

from mayday.errors import Refusal
from mayday.records import neris
from tests.records.logs import STORIES, told


def validated(source, answers=()):
    fragment = json.loads(neris.fragment(source, answers))
    for entry in fragment["casualty_rescues"]:
        CasualtyRescuePayload.model_validate(entry)
    return fragment


def test_the_models_refuse_an_unknown_key():
    with pytest.raises(ValidationError):
        CasualtyRescuePayload.model_validate({"type": "FF", "name": "Reyes"})


@pytest.mark.parametrize("name", STORIES)
def test_with_no_answers_the_fragment_is_valid_and_guesses_no_injury(name):
    fragment = validated(told(name))

    entries = fragment["casualty_rescues"]
    assert len(entries) == sum(len(mayday.victims) for mayday in told(name).incident.maydays)
    assert not any("casualty" in entry for entry in entries)
    assert fragment["narrative"].count("whether they were injured") == len(entries)


def test_a_rescue_by_the_rit_is_taken_from_the_log():
    fragment = validated(told("rescue"))

    how = {"type": "RESCUED_BY_FF_RIT", "removal_or_nonremoval": {"type": "REMOVAL_FROM_STRUCTURE"}}
    rescue = {"mayday": {"mayday": True, "rit_activated": True}, "ffrescue_or_nonffrescue": how}
    assert fragment["casualty_rescues"] == [{"type": "FF", "rescue": rescue}]
    assert "Mayday at 03/03/2031 21:08:00 EST for José Reyes (Engine 42)." in fragment["narrative"]
    assert "Out 9:05 after the call." in fragment["narrative"]


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("two-maydays", [None, "SELF_EVACUATION"]),
        ("corrections", ["RESCUED_BY_FIREFIGHTER"]),
        ("still-open", [None, None]),
        ("drill", [None]),
    ],
)
def test_only_a_rescue_that_was_entered_is_reported(name, kinds):
    assert [casualty.get("rescue") for casualty in neris.casualties(told(name))] == kinds


def test_every_set_of_answers_gives_a_valid_entry_that_holds_them():
    source = told("drill")
    [casualty] = neris.casualties(source)

    for values in product(*((None, *choices) for choices in neris.QUESTIONS.values())):
        given = {name: value for name, value in zip(neris.QUESTIONS, values, strict=True) if value}
        [entry] = validated(source, [{"id": casualty["id"], **given}])["casualty_rescues"]

        assert entry.get("casualty", {}).get("injury_or_noninjury", {}).get("type") == given.get("injury")
        if {"rescue", "removal"} <= given.keys():
            assert entry["rescue"]["ffrescue_or_nonffrescue"]["type"] == given["rescue"]
            assert entry["rescue"]["mayday"].get("relative_suppression_time") == given.get("suppression")


def test_an_answer_about_someone_else_is_refused():
    with pytest.raises(Refusal, match="not a victim"):
        neris.fragment(told("rescue"), [{"id": "roster:Ari Lind", "injury": "UNINJURED"}])


def test_a_drills_narrative_begins_by_saying_so():
    assert validated(told("drill"))["narrative"].startswith("DRILL.")
