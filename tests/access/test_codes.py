import json
import math
from concurrent.futures import ThreadPoolExecutor

import pytest

from mayday.access import codes, wrong_codes
from mayday.clock import DAY_MS, MINUTE_MS
from tests.stored import every_byte

WRONG = "0000-0000-0000"


def invite(device, **body):
    return device.post("/api/v1/invitations", json=body).json


def redeem(client, code, *, address="192.168.1.20", **more):
    body = {"code": code, "name": "Phone", **more}
    return client.post("/api/v1/devices", json=body, environ_base={"REMOTE_ADDR": address})


def test_a_code_holds_sixty_bits(member):
    letters = invite(member)["code"].replace("-", "")

    assert len(letters) * math.log2(len(set(codes.ALPHABET))) >= 60


def test_a_code_forgives_case_spaces_and_look_alike_letters(member, client, monkeypatch):
    letters = iter("01AB1CD0EF11")
    monkeypatch.setattr(codes.secrets, "choice", lambda _: next(letters))
    assert invite(member)["code"] == "01AB-1CD0-EF11"

    assert redeem(client, " oIab lcdO\u2013ef1i\n").status_code == 200


def test_a_member_code_joins_many_devices_until_it_expires(member, client, wait):
    code = invite(member)["code"]
    wait(7 * DAY_MS - MINUTE_MS)
    assert len({redeem(client, code).json["token"] for _ in range(3)}) == 3

    wait(MINUTE_MS)
    assert redeem(client, code).json["code"] == "wrong_code"


@pytest.mark.each_database
def test_an_admin_code_works_once_even_for_devices_that_race(app, admin):
    code = invite(admin, role="admin")["code"]

    with ThreadPoolExecutor(6) as pool:
        statuses = pool.map(lambda _: redeem(app.test_client(), code).status_code, range(6))

    assert sorted(statuses) == [200, 403, 403, 403, 403, 403]


def test_setting_up_cancels_the_links_that_earlier_starts_printed(app, client, department, other_department):
    with app.app_context():
        printed = [codes.issue_for_setup(each.id).code for each in (department, department, other_department)]

    assert [redeem(client, code).status_code for code in reversed(printed)] == [200, 200, 403]


def test_nobody_invites_to_a_role_above_their_own(member):
    assert invite(member, role="admin")["code"] == "forbidden"


@pytest.mark.parametrize("body", [{"role": "guest"}, {"role": "member", "incident": "fire"}])
def test_only_a_guest_is_invited_to_an_incident(member, body):
    assert member.post("/api/v1/invitations", json=body).status_code == 422


def test_wrong_codes_are_limited_by_address_and_right_ones_are_not(member, client, wait):
    statuses = [redeem(client, WRONG).status_code for _ in range(wrong_codes.LIMIT + 1)]
    assert statuses == [403] * wrong_codes.LIMIT + [429]

    code = invite(member)["code"]
    assert {redeem(client, code).status_code for _ in range(2 * wrong_codes.LIMIT)} == {200}
    assert redeem(client, WRONG, address="192.168.1.21").status_code == 403
    wait(wrong_codes.WINDOW_MS)
    assert redeem(client, WRONG).status_code == 403


def look_up(client, code, **more):
    body = {"code": code, **more}
    return client.post("/api/v1/invitations/lookup", json=body, environ_base={"REMOTE_ADDR": "192.168.1.20"})


def test_looking_a_code_up_says_whose_it_is_and_does_not_use_it(admin, client, department, other_department):
    code = invite(admin, role="admin")["code"]

    found = look_up(client, code, department=other_department.id).json

    assert (found["department"]["id"], found["role"], found["knows_department"]) == (
        department.id,
        "admin",
        True,
    )
    assert look_up(client, code, department="on-another-server").json["knows_department"] is False
    assert look_up(client, code, department="\0").status_code == 422
    assert redeem(client, code).status_code == 200


def test_looking_up_wrong_codes_counts_toward_the_same_limit(client):
    assert {look_up(client, WRONG).status_code for _ in range(wrong_codes.LIMIT)} == {403}

    assert (look_up(client, WRONG).status_code, redeem(client, WRONG).status_code) == (429, 429)


@pytest.mark.parametrize("role", ["guest", "member", "admin"])
def test_a_carried_code_gives_one_more_device_the_same_access(join, client, role):
    browser = join(role, incident="fire" if role == "guest" else None)
    before = browser.patch("/api/v1/devices/me", json={"home_department": "Next Town"}).json
    code = browser.post("/api/v1/devices/me/carry").json["code"]

    carried = redeem(client, code).json["access"]

    for same in ("role", "department", "incident", "home_department"):
        assert carried.get(same) == before.get(same)
    assert redeem(client, code).status_code == 403


def test_an_admin_who_scans_a_member_or_guest_code_stays_the_same_admin(admin, client):
    for invitation in (invite(admin), invite(admin, role="guest", incident="fire")):
        joined = redeem(client, invitation["code"], token=admin.token).json

        assert (joined["device"], joined["token"]) == (admin.device, admin.token)
        assert joined["access"]["role"] == "admin"


def test_a_member_who_scans_an_admin_code_becomes_an_admin_and_uses_it_up(admin, member, client):
    code = invite(admin, role="admin")["code"]

    assert redeem(client, code, token=member.token).json["device"] == member.device
    assert member.get("/api/v1/devices/me").json["role"] == "admin"
    assert redeem(client, code).status_code == 403


def test_being_an_admin_of_one_department_counts_for_nothing_in_another(
    admin, join, other_department, client
):
    code = invite(join(department=other_department))["code"]

    access = redeem(client, code, token=admin.token).json["access"]

    assert (access["role"], access["department"]["id"]) == ("member", other_department.id)
    assert admin.get("/api/v1/devices/me").json["role"] == "admin"


def test_neither_tokens_nor_codes_are_stored(member, data):
    code = invite(member)["code"]
    stored = every_byte(data)

    assert member.device.encode() in stored
    for secret in (member.token, code, code.replace("-", "")):
        assert secret.encode() not in stored


@pytest.mark.parametrize(
    "body",
    [[], {}, {"code": WRONG}, {"code": 7, "name": "A"}]
    + [{"code": WRONG, "name": name} for name in (" ", "x" * 101, "a\0b", "\ud800")],
)
def test_a_malformed_join_is_told_what_is_wrong(client, body):
    reply = client.post("/api/v1/devices", data=json.dumps(body), content_type="application/json")

    assert (reply.status_code, reply.json["code"]) == (422, "invalid")
    assert reply.json["message"].startswith(("code: ", "name: ", "The body: "))


@pytest.mark.parametrize("odd", ["", "\ud800", "\0", "é" * 5000])
@pytest.mark.each_database
def test_any_text_is_merely_a_wrong_code(client, odd):
    body = json.dumps({"code": odd, "name": "Phone", "token": odd})

    assert client.post("/api/v1/devices", data=body, content_type="application/json").status_code == 403
