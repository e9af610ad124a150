"""Logs to make records of: the stories that the board tells too, and an outside program's."""

import json
import re
from datetime import datetime, timedelta
from pathlib import Path
from uuid import UUID

import pypdfium2

from mayday.guidelines import loader
from mayday.records.source import Source

FOLDER = Path(__file__).with_name("agreement")
STORIES = sorted(path.stem for path in FOLDER.glob("*.json"))
INCIDENT = "7b0e6a52-58f4-4c5e-9a57-0d0c6f1f7a01"
DEVICE = "7d0c5b0e-3a52-4f0b-9a55-0c1f6f1f4a01"
ZONE = "America/New_York"


def story(name):
    fixture = json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))
    for log in fixture["logs"].values():
        for data in (event["data"] for event in log if "guideline" in event["data"]):
            data["guideline"] = loader.parse(loader.builtin_source(data["guideline"]))
    return fixture


def source_of(logs, incident=INCIDENT, **more):
    bodies = {name: [json.dumps(event, ensure_ascii=False) for event in log] for name, log in logs.items()}
    return Source(incident, bodies, "Fernwick Fire Company", ZONE, made_ms=1_930_400_000_000, **more)


def told(name, **more):
    fixture = story(name)
    return source_of(fixture["logs"], fixture["incident"], **more)


class Log:
    """Events with the least envelope, which reach the server as they are written."""

    def __init__(self, start="2025-06-01T18:00:00+00:00"):
        self.now = datetime.fromisoformat(start)
        self.events = []

    def add(self, type, data=None, *, after_s=0, **envelope):
        self.now += timedelta(seconds=after_s)
        at, seq = self.now.isoformat(), len(self.events) + 1
        event = {"id": str(UUID(int=seq)), "type": type, "at": at, "device": DEVICE, "data": data or {}}
        self.events.append(event | {"seq": seq, "received_at": at} | envelope)
        return event["id"]

    def source(self, **more):
        return source_of({INCIDENT: self.events}, **more)


def long_fire(size):
    """Twelve crews of four go in and out until the log has that many events."""
    log = Log()
    log.add("incident.opened", {"name": "Grain elevator"})
    crews = {f"e{n}": [f"e{n}#{seat}" for seat in (1, 2, 3, 4)] for n in range(1, 13)}
    for crew in crews:
        log.add("crew.checked_in", {"crew": crew, "name": f"Engine {crew[1:]}", "head_count": 4})
    while len(log.events) < size - 1:
        entries = {crew: log.add("people.entered", {"people": crews[crew]}, after_s=20) for crew in crews}
        par = log.add("par.started", {"clears": []})
        for crew, people in crews.items():
            answer = {
                "pars": [par],
                "crew": crew,
                "present": people,
                "missing": [],
                "clears": [entries[crew]],
            }
            log.add("par.answered", answer, after_s=5)
            for _ in range(20):
                log.add("note.added", {"text": f"Report {len(log.events)} from {crew}"}, after_s=2)
            log.add("people.exited", {"people": people, "clears": [entries[crew]]}, after_s=20)
    del log.events[size - 1 :]
    log.add("note.added", {"text": "The last word"})
    return log


def pages_of(pdf):
    """Each page's text, on one line."""
    with pypdfium2.PdfDocument(pdf) as document:
        return [re.sub(r"\s+", " ", page.get_textpage().get_text_bounded()) for page in document]
