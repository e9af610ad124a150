"""The ICS forms, read back as text."""

import re

from mayday.records import formats
from tests.records.logs import pages_of, told

COUNTY = [{"name": "County Burn Center", "burn_center": True}]


def blocks(page):
    return [int(number) for number in re.findall(r"(?<!\S)(\d)\. [A-Z]", page)]


def test_the_medical_plan_is_filled_in_from_the_log():
    [page] = pages_of(formats.make("ics206", told("two-maydays", hospitals=COUNTY)))

    assert blocks(page) == [1, 2, 3, 4, 5, 6, 7, 8]
    assert "Rehab Side A, by the hydrant Fire 3 Yes" in page
    assert "Medic 12 Alder and Third EMS 1 ALS" in page
    assert "Fernwick General 1 Hill Road 9 min Yes Level II Yes" in page
    assert "Burns go by air." in page and "Lt Pat Quill" in page
    assert "County" not in page


def test_without_a_plan_the_form_says_so_and_offers_the_departments_hospitals():
    [page] = pages_of(formats.make("ics206", told("rescue", hospitals=COUNTY)))

    assert "No medical plan was entered" in page
    assert "County Burn Center" in page and "not from the log" in page


def test_command_and_each_crew_get_an_activity_log():
    forms = " ".join(pages_of(formats.make("ics214", told("rescue")))).split("ACTIVITY LOG (ICS 214)")[1:]
    command, engine, tower, rescue = forms

    assert blocks(tower) == [1, 2, 3, 4, 5, 6, 7, 8]
    assert "Date From: 03/03/2031 · Time From: 21:00 Date To: 03/03/2031 · Time To: 21:53" in command
    assert "3. Name Chief Morgan Vale 4. ICS Position Incident Commander" in command
    assert "3. Name Lt Kit Brandt" in rescue and "Fernwick Fire Company, Rescue 84" in rescue
    assert all("03/03/2031 21:08:00 MAYDAY from Engine 42" in form for form in forms)
    assert ["José Reyes located" in form for form in (command, engine, tower, rescue)] == [1, 1, 0, 1]


def test_an_activity_log_leaves_out_what_was_taken_back_and_marks_what_was_back_dated():
    form = " ".join(pages_of(formats.make("ics214", told("corrections"))))

    assert "Came out: Dana Okafor, José Reyes" not in form
    assert "Power is off" in form and "Second line charged Back-dated" in form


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
