"""What an event's schema declares about it."""

from mayday.events import EVENT_TYPES
from mayday.events._traits import MEANINGS, TRAITS, Declared, is_critical, named_events


def test_every_trait_says_what_it_means():
    assert set(MEANINGS) == set(Declared.__annotations__)


def test_a_field_that_names_events_in_one_type_does_so_in_all():
    usual = {field for traits in TRAITS.values() for field in traits.references}
    undeclared = {
        (name, field)
        for name, schema in EVENT_TYPES.items()
        for field in usual & set(schema().fields) - set(TRAITS[name].references)
    }
    assert undeclared == {("people.matched", "same_as")}  # That one is a person.


def test_a_par_answer_is_critical_only_if_someone_is_missing():
    assert is_critical("par.answered", {"missing": ["a"]})
    assert not is_critical("par.answered", {"missing": []})
    assert not is_critical("of.a_newer_app", {})


def test_an_event_names_only_what_its_schema_says_are_events():
    ending = {"mayday": "call", "clears": ["a", "b"], "outcome": "canceled", "sent_to": "incident"}
    assert list(named_events("mayday.ended", ending)) == ["call", "a", "b"]
