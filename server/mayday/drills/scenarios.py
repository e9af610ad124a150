"""Reads scenario files. Their mistakes are told as a guideline's are, by key and line."""

from functools import cache
from pathlib import Path

from marshmallow import ValidationError

from mayday.drills import checks
from mayday.drills.schema import Scenario
from mayday.drills.wording import Table
from mayday.errors import Refusal
from mayday.guidelines import loader, shape, syntax
from mayday.guidelines.mistakes import GuidelineError, Mistake, locate, suggest

FOLDER = Path(__file__).with_name("builtin")
#: In the order in which they are best taken.
BUILTIN = ("fall", "no-name", "two-maydays", "failed-par", "late-mayday", "which-floor")


class ScenarioError(Refusal):
    def __init__(self, *mistakes: Mistake) -> None:
        super().__init__(" ".join(map(str, mistakes)), status=422, code="invalid")
        self.mistakes = mistakes


def builtin_source(name: str) -> str:
    if name not in BUILTIN:
        raise ScenarioError(Mistake(f'No built-in scenario is named "{name}". {suggest(name, BUILTIN)}'))
    return (FOLDER / f"{name}.toml").read_text(encoding="utf-8")


@cache
def builtin(name: str) -> Table:
    return parse(builtin_source(name))


def read(file: Path) -> Table:
    with file.open("rb") as opened:
        data = opened.read(loader.LARGEST_FILE_BYTES + 1)
    try:
        return parse(loader.decode(data, "scenario"))
    except GuidelineError as error:
        raise ScenarioError(*error.mistakes) from None


def parse(source: str) -> Table:
    """The checked scenario, with every default filled in."""
    source = syntax.straighten(source)
    try:
        table = syntax.read_toml(source)
        scenario: Table = Scenario().load(table)
        findings = list(checks.cross_check(scenario))
    except GuidelineError as error:
        raise ScenarioError(*error.mistakes) from None
    except ValidationError as error:
        findings = list(shape.explain(error.messages, table, Scenario()))
    if findings:
        raise ScenarioError(*(locate(finding, source) for finding in findings[: loader.MOST_MISTAKES]))
    return scenario
