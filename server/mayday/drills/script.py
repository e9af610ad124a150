"""The scenario's own moves: the opening, the start, each beat in turn, and the end."""

from collections.abc import Iterator

from mayday.drills import waits
from mayday.drills.moves import Draft, Move, Part, event_id
from mayday.drills.stage import Stage, exit_of, ids
from mayday.drills.wording import Table, Wording, crew_id, person_id
from mayday.roster import ranks

PATIENCE_FOR_THE_END_MS = 120_000
LAST_PAUSE_S = 5

_TAPS = {"mayday": "Tap MAYDAY.", "pass": "Turn PASS on.", "enter": "Go in.", "exit": "Come out."}


def opening(wording: Wording, details: Table) -> Move:
    """The crews are there from the first, so that people can take one over before the start."""
    scenario, guideline = wording.scenario, wording.guideline
    opened = {"name": scenario["address"], **details, "guideline": guideline, "drill": True}
    deeds = [Draft("incident.opened", opened)]
    for crew in scenario["crews"]:
        part, tags = _part_of(crew), [_tag(name) for name in crew["people"]]
        deeds.append(
            Draft("crew.checked_in", {"crew": part.crew_id, "name": part.name, "people": tags}, part)
        )
        task = {
            "assignment": crew["assignment"] or (crew["rit"] and guideline["team"]),
            "place": wording.place(crew["place"]),
            "rit": crew["rit"],
        }
        if given := {key: value for key, value in task.items() if value}:
            whom = {"crew": part.crew_id, "people": [tag["id"] for tag in tags]}
            deeds.append(Draft("crew.assigned", whom | given, part))
    return Move("opening", 0, deeds=deeds)


def _part_of(crew: Table) -> Part:
    return Part(crew["name"], "rit" if crew["rit"] else "crew", crew_id(crew["name"]))


def _tag(written: str) -> Table:
    rank, _, name = written.partition(" ")
    ranked = {"name": name, "rank": rank} if name and ranks.known(rank) else {"name": written}
    return {"id": person_id(written), **ranked}


def start(stage: Stage) -> Move:
    scenario = stage.scenario
    # A device that opened the drill itself has sent its crews in.
    going_in = [crew for crew in scenario["crews"] if crew["in_by"] and stage.played_ms("opening")]
    entries = [
        Draft(
            "people.entered",
            {"people": list(map(person_id, crew["people"])), "side": stage.wording.place(crew["in_by"])},
            _part_of(crew),
        )
        for crew in going_in
    ]
    started = Draft("drill.started", {"title": scenario["title"], "briefing": scenario["briefing"]})
    return Move("start", 0, deeds=entries, mark=started)


def moves(stage: Stage, started_ms: int) -> Iterator[Move]:
    before_ms = started_ms
    for number, beat, about in stage.beats():
        played_ms = stage.played_ms(f"beat {number}")
        if played_ms is None:
            yield from _beat(stage, number, beat, about, before_ms)
            return
        before_ms = played_ms
    if not stage.sought:
        over_ms = max([before_ms, *(stage.reached_ms(each, "out") or 0 for each in stage.troubles)])
        ended_ms = waits.came_ms(stage, "mayday_ended")
        due_ms = over_ms + PATIENCE_FOR_THE_END_MS if ended_ms is None else max(over_ms, ended_ms)
        yield Move("end", stage.after(due_ms, LAST_PAUSE_S), mark=Draft("drill.ended", {}))


def _beat(stage: Stage, number: int, beat: Table, about: Table | None, before_ms: int) -> Iterator[Move]:
    key, part, mark = f"beat {number}", stage.voice(beat["speaker"]), {"beat": number}
    came_ms = waits.came_ms(stage, beat["wait_for"])
    if came_ms is None:
        patience_ms = 0 if waits.is_moot(stage, beat["wait_for"]) else beat["patience_s"] * 1000
        came_ms, mark = before_ms + patience_ms, mark | {"missed": beat["wait_for"]}
        if beat["remind"] and patience_ms:
            remind = stage.wording.fill(beat["remind"], part.name, about)
            yield Move(f"remind {number}", before_ms + patience_ms // 2, part, remind, cue=f"Say: {remind}")
    say = stage.wording.fill(beat["say"], part.name, about)
    yield Move(
        key,
        stage.after(max(before_ms, came_ms), beat["after_s"]),
        part,
        say,
        _deeds(stage, key, beat["do"], part, about),
        cue=" ".join(filter(None, (_TAPS.get(beat["do"]), say and f"Say: {say}"))),
        mark=Draft("drill.advanced", mark),
    )


def _deeds(stage: Stage, key: str, deed: str, part: Part, about: Table | None) -> list[Draft]:
    crew = stage.incident.tags.crews.get(part.crew_id or "")
    able = stage.able(crew.members) if crew else []
    if deed == "enter" and (outside := [person for person in able if not person.inside]):
        return [Draft("people.entered", {"people": ids(outside)})]
    if deed == "exit" and (inside := stage._to_come_out(able)):
        return [exit_of(inside)]
    if deed == "pass":
        calls = (each.mayday for each in stage.troubles if each.script is about)
        return [Draft("pass.activated", {"mayday": mayday.id}) for mayday in calls if mayday]
    if deed == "mayday" and about and crew:
        return _call_by_phone(event_id(stage.incident.id, key, "mayday.declared"), crew.id, about)
    return []


def _call_by_phone(mayday_id: str, calling_crew: str, victim: Table) -> list[Draft]:
    """The few taps that a caller manages. Where the victim is comes by radio, for command to enter."""
    about, told = {"mayday": mayday_id}, {"problem": [victim["problem"]], "needs": victim["needs"]}
    return [
        Draft("mayday.declared", {"crew": calling_crew}),
        Draft("victim.named", about | {"person": person_id(victim["name"])}),
        *(
            Draft("mayday.reported", {**about, "field": field, "values": values, "clears": []})
            for field, values in told.items()
            if values
        ),
    ]
