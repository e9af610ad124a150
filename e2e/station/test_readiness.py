import time

import pytest
from playwright.sync_api import expect

from e2e.actors import Officer
from e2e.harness.devices import INSECURE_HOST

pytestmark = pytest.mark.installs_the_app


def check(user, name):
    return user.sheet.get_by_role("listitem").filter(has_text=f"{name}:")


def test_the_readiness_check_passes_what_works_and_notices_a_lost_server(devices, server):
    server.call("POST", "/api/v1/people", {"last_name": "Oduya"}, server.join(server.invite("admin")))
    officer = Officer(devices.phone())
    officer.device.wait_until_installed()
    # Chromium grants lasting storage to an app that it has installed, which a test cannot make it do.
    control = officer.device.context.new_cdp_session(officer.page)
    context = control.send("Target.getTargetInfo")["targetInfo"]["browserContextId"]
    control.send("Browser.grantPermissions", {"permissions": ["durableStorage"], "browserContextId": context})
    officer.tap("Readiness check")
    officer.choose("Play")
    officer.choose("Heard it")
    for name in (
        "Opens offline",
        "Storage kept",
        "Sound audible",
        "Clock right",
        "Server reachable",
        "Roster current",
    ):
        expect(check(officer, name)).to_contain_text(f"{name}: yes")
    expect(check(officer, "Installed")).to_contain_text("Add to Home Screen")

    officer.device.relay.cut()
    expect(check(officer, "Server reachable")).to_contain_text("Check Wi-Fi or signal")
    expect(check(officer, "Roster current")).to_contain_text("not known")


def test_plain_http_and_a_wrong_clock_each_fail_with_their_remedy(devices, server):
    phone = devices.phone(host=INSECURE_HOST, start=False)
    phone.page.clock.install(time=time.time() + 3600)
    officer = Officer(phone.join(server.invite()))
    officer.tap("Readiness check")
    expect(check(officer, "Opens offline")).to_contain_text("Ask your admin for https://")
    expect(check(officer, "Clock right")).to_contain_text("ahead of the server's. Set date and time")
    expect(check(officer, "Roster current")).to_contain_text("The roster is empty")
