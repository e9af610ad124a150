import re
from pathlib import Path

from mayday.guidelines import loader, placeholders, schema, shape

PAGE = (Path(__file__).parents[2] / "docs" / "guidelines.md").read_text(encoding="utf-8")


def section_about(table):
    return next(part for part in PAGE.split("\n## ") if re.match(rf".*`\[+{table}[.\]]", part))


def test_the_reference_names_every_key_under_its_own_section():
    for path in shape.keys(schema.Guideline()):
        text = section_about(path[0]) if len(path) > 1 else PAGE
        assert re.search(rf"`[\[\w.]*\b{path[-1]}\b[\]\w.]*`", text), path


def test_the_reference_names_every_choice_and_placeholder():
    choices = (*schema.FACTS, *schema.PAR_TRIGGERS, *schema.OCCASIONS, *schema.ACTIONS)
    words = [*choices, *(f"{{{name}}}" for name in placeholders.PLACEHOLDERS)]
    assert [word for word in words if f"`{word}`" not in PAGE] == []


def test_the_examples_of_the_reference_make_one_valid_guideline():
    examples = re.findall(r"```toml\n(.*?)```", PAGE, re.DOTALL)
    assert loader.parse("\n".join(examples))["team"] == "FAST"
