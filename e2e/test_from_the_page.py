"""A first alarm of volunteers, from dispatch's mail to a Mayday, with no keys. Names are invented."""

import pytest
from playwright.sync_api import expect

from e2e.actors import Command
from e2e.actors.chief import Chief
from tests.dispatch.samples import lesson, page_for
from tests.dovecot import mail

pytestmark = pytest.mark.own_server

FIRST_ALARM = {
    "Engine 7": ["Brandt", "Pruitt", "Finch", "Yoder"],
    "Tanker 8": ["Kreider", "Lapp"],
    "Ladder 6": ["Mast", "Abell", "Nolt"],
    "Brush 9": ["Zane", "Quill"],
}
# Nobody rides the unit that the roster has them on.
STAYED_HOME = {"Vance": "Engine 7", "Gantz": "Tanker 8", "Hollis": "Ladder 6", "Imhoff": "Brush 9"}

COUNT_TAPS_AND_KEYS = """() => {
  window.used = { click: 0, keydown: 0, input: 0 };
  for (const kind in used) addEventListener(kind, () => used[kind]++, true);
}"""


def test_from_a_mail_to_a_mayday_for_7b_with_no_key_pressed(dovecot, server, devices, tmp_path):
    members = {name: "" for riders in FIRST_ALARM.values() for name in riders} | STAYED_HOME
    roster = tmp_path / "roster.csv"
    roster.write_text(
        "First name,Last name,Unit\n" + "".join(f"Pat,{name},{unit}\n" for name, unit in members.items())
    )
    server.teach_layout(lesson())
    server.watch_mailbox(dovecot.settings)
    chief = Chief(devices.tablet(join="admin"))
    chief.import_roster(roster)
    command = Command(chief.device)
    command.page.evaluate(COUNT_TAPS_AND_KEYS)

    dovecot.deliver(mail(page_for("214 MILL ST", units="ENG7, TAN8, LAD6, BR9")))
    command.tap("Dwelling fire, 214 Mill St")
    expect(command.floor("Dispatched").get_by_role("button")).to_have_count(4)
    command.expect_counts(inside=0, outside=0)
    for unit, riders in FIRST_ALARM.items():
        command.tap(unit, command.floor("Dispatched") if unit == "Engine 7" else command.group("Dispatched"))
        for rider in riders:
            command.choose(rider)
    command.choose("Done")
    command.expect_counts(inside=0, outside=11)
    expect(command.floor("Dispatched").get_by_role("button")).to_have_count(0)
    assert command.page.evaluate("used") == {"click": 1 + 4 + 11 + 1, "keydown": 0, "input": 0}

    dovecot.deliver(mail(page_for("214 MILL ST", units="ENG7, TAN8, LAD6, BR9, MED2, 2ndPage")))
    expect(command.floor("Dispatched").get_by_role("button")).to_have_text(["MED2 Tap when it arrives"])

    command.call_mayday()
    command.find_seat("7B")
    command.choose("In trouble", "7B Pruitt")

    expect(command.header).to_contain_text("Pruitt")
    command.expect_counts(inside=0, outside=10, missing=1)
    assert command.page.evaluate("used") == {"click": 17 + 5, "keydown": 0, "input": 0}
    (incident,) = server.incidents()
    server.wait_until(lambda: any(each["type"] == "victim.named" for each in server.events(incident)))
