import pytest

from mayday.roster import riding


def add_unit(admin, name):
    units = admin.post("/api/v1/units", json={"name": name}).json["units"]
    return next(unit["id"] for unit in units if unit["name"] == name)


def add_person(admin, last_name, **details):
    people = admin.post("/api/v1/people", json={"last_name": last_name, **details}).json["people"]
    return next(person["id"] for person in people if person["last_name"] == last_name)


def ride(device, unit, *people):
    return device.put(f"/api/v1/units/{unit}/riding", json={"people": people})


def unit_on(device, unit):
    return next(each for each in device.get("/api/v1/department").json["units"] if each["id"] == unit)


@pytest.fixture
def engine(admin):
    return add_unit(admin, "Engine 42")


def test_a_unit_cannot_be_added_again_in_another_spelling(admin, engine):
    assert (
        "Engine 42 is on the roster already"
        in admin.post("/api/v1/units", json={"name": "e42"}).json["message"]
    )


def test_units_are_listed_in_the_order_of_their_numbers(admin, engine):
    units = admin.post("/api/v1/units", json={"name": "E9"}).json["units"]
    assert [unit["name"] for unit in units] == ["Engine 9", "Engine 42"]


def test_a_renamed_unit_or_person_keeps_its_id(admin, engine):
    dana = add_person(admin, "Okafor", rank="Lieutenant", unit=engine)
    admin.put(f"/api/v1/units/{engine}", json={"name": "Squad 42"})
    profile = admin.put(f"/api/v1/people/{dana}", json={"last_name": "Lind", "unit": engine}).json
    assert profile["units"] == [{"id": engine, "name": "Squad 42", "riding": [dana]}]
    assert profile["people"] == [
        {"id": dana, "first_name": "", "last_name": "Lind", "rank": "", "badge": "", "unit": engine}
    ]


def test_removing_a_unit_keeps_its_people(admin, engine):
    add_person(admin, "Okafor", unit=engine)
    profile = admin.delete(f"/api/v1/units/{engine}").json
    assert profile["units"] == []
    assert [(each["last_name"], "unit" in each) for each in profile["people"]] == [("Okafor", False)]


def test_another_department_can_neither_see_nor_touch_the_roster(admin, engine, join, other_department):
    dana = add_person(admin, "Okafor")
    neighbor = join("admin", department=other_department)
    their_engine = add_unit(neighbor, "Engine 42")
    replies = [
        neighbor.put(f"/api/v1/units/{engine}", json={"name": "Taken"}),
        neighbor.delete(f"/api/v1/units/{engine}"),
        neighbor.put(f"/api/v1/people/{dana}", json={"last_name": "Taken"}),
        neighbor.delete(f"/api/v1/people/{dana}"),
        neighbor.post("/api/v1/people", json={"last_name": "Lind", "unit": engine}),
        neighbor.get(f"/api/v1/roster/tags?person={dana}"),
        ride(neighbor, engine),
        ride(neighbor, their_engine, dana),
    ]
    assert {reply.status_code for reply in replies} == {404}
    assert neighbor.get("/api/v1/department").json["people"] == []


def test_with_no_list_set_a_unit_offers_its_usual_crew_officer_first(admin, engine):
    lind = add_person(admin, "Lind", rank="Firefighter", unit=engine)
    okafor = add_person(admin, "Okafor", rank="2nd Lt.", unit=engine)
    assert unit_on(admin, engine) == {"id": engine, "name": "Engine 42", "riding": [okafor, lind]}


def test_a_unit_with_more_members_than_seats_offers_nobody(admin, engine):
    for letter in "ABCDEFG":
        add_person(admin, letter, unit=engine)
    assert unit_on(admin, engine)["riding"] == []


def test_an_officers_riding_list_lasts_a_day(admin, member, engine, monkeypatch):
    usual, lind, reyes = add_person(admin, "Okafor", unit=engine), *(add_person(admin, each) for each in "LR")
    ride(member, engine, reyes, lind)
    today = unit_on(admin, engine)
    assert today["riding"] == [reyes, lind]
    monkeypatch.setattr(riding, "now_ms", lambda: today["riding_until_ms"])
    assert unit_on(admin, engine) == {"id": engine, "name": "Engine 42", "riding": [usual]}


@pytest.mark.parametrize("engine_has_a_list", [True, False])
def test_nobody_rides_two_units(admin, engine, engine_has_a_list):
    lind, reyes = (add_person(admin, name, unit=engine) for name in ("Lind", "Reyes"))
    if engine_has_a_list:
        ride(admin, engine, lind, reyes)
    ride(admin, add_unit(admin, "Tower 42"), reyes)
    assert unit_on(admin, engine)["riding"] == [lind]


def test_someone_who_is_removed_leaves_the_riding_list(admin, engine):
    lind = add_person(admin, "Lind")
    ride(admin, engine, lind)
    admin.delete(f"/api/v1/people/{lind}")
    assert unit_on(admin, engine)["riding"] == []
