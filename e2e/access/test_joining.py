import zipfile
from io import BytesIO

import pytest
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from e2e.actors import Officer
from e2e.actors.user import User

pytestmark = pytest.mark.own_server


def code_on(user):
    return user.group("Code").inner_text()


def type_code(user, code, name=""):
    user.tap("Join with a code", user.sheet if user.sheet.count() else user.screen)
    user.type("Code", code)
    user.type("Name this device (optional)", name)
    user.choose("Join")


def test_a_chief_adds_a_phone_and_removes_it_and_the_phone_loses_nothing(server, devices):
    chief = User(devices.tablet(join=None, start=False).join(server.setup_code))
    chief.tap("Add a device")
    expect(chief.sheet).to_contain_text("Only this computer can open that address")
    code = code_on(chief)
    picture = Image.open(BytesIO(chief.sheet.get_by_role("img", name="QR code").screenshot()))
    assert zxingcpp.read_barcode(picture).text == f"{server.url}/#join={code}"
    chief.close_sheet()

    officer = Officer(devices.phone(join=None))
    type_code(officer, "0000 0000 0000")
    expect(officer.sheet).to_contain_text("That code is wrong, used or expired")
    officer.close_sheet()
    type_code(officer, code.lower().replace("-", " "), name="<b>Engine 42</b>")
    officer.expect_live()
    officer.tap("Add a device")
    expect(officer.group("Code")).to_be_visible()
    expect(officer.button("Admin")).to_have_count(0)
    officer.close_sheet()

    chief.open_page("Devices")
    chief.hold("Remove <b>Engine 42</b>")
    expect(officer.screen).to_contain_text("An admin removed this device")
    officer.call_mayday()
    expect(officer.delivery).to_contain_text("Use your radio")

    chief.back()
    chief.choose("Add a device")
    officer.tap("Menu", officer.header)
    type_code(officer, code_on(chief))
    expect(chief.alarm("MAYDAY")).to_be_visible()


def test_a_link_opened_with_no_signal_keeps_its_code_and_is_not_in_the_way_of_mayday(server, devices):
    officer = Officer(devices.phone(join=None))
    officer.device.relay.cut()
    officer.page.evaluate("code => { location.hash = `join=${code}` }", server.invite())
    expect(officer.sheet).to_contain_text("The server cannot be reached")
    officer.mayday_button.click(trial=True)
    assert "join" not in officer.page.url

    officer.device.relay.restore()
    officer.choose("Join")
    officer.expect_live()


def test_an_admin_carries_their_access_into_the_installed_app_and_looks_after_the_server(devices):
    safari = User(devices.phone(join="admin"))
    safari.tap("Name and install")
    safari.choose("Show a code for the installed app")

    installed = User(devices.phone(join=None))
    type_code(installed, code_on(safari), name="Chief’s iPhone")
    installed.expect_live()
    installed.open_page("Server")
    with installed.page.expect_download() as download:
        installed.choose("Download a backup")
    with zipfile.ZipFile(download.value.path()) as backup:
        assert backup.read("tables/device.jsonl").count(b'"role": "admin"') == 2

    installed.type("Its name", "Next Town")
    installed.choose("Add")
    safari.close_sheet()
    safari.device.open(f"/#join={code_on(installed)}")
    safari.choose("Move to Next Town")
    expect(safari.header).to_contain_text("Next Town")
