"""Reads scenario files. Their mistakes are told as a guideline's are, by key and line."""

from functools import cache
from pathlib import Path

from marshmallow import ValidationError

from mayday import text_files
from mayday.drills import checks
from mayday.drills.schema import Scenario
from mayday.drills.wording import Table
from mayday.errors import Refusal
from mayday.guidelines import shape, syntax
from mayday.guidelines.mistakes import GuidelineError, Mistake, locate, suggest

FOLDER = Path(__file__).with_name("builtin")
#: In the order in which they are best taken.
BUILTIN = ("fall", "no-name", "two-maydays", "failed-par")
LARGEST_FILE_BYTES = 200_000
MOST_MISTAKES = 20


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
        data = opened.read(LARGEST_FILE_BYTES + 1)
    if len(data) > LARGEST_FILE_BYTES:
        raise ScenarioError(Mistake(f"The file is over {LARGEST_FILE_BYTES // 1000} kB. Is it a scenario?"))
    try:
        return parse(text_files.decode(data).content)
    except text_files.NotTextError:
        raise ScenarioError(Mistake("This is not a text file. Save the scenario as plain text.")) from None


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
        raise ScenarioError(*(locate(finding, source) for finding in findings[:MOST_MISTAKES]))
    return scenario
