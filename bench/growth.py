"""How cost grows with an incident's size."""

import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing, suppress
from http.client import HTTPConnection

import psutil

from bench.figures import percentile, verdict
from bench.servers import INCIDENT, MANY_EVENTS, USUAL_EVENTS, in_node, incident_log, product

SIZES = (USUAL_EVENTS, MANY_EVENTS)
# A cost may grow as the incident does. A fold has a little more, since it sorts.
MOST_GROWTH = {"fold, ms": 11}


def growth():
    """500 events and 4 crews, then 5,000 events and 40 crews"""
    folds = in_node("foldCost", logs=[incident_log(size) for size in SIZES], warmUp=10, samples=30)
    costs = [
        {"fold, ms": percentile(fold["times_ms"], 50), "board, MB": fold["bytes"] / 1e6, **_on_server(size)}
        for size, fold in zip(SIZES, folds, strict=True)
    ]
    for name in costs[0]:
        usual, large = (each[name] for each in costs)
        most = MOST_GROWTH.get(name, SIZES[1] / SIZES[0])
        yield verdict(f"{name} {usual:.4g} to {large:.4g}, times", large / usual, most)


def _on_server(size):
    with product() as server, ThreadPoolExecutor() as aside:
        server.push("warm-up", incident_log(USUAL_EVENTS))
        copies = (INCIDENT, "second", "third")
        storing_ms = [_took_ms(server.push, each, incident_log(size)) for each in copies]
        pdf, peak_bytes = aside.submit(_took_ms, _download_pdf, server), 0
        while wait([pdf], timeout=0.05).not_done:
            with suppress(psutil.NoSuchProcess):
                for maker in psutil.Process(server.process.pid).children():
                    peak_bytes = max(peak_bytes, maker.memory_info().rss)
    return {"storing, ms": percentile(storing_ms, 50), "PDF, ms": pdf.result(), "PDF, MB": peak_bytes / 1e6}


def _download_pdf(server):
    with closing(HTTPConnection("127.0.0.1", server.port)) as connection:
        headers = {"Authorization": f"Bearer {server.token}"}
        connection.request("GET", f"/api/v1/incidents/{INCIDENT}/records/pdf", headers=headers)
        assert connection.getresponse().read().startswith(b"%PDF")


def _took_ms(work, *arguments):
    began_s = time.perf_counter()
    work(*arguments)
    return (time.perf_counter() - began_s) * 1000
