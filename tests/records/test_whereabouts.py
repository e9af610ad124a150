"""A record shows nobody safer than the board does."""

import re

import pytest

from tests.records.fire import ELSEWHERE


def test_a_crew_that_was_sent_in_and_never_marked_is_a_warning_wherever_crews_are_listed(fire):
    fire.check_in("Engine 7", "Nora Quill", "Abe Tanaka")
    order = {"crew": "Engine 7", "people": ["Nora Quill", "Abe Tanaka"], "place": "Basement"}
    fire.add("crew.assigned", order, after_s=30)

    summary, *rest = fire.pages()

    assert "May be inside (2): Nora Quill, Abe Tanaka" in summary
    assert "May be inside, since they were ordered in, and not marked in or out: Nora Quill" in summary
    assert "Engine 7 2 No entry recorded May be inside" in summary
    assert "Nora Quill May be inside" in " ".join(rest)


def test_the_missing_are_not_out_even_if_they_never_tagged_in(fire):
    fire.check_in("Engine 7", "Nora Quill", "Abe Tanaka")
    fire.add("people.entered", {"people": ["Nora Quill"]})
    fire.call("Abe Tanaka")
    fire.call()

    summary, *rest = fire.pages()

    assert "Not recorded as out (2): Nora Quill, Abe Tanaka; 1 unidentified, who may be among them" in summary
    assert "Abe Tanaka No exit" in " ".join(rest)


def test_a_crew_with_someone_missing_has_no_last_time_out(fire):
    fire.check_in("Engine 7", "Nora Quill", "Abe Tanaka")
    entry = fire.add("people.entered", {"people": ["Nora Quill"]})
    fire.add("people.exited", {"people": ["Nora Quill"], "clears": [entry]}, after_s=60)
    fire.call("Abe Tanaka")

    assert "Engine 7 2 14:00:00 No exit recorded" in fire.summary


@pytest.mark.parametrize(("calls", "victims_each"), [(1, 12), (6, 1), (40, 4)])
def test_the_summary_names_every_victim_in_full(fire, calls, victims_each):
    groups = [[f"Maximiliana Featherstone-{a}x{b}z" for b in range(victims_each)] for a in range(calls)]
    for number, group in enumerate(groups):
        fire.check_in(f"Engine {number}", *group)
        fire.call(*group)

    summary = fire.text().split("SHA-256")[0].replace("- ", "-")
    missing, _, rest = summary.partition("Not recorded as out")
    not_out, _, maydays = re.split(r"(Mayday(?: 1)?, called)", rest, maxsplit=1)

    for name in (name for group in groups for name in group):
        assert all(name.split()[-1] in part for part in (missing, not_out, maydays))
    assert "…" not in summary


def test_a_par_beside_a_mayday_with_no_name_does_not_read_as_complete(fire):
    fire.check_in("Engine 7", "Nora Quill")
    call = fire.call()
    fire.count("Engine 7", "Nora Quill")
    fire.add("mayday.ended", {"mayday": call, "outcome": "canceled", "clears": [call]}, after_s=30)
    fire.count("Engine 7", "Nora Quill")

    record = fire.text()

    assert "PARs 1 all answered, with a Mayday unidentified; 1 complete" in record
    assert "1 of 1 In trouble, and not identified: 1" in record


def test_a_par_that_a_crew_answered_in_full_though_its_phone_had_called_says_why_it_is_short(fire):
    fire.check_in("Engine 7", "Nora Quill", "Abe Tanaka")
    fire.add("people.entered", {"people": ["Nora Quill", "Abe Tanaka"]})
    fire.call(crew="Engine 7")
    fire.count("Engine 7", "Nora Quill", "Abe Tanaka")

    assert "Short 1 of 2 In trouble, and not identified: 1" in fire.text()


def test_the_unnamed_may_be_those_who_are_short_in_a_par(fire):
    fire.check_in("Engine 7", "Nora Quill", "Abe Tanaka")
    fire.call()
    fire.count("Engine 7", "Nora Quill", missing=["Abe Tanaka"])

    assert "Missing at the last entry (1 to 2): Abe Tanaka, 1 unidentified" in fire.summary


def test_an_exit_that_was_back_dated_to_before_an_entry_says_why_it_does_not_count(fire):
    fire.check_in("Engine 7", "Nora Quill")
    entry = fire.add("people.entered", {"people": ["Nora Quill"]}, after_s=240)
    leaving = {"people": ["Nora Quill"], "clears": [entry]}
    fire.add("people.exited", leaving, after_s=60, happened_at="2025-06-01T18:01:00Z")

    record = fire.text()

    assert "Not recorded as out (1): Nora Quill" in record
    assert "Still counted inside, by an entry after this time: Nora Quill" in record


def test_an_exit_that_crossed_with_a_move_says_why_it_is_in_doubt(fire):
    fire.check_in("Engine 7", "Nora Quill", "Abe Tanaka")
    fire.check_in("Engine 9", "Gil Marsh")
    entry = fire.add("people.entered", {"people": ["Nora Quill", "Abe Tanaka", "Gil Marsh"]})
    fire.add("people.regrouped", {"people": ["Abe Tanaka"], "crew": "Engine 9"}, after_s=30)
    leaving = {"people": ["Nora Quill", "Abe Tanaka"], "clears": [entry], "doubts": []}
    fire.add("people.exited", leaving, after_s=30, device=ELSEWHERE)

    record = fire.text()

    assert "May be inside, since an exit crossed with other news: Abe Tanaka" in record
    assert "Still counted inside, by an order or move that this device had not seen: Abe Tanaka" in record
