"""The open app's measures."""

import time
from collections import defaultdict

from playwright.sync_api import expect

from bench.browsers import browsers
from bench.figures import percentile, ratio, spread, verdict
from bench.servers import (
    INCIDENT,
    MANY_EVENTS,
    USUAL_EVENTS,
    empty_app,
    incident_log,
    large_incident,
    peer,
    product,
)
from e2e.actors import Command, Officer
from tests.sync.outside import event

# The app takes taps that are closer together for one.
BETWEEN_TAPS_MS = 400
BETWEEN_MAYDAYS_MS = 1000
IDLE_S = 20
ALARMS = 40
TURNS = 8
TAPS_A_TURN = 8
# For an incident's size, the most that a tap may take, in taps of the empty app.
TAP_TARGETS = {USUAL_EVENTS: 1.5, MANY_EVENTS: 2.5}


def alarm():
    """MAYDAY tap on a phone to the alarm painted on command's tablet, with 5,000 events"""
    with browsers("phone", "tablet") as (phone, tablet):
        ours, floor = _alarms(phone, tablet)[2:], _empty_alarms(phone, tablet)[2:]
    yield spread("two empty apps, bare relay", floor, 50, 95)
    yield spread("product", ours, 50, 95)
    yield ratio("p95", percentile(ours, 95), percentile(floor, 95), "the empty apps", 2)


def _alarms(phone, tablet):
    times_ms = []
    with large_incident() as server:
        command = tablet.seat(Command, server)
        officer = phone.seat(Officer, server).take_crew("Engine 1")
        for _ in range(2 + ALARMS):
            times_ms.append(_call(phone, officer.mayday_button, tablet))
            call = next(each for each in _latest(server) if each["type"] == "mayday.declared")["id"]
            ending = {"mayday": call, "outcome": "canceled", "clears": [call]}
            server.push(INCIDENT, [event("mayday.ended", ending)])
            expect(command.alarm("MAYDAY")).to_have_count(0)
            expect(phone.page.locator("button.mayday")).to_have_text("MAYDAY")
    return times_ms


def _empty_alarms(phone, tablet):
    with empty_app() as url, peer("relay") as relay:
        for browser in (phone, tablet):
            browser.page.goto(f"{url}/?relay={relay['port']}")
            expect(browser.page.locator("body[data-live]")).to_be_attached()
        return [_call(phone, phone.page.locator("button"), tablet) for _ in range(2 + ALARMS)]


def _call(phone, button, tablet):
    tablet.arm("alarmedAt")
    _touch(phone, button, "tappedAt", BETWEEN_MAYDAYS_MS)
    return tablet.read() - phone.read()


def tap():
    """a tap to the same screen painted, with the CPU throttled 4x"""
    floor = _empty_taps()
    floor_ms = percentile(floor, 95)
    yield spread("empty Preact app", floor, 50, 95)
    for size, most in TAP_TARGETS.items():
        times = _product_taps(size)
        every = [each for samples in times.values() for each in samples]
        yield spread(f"{size:,} events", every, 50, 95)
        yield from (spread(f"  {name}", samples, 50) for name, samples in times.items())
        yield ratio(f"p95 at {size:,} events", percentile(every, 95), floor_ms, "the empty app", most)


def _empty_taps():
    with empty_app() as url, browsers("tablet") as (tablet,):
        tablet.page.goto(url)
        tablet.throttle()
        button = tablet.page.locator("button")
        return [_time_tap(tablet, button) for _ in range((1 + TURNS) * TAPS_A_TURN)][TAPS_A_TURN:]


def _product_taps(size):
    times = defaultdict(list)
    with product() as server, browsers("tablet") as (tablet,):
        server.push(INCIDENT, incident_log(size))
        command = tablet.seat(Command, server)
        tablet.throttle()
        for turn in range(1 + TURNS):
            for name, button in _taps(command, turn):
                took_ms = _time_tap(tablet, button)
                if turn > 0:
                    times[name].append(took_ms)
        recorded = [each["type"] for each in _latest(server)]
        assert recorded.count("action.undone") > TURNS < recorded.count("crew.checked_in")
    return times


def _time_tap(browser, button):
    _touch(browser, button, "tap", BETWEEN_TAPS_MS)
    return browser.read()


def _taps(command, turn):
    """A crew arrives, is sent in and comes out, and the last tap is taken back."""
    # Found by text: a search by role would keep the throttled page busy for seconds.
    page, sheet = command.page, command.page.locator(".sheet-layer")
    actions, panel = page.locator("nav"), page.locator(".panel")

    def button(words, within=sheet):
        return within.locator("button").filter(has_text=words).first

    def place(words):
        return page.locator("button.story-name").filter(has_text=words).first

    yield "open or close a sheet", button("Check in", actions)
    sheet.get_by_label("Unit", exact=True).fill(f"Ladder {turn + 1}")
    yield "check in", sheet.locator("button").get_by_text("4", exact=True)
    yield "assign, in or out", button("Search", panel)
    yield "assign, in or out", place("Division 2")
    yield "assign, in or out", button("Side A", panel)
    yield "assign, in or out", place("outside")
    yield "undo", button("Undo", actions)
    yield "open or close a sheet", button("Done", panel)


def idle():
    """command's board of 40 crews, left alone"""
    with large_incident() as server, browsers("tablet") as (tablet,):
        tablet.tools.send("Network.enable")
        tablet.seat(Command, server)
        tablet.page.wait_for_timeout(5000)
        frames = []
        for way in ("Sent", "Received"):
            tablet.tools.on(f"Network.webSocketFrame{way}", lambda frame: frames.append(frame["response"]))
        tablet.tools.send("Performance.enable", {"timeDomain": "threadTicks"})
        before, began_s = _metrics(tablet), time.monotonic()
        changes = tablet.page.evaluate(f"() => stopwatch.changesFor({IDLE_S * 1000})")
        after, minutes = _metrics(tablet), (time.monotonic() - began_s) / 60
    rate = {name: (after[name] - before[name]) / minutes for name in after}
    yield f"a minute: {rate['ProcessTime']:.2f} s of CPU in the page's process"
    yield f"a minute: {rate['ScriptDuration']:.2f} s of it in script, {rate['LayoutCount']:.0f} layouts"
    payload = sum(len(frame["payloadData"].encode()) for frame in frames)
    yield f"a minute: {len(frames) / minutes:.0f} messages, {payload / minutes:.0f} bytes of payload"
    elsewhere = changes.pop("elsewhere")
    yield from (f"{what}: {count} changes in {IDLE_S} s" for what, count in changes.items())
    yield verdict("other changes", elsewhere, 0)


def _touch(browser, button, timer, pause_ms):
    button.scroll_into_view_if_needed()
    box = button.bounding_box()
    browser.arm(timer)
    time.sleep(pause_ms / 1000)
    browser.page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def _latest(server):
    """The log's last events, newest first."""
    path = f"/api/v1/incidents/{INCIDENT}/events?after={server.summaries()[0]['head'] - 100}"
    return server.call("GET", path, token=server.token)[1]["events"][::-1]


def _metrics(browser):
    return {each["name"]: each["value"] for each in browser.tools.send("Performance.getMetrics")["metrics"]}
