import pytest

from mayday.access import devices


def listed(admin):
    return [each["name"] for each in admin.get("/api/v1/devices").json["devices"]]


def test_an_admin_sees_the_devices_of_their_own_department_only(join, other_department, wait):
    admin = join("admin", name="Chief")
    wait(1000)
    join(name="<b>O’Brien</b>")
    join(department=other_department, name="Stranger")

    assert listed(admin) == ["<b>O’Brien</b>", "Chief"]


def test_a_revoked_device_is_shut_out_at_once_and_told_why(admin, member):
    told = []
    with devices.revoked.connected_to(told.append):
        assert admin.delete(f"/api/v1/devices/{member.device}").status_code == 204

    reply = member.get("/api/v1/devices/me")
    assert (reply.status_code, reply.json["code"]) == (401, "revoked")
    assert told == [member.device]
    assert len(listed(admin)) == 1


def test_a_revoked_device_cannot_come_back_by_a_code_that_it_knows(admin, app):
    def redeem(code):
        return app.test_client().post("/api/v1/devices", json={"code": code, "name": "Phone"})

    used, unrelated = (admin.post("/api/v1/invitations", json={}).json["code"] for _ in range(2))
    lost = redeem(used).json
    as_lost = {"Authorization": f"Bearer {lost['token']}"}
    made = app.test_client().post("/api/v1/invitations", json={}, headers=as_lost).json["code"]

    admin.delete(f"/api/v1/devices/{lost['device']}")

    assert [redeem(code).status_code for code in (used, made, unrelated)] == [403, 403, 200]


def test_an_admin_cannot_revoke_a_device_of_another_department(admin, join, other_department):
    stranger = join(department=other_department)

    assert admin.delete(f"/api/v1/devices/{stranger.device}").status_code == 404
    assert stranger.get("/api/v1/devices/me").status_code == 200


def test_a_department_cannot_lock_itself_out(admin, join):
    assert admin.delete(f"/api/v1/devices/{admin.device}").json["code"] == "last_admin"
    join("admin")
    assert admin.delete(f"/api/v1/devices/{admin.device}").status_code == 204


@pytest.mark.parametrize("header", ["", "Bearer", "Bearer wrong", "Basic {token}", "{token}", "Bearer é"])
def test_only_a_bearer_token_is_a_token(client, member, header):
    reply = client.get("/api/v1/devices/me", headers={"Authorization": header.format(token=member.token)})

    assert (reply.status_code, reply.json["code"]) == (401, "unknown_token")
    assert reply.headers["WWW-Authenticate"] == "Bearer"


def test_a_device_can_change_its_names_but_not_its_access(join):
    guest = join("guest", incident="fire")
    wishes = {"name": " Lt.  Vega ", "home_department": "Next Town", "role": "admin", "incident": "other"}

    access = guest.patch("/api/v1/devices/me", json=wishes).json

    assert [access[key] for key in wishes] == ["Lt. Vega", "Next Town", "guest", "fire"]
