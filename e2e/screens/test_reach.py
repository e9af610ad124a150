"""The app by keyboard, around a notch, with reduced motion, and under the back button."""

from playwright.sync_api import expect

from e2e.actors import Command
from e2e.scenes import working_fire

CONTROLS = "button:enabled, a[href], input, select, textarea"
UNREACHED = """(controls) => controls
  .filter((each) => each.checkVisibility() && !each.closest("[inert]") && !window.reached.has(each))
  .map((each) => each.textContent || each.outerHTML)"""
OUTSIDE = """(buttons, { top, right, bottom, left }) => buttons.filter((button) => {
  const box = button.getBoundingClientRect();
  const aside = box.left < left || box.right > innerWidth - right;
  return aside || box.top < top || box.bottom > innerHeight - bottom;
}).map((button) => button.textContent)"""


def unreached_by_tab(page):
    page.evaluate("window.reached = new Set(); onkeyup = () => reached.add(document.activeElement); null")
    # The spare presses are for panels that scroll, and for the browser's own stop.
    for _ in range(page.locator(CONTROLS).count() + 6):
        page.keyboard.press("Tab")
    return page.locator(CONTROLS).evaluate_all(UNREACHED)


def test_the_keyboard_reaches_every_control_and_an_alarm_can_keep_still(devices, server):
    fire = working_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    page = command.page
    command.crew("Engine 42").press("Enter")
    expect(command.panel).to_be_focused()
    assert unreached_by_tab(page) == []
    more = command.button("More", command.panel)
    more.press("Enter")
    expect(command.sheet).to_be_focused()
    assert unreached_by_tab(page) == []
    page.keyboard.press("Escape")
    expect(more).to_be_focused()
    page.keyboard.press("Escape")
    expect(command.crew("Engine 42")).to_be_focused()
    assert unreached_by_tab(page) == []

    fire.mayday("Engine 42", "José Reyes")
    fire.send()
    expect(command.header).to_have_css("animation-name", "ring")
    page.emulate_media(reduced_motion="reduce")
    assert page.evaluate("document.getAnimations().length") == 0
    assert unreached_by_tab(page) == []
    command.button("Acknowledge", command.next).press("Enter")
    expect(command.next).to_contain_text("Deploy")


def test_no_button_lies_under_a_notch_and_back_does_not_leave_an_incident(devices):
    command = Command(devices.phone()).start_incident()
    page = command.page
    browser = page.context.new_cdp_session(page)
    for width, height, insets in (
        (390, 844, {"top": 47, "right": 0, "bottom": 34, "left": 0}),
        (844, 390, {"top": 0, "right": 47, "bottom": 21, "left": 47}),
    ):
        page.set_viewport_size({"width": width, "height": height})
        browser.send("Emulation.setSafeAreaInsetsOverride", {"insets": insets})
        assert page.locator(":is(header, nav, footer) button").evaluate_all(OUTSIDE, insets) == []

    page.wait_for_function("history.state !== null")
    for _ in range(2):
        page.go_back()
        command.expect_counts(inside=0, outside=0)
