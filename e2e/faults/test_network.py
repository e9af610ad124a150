"""The time limits are held in simulated time, by link.test.ts. With `-s`, these print the real times."""

import time
from contextlib import contextmanager

from playwright.sync_api import expect

from e2e.faults.expectations import expect_mayday_to_get_through, expect_saved_but_not_delivered
from e2e.harness.devices import INSECURE_HOST


@contextmanager
def timed(what):
    started = time.monotonic()
    yield
    print(f"\n{what}: {time.monotonic() - started:.1f} s")


def test_a_reset_link_is_noticed_and_a_mayday_follows_its_return(fire):
    command, officer = fire()

    with timed("Reset noticed"):
        officer.device.relay.cut()
        officer.expect_offline()
    officer.call_mayday()
    expect_saved_but_not_delivered(officer)
    expect(command.alarm("MAYDAY")).to_have_count(0)

    with timed("Resumed"):
        officer.device.relay.restore()
        expect_mayday_to_get_through(officer, command)


def test_a_mayday_and_its_answer_get_through_with_websockets_blocked_on_plain_http(fire):
    command, officer = fire(host=INSECURE_HOST)
    assert not officer.page.evaluate("isSecureContext")
    for user in (command, officer):
        user.device.relay.block_websockets()

    officer.call_mayday()
    expect_mayday_to_get_through(officer, command)
    command.acknowledge()

    expect(officer.delivery).to_contain_text("Command acknowledged")
    assert command.device.relay.websockets == officer.device.relay.websockets == 0


def test_a_black_hole_is_noticed_at_both_ends_and_the_evacuation_follows_its_end(fire):
    command, officer = fire()
    command.open_page("Devices on scene")
    phone = command.sheet.get_by_role("listitem").filter(has_text="Engine 1")
    expect(phone).to_contain_text("Connected")
    command.close_sheets()

    with timed("Black hole noticed"):
        officer.device.relay.black_hole()
        command.evacuate()
        officer.expect_offline()
    command.open_page("Devices on scene")
    expect(phone).to_contain_text("Last heard 0:")
    expect(phone).to_contain_text("Not known to have shown the evacuation order")

    with timed("Resumed"):
        officer.device.relay.restore()
        expect(phone).to_contain_text("Has shown the evacuation order")
    expect(phone).to_contain_text("Connected")
