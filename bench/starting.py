"""What it takes to open the app."""

import gzip
from collections import defaultdict
from urllib.parse import urlsplit

from playwright.sync_api import expect

from bench.browsers import browsers
from bench.figures import percentile, ratio, spread, verdict
from bench.servers import HERE, empty_app, large_incident, product
from e2e.actors import Officer

APP = HERE.parent / "server/mayday/static"


def cold_start():
    """a new browser with no server, to MAYDAY and to the whole screen painted, with the CPU throttled 4x"""
    with browsers("phone", "phone", "phone") as (loaded, new, empty):
        with large_incident() as server, empty_app() as empty_url:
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
        times = defaultdict(list)
        for _ in range(2 + 7):
            for name, (browser, url) in starts.items():
                times[name].append(_start(browser, url))
                if browser is not empty:
                    times[f"{name}, whole screen"].append(_await(browser, "opened"))
                browser.close()
        _start(loaded, server.url)
        loaded.page.locator("button.mayday").tap()
        expect(loaded.page.get_by_role("banner")).to_contain_text("Engine 1")
        expect(loaded.page.locator("button.mayday")).to_contain_text("MAYDAY called")
    yield from (spread(name, samples[2:], 50) for name, samples in times.items())
    ours, _, theirs = (percentile(times[name][2:], 50) for name in starts)
    yield ratio("p50 to MAYDAY", ours, theirs, "the empty app", 1.5)
    whole = percentile(times["product, 5,000 events, whole screen"][2:], 50)
    yield ratio("p50 to the whole screen", whole, theirs, "the empty app", 2)


def script():
    """all that the first screen waits for, which is every emergency screen"""
    with product() as server, browsers("phone") as (phone,):
        # The offline cache fetches every file, but not through the page.
        phone.page.goto(server.url)
        expect(phone.page.get_by_role("button", name="Start an incident")).to_be_visible()
        loaded = phone.page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)")
    files = {APP / urlsplit(url).path[1:] for url in loaded}
    second = set(APP.glob("assets/second-*"))
    first = files - second
    yield f"later: script {_gzipped_kb(second, '.js'):.1f} kB, styles {_gzipped_kb(second, '.css'):.1f} kB"
    yield f"styles: {_gzipped_kb(first, '.css'):.1f} kB gzipped"
    yield verdict("script, kB gzipped", _gzipped_kb(first, ".js"), 120)


def _gzipped_kb(files, suffix):
    return sum(len(gzip.compress(file.read_bytes())) for file in files if file.suffix == suffix) / 1000


def _start(browser, url):
    browser.launch()
    # The browser's own start-up work would otherwise be counted, and hide the difference between apps.
    browser.page.wait_for_timeout(700)
    browser.throttle()
    browser.page.goto(url, wait_until="commit")
    return _await(browser, "started")


def _await(browser, moment):
    return browser.page.evaluate(f"() => stopwatch.inTime(stopwatch.{moment})")
