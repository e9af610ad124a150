"""Whichever crew the trainee sends searches, finds and brings out. With none sent, the victim escapes."""

from collections.abc import Iterator

from mayday.drills.moves import Draft, Move, event_id
from mayday.drills.stage import Stage, Trouble, dangers_of, exit_of
from mayday.drills.wording import Table
from mayday.records.reading.maydays import Team
from mayday.records.reading.tags import Crew

ANSWER_S = 1
FRUITLESS_SEARCH_S = 30
WALK_OUT_S = 4

_PROGRESS = "We hear a PASS ahead, and are moving toward it."


def searchers(stage: Stage) -> dict[Trouble, Team]:
    """A crew looks for one person at a time."""
    sent: dict[Trouble, Team] = {}
    for trouble in stage.sought:
        busy = [team.crew for team in sent.values()]
        for team in trouble.mayday.teams if trouble.mayday else ():
            if team.working and team.crew not in busy and stage.able(team.people):
                sent.setdefault(trouble, team)
    return sent


def carrying(stage: Stage) -> list[Crew]:
    """The crews that have hold of a victim."""
    return [team.crew for each, team in searchers(stage).items() if stage.reached_ms(each, "located")]


def moves(stage: Stage) -> Iterator[Move]:
    working = [team for mayday in stage.incident.maydays for team in mayday.teams if team.working]
    for team in working:
        part = stage.part_of(team.crew)
        as_what = f"deploying as {stage.incident.guideline['team']}" if team.rit else "going to the rescue"
        say = f"{part.name} copies: {as_what}."
        yield Move(f"sent {team.crew.id} {team.since_ms}", stage.after(team.since_ms, ANSWER_S), part, say)
    sent = searchers(stage)
    for trouble in stage.sought:
        yield from _rescue(stage, trouble, sent[trouble]) if trouble in sent else [_escape(stage, trouble)]
    needed = [team.crew for each in stage.sought if each.mayday for team in each.mayday.teams]
    for team in working:
        if team.crew not in needed:
            yield from _walk_out(stage, team)


def _rescue(stage: Stage, trouble: Trouble, team: Team) -> Iterator[Move]:
    script, part, by = trouble.script, stage.part_of(team.crew), {"crew": team.crew.id}

    def reach(state: str, due_ms: int, words: str) -> Move:
        key, say = f"{state} {trouble.name}", stage.wording.fill(words, part.name, script)
        cue = f"Tap {state.capitalize()}. Say: {say}"
        return Move(key, due_ms, part, say, _progress(stage, key, trouble, state, by), cue)

    found_ms = stage.reached_ms(trouble, "located")
    if found_ms is not None:
        yield reach("out", stage.after(found_ms, script["removal_s"]), script["out"])
        return
    earlier = (
        fact for fact in stage.incident.all("victim.progressed") if fact.data.get("crew") == by["crew"]
    )
    from_ms = max([team.since_ms, trouble.since_ms, *(fact.time_ms for fact in earlier)])
    report = Draft(
        "rescue.reported", {"mayday": trouble.mayday and trouble.mayday.id, "text": _PROGRESS} | by
    )
    say, halfway_ms = f"Command, {part.name}: {_PROGRESS}", stage.after(from_ms, script["search_s"] / 2)
    yield Move(f"searching {trouble.name} {team.crew.id}", halfway_ms, part, say, [report], f"Say: {say}")
    yield reach("located", stage.after(from_ms, script["search_s"]), script["found"])


def _escape(stage: Stage, trouble: Trouble) -> Move:
    key, part = f"out {trouble.name}", stage.part_of(trouble.person.crew)
    say = stage.wording.fill(trouble.script["escaped"], part.name, trouble.script)
    deeds = _progress(stage, key, trouble, "out", {"self_rescue": True}) or [exit_of([trouble.person])]
    return Move(key, trouble.since_ms + trouble.script["alone_s"] * 1000, part, say, deeds, f"Say: {say}")


def _progress(stage: Stage, key: str, trouble: Trouble, state: str, by: Table) -> list[Draft]:
    """The finder says who was found, if command has not."""
    if not trouble.mayday:
        return []
    about, person = {"mayday": trouble.mayday.id}, trouble.person
    naming = [] if trouble.victim else [Draft("victim.named", about | {"person": person.id})]
    marks = trouble.victim.marks if trouble.victim else {event_id(stage.incident.id, key, "victim.named")}
    clears = sorted({*trouble.mayday.calls, *trouble.mayday._signs, *marks}) + (
        dangers_of([person]) if state == "out" else []
    )
    news = {**about, "victim": person.id, "state": state, **by, "clears": clears}
    return [*naming, Draft("victim.progressed", news)]


def _walk_out(stage: Stage, team: Team) -> Iterator[Move]:
    inside = stage._to_come_out(team.people)
    outs_ms = (stage.reached_ms(each, "out") or 0 for each in stage.troubles)
    last_ms = max((each for each in outs_ms if each >= team.since_ms), default=None)
    due_ms = stage.after(last_ms, WALK_OUT_S) if last_ms else stage.after(team.since_ms, FRUITLESS_SEARCH_S)
    if inside:
        part = stage.part_of(team.crew)
        say = f"Command, {part.name}: {'' if last_ms else 'nothing found. '}{len(inside)} out."
        yield Move(f"back {team.crew.id} {team.since_ms}", due_ms, part, say, [exit_of(inside)])
