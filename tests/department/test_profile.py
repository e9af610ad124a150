import pytest

from mayday.guidelines import loader

DEPARTMENT = "/api/v1/department"
MERCY = {"name": "Mercy General", "ground_min": 12, "trauma_level": "II", "helipad": True}


def test_a_new_department_has_the_standard_guideline_and_nobody(member):
    profile = member.get(DEPARTMENT).json
    assert profile["guideline"] == loader.parse(loader.builtin_source("standard"))
    assert [profile[key] for key in ("channels", "hospitals", "units", "people")] == [[], [], [], []]


def test_a_change_sets_what_it_carries_and_leaves_the_rest(admin, member):
    admin.patch(DEPARTMENT, json={"name": " Pine  Hollow ", "channels": ["FG 3", "FG 4"]})
    admin.patch(DEPARTMENT, json={"time_zone": "America/Chicago", "hospitals": [MERCY]})
    profile = member.get(DEPARTMENT).json
    assert (profile["name"], profile["time_zone"]) == ("Pine Hollow", "America/Chicago")
    assert (profile["channels"], profile["hospitals"]) == (["FG 3", "FG 4"], [MERCY])


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"time_zone": "Eastern"}, "America/New_York"),
        ({"hospitals": [{"name": "Mercy\x00"}]}, "cannot be shown"),
        ({"hospitals": [{"name": "Mercy", "air_min": 1.5}]}, "air_min"),
    ],
)
def test_a_refused_change_names_its_cause_and_saves_nothing(admin, changes, cause):
    before = admin.get(DEPARTMENT).json
    assert cause in admin.patch(DEPARTMENT, json={"name": "Renamed", **changes}).json["message"]
    assert admin.get(DEPARTMENT).json == before


def test_a_guest_gets_the_guideline_and_channels_but_no_roster(admin, join):
    admin.patch(DEPARTMENT, json={"channels": ["FG 3"]})
    admin.post("/api/v1/units", json={"name": "Engine 42"})
    admin.post("/api/v1/people", json={"last_name": "Okafor"})
    profile = join("guest", incident="fire").get(DEPARTMENT).json
    assert (profile["channels"], profile["guideline"]["name"]) == (["FG 3"], "standard")
    assert profile["units"] == profile["people"] == []


def test_a_profile_is_sent_again_only_once_it_has_changed(admin):
    known = {"If-None-Match": admin.get(DEPARTMENT).headers["ETag"]}
    assert admin.get(DEPARTMENT, headers=known).status_code == 304
    admin.post("/api/v1/people", json={"last_name": "Okafor"})
    assert admin.get(DEPARTMENT, headers=known).status_code == 200


def test_an_uploaded_guideline_reaches_the_departments_devices_and_no_others(
    admin, member, join, other_department
):
    ours = loader.builtin_source("cumru").replace('name = "cumru"', 'name = "ours"\nteam = "FAST"')
    admin.put("/api/v1/guideline", data=ours.replace("\n", "\r\n").encode("utf-16"))
    assert member.get(DEPARTMENT).json["guideline"]["team"] == "FAST"
    assert admin.get("/api/v1/guideline").json["source"] == ours
    assert join(department=other_department).get(DEPARTMENT).json["guideline"]["team"] == "RIT"


def test_a_guideline_with_a_mistake_is_refused_with_its_line_and_the_old_one_stays(admin):
    refusal = admin.put(
        "/api/v1/guideline", data=loader.builtin_source("cumru").replace("title =", "titel =", 1)
    )
    assert refusal.status_code == 422
    assert [(each["line"], each["key"]) for each in refusal.json["errors"]] == [(3, "titel")]
    assert admin.get(DEPARTMENT).json["guideline"]["name"] == "standard"
