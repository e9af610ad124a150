"""What real phones do, with their browsers' rules put in as stand-ins."""

from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.scenes import house_fire
from e2e.screens.inspector import Inspector

# WebKit grants a page no wake lock and no sound before its first tap. `freeze()` stops the audio clock.
WEBKIT = """
let tapped = false;
addEventListener("pointerdown", () => (tapped = true), true);
navigator.wakeLock.request = async () => {
  if (!tapped) throw new DOMException("Denied", "NotAllowedError");
  return { release: async () => {} };
};
window.AudioContext = class extends AudioContext {
  constructor() {
    super();
    window.freeze = () => {
      Object.defineProperty(this, "currentTime", { value: this.currentTime });
      tapped = false;
    };
  }
  get state() {
    this.allowed ||= tapped;
    return this.allowed ? super.state : "suspended";
  }
  resume() {
    return tapped ? super.resume() : new Promise(() => {});
  }
};
"""
COUNT_REQUESTS_FOR_STORAGE = """
navigator.storage.persist = async () => !(document.documentElement.dataset.asked = ++window.asked);
window.asked = 0;
"""


def relaunch_as_ipad(user):
    user.device.context.add_init_script(WEBKIT)
    user.page.reload()


def test_a_relaunched_ipad_says_what_it_cannot_do_until_a_tap_and_again_if_its_sound_freezes(devices, server):
    fire = house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    relaunch_as_ipad(command)
    expect(command.header).to_contain_text("Alarms are silent. Tap for sound. Screen may lock.")
    inspector = Inspector()
    inspector.inspect(command, "silent device")
    assert inspector.faults == []
    place = command.screen.bounding_box()

    command.header.get_by_role("heading").click()
    expect(command.header).not_to_contain_text("Alarms are silent")
    expect(command.header).not_to_contain_text("Screen may lock")
    assert command.screen.bounding_box() == place

    command.page.evaluate("freeze()")
    expect(command.header).to_contain_text("Alarms are silent. Tap, or reopen the app.")
    fire.mayday("Engine 42", "José Reyes")
    fire.send()
    command.alarm("MAYDAY").click()
    command.expect_to_hear("mayday")
    expect(command.header).not_to_contain_text("Alarms are silent")


def test_a_dispatch_desk_with_no_incident_keeps_its_screen_on_or_says_so(devices):
    desk = Officer(devices.tablet())
    desk.tap("Menu", desk.header)
    desk.choose("Dispatch desk")
    relaunch_as_ipad(desk)
    expect(desk.header).to_contain_text("Screen may lock")

    desk.header.get_by_role("heading").click()
    expect(desk.header).not_to_contain_text("Screen may lock")


def test_lasting_storage_is_asked_for_at_the_start_and_again_on_being_installed(devices):
    phone = devices.phone(start=False)
    phone.context.add_init_script(COUNT_REQUESTS_FOR_STORAGE)
    page = phone.open().page
    expect(page.locator("html")).to_have_attribute("data-asked", "1")

    page.evaluate("dispatchEvent(new Event('appinstalled'))")
    expect(page.locator("html")).to_have_attribute("data-asked", "2")
