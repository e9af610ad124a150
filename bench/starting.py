"""What it takes to open the app."""

import gzip
import re
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import expect

from bench.browsers import browsers
from bench.figures import percentile, spread, verdict
from bench.servers import HERE, large_incident
from e2e.actors import Officer

APP = HERE.parent / "server/mayday/static"


def cold_start():
    """a new browser with no server, to MAYDAY painted, with the CPU throttled 4x"""
    with browsers("phone", "phone", "phone") as (loaded, new, empty):
        with large_incident() as server, _empty_app() as empty_url:
            loaded.seat(Officer, server).take_crew("Engine 1")
            for browser, url in ((new, server.url), (empty, empty_url)):
                browser.page.goto(url)
                browser.wait_until_installed()
            # Chromium takes a few seconds to write a page's settings to disk.
            loaded.page.wait_for_timeout(2000)
        starts = {
            "product, 5,000 events": (loaded, server.url),
            "product, no events": (new, server.url),
            "empty Preact app": (empty, empty_url),
        }
        for browser, _ in starts.values():
            browser.close()
        times = {name: [] for name in starts}
        for _ in range(2 + 7):
            for name, (browser, url) in starts.items():
                times[name].append(_start(browser, url))
                browser.close()
        _start(loaded, server.url)
        expect(loaded.page.get_by_role("banner")).to_contain_text("Engine 1")
        loaded.page.locator("button.mayday").tap()
        expect(loaded.page.locator("button.mayday")).to_contain_text("MAYDAY called")
    yield from (spread(name, samples[2:], 50) for name, samples in times.items())
    ours, _, theirs = (percentile(samples[2:], 50) for samples in times.values())
    yield verdict("p50, ms", ours, 1.5 * theirs)


def script():
    """all that the page loads before it is asked for more, which is every emergency screen"""
    page = (APP / "index.html").read_text()
    sizes = {
        kind: sum(len(gzip.compress((APP / name).read_bytes())) for name in re.findall(pattern, page)) / 1000
        for kind, pattern in (("script", r'"/([^"]+\.js)"'), ("styles", r'"/([^"]+\.css)"'))
    }
    yield f"styles: {sizes['styles']:.1f} kB gzipped"
    yield verdict("script, kB gzipped", sizes["script"], 100)


def _start(browser, url):
    browser.launch()
    # The browser's own start-up work would otherwise be counted, and hide the difference between apps.
    browser.page.wait_for_timeout(700)
    browser.throttle()
    browser.page.goto(url, wait_until="commit")
    return browser.page.evaluate("() => stopwatch.inTime(stopwatch.started)")


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@contextmanager
def _empty_app():
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=HERE / "built/empty-app")) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()
