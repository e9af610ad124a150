import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from e2e.faults.expectations import expect_nothing_waiting

SHARE_SHEET = """() => {
  navigator.canShare = () => true;
  navigator.share = async ({ files: [file] }) => {
    window.shared = await file.text();
    document.body.dataset.shared = file.type;
  };
}"""


def open_file(user, content):
    file = {"name": "board.txt", "mimeType": "text/plain", "buffer": content}
    user.sheet.get_by_label("Open a hand-over file").set_input_files(file)


@pytest.mark.own_server
@pytest.mark.installs_the_app
def test_a_board_is_handed_over_and_back_with_no_server(devices, server):
    first, relief = Command(devices.tablet(join=None)), Command(devices.phone(join=None))
    for user in (first, relief):
        user.device.wait_until_installed()
    server.kill()
    first.start_incident("Elm Street").check_in("Engine 1", aboard=3, in_by="Side A")
    first.open_page("Hand over by file")
    with first.page.expect_download() as download:
        first.choose("Send this incident")
    file = download.value.path().read_bytes()

    relief.open_page("Hand over by file")
    open_file(relief, file.replace(b"Engine 1", b"Engine 7"))
    expect(relief.sheet.get_by_role("status")).to_contain_text("This file is damaged, so nothing was added")
    open_file(relief, file)
    relief.choose("Open Elm Street")
    relief.tap("Command", relief.screen)
    relief.expect_counts(inside=3, outside=0)

    relief.check_in("Ladder 2", aboard=2)
    relief.page.evaluate(SHARE_SHEET)
    relief.open_page("Hand over by file")
    relief.choose("Send this incident")
    expect(relief.page.locator("body")).to_have_attribute("data-shared", "text/plain")
    open_file(first, relief.page.evaluate("window.shared").encode())
    expect(first.sheet.get_by_role("status")).to_contain_text("Added")
    first.close_sheets()
    first.expect_counts(inside=3, outside=2)

    server.start()
    first.device.join(server.invite())
    expect_nothing_waiting(first)
    assert len({each["device"] for each in server.events(server.incidents()[0])}) == 2
