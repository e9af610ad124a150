"""How cost grows with an incident's size."""

import time
import tracemalloc

from bench.figures import percentile, verdict
from bench.servers import INCIDENT, MANY_EVENTS, USUAL_EVENTS, in_node, incident_log, product
from mayday.app import opened
from mayday.records import formats, store
from mayday.settings import Settings
from mayday.sync import catalog

SIZES = (USUAL_EVENTS, MANY_EVENTS)


def growth():
    """500 events and 4 crews, then 5,000 events and 40 crews"""
    folds = in_node("foldCost", logs=[incident_log(size) for size in SIZES], warmUp=10, samples=30)
    costs = [
        {"fold, ms": percentile(fold["times_ms"], 50), "board, MB": fold["bytes"] / 1e6, **_on_server(size)}
        for size, fold in zip(SIZES, folds, strict=True)
    ]
    for name in costs[0]:
        usual, large = (each[name] for each in costs)
        yield verdict(f"{name} {usual:.3g} to {large:.4g}, times", large / usual, SIZES[1] / SIZES[0])


def _on_server(size):
    with product() as server:
        server.push("warm-up", incident_log(USUAL_EVENTS))
        store_ms = _took_ms(server.push, INCIDENT, incident_log(size))
        with opened(Settings(server.data)):
            warm_up, timed, traced = (
                store.source_of(catalog.find(id)) for id in ("warm-up", *[INCIDENT] * 2)
            )
    formats.make("pdf", warm_up)
    pdf_ms = _took_ms(formats.make, "pdf", timed)
    tracemalloc.start()
    formats.make("pdf", traced)
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return {"storing, ms": store_ms, "PDF, ms": pdf_ms, "PDF, MB": peak_bytes / 1e6}


def _took_ms(work, *arguments):
    began_s = time.perf_counter()
    work(*arguments)
    return (time.perf_counter() - began_s) * 1000
