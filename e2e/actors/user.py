"""What anyone can do with the app."""

import re
import time

from playwright.sync_api import expect

from e2e.harness.devices import PATIENCE_MS

# Notes the pitch of every note that the app starts, and each vibration.
EARS = """
window.heard = [];
window.felt = 0;
const start = OscillatorNode.prototype.start;
OscillatorNode.prototype.start = function (...when) {
  window.heard.push(this.frequency.value);
  document.documentElement.dataset.heard = [...new Set(window.heard)].join(" ");
  return start.apply(this, when);
};
navigator.vibrate = (pattern) => { if (pattern.length) window.felt++; return true; };
"""
PITCHES = {"mayday": 1400, "evacuation": 280, "horn": 220, "urgent": 880, "tone": 1000, "chime": 784}
SUBMENUS = ("This incident", "Settings", "Station", "Change view")


def starting(words):
    """A button's name is its words, and then its hint."""
    return re.compile(rf"^{re.escape(words)}(?!\w)".replace("/", r"\/"))


class User:
    view = None

    def __init__(self, device):
        self.device = device
        device.context.add_init_script(EARS)
        self.page.evaluate(f"() => {{ {EARS} }}")

    @property
    def page(self):
        return self.device.page

    @property
    def screen(self):
        return self.page.get_by_role("main")

    @property
    def sheet(self):
        return self.page.get_by_role("dialog")

    @property
    def header(self):
        return self.page.get_by_role("banner")

    @property
    def victim(self):
        return self.part("In trouble")

    @property
    def mayday_button(self):
        return self.page.get_by_role("button", name=starting("MAYDAY"))

    def part(self, name):
        return self.page.get_by_role("region", name=name, exact=True)

    def group(self, name):
        return self.sheet.get_by_role("group", name=name, exact=True)

    def alarm(self, text):
        return self.page.get_by_role("alert").filter(has_text=text)

    def button(self, words, within=None):
        return (within or self.page).get_by_role("button", name=starting(words))

    def tap(self, words, within=None):
        self.button(words, within).click()

    def choose(self, words, group=None):
        """Taps a button on the sheet that is open."""
        self.tap(words, self.group(group) if group else self.sheet)

    def hold(self, words, within=None):
        """Presses until the button has done its work, which always takes it off the screen."""
        button = self.button(words, within)
        button.hover()
        pressed = button.element_handle()
        self.page.mouse.down()
        pressed.wait_for_element_state("hidden")
        self.page.mouse.up()

    def type(self, label, text):
        self.sheet.get_by_label(label, exact=True).fill(text)

    def close_sheet(self):
        self.sheet.get_by_role("button", name="Close", exact=True).click()

    def back(self):
        self.sheet.get_by_role("button", name="Back", exact=True).click()

    def close_sheets(self):
        while self.sheet.get_by_role("button", name="Back", exact=True).count():
            self.back()
        self.close_sheet()

    def open_page(self, name):
        """Taps a choice of the Menu, on whichever of its levels it is."""
        choice = self.sheet.get_by_role("button").filter(has=self.page.get_by_text(name, exact=True))
        menu = self.wait_until(lambda: next((menu for menu in self.menus() if choice.count()), None))
        choice.click()
        # Until the page is drawn, the menu's own buttons would answer.
        expect(self.titled(menu)).to_have_count(0)

    def menus(self):
        """Opens the Menu and then each menu below it, and yields the title of the one that is open."""
        for title in ("Menu", *SUBMENUS):
            self.tap("Menu", self.header)
            expect(self.titled("Menu")).to_be_visible()
            if title != "Menu":
                if not self.button(title, self.sheet).count():
                    continue
                self.choose(title)
                expect(self.titled(title)).to_be_visible()
            yield title

    def menu_choices(self):
        """The words on every button of the Menu, on all its levels."""
        words = self.sheet.get_by_role("button").locator("span")
        return {each for _ in self.menus() for each in words.all_inner_texts()}

    def titled(self, title):
        return self.page.get_by_role("dialog", name=title, exact=True)

    def switch_view(self, view):
        self.open_page("Change view")
        self.choose(view, "View")

    def open_incident(self, name=None):
        incidents = self.screen.get_by_role("group", name="Open incidents")
        incidents.get_by_role("button", name=name).first.click()
        self.tap(self.view, self.screen)
        return self

    def call_mayday(self):
        self.mayday_button.click()

    def find_seat(self, keys):
        """Opens the pad from the screen or sheet that is on show, and taps "7B" or a radio's ID."""
        self.tap("Seat or radio", self.sheet if self.sheet.count() else self.screen)
        for key in keys:
            self.choose(key, "Pad")

    def fill_in_check_in(self, unit, names=(), aboard=None, department=None):
        self.type("Unit", unit)
        if department:
            self.type("Department, if not ours", department)
        if names:
            self.type("Names, officer first, with commas between", ", ".join(names))
        self.choose(str(aboard) if aboard else "Check in")

    def timeline(self):
        """Newest first, each line without its time of day."""
        lines = self.page.get_by_role("list", name="Timeline").get_by_role("listitem")
        return [" ".join(line.split()[1:]) for line in lines.all_inner_texts()]

    def wait_until(self, find):
        """For what Playwright's listeners note, which they can do only while it is waiting."""
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while not (found := find()):
            assert time.monotonic() < deadline, "It never happened."
            self.page.wait_for_timeout(20)
        return found

    def expect_live(self):
        expect(self.header).to_contain_text("Live")

    def expect_offline(self):
        expect(self.header).to_contain_text("Offline")

    def expect_to_hear(self, sound):
        pitch = re.compile(rf"\b{PITCHES[sound]}\b")
        expect(self.page.locator("html")).to_have_attribute("data-heard", pitch)

    def sounds(self):
        """The names of the sounds played since the page was loaded."""
        heard = self.page.evaluate("window.heard")
        return {name for name, pitch in PITCHES.items() if pitch in heard}
