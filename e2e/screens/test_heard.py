"""Wherever a phone was left, its Mayday sounds on command's tablet, which is working it within one tap."""

import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.faults.test_device import NEVER_OPENS
from e2e.scenes import Fire, house_fire
from tests.matrix import matrix

DAY_MIN = 24 * 60
OLD_FLOOR = "Attic"


class Scene:
    """Command's tablet is at a house fire, which starts when the phone has been left somewhere."""

    def __init__(self, devices, server):
        self.devices, self.server = devices, server

    def start_fire(self):
        self.fire = house_fire(self.server).send()
        self.command = Command(self.devices.tablet()).open_incident("214 Mill Street")

    def other_fire(self, ago=0, crew="Engine 9", **details):
        fire = Fire(self.server, name="9 Quarry Road", ago=ago, **details)
        return fire.crew(crew, ["Lt Gil Marsh"], "Search", OLD_FLOOR, "Side A", ago=ago).send()

    def phone(self):
        phone = Officer(self.devices.phone())
        phone.expect_live()
        return phone

    def phone_at_the_fire(self):
        self.start_fire()
        return self.phone().open_incident("214 Mill Street").take_crew("Engine 42")

    def phone_left_at(self, fire, role="crew"):
        phone = Officer(self.devices.phone(start=False).leave_at(fire.id, role, crew="Engine 9"))
        phone.device.join(self.server.invite())
        return phone

    def guest_at(self, incident):
        phone = Officer(self.devices.phone(start=False))
        phone.device.join(self.server.invite("guest", incident=incident.id))
        phone.choose("Continue")
        return phone


def on_its_first_screen(scene):
    phone = scene.phone()
    scene.start_fire()
    expect(phone.button("214 Mill Street")).to_be_visible()
    return phone


def at_last_weeks_fire_in_the_command_view(scene):
    phone = scene.phone_left_at(scene.other_fire(ago=7 * DAY_MIN), "command")
    scene.start_fire()
    expect(phone.screen.get_by_role("group", name="Open incidents").get_by_role("button")).to_have_count(1)
    return phone


def on_the_closed_screen_of_the_call_before(scene):
    before = Fire(scene.server, name="9 Quarry Road").crew("Engine 9", ["Gil Marsh"]).send()
    phone = scene.phone().open_incident().take_crew("Engine 9")
    before.write("incident.closed", clears=[])
    before.send()
    expect(phone.screen).to_contain_text("This incident is closed")
    scene.start_fire()
    expect(phone.button("214 Mill Street")).to_be_visible()
    return phone


def in_a_drill(scene):
    phone = scene.phone()
    phone.tap("Try it with sample crews")
    scene.start_fire()
    expect(phone.alarm("REAL INCIDENT")).to_contain_text("214 Mill Street")
    expect(phone.mayday_button).to_contain_text("real, not a drill")
    return phone


def in_a_replay(scene):
    scene.other_fire(ago=DAY_MIN)
    phone = on_its_first_screen(scene)
    phone.open_page("Past incidents")
    phone.choose("9 Quarry Road")
    phone.choose("Replay")
    expect(phone.sheet.get_by_role("slider")).to_be_visible()
    return phone


def looking_at_another_fire(scene):
    phone = scene.phone_at_the_fire()
    other = scene.other_fire()
    call = other.mayday("Engine 9")
    other.write("mayday.acknowledged", mayday=call, clears=[call])
    other.send()
    phone.tap("Open")
    expect(phone.header).to_contain_text("9 Quarry Road")
    return phone


def as_a_guest(scene):
    scene.start_fire()
    return scene.guest_at(scene.fire)


def beside_a_second_tab_in_a_drill(scene):
    phone = scene.phone_at_the_fire()
    tab = phone.device.new_tab()
    for words in ("Menu", "Leave incident", "Try it with sample crews"):
        phone.tap(words, tab)
    expect(tab.get_by_role("region", name="DRILL")).to_be_visible()
    phone.page.reload()
    expect(phone.header).to_contain_text("Engine 42")
    return phone


def with_storage_that_does_not_open(scene):
    phone = scene.phone_at_the_fire()
    phone.device.relay.cut()
    phone.page.add_init_script(NEVER_OPENS)
    # The page comes by another way than the link, as it does from the service worker.
    direct = f"http://127.0.0.1:{scene.server.port}"
    phone.page.route(
        lambda url: "/api/" not in url,
        lambda route: route.fulfill(
            response=route.fetch(url=route.request.url.replace(phone.device.url, direct))
        ),
    )
    phone.page.reload()
    expect(phone.header).to_contain_text("Not saving")
    return phone


def with_no_signal_since_before_the_fire(scene):
    phone = scene.phone()
    phone.device.relay.cut()
    scene.start_fire()
    return phone


def at_an_earlier_fire_with_no_signal(scene):
    Fire(scene.server, name="9 Quarry Road", ago=60).crew("Engine 9", ["Gil Marsh"], ago=60).send()
    phone = scene.phone().open_incident().take_crew("Engine 9")
    phone.device.relay.cut()
    scene.start_fire()
    return phone


def with_two_fires_to_choose_from(scene):
    scene.other_fire()
    return on_its_first_screen(scene)


LANDING = [
    on_its_first_screen,
    at_last_weeks_fire_in_the_command_view,
    on_the_closed_screen_of_the_call_before,
    in_a_drill,
    in_a_replay,
    looking_at_another_fire,
    as_a_guest,
    beside_a_second_tab_in_a_drill,
    with_storage_that_does_not_open,
]
CLAIMED = [
    with_no_signal_since_before_the_fire,
    at_an_earlier_fire_with_no_signal,
    with_two_fires_to_choose_from,
]
# web/src/app/heard.property.test.ts draws all the states. These depend on more than it models.
NEED_A_BROWSER = [
    in_a_replay,
    as_a_guest,
    beside_a_second_tab_in_a_drill,
    with_storage_that_does_not_open,
    at_an_earlier_fire_with_no_signal,
]


@pytest.fixture
def scene(devices, server):
    return Scene(devices, server)


@pytest.mark.parametrize("leave_phone", matrix(LANDING + CLAIMED, always=NEED_A_BROWSER))
def test_command_hears_and_works_the_mayday_of_a_phone_left(scene, leave_phone):
    phone = leave_phone(scene)
    command = scene.command
    phone.call_mayday()
    expect(phone.words).not_to_contain_text(OLD_FLOOR, ignore_case=True)
    phone.device.relay.restore()

    command.expect_to_hear("mayday")
    if leave_phone in CLAIMED:
        command.tap("At my fire")
    command.acknowledge()
    expect(command.header).to_contain_text("MAYDAY")
    expect(phone.delivery).to_contain_text("Command acknowledged.")
    expect(phone.words).not_to_contain_text(OLD_FLOOR, ignore_case=True)


def test_a_guests_real_mayday_at_a_drill_reaches_the_host(scene, inspect):
    drill = scene.other_fire(drill=True)
    host = Command(scene.devices.tablet()).open_incident()
    guest = scene.guest_at(drill)
    expect(guest.mayday_button).to_have_text("MAYDAYdrill")
    guest.tap("Real Mayday")

    host.expect_to_hear("mayday")
    expect(host.alarm("REAL MAYDAY")).to_be_visible()
    inspect(host, "real mayday in a drill")
    host.tap("Take command")
    host.acknowledge()
    expect(guest.delivery).to_contain_text("Command acknowledged.")


def test_command_sends_back_a_call_that_is_not_at_its_fire_and_can_claim_it_again(scene, inspect):
    phone, command = on_its_first_screen(scene), scene.command
    phone.call_mayday()
    phone.report("Trapped")
    expect(command.button("Trapped: reported")).to_be_visible()
    inspect(command, "call from a phone that had not joined")
    command.tap("Not at my fire")

    expect(command.alarm("At no known fire")).to_be_visible()
    expect(phone.delivery).to_contain_text("Not seen yet. Use your radio.")
    inspect(command, "call at no known fire")
    command.tap("At my fire")
    expect(command.button("Trapped: reported")).to_be_visible()
    command.acknowledge()
    expect(phone.delivery).to_contain_text("Command acknowledged.")


def test_a_first_due_officer_in_the_command_view_is_told_that_nobody_has_the_call(scene, inspect):
    first_due = Command(scene.devices.phone()).start_incident()
    first_due.check_in("Engine 42", aboard=3)
    first_due.device.relay.cut()
    first_due.call_mayday()
    expect(first_due.part("Use your radio.")).to_contain_text("No other device")
    inspect(first_due, "call that no other device has")

    first_due.tap("It is me")
    caller = Officer(first_due.device)
    expect(caller.delivery).to_contain_text("Not delivered. Use your radio.")
    expect(caller.words).to_contain_text("Engine 42")
    first_due.device.relay.restore()
    expect(caller.delivery).to_contain_text("Not seen yet. Use your radio.")


def test_looking_at_another_fire_silences_neither_a_mayday_nor_an_evacuation(scene):
    phone, command = looking_at_another_fire(scene), scene.command
    command.tap("Open")
    expect(command.header).to_contain_text("9 Quarry Road")
    scene.fire.mayday("Tower 42")
    scene.fire.write("evacuation.ordered", 1)
    scene.fire.send()
    command.expect_to_hear("mayday")
    phone.expect_to_hear("evacuation")
    expect(phone.alarm("EVACUATE")).to_contain_text("214 Mill Street")


def test_only_command_closes_and_another_devices_closing_leaves_it_the_board(scene, inspect):
    phone, command = scene.phone_at_the_fire(), scene.command
    phone.tap("Menu", phone.header)
    expect(phone.button("Leave incident")).to_be_visible()
    expect(phone.button("Close incident")).to_have_count(0)
    command.tap("Menu", command.header)
    expect(command.sheet.get_by_role("list", name="Still open")).to_contain_text("Inside: Lt Okafor, Reyes")
    command.close_sheet()

    entries = [each["id"] for each in scene.server.events(scene.fire.id) if each["type"] == "people.entered"]
    scene.fire.write("incident.closed", role="crew", author="Tower 42", clears=entries)
    scene.fire.send()
    expect(command.alarm("Closed on another device")).to_contain_text("By Tower 42")
    command.expect_counts(inside=6, outside=4)
    inspect(command, "closed on another device")
    command.start_par()
    phone.close_sheet()
    expect(phone.part("PAR")).to_be_visible()


def test_a_par_that_falls_due_chimes_at_command(scene):
    house_fire(scene.server, minutes=25).send()
    Command(scene.devices.tablet()).open_incident().expect_to_hear("chime")
