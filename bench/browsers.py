"""Chromium, as a phone or a tablet."""

from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from bench.servers import HERE, folder
from e2e.harness.devices import LAUNCH, PATIENCE_MS, PHONE, TABLET

SLOWDOWN = 4
SHAPES = {"phone": {"viewport": PHONE, "is_mobile": True}, "tablet": {"viewport": TABLET}}

expect.set_options(timeout=PATIENCE_MS)


class Browser:
    """A whole browser with a profile on disk, connected straight to the server."""

    def __init__(self, chromium, profile, shape):
        self._chromium, self._profile, self._shape = chromium, profile, shape

    def launch(self):
        self.context = self._chromium.launch_persistent_context(
            self._profile, has_touch=True, **LAUNCH, **SHAPES[self._shape]
        )
        self.context.add_init_script(path=HERE / "stopwatch.js")
        self.page = self.context.pages[0]
        self.tools = self.context.new_cdp_session(self.page)
        return self

    def close(self):
        self.context.close()

    def throttle(self):
        self.tools.send("Emulation.setCPUThrottlingRate", {"rate": SLOWDOWN})

    def seat(self, actor, server, port=None):
        """Joins, and opens the server's incident in the actor's view. `port` is a relay's."""
        self.page.goto(f"http://127.0.0.1:{port or server.port}/#join={server.invite()}")
        user = actor(self).open_incident()
        user.expect_live()
        self.wait_until_installed()
        return user

    def wait_until_installed(self):
        self.page.evaluate("navigator.serviceWorker.ready.then(() => true)")

    def arm(self, timer):
        self.page.evaluate(f"() => {{ window.reading = stopwatch.{timer}() }}")

    def read(self):
        return self.page.evaluate("() => stopwatch.inTime(window.reading)")


@contextmanager
def browsers(*shapes):
    with folder() as profiles, sync_playwright() as playwright:
        each = [Browser(playwright.chromium, profiles / str(at), shape) for at, shape in enumerate(shapes)]
        yield [browser.launch() for browser in each]
        for browser in each:
            browser.close()
