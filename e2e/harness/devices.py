"""Phones and tablets: each a browser context of its own, behind a relay of its own."""

import json
import shutil
from contextlib import suppress

import psutil
from playwright.sync_api import Error

from e2e.harness.relay import Relay
from tests.matrix import FULL

PHONE = {"width": 390, "height": 780}
TABLET = {"width": 1180, "height": 820}
PATIENCE_MS = 30_000

# `localhost` counts as secure. This name reaches loopback too, and is as insecure as an address on a LAN.
INSECURE_HOST = "board.test"

LAUNCH = {
    "executable_path": shutil.which("chromium"),
    "args": ["--disable-background-networking", f"--host-resolver-rules=MAP {INSECURE_HOST} 127.0.0.1"],
}

# Opens a page with half the work. Only the whole browser can install an app or show a notification.
LIGHT = shutil.which("chromium-headless-shell") or LAUNCH["executable_path"]
LAUNCH_LIGHT = LAUNCH | {"executable_path": LIGHT}

# The app fetches it just after its first screen. A test that cuts the link at once would race with that.
FETCH_SECOND_SCRIPT = """async () => {
  for (const { content } of document.querySelectorAll("meta[name=second-script]"))
    await (await fetch(content)).arrayBuffer();
}"""


class Device:
    def __init__(self, browser, server, options, host, profile, launch):
        self.relay = Relay(server.port)
        self.url = f"http://{host}:{self.relay.port}"
        self.errors = []
        """Uncaught errors in its pages. Any that are left here fail the test."""
        self._browser, self._options, self._profile = browser, options, profile
        self._launch_options = launch
        self._launch()

    def open(self, path="/"):
        self.page.goto(self.url + path)
        return self

    def join(self, code):
        """Opens the invitation's link, and waits until the server has admitted the device."""
        with self.page.expect_response("**/api/v1/devices") as reply:
            self.open(f"/#join={code}")
        assert reply.value.ok, reply.value.text()
        reply.value.finished()
        return self

    def leave_at(self, incident, role, **more):
        """Before the app is opened: stores where it was last used, as the first release stored it."""
        seat = json.dumps(json.dumps({"incident": incident, "role": role, **more}))
        self.context.add_init_script(f"localStorage['mayday.v1.seat'] ??= {seat}")
        return self

    def wait_until_installed(self):
        """From then on the app opens without the server."""
        assert self._options.get("service_workers") != "block", "Mark this test installs_the_app."
        self.page.evaluate("navigator.serviceWorker.ready.then(() => true)")

    def new_tab(self):
        page = self.context.new_page()
        page.goto(self.url)
        return page

    def kill(self):
        """kill -9 for the whole browser of a persistent device."""
        mine = f"--user-data-dir={self._profile}"
        processes = {}
        for process in psutil.Process().children(recursive=True):
            with suppress(psutil.NoSuchProcess):
                if mine in process.cmdline():
                    processes |= {each.pid: each for each in [process, *process.children(recursive=True)]}
        assert processes, "Only a device made with persistent=True has a browser of its own."
        for process in processes.values():
            with suppress(psutil.NoSuchProcess):
                process.kill()
        with suppress(Error):
            self.context.close()

    def relaunch(self):
        """Starts a persistent device's browser again, and opens the app."""
        with suppress(Error):
            self.context.close()
        self._launch()
        return self.open()

    def close(self):
        with suppress(Error):
            self.context.close()
        self.relay.close()

    def _launch(self):
        if self._profile:
            chromium = self._browser.browser_type
            self.context = chromium.launch_persistent_context(
                self._profile, **self._launch_options, **self._options
            )
        else:
            self.context = self._browser.new_context(**self._options)
        if self._launch_options is LAUNCH_LIGHT:
            # The light browser refuses what a phone's grants, and every screen would warn of it.
            self.context.grant_permissions(["screen-wake-lock"])
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.on("weberror", lambda raised: self.errors.append(raised.error.stack or raised.error))
        self.page = self.context.pages[0] if self.context.pages else self.context.new_page()


class Devices:
    """Further keywords go to Playwright's `new_context`."""

    def __init__(self, browser, server, folder):
        self._browser, self._server, self._folder = browser, server, folder
        self.all = []
        self.defaults = {"has_touch": True}

    def phone(self, **choices):
        return self._add(**{"viewport": PHONE, "is_mobile": True, **choices})

    def tablet(self, **choices):
        return self._add(**{"viewport": TABLET, **choices})

    def _add(
        self, *, join="member", start=True, persistent=False, whole_browser=FULL, host="127.0.0.1", **options
    ):
        """`join` is a role, or None to stay out. With `start=False` the page is left blank.

        A persistent device has a browser of its own. In a plain run that is the light one, unless it asks.
        """
        launch = LAUNCH if persistent and whole_browser else LAUNCH_LIGHT
        profile = self._folder / f"profile-{len(self.all)}" if persistent else None
        device = Device(self._browser, self._server, self.defaults | options, host, profile, launch)
        self.all.append(device)
        if not start:
            return device
        if join:
            device.join(self._server.invite(join))
        else:
            device.open()
        device.page.evaluate(FETCH_SECOND_SCRIPT)
        return device
