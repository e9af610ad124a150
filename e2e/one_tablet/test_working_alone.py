"""docs/one-tablet.md, followed on a plain web host. All names are invented."""

import re

from playwright.sync_api import expect

from e2e.actors import Command
from e2e.actors.user import SUBMENUS
from e2e.faults.expectations import expect_nothing_waiting
from e2e.faults.test_handover import open_file
from e2e.one_tablet.conftest import FOLDER
from e2e.screens.inspector import keep
from e2e.screens.test_records import download, pages_of

ENGINE = ["Lt Dana Okafor", "José Reyes", "Ari Lind"]
OF_A_SERVER = re.compile(
    r"server|\bjoin with|\badmin|connect|\bsync|sent at once|still trying", re.IGNORECASE
)
OF_THE_RECORDS = re.compile(r"Any Mayday Board server makes .*")


def rescue_reyes(command):
    command.acknowledge()
    command.tap("Out: Reyes")
    command.hold("End Mayday", command.screen)


def test_one_tablet_runs_fires_offline_remembers_its_crews_and_hands_over_for_the_record(
    publish, lone_tablet, devices, inspect
):
    publish()
    command = lone_tablet("", persistent=True, whole_browser=True)
    browser = command.device.context.new_cdp_session(command.page)
    assert browser.send("Page.getInstallabilityErrors")["installabilityErrors"] == []
    start = browser.send("Page.getAppManifest")["manifest"]["startUrl"]
    assert start == f"{command.device.url}/index.html"

    # From here on it has no network.
    command.device.relay.cut()
    command.device.relaunch().page.goto(start)
    expect(command.screen).to_contain_text("This device shares nothing with other devices.")
    inspect(command, "alone home")
    command.tap("Try it with sample crews")
    command.expect_counts(inside=6, outside=8)
    command.close_incident()
    command.tap("Done")

    command.start_incident("Elm Street")
    command.check_in("E42", ENGINE, assignment="Fire attack", place="Division 2")
    command.check_in("Rescue 84", ["Lt Kit Brandt", "Sam Cho"], assignment="RIT", place="Side A")
    command.call_mayday()
    expect(command.header).to_contain_text("This device only")
    expect(command.page.get_by_text("No other device here has this call.")).to_be_visible()
    command.name_victim("Reyes", "Engine 42")
    command.expect_counts(inside=3, outside=2, missing=1)
    inspect(command, "alone mayday")
    rescue_reyes(command)
    command.close_incident()

    command.tap("Record and replay")
    command.page.evaluate("() => { window.print = () => { document.body.dataset.printed = true } }")
    inspect(command, "alone records")
    command.choose("Print the timeline")
    expect(command.page.locator("body")).to_have_attribute("data-printed", "true")
    printed = command.page.pdf(format="Letter")
    keep("alone timeline.pdf", printed)
    words = " ".join(" ".join(pages_of(printed)).split())
    assert re.search(
        r"Not recorded as out 2 people: Lt Okafor, Lind .*José Reyes.*MAYDAY.*Incident closed", words
    )
    assert "Menu" not in words
    _, file = download(command, "Send a hand-over file")
    command.close_sheet()
    command.tap("Done")

    # The next fire, after a restart, needs no keyboard. The sample's invented crews are not offered.
    command.device.relaunch()
    command.start_incident().tap("Check in", command.actions)
    expect(command.group("Our units").get_by_role("button")).to_have_text(
        [re.compile(r"^Engine 42Okafor, Reyes, Lind"), re.compile(r"^Rescue 84Brandt, Cho")]
    )
    command.choose("Engine 42")
    command.expect_counts(inside=0, outside=0)
    inspect(command, "alone check-in")
    command.choose("All of these")
    command.choose("Cho")
    command.choose("Done")
    command.expect_counts(inside=0, outside=4)

    chief = Command(devices.phone())
    chief.open_page("Hand over by file")
    open_file(chief, file)
    expect(chief.sheet.get_by_role("status")).to_contain_text("Added")
    expect_nothing_waiting(chief)
    chief.open_page("Past incidents")
    chief.choose("Elm Street")
    record = " ".join(pages_of(download(chief, "After-action record (PDF)")[1]))
    assert "Elm Street" in record
    assert "José Reyes" in record


def test_no_page_of_the_menu_offers_a_server_or_asks_for_one(publish, lone_tablet, host):
    """A page that works with no server says `needsNoServer`, and is then opened and read here."""
    folder = publish("--guideline", "shenandoah")
    command = lone_tablet("/#join=ABCD-EFGH")
    sockets = []
    command.page.on("websocket", sockets.append)

    # This guideline's silent call for police would reach nobody.
    assert "Signal 13" not in command.menu_choices()
    opened = read_every_page(command)
    command.start_incident("Elm Street").check_in("Engine 42", ENGINE, in_by="Side A")
    command.call_mayday()
    opened |= read_every_page(command)
    command.name_victim("Reyes", "Engine 42")
    rescue_reyes(command)
    command.close_incident()
    expect(command.screen).to_contain_text("This incident is closed")
    opened |= read_every_page(command)

    assert opened >= {"Working alone", "Units and names", "Readiness check", "Hand over by file", "Timeline"}
    assert opened >= {"All Maydays", "Guideline card", "Past incidents", "Record and replay", "Air horn"}
    assert not opened & {"Dispatch desk", "Devices on scene", "Drills", "Scan tags", "Whose phone"}
    files = {f"GET {FOLDER}/{path.relative_to(folder).as_posix()}" for path in folder.rglob("*")}
    assert set(host.asked) - files == {f"GET {FOLDER}/"}
    assert sockets == []


def read_every_page(command):
    """Opens each page on each level of the Menu, and returns their names."""
    opened = set()
    not_pages = {*SUBMENUS, "Leave incident", "Daylight colors", "Test the sound"}
    for menu in command.menus():
        assert not OF_A_SERVER.search(command.page.locator(".app").inner_text())
        choices = command.sheet.locator(".sheet-body .grid > button > span").all_inner_texts()
        for name in set() if menu == "Change view" else set(choices) - not_pages - opened:
            command.sheet.get_by_text(name, exact=True).click()
            expect(command.titled(menu)).to_have_count(0)
            expect(command.sheet).not_to_contain_text("Checking…")
            assert not OF_A_SERVER.search(OF_THE_RECORDS.sub("", command.sheet.inner_text())), name
            command.back()
            opened.add(name)
    command.close_sheets()
    return opened
