"""Mistakes that only show when one part of a scenario is held against another."""

from collections.abc import Iterator

from mayday.drills.wording import OF_A_VICTIM, OF_ANYONE, PLACEHOLDER, Table
from mayday.guidelines.mistakes import Finding, KeyPath, suggest

# A crew's name becomes its id, which a device announces in no more than 100 characters.
LONGEST_NAME = 60
LONGEST_TEXT = 400
_NAMES = ("name", "people", "speaker")


def cross_check(scenario: Table) -> Iterator[Finding]:
    yield from _texts(scenario, ())
    yield from _cast(scenario)
    yield from _beats(scenario)


def _texts(value: object, path: KeyPath) -> Iterator[Finding]:
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _texts(inner, (*path, key))
    elif isinstance(value, str):
        longest = LONGEST_NAME if any(key in _NAMES for key in path) else LONGEST_TEXT
        if len(value) > longest:
            yield path, f"This is too long. Keep it to {longest} characters."
        elif "\0" in value:
            yield path, "This holds a character that cannot be shown. Remove it."


def _cast(scenario: Table) -> Iterator[Finding]:
    crews, victims = list(enumerate(scenario["crews"])), list(enumerate(scenario["victims"]))
    units: list[tuple[KeyPath, str]] = [(("crews", at, "name"), crew["name"]) for at, crew in crews]
    people: list[tuple[KeyPath, str]] = [
        (("crews", at, "people", seat), name)
        for at, crew in crews
        for seat, name in enumerate(crew["people"])
    ]
    yield from _repeats(units + people)
    yield from _repeats([(("victims", at, "name"), victim["name"]) for at, victim in victims])
    names = [name for _, name in people]
    for at, victim in victims:
        if victim["name"] not in names:
            yield ("victims", at, "name"), f"No crew has this person. {suggest(victim['name'], names)}"
        for key in ("found", "out", "escaped"):
            yield from _script(("victims", at, key), victim[key], has_victim=True)


def _repeats(named: list[tuple[KeyPath, str]]) -> Iterator[Finding]:
    seen = set()
    for path, name in named:
        if name in seen:
            yield path, f'"{name}" is used twice. Give each its own name.'
        seen.add(name)


def _beats(scenario: Table) -> Iterator[Finding]:
    crews = [crew["name"] for crew in scenario["crews"]]
    victims = [victim["name"] for victim in scenario["victims"]]
    in_trouble = False
    for at, beat in enumerate(scenario["beats"]):
        path: KeyPath = ("beats", at)
        if beat["wait_for"] not in ("nothing", "par", "evacuation") and not in_trouble:
            yield (*path, "wait_for"), 'Nobody is in trouble yet. Put a beat with do = "trouble" before it.'
        if beat["victim"] and beat["victim"] not in victims:
            advice = suggest(beat["victim"], victims) if victims else "Add a [[victims]] entry."
            yield (*path, "victim"), f"No victim has this name. {advice}"
        if beat["do"] in ("trouble", "mayday", "pass") and not (beat["victim"] or in_trouble):
            yield (*path, "victim"), "This key is missing. Name one of the [[victims]]."
        in_trouble |= beat["do"] in ("trouble", "mayday")
        if beat["do"] not in ("nothing", "trouble") and beat["speaker"] not in crews:
            yield (*path, "speaker"), f"Only a crew can do this. {suggest(beat['speaker'], crews)}"
        elif (beat["say"] or beat["remind"]) and not beat["speaker"]:
            yield (*path, "speaker"), "This key is missing. Say whose words these are."
        if beat["remind"] and beat["wait_for"] == "nothing":
            yield (*path, "remind"), "The beat waits for nothing. Add wait_for, or remove this."
        for key in ("say", "remind"):
            yield from _script((*path, key), beat[key], has_victim=in_trouble or bool(beat["victim"]))


def _script(path: KeyPath, script: str, *, has_victim: bool) -> Iterator[Finding]:
    if {"{", "}"} & set(PLACEHOLDER.sub("", script)):
        yield path, "Its curly brackets do not pair up. Write a placeholder like {team}."
    for name in PLACEHOLDER.findall(script):
        if name not in (*OF_ANYONE, *OF_A_VICTIM):
            yield path, f"There is no placeholder {{{name}}}. {suggest(name, (*OF_ANYONE, *OF_A_VICTIM))}"
        elif name in OF_A_VICTIM and not has_victim:
            yield path, f"{{{name}}} needs someone in trouble. Add the key victim to this beat."
