import pytest
from playwright.sync_api import expect

from e2e.actors import Command


@pytest.mark.own_server
@pytest.mark.installs_the_app
def test_the_app_is_installable_and_loads_nothing_from_another_host(devices, server):
    tablet = devices.tablet(start=False, persistent=True, whole_browser=True)
    asked = []
    tablet.context.on("request", lambda request: asked.append(request.url))
    tablet.join(server.invite()).wait_until_installed()

    browser = tablet.context.new_cdp_session(tablet.page)
    assert browser.send("Page.getInstallabilityErrors")["installabilityErrors"] == []
    assert [url for url in asked if not url.startswith(tablet.url)] == []

    server.kill()
    command = Command(tablet.relaunch())
    expect(command.button("Start an incident")).to_be_visible()
    assert tablet.page.evaluate(
        "document.fonts.load('1em \"Atkinson Hyperlegible Next Variable\"').then(f => f.length)"
    )


def test_the_back_button_closes_a_sheet_and_the_keyboard_can_hold(devices):
    command = Command(devices.tablet()).start_incident()
    command.open_page("Timeline")
    command.page.go_back()
    expect(command.sheet).to_contain_text("This incident")
    command.page.keyboard.press("Escape")
    expect(command.sheet).to_have_count(0)

    command.button("Evacuate").press("Space")
    command.tap("Check in", command.actions)
    expect(command.alarm("EVACUATE")).to_have_count(0)
    command.button("Evacuate").focus()
    command.page.keyboard.down("Space")
    expect(command.alarm("EVACUATE")).to_be_visible()
