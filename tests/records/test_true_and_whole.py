"""A record says no more and no less than happened. Every name is invented."""

import json
import re

import pytest

from mayday.records import formats
from tests.records.logs import Log, pages_of

ELSEWHERE = "7b0e6a52-58f4-4c5e-9a57-0d0c6f1f7a02"


class Fire(Log):
    def __init__(self):
        super().__init__()
        self.add("incident.opened", {"name": "Alder Mill"})

    def check_in(self, crew, *names):
        self.add("crew.checked_in", {"crew": crew, "name": crew, "people": [_tag(name) for name in names]})

    def arrive(self, name):
        self.add("person.checked_in", {"person": _tag(name)})

    def call(self, *victims, **data):
        call = self.add("mayday.declared", data, after_s=60)
        for victim in victims:
            self.add("victim.named", {"mayday": call, "person": victim})
        return call

    def report(self, call, field, value, clears=(), **envelope):
        data = {"mayday": call, "field": field, "values": [value], "clears": list(clears)}
        return self.add("mayday.reported", data, after_s=5, **envelope)

    def count(self, crew, *present, missing=()):
        par = self.add("par.started", {"clears": []}, after_s=10)
        entries = [event["id"] for event in self.events if event["type"] == "people.entered"]
        answer = {"crew": crew, "present": list(present), "missing": list(missing), "clears": entries}
        self.add("par.answered", {"pars": [par], **answer}, after_s=10)

    def pages(self, format_name="pdf"):
        return pages_of(formats.make(format_name, self.source()))

    def text(self, format_name="pdf"):
        return " ".join(self.pages(format_name))

    @property
    def summary(self):
        return self.pages()[0]

    @property
    def activity_logs(self):
        """Those of the crews."""
        return self.text("ics214").split("ACTIVITY LOG (ICS 214)")[2:]

    @property
    def neris(self):
        return json.loads(formats.make("neris", self.source()))


def _tag(name):
    return {"id": name, "name": name}


@pytest.fixture
def fire():
    return Fire()


def test_a_crew_that_was_sent_in_and_never_marked_is_a_warning_wherever_crews_are_listed(fire):
    fire.check_in("Engine 7", "Nora Quill", "Abe Tanaka")
    order = {"crew": "Engine 7", "people": ["Nora Quill", "Abe Tanaka"], "place": "Basement"}
    fire.add("crew.assigned", order, after_s=30)

    summary, *rest = fire.pages()

    assert "May be inside (2): Nora Quill, Abe Tanaka" in summary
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


@pytest.mark.parametrize(("one_device", "why"), [(True, "From separate calls"), (False, "on devices that")])
def test_reports_that_differ_are_put_down_to_devices_only_if_there_were_two(fire, one_device, why):
    first, second = fire.call(), fire.call()
    fire.report(first, "problem", "Lost")
    fire.report(second, "problem", "Trapped", **({} if one_device else {"device": ELSEWHERE}))
    fire.add("maydays.linked", {"mayday": second, "same_as": first})

    record = fire.text()

    assert "Lost or Trapped" in record and why in record
    assert ("had not seen each other" in record) != one_device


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


def test_a_crew_of_people_who_came_by_car_gets_an_activity_log(fire):
    fire.arrive("Gil Marsh")
    fire.arrive("Eva Stroud")
    fire.add("air.read", {"people": ["Eva Stroud"], "pressure": 4400, "unit": "psi"})
    fire.add("people.regrouped", {"people": ["Eva Stroud"], "crew": "Gil Marsh"})
    fire.add("people.entered", {"people": ["Gil Marsh", "Eva Stroud"]})

    [form] = fire.activity_logs

    assert "3. Name Gil Marsh" in form and "Officer, Gil Marsh’s crew" in form
    assert "Air 4,400 psi: Eva Stroud" in form and "Went in: Gil Marsh, Eva Stroud" in form


def test_someone_who_worked_alone_gets_an_activity_log_and_someone_who_only_came_does_not(fire):
    fire.arrive("Gil Marsh")
    fire.arrive("Eva Stroud")
    fire.add("crew.assigned", {"crew": "Eva Stroud", "people": ["Eva Stroud"], "assignment": "Safety"})

    [form] = fire.activity_logs

    assert "3. Name Eva Stroud" in form and "Eva Stroud assigned: Safety" in form


def test_a_crew_that_was_merged_into_another_keeps_its_activity_log(fire):
    fire.check_in("Engine 7", "Nora Quill")
    fire.check_in("Engine 9", "Gil Marsh")
    fire.add("people.entered", {"people": ["Nora Quill"]})
    fire.add("people.regrouped", {"people": ["Nora Quill"], "crew": "Engine 9"})

    merged, _ = fire.activity_logs

    assert "3. Name Nora Quill" in merged and "Went in: Nora Quill (Engine 7)" in merged
    assert "Nora Quill moved to Engine 9" in merged


def test_the_places_of_a_victim_are_told_in_the_order_in_which_they_were_said(fire):
    fire.check_in("Engine 7", "Abe Tanaka")
    call = fire.call("Abe Tanaka")
    fire.add("victim.moved", {"mayday": call, "victim": "Abe Tanaka", "place": "Attic"})
    fire.report(call, "place", "Basement")

    assert "Attic; then Basement" in fire.summary
    assert "Reported: Attic; then Basement." in fire.neris["narrative"]


@pytest.mark.parametrize(
    ("data", "line"),
    [
        ({"unjoined": True}, "MAYDAY declared, on a device that had not joined this incident"),
        ({"unjoined": True, "taken_from": ELSEWHERE}, "MAYDAY carried over from another incident"),
    ],
)
def test_a_call_that_came_from_outside_the_incident_says_so(fire, data, line):
    fire.call(**data)

    assert line in fire.summary
    assert line in fire.neris["narrative"]


def test_a_call_that_was_sent_to_another_incident_is_not_canceled_and_has_no_casualty_here(fire):
    call = fire.call(unjoined=True)
    ending = {"mayday": call, "outcome": "canceled", "clears": [call], "sent_to": ELSEWHERE}
    fire.add("mayday.ended", ending, after_s=20)

    record, neris = fire.text(), fire.neris

    assert "called 14:01:00 · SENT TO ANOTHER INCIDENT" in record and "Sent on 0:20" in record
    assert f"Mayday sent to another incident, and not ended by that Incident {ELSEWHERE}" in record
    assert "anceled" not in record + neris["narrative"]
    assert neris["casualty_rescues"] == [] and "sent to another incident" in neris["narrative"]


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


def test_each_call_keeps_its_own_time_channel_caller_and_place(fire):
    fire.add("incident.described", {"channel": "Fire 2"})
    call = fire.call()
    earlier = {
        field: fire.report(call, field, value)
        for field, value in {"caller": "Ladder 3", "place": "Division 2", "room": "Elevator shaft"}.items()
    }
    fire.report(call, "place", "Basement", [earlier["place"]])
    fire.add("mayday.reported", {"mayday": call, "field": "room", "values": [], "clears": [earlier["room"]]})
    fire.report(call, "channel", "Fire 3")
    fire.report(call, "caller", "Engine 9", [earlier["caller"]])

    record, narrative = fire.text(), fire.neris["narrative"]

    assert "14:01:00 Call entered by Unknown Fire 2 Ladder 3 Division 2, elevator shaft" in record
    assert "14:01:20 Update entered by Unknown Fire 3 Engine 9 Basement" in record
    assert "Division 2, elevator shaft; then Basement" in fire.summary
    assert "taken back" not in record.lower()
    assert "Call at 14:01:00, on Fire 2, from Ladder 3: Division 2, elevator shaft." in narrative
    assert "Update at 14:01:20, on Fire 3, from Engine 9: Basement." in narrative


def test_a_call_whose_time_was_set_afterwards_is_counted_from_that_time_and_says_so(fire):
    call = fire.call()
    fire.add("mayday.acknowledged", {"mayday": call, "clears": [call]}, after_s=4)
    fire.add("mayday.timed", {"mayday": call, "shift_s": -300}, after_s=10)

    summary, *rest = fire.pages()

    assert "called 13:56:00" in summary and "Acknowledged 5:04 14:01:04 call’s time set by hand" in summary
    assert "14:01:00 MAYDAY declared, and called at 13:56:00" in summary
    assert "13:56:00 Call entered by Unknown Time set by hand: entered at 14:01:00" in " ".join(rest)
    assert "Acknowledged 5:04 after the call, call’s time set by hand" in fire.neris["narrative"]


def test_a_call_that_was_back_dated_as_it_was_entered_is_counted_from_that_time(fire):
    call = fire.add("mayday.declared", after_s=360, happened_at="2025-06-01T18:01:00Z")
    fire.add("mayday.acknowledged", {"mayday": call, "clears": [call]}, after_s=4)

    assert "Acknowledged 5:04 14:06:04 back-dated" in fire.summary


def test_good_news_that_did_not_hold_is_marked(fire):
    fire.check_in("Engine 7", "Abe Tanaka")
    call = fire.call()
    naming = fire.add("victim.named", {"mayday": call, "person": "Abe Tanaka"})
    about = {"mayday": call, "clears": [call, naming]}
    fire.add("victim.progressed", about | {"victim": "Abe Tanaka", "state": "out"}, after_s=30)
    fire.add("mayday.ended", about | {"outcome": "resolved", "names_signs": True})
    fire.add("mayday.repeated", {"mayday": call}, after_s=30, device=ELSEWHERE)

    summary = fire.summary

    assert "Abe Tanaka is out, but that did not stand" in summary
    assert "Mayday ended, but it did not stay ended" in summary
    assert "Mayday called again" in summary


def test_a_victim_who_was_called_for_again_is_out_only_from_the_later_time(fire):
    fire.check_in("Engine 7", "Abe Tanaka")
    first = fire.call()
    naming = fire.add("victim.named", {"mayday": first, "person": "Abe Tanaka"})
    out = {"mayday": first, "victim": "Abe Tanaka", "state": "out"}
    fire.add("victim.progressed", out | {"clears": [first, naming]}, after_s=30)
    second = fire.call()
    fire.add("maydays.linked", {"mayday": second, "same_as": first, "bare": True}, after_s=5)
    fire.add("victim.progressed", out | {"clears": [first, naming, second]}, after_s=85)

    assert "Out 3:00 14:04:00" in fire.summary
