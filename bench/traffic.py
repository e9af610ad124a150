"""The server's measures."""

import threading
import time
from contextlib import contextmanager

import psutil

from bench.figures import percentile, ratio, spread, verdict
from bench.servers import INCIDENT, MANY_EVENTS, address_of, cpu_s, in_node, incident_log, peer, product
from mayday.access import codes, departments, devices
from mayday.app import opened
from mayday.database import writing
from mayday.settings import Settings
from mayday.sync import catalog, news, pages

LISTENERS = 50
WARM_UP = 200
DEVICES, INCIDENTS = 2000, 100
# Events a second, and whether a Mayday is called among them.
COUNTY_LOADS = {
    "200 a second": (200, False),
    "100 a second": (100, False),
    "the same, with a Mayday": (100, True),
}
ROSTER_PEOPLE = 5000


def fan_out():
    """one durable event to the last of 50 devices"""
    events = incident_log(MANY_EVENTS)[: WARM_UP + 1000]
    with product() as server, peer("yjs") as yjs, peer("relay") as relay:
        servers = {"product": address_of(server), "yjs": yjs, "relay": relay}
        times = in_node(
            "fanOut", servers=servers, incident=INCIDENT, events=events, listeners=LISTENERS, warmUp=WARM_UP
        )
        server.kill()
        assert _stored(server) == {each["id"] for each in events}
    yield from (spread(name, samples, 50, 99) for name, samples in times.items())
    for rank in (50, 99):
        yield ratio(f"p{rank}", percentile(times["product"], rank), percentile(times["yjs"], rank), "Yjs", 1)


def catch_up():
    """a new device takes 5,000 events"""
    with product() as server, peer("yjs") as yjs:
        servers = {"product": address_of(server), "yjs": yjs}
        events = incident_log(MANY_EVENTS)
        times = in_node("catchUp", servers=servers, incident=INCIDENT, events=events, warmUp=5, samples=30)
    yield from (spread(name, samples, 50) for name, samples in times.items())
    yield ratio("p50", percentile(times["product"], 50), percentile(times["yjs"], 50), "Yjs", 1)


def county():
    """2,000 devices on 100 incidents of one department, one process"""
    events = [
        each for each in incident_log(MANY_EVENTS) if each["type"] not in ("incident.opened", *news.TYPES)
    ]
    for name, (per_second, mayday) in COUNTY_LOADS.items():
        with product() as server:
            load = {
                "seats": _seats(server),
                "events": events,
                "perSecond": per_second,
            }
            with _watched(server) as use:
                run = in_node("county", port=server.port, warmUp_s=2, duration_s=15, mayday=mayday, **load)
            server.kill()
            lost = set(run["accepted"]) - _stored(server)
        yield spread(name, run["times_ms"], 50, 99)
        if "took_ms" in run["alarm"]:
            yield f"  the Mayday reached the last of all devices in {run['alarm']['took_ms']:.0f} ms"
        yield f"  all connected in {run['connected_ms'] / 1000:.1f} s"
        yield f"  median use of a core, in its last 12 s: {percentile(use['cpu'][-12:], 50):.0%}"
        yield "  " + verdict("p99, ms", percentile(run["times_ms"], 99), 250)
        yield "  " + verdict("memory, MB", max(use["bytes"]) / 1e6, 300)
        yield "  " + verdict(f"lost, of {len(run['accepted'])} accepted and {run['sent']} sent", len(lost), 0)
        yield "  " + verdict(
            "undelivered 15 s later, or out of order", run["undelivered"] + run["outOfOrder"], 0
        )


def busy():
    """fan-out while a large PDF is made, or a large roster imported"""
    events = incident_log(MANY_EVENTS)
    with product() as server:
        requests = []
        for turn in range(3):
            # Other departments do the work, so that the listeners are not sent their incident.
            with opened(Settings(server.data)):
                code = codes.issue(departments.add(f"Department {turn}").id, "admin").code
            token, path = server.join(code), f"/api/v1/incidents/large-{turn}"
            for first in range(0, len(events), 1000):
                assert (
                    server.call("POST", f"{path}/events", {"events": events[first:][:1000]}, token)[0] == 200
                )
            requests += [
                {"name": "PDF", "path": f"{path}/records/pdf", "token": token},
                {"name": "roster", "path": "/api/v1/roster", "token": token, "body": _roster()},
            ]
        load = {"incident": INCIDENT, "events": events[1:], "listeners": LISTENERS, "warmUp": WARM_UP}
        run = in_node("busy", server=address_of(server), requests=requests, idleSamples=150, **load)
        assert len(server.events(INCIDENT)) == run["sent"]
    times = run["times"]
    yield from (spread(name, samples, 50, 99) for name, samples in times.items())
    for name in ("PDF", "roster"):
        yield ratio(f"{name}, p99", percentile(times[name], 99), percentile(times["idle"], 99), "idle", 2)


def _roster():
    def word(number):
        return "".join("aeioulnrst"[int(digit)] for digit in f"{number:04}")

    rows = (f"Dana,Ok{word(at)},Firefighter,Engine {at // 20},{at}" for at in range(ROSTER_PEOPLE))
    return "\n".join(["First Name,Last Name,Rank,Unit,Badge", *rows])


def _seats(server):
    with opened(Settings(server.data)), writing():
        grant = codes.find(codes.issue(departments.add("County", "UTC").id, "member").code)
        return [
            {"token": devices.admit(grant, f"Phone {at}")[1], "incident": f"fire-{at % INCIDENTS}"}
            for at in range(DEVICES)
        ]


def _stored(server):
    with opened(Settings(server.data)):
        return {event["id"] for incident in catalog.every() for event in pages.events(incident.id)}


@contextmanager
def _watched(server):
    """Notes each second the server's resident memory, and the share of a core that it has used."""
    use, over = {"bytes": [], "cpu": []}, threading.Event()

    def watch():
        used_s, at_s = cpu_s(server), time.monotonic()
        while not over.wait(1):
            (before_s, then_s), (used_s, at_s) = (used_s, at_s), (cpu_s(server), time.monotonic())
            use["cpu"].append((used_s - before_s) / (at_s - then_s))
            use["bytes"].append(psutil.Process(server.process.pid).memory_info().rss)

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield use
    finally:
        over.set()
        watcher.join()
