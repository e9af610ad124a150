"""An invitation's QR code, held up to the app's own camera."""

import pytest
import segno
from playwright.sync_api import expect

from e2e.actors import Officer
from e2e.screens.inspector import Inspector
from mayday.access import codes, departments
from mayday.app import opened
from mayday.settings import Settings
from tests.sync.outside import event, new_id

# A camera that sees whichever picture is in `window.inView`.
CAMERA = """
navigator.mediaDevices.getUserMedia = async () => {
  const canvas = Object.assign(document.createElement("canvas"), { width: 640, height: 480 });
  const pen = canvas.getContext("2d");
  setInterval(() => {
    pen.fillStyle = "white";
    pen.fillRect(0, 0, 640, 480);
    if (window.inView?.complete) pen.drawImage(window.inView, 160, 80);
  }, 100);
  return canvas.captureStream();
};
"""


@pytest.fixture
def phone_user(devices, server):
    def start(*, joined):
        phone = devices.phone(start=False)
        phone.context.add_init_script(CAMERA)
        return Officer(phone.join(server.invite()) if joined else phone.open())

    return start


def show(user, text):
    picture = segno.make_qr(text).png_data_uri(scale=7)
    user.page.evaluate("src => { window.inView = Object.assign(new Image(), { src }) }", picture)


def test_a_guest_scans_its_way_to_the_fire_after_three_codes_that_will_not_do(server, phone_user):
    fire = new_id()
    server.push(fire, [event("incident.opened", {"name": "Mill Street"})])
    code = server.invite("guest", incident=fire)
    visitor, inspector, sent = phone_user(joined=False), Inspector(), []
    visitor.page.on("request", lambda request: sent.append(request.post_data or ""))
    visitor.tap("Join with a code")
    visitor.choose("Scan an invitation")

    show(visitor, "A label on a hose")
    expect(visitor.sheet).to_contain_text("That is not an invitation")
    inspector.inspect(visitor, "scan an invitation")

    show(visitor, f"https://next-town.invalid/#join={code}")
    expect(visitor.sheet).to_contain_text("This invitation is for https://next-town.invalid")
    inspector.inspect(visitor, "invitation of another server")
    assert not any(code in body for body in sent)

    show(visitor, f"{visitor.device.url}/#join=AAAA-AAAA-AAAA")
    visitor.choose("Scan again")
    expect(visitor.sheet.get_by_role("status")).to_contain_text("code")

    show(visitor, f"{visitor.device.url}/#join={code}")
    visitor.choose("Scan again")
    expect(visitor.sheet).to_contain_text("You are on this incident as a guest")
    expect(visitor.header).to_contain_text("Mill Street")
    assert inspector.faults == []


def test_a_scanned_code_of_another_department_asks_first_as_its_link_does(data, phone_user):
    member = phone_user(joined=True)
    with opened(Settings(data)):
        code = codes.issue(departments.add("Next Town").id, "member").code

    member.open_page("Scan an invitation")
    show(member, f"https://its-other-address.invalid/#join={code}")
    member.choose("Try it here")

    expect(member.sheet).to_contain_text("This code is from Next Town")
    expect(member.header).not_to_contain_text("Next Town")
