"""The after-action PDF, read back as text."""

import re

import pytest

from mayday.events import EVENT_TYPES
from mayday.records import formats, lines
from mayday.sync.hashes import digest
from tests.records.logs import INCIDENT, STORIES, Log, long_fire, pages_of, source_of, story, told


def pages(source):
    return pages_of(formats.make("pdf", source))


def text(source):
    return " ".join(pages(source))


def test_the_summary_gives_the_times_to_acknowledge_deploy_locate_and_remove():
    summary = pages(told("rescue"))[0]

    assert "Mayday, called 21:08:00 José Reyes (Engine 42) Basement, side C · Fell" in summary
    assert (
        "Acknowledged 0:12 21:08:12 Rescue deployed 1:10 21:09:10 Located 4:30 21:12:30 "
        "Out 9:05 21:17:05 Ended 9:35 21:17:35"
    ) in summary


def test_each_step_is_done_late_or_not_recorded():
    record = text(told("rescue"))

    assert "Acknowledge the Mayday 0:15 0:12 21:08:12 Done" in record
    assert "Deploy RIT with the LUNAR 1:00 1:10 21:09:10 Late" in record
    assert "Sound the emergency tone Not recorded" in record


def test_a_par_that_came_up_short_names_who_was_missing_even_once_they_are_out():
    record = text(told("rescue"))

    assert "Short 7 of 8 Reported missing: José Reyes" in record
    assert "21:17:35 0:45 Complete 8 of 8" in record


def test_the_chart_gives_each_persons_time_inside():
    record = text(told("rescue"))

    assert "Dana Okafor 23:20 José Reyes 17:05" in record
    assert "Kit Brandt 7:55" in record


def test_an_incident_with_no_mayday_says_so_and_sums_up_its_crews():
    summary = pages(told("quiet-fire"))[0]

    assert "No Mayday was recorded." in summary
    assert "Engine 42 3 21:00:00 21:16:30" in summary
    assert "Rescue 84 2 No entry recorded" in summary


def test_an_open_incident_says_who_is_missing_and_who_is_not_out():
    summary, *rest = pages(told("still-open"))

    assert "Still open" in summary and "called 21:05:00 · STILL OPEN" in summary
    assert "Missing at the last entry (2): Tam Moss, 1 unidentified" in summary
    assert (
        "Not recorded as out (7): Robin Hale, Jo Moss, Tam Moss, Oakhollow Engine 69 seats 1, 2, 3 and 4"
        in summary
    )
    assert "Incident closed, but it did not stay closed" in summary
    assert "Not finished 3 of 12 Missing: Tam Moss No answer: Robin Hale" in " ".join(rest)


def test_a_victim_who_was_lost_again_does_not_read_as_located():
    summary = pages(told("two-maydays"))[0]

    assert "Located Missing again Out Not recorded" in summary
    assert "María-José Fernández de la Peña y O’Súilleabháin" in summary


def test_a_mayday_is_not_out_until_each_of_its_victims_is():
    log = Log()
    call = log.add("mayday.declared")
    log.add("mayday.reported", {"mayday": call, "field": "count", "values": ["2"], "clears": []})
    news = {"mayday": call, "state": "out", "clears": [call]}
    log.add("victim.progressed", news | {"victim": f"{call}#1"}, after_s=60)
    assert "Out 1 of 2 recorded" in pages(log.source())[0]

    log.add("victim.progressed", news | {"victim": f"{call}#2"}, after_s=45)
    assert "Out 1:45" in pages(log.source())[0]


def test_a_victim_who_is_named_after_being_found_keeps_the_time_of_finding():
    log = Log()
    call = log.add("mayday.declared")
    news = {"mayday": call, "state": "located"}
    log.add("victim.progressed", news | {"victim": f"{call}#1", "clears": [call]}, after_s=70)
    naming = log.add("victim.named", {"mayday": call, "person": "reyes"}, after_s=60)
    log.add("victim.progressed", news | {"victim": "reyes", "clears": [call, naming]})

    assert "Located 1:10" in pages(log.source())[0]


@pytest.mark.parametrize(
    "mark",
    [
        "Came out: Dana Okafor, José Reyes Taken back at 21:03:15 by Command",
        "Correction: took back “Came out: Dana Okafor, José Reyes” of 21:03:00",
        "21:01:15 Second line charged Back-dated: entered at 21:03:15",
        "Went in: Dana Okafor (Engine 42) Arrived late: reached the server at 21:07:15 Engine 42",
        "Still counted inside, by an entry that this device had not seen: Dana Okafor",
        "Ladder up on side B Clock corrected: the device was 5:00 slow",
        "MAYDAY from Tower 42 Doubtful clock: the device said 03/02/2032 21:07:15 EST",
        "Acknowledged 0:30 21:07:45 doubtful clock",
    ],
)
def test_corrections_and_doubts_are_shown_as_such(mark):
    assert mark in text(told("corrections"))


def test_an_ending_that_rested_on_a_rescue_is_taken_back_with_it():
    log = Log()
    call = log.add("mayday.declared")
    out = log.add(
        "victim.progressed", {"mayday": call, "victim": f"{call}#1", "state": "out", "clears": [call]}
    )
    log.add("mayday.ended", {"mayday": call, "outcome": "resolved", "clears": [call], "rescues": [out]})
    log.add("action.undone", {"events": [out]}, after_s=5, author="Command")

    record = text(log.source())

    assert "STILL OPEN" in record and "Mayday ended Taken back at 14:00:05 by Command" in record


def test_times_are_right_across_midnight():
    log = Log("2025-01-01T04:59:50+00:00")
    call = log.add("mayday.declared")
    log.add("mayday.acknowledged", {"mayday": call, "clears": [call]}, after_s=25)

    record = text(log.source())

    assert "Acknowledged 0:25 01/01/2025 00:00:15" in record
    assert re.search("Tuesday 12/31/2024 23:59:50 MAYDAY.*Wednesday 01/01/2025 00:00:15 Mayday ack", record)


@pytest.mark.parametrize(
    ("start", "called", "answered"),
    [
        ("2025-11-02T05:59:30+00:00", "01:59:30 EDT", "01:00:30 EST"),
        ("2025-03-09T06:59:30+00:00", "01:59:30 EST", "03:00:30 EDT"),
    ],
)
def test_times_are_right_across_a_clock_change(start, called, answered):
    log = Log(start)
    call = log.add("mayday.declared")
    log.add("mayday.acknowledged", {"mayday": call, "clears": [call]}, after_s=60)

    record = text(log.source())

    assert f"called {called}" in record and f"Acknowledged 1:00 {answered}" in record
    assert re.search(f"Timeline.*{called} MAYDAY.*{answered} Mayday acknowledged", record)


def test_joined_incidents_make_one_record_with_each_logs_digest():
    logs = story("joined")["logs"]

    first, second = (pages(source_of(logs, incident)) for incident in logs)

    assert first == second
    assert "Alder Mill Mill fire" in first[0] and "Max Idris (Squad 5)" in first[0]
    assert "Acknowledged 0:25" in first[0]
    assert all(f"Log {name} SHA-256 digest {digest(log)}" in first[0] for name, log in logs.items())


@pytest.mark.parametrize("format_name", ["pdf", "ics206", "ics214"])
def test_drill_is_on_every_page_of_a_drill_and_on_none_of_a_real_fire(format_name):
    drill = long_fire(150)
    drill.events[0]["data"]["drill"] = True

    assert all("DRILL" in page for page in pages_of(formats.make(format_name, drill.source())))
    assert not any("DRILL" in page for page in pages_of(formats.make(format_name, told("rescue"))))


def test_a_log_with_only_the_fixed_types_and_the_least_envelope_gives_a_record():
    log = Log("2019-07-04T15:00:00-07:00")
    log.add("note.added", {"text": "Smoke showing"}, delivered_by="d1")
    log.add("mayday.declared", after_s=90, delivered_by="d1")
    log.add("hydrant.flowed", {"gpm": 500}, delivered_by="d1")

    record = text(log.source(device_names={"d1": "Dispatch bridge"}))

    assert "Unnamed incident" in record and "Standard Mayday guideline" in record
    assert "Mayday, called 18:01:30 · STILL OPEN Unidentified firefighter" in record
    assert "18:00:00 Smoke showing Dispatch bridge [1]" in record
    assert "An entry that this version cannot read (hydrant.flowed)" in record


@pytest.mark.parametrize(
    "envelope",
    [
        {"at": "0001-01-01T00:00:00+23:59"},
        {"at": "9999-12-31T23:59:59.999999999-23:59"},
        {"at": "2025-06-01t18:00:00z"},
        {"offset_ms": -(2**53) + 1},
        {"offset_ms": 2**53 - 1},
        {"happened_at": "0001-01-01T00:00:00Z"},
    ],
    ids=str,
)
@pytest.mark.parametrize("opened", [True, False])
def test_no_time_is_too_wild_for_any_record(envelope, opened):
    log = Log()
    log.add("incident.opened" if opened else "collapse.reported")
    log.add("people.entered", {"people": ["a"]}, **envelope)
    log.add("mayday.declared", **envelope)

    made = {name: formats.make(name, log.source()) for name in formats.FORMATS}

    assert "MAYDAY declared" in " ".join(pages_of(made["pdf"]))


def test_an_unreadable_critical_entry_or_guideline_is_a_warning_on_the_first_page():
    newer, damaged = Log(), Log()
    newer.add("people.entered", {"people": 7}, version=2, critical=True)
    damaged.add("incident.opened", {"guideline": {"name": "half"}})

    assert all("cannot read something important" in pages(log.source())[0] for log in (newer, damaged))


def test_users_text_stays_text():
    markup = '<img src="/none.png"/> <b>&amp; {0} %s (x) \\'
    log = Log()
    log.add("incident.opened", {"name": markup})
    log.add("note.added", {"text": f"{markup} 王\x07"}, author=markup)

    record = pages(log.source())

    assert markup in record[0] and f"{markup} [U+738B][U+0007]" in record[1]


def test_long_texts_and_many_maydays_leave_the_summary_one_page_and_lose_nothing():
    log = Log()
    log.add("incident.opened", {"name": "W" * 3000, "address": "Alder Street " * 200})
    log.add("crew.checked_in", {"crew": "e", "name": "Engine " * 300, "head_count": 2})
    log.add("people.entered", {"people": ["e#1"]})
    log.add("note.added", {"text": " ".join(f"w{n}" for n in range(3000))})
    for _ in range(5):
        log.add("mayday.declared", after_s=1)

    summary, *rest = pages(log.source())

    assert "And 2 more Maydays" in summary and "SHA-256" in summary
    assert "Mayday 1, called" in rest[0]
    assert re.findall(r"\bw(\d+)", " ".join(rest)) == [str(n) for n in range(3000)]


def test_an_empty_log_gives_a_record():
    assert "The timeline has 0 entries" in pages(source_of({INCIDENT: []}))[0]


def test_a_log_of_5000_events_is_printed_whole():
    log = long_fire(5000)

    record = pages(log.source())

    notes = [event["data"]["text"] for event in log.events if event["type"] == "note.added"]
    assert re.findall(r"Report \d+ from e\d+|The last word", " ".join(record)) == notes
    assert "The timeline has 5,000 entries" in record[0]
    assert re.search(rf"Page {len(record)} of ?{len(record)}", record[-1])


def test_every_type_of_event_has_its_line():
    assert lines.LINES.keys() | lines.UNSPOKEN == EVENT_TYPES.keys()


@pytest.mark.parametrize("name", STORIES)
def test_no_id_stands_in_for_a_name(name):
    assert not re.search(r"roster:|unit:|None(?! recorded)|\{\w+\}", text(told(name)))
