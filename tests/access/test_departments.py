import json
import re

from mayday.clock import DAY_MS


def access_by(client, code):
    return client.post("/api/v1/devices", json={"code": code, "name": "Chief"}).json["access"]


def test_a_department_added_by_command_gets_its_own_admin(mayday, client):
    printed = mayday("department", "add", "Next Town", "--time-zone", "America/Chicago").stdout

    access = access_by(client, re.search(r"#join=(\S+)", printed)[1])

    assert (access["role"], access["department"]["name"]) == ("admin", "Next Town")
    assert f"{access['department']['id']}  Next Town" in mayday("department", "list").stdout


def test_only_the_first_department_adds_others_from_the_browser(admin, join, other_department, client, wait):
    wait(-DAY_MS)
    code = admin.post("/api/v1/departments", json={"name": "Third"}).json["code"]
    access = access_by(client, code)
    assert (access["department"]["name"], access["hosts_server"]) == ("Third", False)

    tenant = join("admin", department=other_department)
    assert tenant.post("/api/v1/departments", json={"name": "Fourth"}).status_code == 403


def test_with_several_departments_a_command_must_name_one(mayday, other_department, client):
    assert "--department" in mayday("invite").stderr
    assert "no department 'Nowhere'" in mayday("invite", "--department", "Nowhere").stderr

    code = json.loads(mayday("invite", "--json", "--department", other_department.name.lower()).stdout)[
        "code"
    ]
    assert access_by(client, code)["department"]["id"] == other_department.id


def test_a_department_needs_a_name_of_its_own_and_a_real_time_zone(mayday):
    assert "already" in mayday("department", "add", "fire department").stderr
    assert "1 to 100" in mayday("department", "add", " ").stderr
    assert "no time zone" in mayday("department", "add", "Mars", "--time-zone", "Mars/Olympus").stderr
    assert len(mayday("department", "list").stdout.splitlines()) == 1
