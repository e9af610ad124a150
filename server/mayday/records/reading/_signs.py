"""Signs that a Mayday is not over. web/src/incident/mayday/signs.ts explains the rules."""

from collections.abc import Sequence

from mayday.records.reading._moments import Moment, happened_after
from mayday.records.reading.facts import Fact
from mayday.records.reading.maydays import Mayday, Victim


def note_sign(mayday: Mayday, fact: Fact) -> None:
    called_for = [each for each in mayday.victims if not each.additional]
    outs = _outs(mayday.victims)
    # A report is about the callers, so it can contradict their "out" while an added victim is still missing.
    against = outs or (_outs(called_for) if fact.type == "mayday.reported" else [])
    if against and all(_contradicts(mayday, fact, out) for out in against):
        _keep(mayday, fact, [mayday.subjects.setdefault(each.key, each) for each in called_for])
    elif not outs and not _is_afterthought(mayday, fact):
        _keep(mayday, fact, [])


def note_sighting(victim: Victim, fact: Fact, in_hazard_zone: bool = True) -> None:
    mayday, out = victim.mayday, victim.progress
    victim._sightings.append(fact)
    if not out or out.data["state"] != "out":
        if not _is_afterthought(mayday, fact):
            _keep(mayday, fact, [])
    elif in_hazard_zone and _contradicts(mayday, fact, out):
        _keep(mayday, fact, [victim])


def answer_signs(victim: Victim, out: Fact, theirs: Sequence[Fact] = ()) -> None:
    """`theirs`: sightings of others that are now taken to be of this victim."""

    def is_answered(sign: Fact) -> bool:
        return (not out.backdated_ms and sign.id in out.data["clears"]) or not happened_after(sign, out)

    mayday = victim.mayday
    for sign in filter(is_answered, list(mayday._signs.values())):
        if victim._doubts.pop(sign.id, None):
            # The record must not give the mistaken "out" as the time at which they came out.
            victim.news = [each for each in victim.news if each is out or each.data["state"] != "out"]
        if sign in victim._sightings:
            drop_sign(mayday, sign)
    for sign in list(mayday._signs.values()) if _outs(mayday.victims) else ():
        about_another = sign.type == "victim.progressed" and sign not in (*victim._sightings, *theirs)
        if (
            is_answered(sign)
            or about_another
            or sign.type == "victim.moved"
            or not _contradicts(mayday, sign, out)
        ):
            drop_sign(mayday, sign)
        else:
            _keep(mayday, sign, [victim])


def review_signs(mayday: Mayday, link: Fact) -> None:
    everyone = list(mayday.subjects.values())
    unnamed = (each for each in everyone if link.data.get("bare") and each.key.startswith("#"))
    sightings = [fact for each in unnamed for fact in each._sightings]
    for victim in everyone:
        if victim.progress and victim.progress.data["state"] == "out":
            answer_signs(victim, victim.progress, sightings if victim.identifies else ())


def end_signs(mayday: Mayday, ending: Fact) -> None:
    for sign in list(mayday._signs.values()):
        doubted = (victim for victim in mayday.subjects.values() if sign.id in victim._doubts)
        # Use `is_later` here: a sign that counts as later only because of a wrong clock is taken as seen.
        outs = (out for victim in doubted for out in victim._best.values())
        doubts = any(Moment.of(sign).is_later(Moment.of(out)) for out in outs)
        taken_as_seen = not doubts or _is_detail(sign)
        if sign.id in ending.data["clears"] if ending.data.get("names_signs") else taken_as_seen:
            drop_sign(mayday, sign)


def lapse_signs(mayday: Mayday, fact: Fact, people: set[str] | None = None) -> None:
    if not mayday._signs or not mayday._ended_by_first_release:
        return
    if people is None or all(each.key in people for each in mayday.victims if each.status != "out"):
        for sign in list(mayday._signs.values()):
            if not happened_after(sign, fact):
                drop_sign(mayday, sign)


def drop_sign(mayday: Mayday, sign: Fact) -> None:
    mayday._signs.pop(sign.id, None)
    # A count may add victims, so it keeps the Mayday open until an ending names it, even once it is no sign.
    if sign.data.get("field") != "count":
        mayday._forget(sign.id)
    for victim in mayday.subjects.values():
        victim._doubts.pop(sign.id, None)


def _keep(mayday: Mayday, fact: Fact, doubted: list[Victim]) -> None:
    mayday._signs[fact.id] = fact
    mayday._worsen(fact.id)
    for victim in doubted:
        victim._doubts[fact.id] = fact
        mayday.unacknowledged.add(fact.id)


def _contradicts(mayday: Mayday, sign: Fact, out: Fact) -> bool:
    if not happened_after(sign, out):
        return False
    if sign.type == "mayday.repeated":
        return True
    # A device's later detail does not contradict its own "out", unless the event lists what its author knew,
    # or other news of the victim had come in between.
    is_own = sign.device == out.device and sign.data["mayday"] == out.data["mayday"]
    was_gainsaid = any(
        each.type != "maydays.linked" and each.clock > out.clock for each in mayday._taken_back
    )
    if is_own and "knows_of" not in sign.data and not was_gainsaid:
        return False
    return not _is_detail(sign) or not (mayday._ended_by_first_release or _knows_of(sign, out))


def _is_afterthought(mayday: Mayday, fact: Fact) -> bool:
    if not (ending := mayday._last_ending) or mayday.open:
        return False
    if fact.backdated_ms and not happened_after(fact, ending):
        return True
    return fact.type != "mayday.repeated" and (fact.device == ending.device or _knows_of(fact, ending))


def _knows_of(fact: Fact, news: Fact) -> bool:
    if fact.type == "victim.moved":
        return news.id in fact.data.get("knows_of", ())
    return fact.type == "mayday.reported" and news.id in fact.data["clears"]


def _is_detail(fact: Fact) -> bool:
    return fact.type in ("mayday.reported", "pass.activated", "victim.moved")


def _outs(victims: list[Victim]) -> list[Fact]:
    """What says that each victim is out; empty while anyone is not."""
    outs = [news for each in victims if (news := each.progress) and news.data["state"] == "out"]
    return outs if len(outs) == len(victims) else []
