"""All that an emergency needs loads first. The rest follows unasked, and nothing urgent waits for it."""

import gzip

from playwright.sync_api import expect

from e2e.actors import Command
from e2e.harness.devices import INSECURE_HOST
from mayday.hosting import files

# A little above today's size. docs/performance.md has that, and the lower target.
MOST_BYTES = 153_000


def test_the_emergency_screens_script_has_not_grown():
    scripts = sorted((files.FOLDER / "assets").glob("*.js"))
    assert [each.name.split("-")[0] for each in scripts] == ["index", "run", "second"], (
        "No other script would be fetched before the signal goes. List it in web/src/second.ts."
    )
    assert sum(len(gzip.compress(each.read_bytes())) for each in scripts[:2]) <= MOST_BYTES


def test_an_emergency_runs_without_the_second_script_which_comes_by_itself_and_then_needs_no_signal(devices):
    tablet = devices.tablet(host=INSECURE_HOST, start=False)
    tablet.page.route("**/assets/second-*", lambda route: route.abort())
    command = Command(tablet.open()).start_incident()
    command.check_in("Engine 4", ["Lt Dana Okafor", "José Reyes"], in_by="Side A")
    command.call_mayday()
    command.name_victim("Reyes", crew="Engine 4")
    command.start_par()
    command.record_par("Engine 4")
    command.evacuate()
    expect(command.alarm("EVACUATE")).to_be_visible()
    command.expect_counts(inside=2, outside=0, missing=1)

    command.open_page("Timeline")
    expect(command.sheet).to_contain_text("This is not on the device yet.")
    expect(command.mayday_button).to_be_visible()
    tablet.page.unroute("**/assets/second-*")
    expect(command.sheet).to_contain_text("EVACUATION ordered")

    tablet.relay.cut()
    command.open_page("Hand over by file")
    expect(command.titled("Hand over by file")).to_be_visible()
