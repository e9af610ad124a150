"""The timeline as CSV, and the log as JSON Lines."""

import csv
import io
import json

import pytest

from mayday.records import formats
from tests.records.logs import Log, story, told


def rows(source):
    return list(csv.DictReader(io.StringIO(formats.make("csv", source).decode("utf-8-sig"), newline="")))


def test_the_csv_has_a_row_for_each_entry_in_order_of_time():
    table = rows(told("corrections"))
    [log] = story("corrections")["logs"].values()
    back_dated = next(row for row in table if row["entry"] == "Second line charged")

    assert sorted(row["id"] for row in table) == sorted(event["id"] for event in log)
    assert [row["time"] for row in table] == sorted(row["time"] for row in table)
    assert back_dated["time"] == "2031-03-03T21:01:15.000-05:00"
    assert back_dated["entered_at"] == back_dated["received_at"] == "2031-03-03T21:03:15.000-05:00"
    assert [row["type"] for row in table if row["taken_back"]] == ["people.exited", "action.undone"]


@pytest.mark.parametrize("formula", ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "\r=1"])
def test_no_cell_of_the_csv_runs_as_a_formula(formula):
    log = Log()
    log.add("note.added", {"text": formula}, author=formula)
    log.add(formula)

    note, unknown = rows(log.source())

    assert note["entry"] == note["entered_by"] == unknown["type"] == f"'{formula}"


def test_each_row_of_a_drill_says_so():
    assert {row["drill"] for row in rows(told("drill"))} == {"DRILL"}
    assert {row["drill"] for row in rows(told("rescue"))} == {""}


def test_json_lines_hold_each_event_unchanged_one_to_a_line():
    log = Log()
    log.add("note.added", {"text": "one\ntwo\u2028three\x85é"})
    log.add("hydrant.flowed", {"gpm": [1.5, None]}, unknown_field=True)

    lines = formats.make("jsonl", log.source()).decode().splitlines()

    assert [json.loads(line) for line in lines] == log.events


def test_json_lines_hold_every_joined_log():
    lines = formats.make("jsonl", told("joined")).splitlines()

    assert [json.loads(line) for line in lines] == [
        e for log in story("joined")["logs"].values() for e in log
    ]
