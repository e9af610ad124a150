"""The tags that the server prints, held up to a camera or read by a scanner."""

import pytest
from PIL import Image
from playwright.sync_api import expect

from e2e.actors.chief import Chief
from e2e.harness.devices import LAUNCH, Devices
from tests.roster.printed import PLAIN_ROSTER, codes_on, pages

FRAME = (640, 480)


def print_tags(chief):
    """The printed page, and each code on it by the first thing that it names."""
    chief.import_roster(PLAIN_ROSTER)
    chief.open_page("Print tags")
    ((_, page),) = pages(chief.download("All tags"))
    chief.close_sheets()
    return page, {bytes.fromhex(code.text[36:]).decode().split("\t")[0]: code for code in codes_on(page)}


def film(file, page, *codes):
    """A Y4M film that shows each code's part of the page, a little askew, for a second."""
    width, height = FRAME
    gray = b"\x80" * (width * height // 2)
    frames = [f"YUV4MPEG2 W{width} H{height} F5:1 Ip A1:1 C420jpeg\n".encode()]
    for code in codes:
        x, y = code.position.top_left.x, code.position.top_left.y
        view = (
            page.crop((x - 150, y - 60, x + 270, y + 255)).resize(FRAME).rotate(7, Image.Resampling.BICUBIC)
        )
        frames += [b"FRAME\n" + view.convert("L").tobytes() + gray] * 5
    file.write_bytes(b"".join(frames))


@pytest.mark.own_server
def test_printed_tags_check_people_in_by_camera_with_the_server_dead(browser, server, tmp_path):
    camera = tmp_path / "camera.y4m"
    fake = ["--use-fake-device-for-media-stream", f"--use-file-for-fake-video-capture={camera}"]
    with browser.browser_type.launch(**{**LAUNCH, "args": LAUNCH["args"] + fake}) as with_camera:
        tablet = Devices(with_camera, server, tmp_path).tablet(join="admin", permissions=["camera"])
        chief = Chief(tablet)
        page, codes = print_tags(chief)
        film(camera, page, codes["Engine 42"], codes["Dana"], codes["José"])
        tablet.wait_until_installed()
        server.kill()
        chief.page.reload()

        chief.start_incident()
        chief.tap("Check in", chief.actions)
        chief.choose("Scan tags")
        expect(chief.button("Engine 42", chief.group("Name tags join"))).to_contain_text("2 outside")
        stream = chief.sheet.get_by_label("Camera").evaluate_handle("video => video.srcObject")
        chief.close_sheets()
        chief.open_crew("Engine 42")
        expect(chief.sheet).to_contain_text("José Rivas")
        assert stream.evaluate("stream => stream.active") is False
        assert tablet.errors == []
        tablet.close()


def test_a_keyboard_style_scanner_checks_in_and_moves_people_and_presses_no_button(devices):
    chief = Chief(devices.tablet(join="admin"))
    _, codes = print_tags(chief)

    def scan(name):
        chief.page.keyboard.type(codes[name].text + "\n")

    chief.start_incident()
    chief.mayday_button.focus()
    scan("Kit")
    expect(chief.sheet).to_contain_text("Kit O’Dowd checked in, with no crew")
    scan("Tower 42")
    scan("Jo")
    scan("Kit")
    expect(chief.sheet).to_contain_text("Kit O’Dowd moved to Tower 42")
    scan("Dana")
    expect(chief.sheet).to_contain_text("Dana Oduya checked in with Tower 42")
    chief.choose("Undo")
    expect(chief.sheet).to_contain_text("The last scan was taken back")
    chief.close_sheet()
    expect(chief.crew("Tower 42")).to_contain_text("Tower 42 2 aboard")
    chief.expect_counts(inside=0, outside=2)

    # A scan while someone is typing leaves their text as it was.
    chief.open_page("Incident details")
    chief.type("Name", "Mill Street")
    scan("Tam")
    expect(chief.sheet).to_contain_text("Tam Mott checked in")
    chief.back()
    expect(chief.sheet.get_by_label("Name", exact=True)).to_have_value("Mill Street")
    expect(chief.alarm("MAYDAY")).to_have_count(0)
