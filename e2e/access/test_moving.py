"""A member's phone opens the member link of a neighbor on the same server."""

import json
import shutil

import pytest
from playwright.sync_api import expect

from e2e.actors import Officer
from e2e.actors.user import User
from mayday.access import codes, departments
from mayday.access.devices import of_department
from mayday.app import opened
from mayday.settings import Settings
from tests.sync.outside import event, new_id

pytestmark = pytest.mark.own_server

# Leaves a device as the first release would have: with no word of whose anything is.
AS_VERSION_1 = """async () => {
  const request = indexedDB.open("mayday-board");
  await new Promise((resolve) => { request.onsuccess = resolve });
  const writing = request.result.transaction(["parts", "settings"], "readwrite");
  for (const key of ["version", "place"]) writing.objectStore("settings").delete(key);
  writing.objectStore("parts").openCursor().onsuccess = ({ target: { result } }) => {
    if (result?.value.owner) result.delete();
    result?.continue();
  };
  await new Promise((resolve) => { writing.oncomplete = resolve });
  localStorage.removeItem("mayday-board");
}"""


@pytest.fixture
def neighbor(server):
    """Next Town's member code."""
    server.change_department(name="Elmwood")
    with opened(Settings(server.data)):
        return codes.issue(departments.add("Next Town").id, "member").code


def incidents_of(server, code):
    return server.call("GET", "/api/v1/incidents", token=server.join(code))[1]["incidents"]


def revoke_newest(server):
    with opened(Settings(server.data)):
        newest = of_department(departments.host().id)[0].id
    admin = server.join(server.invite("admin"))
    assert server.call("DELETE", f"/api/v1/devices/{newest}", token=admin)[0] == 204


def test_it_asks_first_and_a_phone_that_moves_calls_its_mayday_in_the_new_department(
    server, devices, neighbor
):
    fire = new_id()
    server.push(fire, [event("incident.opened", {"name": "Mill Street"})])
    officer = Officer(devices.phone()).open_incident()

    officer.device.open(f"/#join={neighbor}")
    expect(officer.sheet).to_contain_text("This code is from Next Town. This device belongs to Elmwood.")
    expect(officer.button("It is the same department")).to_have_count(0)
    officer.choose("Stay with Elmwood")
    expect(officer.header).to_contain_text("Mill Street")
    officer.expect_live()

    officer.device.open(f"/#join={neighbor}")
    officer.choose("Move to Next Town")
    expect(officer.header).to_contain_text("Next Town")
    officer.call_mayday()

    server.wait_until(lambda: incidents_of(server, neighbor))
    assert [each["type"] for each in server.events(fire)] == ["incident.opened"]


@pytest.mark.parametrize("stored_by", ["this version", "the first release"])
@pytest.mark.installs_the_app
def test_with_a_dead_token_an_unsent_mayday_waits_for_its_own_department(
    server, devices, neighbor, stored_by
):
    officer = Officer(devices.phone())
    expect(officer.header).to_contain_text("Elmwood")
    officer.expect_live()
    revoke_newest(server)
    expect(officer.screen).to_contain_text("An admin removed this device")
    officer.call_mayday()
    expect(officer.delivery).to_contain_text("Saved")
    if stored_by == "the first release":
        officer.device.wait_until_installed()
        officer.device.open("/healthz").page.evaluate(AS_VERSION_1)

    officer.device.open(f"/#join={neighbor}")
    expect(officer.sheet).to_contain_text("It will hold 2 unsent entries for Elmwood")
    officer.choose("Move to Next Town")
    officer.expect_live()
    officer.page.reload()
    officer.expect_live()
    officer.tap("Holding 2 entries for Elmwood")
    expect(officer.sheet).to_contain_text("That includes 1 Mayday")
    with officer.page.expect_download() as download:
        officer.choose("Send a file for Elmwood")
    (log,) = json.loads(download.value.path().read_text())["logs"]
    assert (incidents_of(server, neighbor), server.incidents()) == ([], [])

    officer.device.open(f"/#join={server.invite()}")
    officer.choose("Move to Elmwood")

    server.wait_until(lambda: server.incidents() and len(server.events(log["incident"])) >= 2)
    assert [each["id"] for each in server.events(log["incident"])[:2]] == [
        each["id"] for each in log["events"]
    ]
    assert incidents_of(server, neighbor) == []


def test_an_emptied_server_under_another_name_is_refilled_only_when_the_user_says_so(server, devices):
    server.change_department(name="Elmwood")
    fire = new_id()
    server.push(fire, [event("incident.opened", {"name": "Mill Street"})])
    user = User(devices.tablet())
    expect(user.button("Mill Street")).to_be_visible()
    server.kill()
    shutil.rmtree(server.data)
    del server.token
    server.start()

    user.device.open(f"/#join={server.invite()}")
    expect(user.sheet).to_contain_text("This device belongs to Elmwood")
    assert server.incidents() == []
    user.choose("It is the same department")

    server.wait_until(lambda: server.incidents() == [fire])
