import pytest

from tests.department.test_people_and_units import add_person, add_unit, unit_on


def test_seats_are_named_in_order_and_each_differently(admin, member):
    admin.patch("/api/v1/department", json={"seats": ["Officer", " Nozzle "]})
    refused = admin.patch("/api/v1/department", json={"seats": ["A", "a"]})
    admin.patch("/api/v1/department", json={"name": "Pine Hollow"})

    assert "Two seats have the same name" in refused.text
    assert member.get("/api/v1/department").json["seats"] == ["Officer", "Nozzle"]


def test_a_seat_keeps_its_radio_when_the_unit_is_renamed(admin):
    engine = add_unit(admin, "Engine 16")
    admin.put(f"/api/v1/units/{engine}", json={"name": "Engine 16", "radios": ["", "7001602"]})
    admin.put(f"/api/v1/units/{engine}", json={"name": "Squad 16"})

    assert unit_on(admin, engine)["radios"] == ["", "7001602"]


@pytest.mark.parametrize(
    ("change", "kept"),
    [({}, {"radio": "90455", "exterior_only": True}), ({"radio": "", "exterior_only": False}, {})],
    ids=["by the first release's app", "emptied"],
)
def test_a_persons_radio_and_clearance_change_only_when_they_are_given(admin, change, kept):
    uma = add_person(admin, "Pike", radio="90455", exterior_only=True)

    (person,) = admin.put(f"/api/v1/people/{uma}", json={"last_name": "Pyke", **change}).json["people"]

    assert {key: person[key] for key in ("radio", "exterior_only") if key in person} == kept
