"""Dispatch pages: setting them up, the offer, and pasting with no signal. Names are invented."""

import re

import pytest
from playwright.sync_api import expect

from e2e.actors.chief import Chief
from e2e.actors.command import Command
from tests.dispatch.samples import lesson, page_for
from tests.dovecot import PASSWORD, SENDER, mail

HOUSE_FIRE = "[HOUSE FIRE] BIRCH TWP^100 WELL PIKE^NORTH RD^SOUTH RD^E27 TK74^15:12:34"
BARN_FIRE = "[BARN FIRE] BIRCH TWP^9 KILN RD^^TK74 E28^20:19:57"


@pytest.mark.own_server
def test_a_chief_sets_pages_up_and_a_mail_becomes_a_board(dovecot, devices, inspect):
    chief = Chief(devices.tablet(join="admin"))
    chief.open_page("Dispatch pages")
    chief.choose("Mailbox")
    entries = {"Mail server (IMAP)": "127.0.0.1", "Port": str(dovecot.port), "User name": "station"}
    for label, text in (entries | {"Password": "wrong", "Senders that count": SENDER}).items():
        chief.type(label, text)
    chief.save()
    expect(chief.button("Mailbox")).to_contain_text("refused the user name or password")
    chief.close_sheets()
    chief.page.reload()
    chief.tap("Pages are not coming in")
    chief.choose("Mailbox")
    inspect(chief, "mailbox")
    chief.type("Password, if it has changed", PASSWORD)
    chief.save()
    dovecot.deliver(mail(HOUSE_FIRE))

    chief.choose("Unread")
    for part, word in (("Call type", "HOUSE"), ("Address", "WELL"), ("Units", "E27")):
        chief.choose(part)
        chief.choose(word)
    expect(chief.group("The last pages would read")).to_contain_text("HOUSE FIRE, 100 WELL PIKE: E27, TK74")
    inspect(chief, "teaching")
    chief.save()
    chief.choose("Unit codes")
    chief.choose("TK74")
    chief.type("Department", "Elk Run")
    inspect(chief, "unit code")
    chief.choose("Save as a neighbor's")
    expect(chief.group("Known")).to_contain_text("Truck 74 · Elk Run")
    chief.back()
    inspect(chief, "dispatch pages")
    chief.choose("Call types")
    chief.choose("HOUSE FIRE")
    expect(chief.button("HOUSE FIRE", chief.sheet)).to_have_attribute("aria-pressed", "false")
    chief.close_sheets()

    dovecot.deliver(mail(BARN_FIRE), mail("<b>Siren test</b> at noon"))
    expect(chief.button("Barn fire, 9 Kiln Rd")).to_contain_text("Truck 74, E28")
    expect(chief.button("Unread page")).to_be_visible()
    expect(chief.screen).not_to_contain_text("Well Pike")
    inspect(chief, "offer")
    chief.tap("Barn fire")
    expect(chief.floor("Dispatched").get_by_role("button")).to_have_text(
        [re.compile("Truck 74"), re.compile("E28")]
    )
    chief.expect_counts(inside=0, outside=0)
    inspect(chief, "dispatched")
    assert "Siren" not in chief.page.evaluate("JSON.stringify(localStorage)")


def test_two_tablets_with_no_signal_paste_one_page_and_get_one_incident(server, devices, inspect):
    server.teach_layout(lesson())
    first, second = Command(devices.tablet()), Command(devices.phone())
    for each in (first, second):
        expect(each.button("Paste a page")).to_be_visible()
        each.device.relay.cut()
        each.expect_offline()
        each.tap("Paste a page")
        each.type("The page's text", "Pancakes on Sunday")
        expect(each.sheet).to_contain_text("fits no layout")
        each.type("The page's text", page_for("214 MILL ST", "&lt;i&gt;Dwelling fire"))
    inspect(second, "pasting")

    for each in (first, second):
        each.choose("<i>Dwelling fire, 214 Mill St")
    first.open_page("Add a page")
    first.type("The page's text", page_for("214 MILL ST", units="ENG7, LAD3"))
    first.choose("Dwelling fire")
    for each in (first, second):
        each.device.relay.restore()

    expect(second.floor("Dispatched")).to_contain_text("LAD3")
    assert len(server.incidents()) == 1
