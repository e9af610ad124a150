"""The offline part of the main story in WebKit, the engine of every iPhone browser: `make test-webkit`.

Playwright cannot drive the system's WebKitGTK, so this speaks WebDriver.
"""

import os
import shutil
from contextlib import suppress
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.common import TimeoutException, WebDriverException
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from e2e.harness.relay import Relay
from e2e.scenes import house_fire
from tests.sync.outside import event

PATIENCE_S = 30

# Selenium's WebKitGTK driver calls a part of Selenium that it has itself deprecated.
pytestmark = pytest.mark.filterwarnings("ignore:setting remote_server_addr:DeprecationWarning")


class Iphone:
    def __init__(self, driver):
        self.driver = driver
        self._wait = WebDriverWait(driver, PATIENCE_S, 0.1, ignored_exceptions=[WebDriverException])

    def button(self, words):
        usable = "not(ancestor::*[@inert or contains(@class, 'tap-guarded')])"
        path = f'//button[starts-with(normalize-space(), "{words}") and {usable}]'
        return self._wait.until(lambda driver: driver.find_element(By.XPATH, path), f"No button {words}")

    def tap(self, *buttons):
        for words in buttons:
            self._wait.until(lambda _, words=words: self.button(words).click() or True)

    def expect(self, text):
        with suppress(TimeoutException):
            self._wait.until(lambda _: text in self._shown())
        assert text in self._shown()
        if folder := os.environ.get("SCREENSHOTS"):
            self.driver.save_screenshot(Path(folder) / f"webkit-{text[:20].replace(' ', '-')}.png")

    def _shown(self):
        return " ".join(self.driver.execute_script("return document.body.innerText").split())


@pytest.fixture
def iphone():
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    service = webdriver.WebKitGTKService(shutil.which("WebKitWebDriver"))
    with webdriver.WebKitGTK(options=options, service=service) as driver:
        driver.set_window_size(390, 820)
        yield Iphone(driver)


@pytest.fixture
def network(server):
    relay = Relay(server.port)
    yield relay
    relay.close()


def test_a_mayday_is_called_and_run_offline_and_delivered_when_the_link_returns(server, network, iphone):
    fire = house_fire(server).send()
    iphone.driver.get(f"http://127.0.0.1:{network.port}/#join={server.invite()}")
    iphone.tap("214 Mill Street", "Crew officer", "Engine 42")
    iphone.driver.execute_async_script("navigator.serviceWorker.ready.then(() => arguments[0]())")

    network.cut()
    iphone.driver.refresh()
    iphone.expect("Fire attack")
    iphone.tap("MAYDAY", "Reyes", "Trapped", "Air")
    iphone.expect("need air.")
    iphone.expect("Not delivered. Use your radio. Saved here.")
    iphone.driver.refresh()
    iphone.expect("Division 2, Engine 42, José Reyes, fire attack, need air.")

    iphone.tap("Menu", "Change view", "Command", "Acknowledge", "Deploy Rescue 84")
    webdriver.ActionChains(iphone.driver).click_and_hold(iphone.button("Evacuate")).perform()
    iphone.expect("EVACUATE 10 still to come out")
    webdriver.ActionChains(iphone.driver).release().perform()
    iphone.tap("Evacuation")
    iphone.expect("· blast 2")

    network.restore()
    iphone.expect("Live")
    sent = {"mayday.declared", "victim.named", "rescue.assigned", "evacuation.ordered"}
    server.wait_until(lambda: sent <= {each["type"] for each in server.events(fire.id)})

    # Long enough for the socket to compress it.
    server.push(fire.id, [event("note.added", {"text": f"Note {at}"}) for at in range(40)])
    iphone.tap("Close", "Menu", "Timeline")
    iphone.expect("Note 39")
