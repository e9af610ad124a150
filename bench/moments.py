"""A Mayday through a moment of signal: the real app, behind a link that swallows all and then returns."""

import math
import time
from contextlib import contextmanager
from dataclasses import dataclass, field

from playwright.sync_api import expect

from bench.browsers import browsers
from bench.figures import spread, verdict
from bench.servers import HERE, INCIDENT, USUAL_EVENTS, empty_app, incident_log, peer, product
from bench.shaping import Shape, shaped_links
from e2e.actors import Command, Officer
from tests.sync.outside import event

LOCAL = Shape(trip_s=0, kbit_s=1e6)
CELLULAR = Shape(trip_s=0.3, kbit_s=1000)
CRAWLING = Shape(trip_s=3, kbit_s=20)
TARGET_MS = 1100
PATIENCE_S = 60
SETTLING_S = 3
LONG_OUTAGE_S = 20


def moment():
    """a link of 300 ms returns, with a Mayday waiting"""
    with _fireground() as ground:
        for outage_s in _outages(20):
            ground.call_through(CELLULAR, outage_s)
        yield from ground.figures()
        yield verdict("to the server, worst, ms", max(ground.to_server_ms), TARGET_MS)
        yield verdict("to command's browser, worst, ms", max(ground.to_command_ms), TARGET_MS)
        yield verdict("to command's alarm, worst, ms", max(ground.to_alarm_ms), TARGET_MS)
        yield from ground.costs()
    yield from _yjs(CELLULAR, _outages(10))


def moment_slow():
    """the link returns with a round trip of 3 s, and 20 kbit/s"""
    with _fireground() as ground:
        for outage_s in _outages(5):
            ground.call_through(CRAWLING, outage_s)
        yield from ground.figures()
    yield from _yjs(CRAWLING, _outages(5))


def moment_unopened():
    """a link of 300 ms returns, after losing even the packets that open a connection (Linux only)"""
    with _fireground() as ground:
        for outage_s in (4, 6, 9, 13, 18, 24, 31, 39):
            ground.call_through(CELLULAR, outage_s, handshakes=True)
        yield from ground.figures()
        yield "to the server, from the shortest outage up: " + ", ".join(
            f"{ms:.0f}" for ms in ground.to_server_ms
        )


def _outages(count):
    """From 4 to 7 s, so that the link returns at every phase of a heartbeat or a probe."""
    return [4 + 3 * (at * 0.618 % 1) for at in range(count)]


@dataclass
class _Fireground:
    server: object
    phone: object
    tablet: object
    links: list
    officer: Officer
    command: Command
    to_server_ms: list = field(default_factory=list)
    to_command_ms: list = field(default_factory=list)
    to_alarm_ms: list = field(default_factory=list)

    def call_through(self, shape, outage_s, *, handshakes=False):
        """The phone's link returns first, and the tablet's once the server has the call."""
        head = self._call_unheard(shape, handshakes)
        time.sleep(outage_s)
        self.tablet.arm("alarmedAt")
        returned_ms = _restore(self.links[0])
        call = self._arrival(head)
        self.to_server_ms.append(time.time() * 1000 - returned_ms if call else math.inf)
        # Or the tablet's link would return at one phase of its probes, set by the phone's.
        time.sleep(len(self.to_server_ms) * 0.618 % 1)
        returned_ms = _restore(self.links[1])
        self.to_alarm_ms.append(_within_patience(self.tablet.page, "window.reading") - returned_ms)
        self.to_command_ms.append((self.links[1].mayday_ms or math.inf) - returned_ms)
        for link in self.links:
            link.shape = CELLULAR
        self._end(call or self._arrival(head))

    def figures(self):
        yield spread("to the server", self.to_server_ms, 50)
        yield spread("to command's browser", self.to_command_ms, 50)
        yield spread("to command's alarm, painted", self.to_alarm_ms, 50)

    def costs(self):
        self._call_unheard(CELLULAR, handshakes=False)
        time.sleep(LONG_OUTAGE_S)
        for name, link in zip(("the phone", "command"), self.links, strict=True):
            yield _cost(name, link, LONG_OUTAGE_S)

    def _call_unheard(self, shape, handshakes):
        time.sleep(SETTLING_S)
        head = self.server.summaries()[0]["head"]
        for link in self.links:
            link.swallow(handshakes=handshakes)
            link.shape = shape
        self.officer.call_mayday()
        return head

    def _arrival(self, head):
        """The server answers a held poll as soon as it has committed something."""
        deadline_s = time.monotonic() + PATIENCE_S
        while time.monotonic() < deadline_s:
            hello = {"type": "hello", "cursors": {INCIDENT: head}}
            for page in self.server.call("POST", "/api/v1/sync/messages", hello, self.server.token)[1][
                "messages"
            ]:
                for each in page["events"]:
                    head = each["seq"]
                    if each["type"] == "mayday.declared":
                        return each["id"]
        return None

    def _end(self, call):
        self.server.push(
            INCIDENT, [event("mayday.ended", {"mayday": call, "outcome": "canceled", "clears": [call]})]
        )
        expect(self.command.alarm("MAYDAY")).to_have_count(0)
        expect(self.phone.page.locator("button.mayday")).to_have_text("MAYDAY")


@contextmanager
def _fireground():
    with (
        product() as server,
        shaped_links(server.port, LOCAL, 2) as links,
        browsers("phone", "tablet") as (phone, tablet),
    ):
        server.push(INCIDENT, incident_log(USUAL_EVENTS))
        command = tablet.seat(Command, server, port=links[1].port)
        officer = phone.seat(Officer, server, port=links[0].port).take_crew("Engine 1")
        for link in links:
            link.shape = CELLULAR
        yield _Fireground(server, phone, tablet, links, officer, command)


def _yjs(shape, outages_s):
    """One provider for each outage, all at once, since each waits half a minute to notice it."""
    with (
        peer("yjs") as yjs,
        shaped_links(yjs["port"], CELLULAR, len(outages_s)) as links,
        empty_app() as url,
        browsers("phone") as (phone,),
    ):
        phone.page.goto(url)
        phone.page.add_script_tag(path=HERE / "built/yjs-page/main.js")
        ports = [[yjs["port"], link.port] for link in links]
        phone.page.evaluate(
            "async (ports) => { window.rooms = await Promise.all(ports.map((each) => openRoom(...each))) }",
            ports,
        )
        time.sleep(SETTLING_S)
        for link in links:
            link.swallow()
            link.shape = shape
        phone.page.evaluate(
            "(event) => rooms.forEach((room) => room.write(event))", event("mayday.declared", {})
        )
        began_s, returned_ms = time.monotonic(), []
        for link, outage_s in zip(links, sorted(outages_s), strict=True):
            time.sleep(max(0, began_s + outage_s - time.monotonic()))
            cost = _cost("Yjs", link, outage_s)
            returned_ms.append(_restore(link))
        times_ms = [
            _within_patience(phone.page, f"rooms[{at}].arrived") - ms for at, ms in enumerate(returned_ms)
        ]
    yield spread("Yjs, to the server", times_ms, 50)
    yield cost


def _restore(link):
    link.restore()
    return time.time() * 1000


def _within_patience(page, promise):
    """What the page's promise gives, or infinity."""
    late = f"new Promise((resolve) => setTimeout(resolve, {PATIENCE_S * 1000}, Infinity))"
    return page.evaluate(f"() => Promise.race([{promise}, {late}])")


def _cost(name, link, outage_s):
    use, minutes = link.use, outage_s / 60
    return (
        f"a minute of outage, {name}: {use.bytes / minutes / 1000:.0f} kB offered on "
        f"{use.connections / minutes:.0f} new connections, at most {use.most_at_once} at once"
    )
