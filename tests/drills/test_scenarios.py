"""Scenario files, and `mayday drill`."""

import re
from pathlib import Path

import pytest

from mayday.drills import scenarios, schema, wording
from mayday.guidelines.shape import keys

pytestmark = pytest.mark.only_on("sqlite")

ROOT = Path(__file__).parents[2]
FALL = scenarios.builtin_source("fall")


@pytest.mark.parametrize(
    ("right", "wrong", "told"),
    [
        ("after_s = 8", "afters = 8", 'beats[1].afters: There is no such key here. Did you mean "after_s"?'),
        (
            "after_s = 8",
            "search_s = 8",
            "beats[1].search_s: There is no such key here. It belongs under [victims]",
        ),
        ("after_s = 8", "due_s = 8", "beats[1].due_s: There is no such key here. Use one of: wait_for"),
        ("after_s = 8", 'after_s = "8"', "beats[1].after_s: Write a whole number from 0 to 1800"),
        ("after_s = 8", "after_s = soon", "after_s: Put text in quotes"),
        ('wait_for = "deploy"', 'wait_for = "deployed"', 'beats[4].wait_for: "deployed" is not a choice'),
        ("after_s = 8", 'wait_for = "out"', "beats[1].wait_for: Nobody is in trouble yet"),
        ("after_s = 8", 'remind = "Hello"', "beats[1].remind: The beat waits for nothing"),
        (
            'victim = "Ines Duarte"',
            'victim = "Inez Duarte"',
            'victim: No victim has this name. Did you mean "Ines',
        ),
        ('victim = "Ines Duarte"', "", "beats[2].victim: This key is missing"),
        ('name = "Ines Duarte"', 'name = "Duarte"', "victims[1].name: No crew has this person"),
        ('"Engine 7"\ndo = "pass"', '"E7"\ndo = "pass"', "beats[3].speaker: Only a crew can do this"),
        ('speaker = "Rescue 5"', "", "beats[4].speaker: This key is missing"),
        ('"Sam Novak"', '"Lee Novak"', 'crews[2].people[3]: "Lee Novak" is used twice'),
        ("{report}", "{lunar}", "beats[3].say: There is no placeholder {lunar}"),
        ("{report}", "{report", "beats[3].say: Its curly brackets do not pair up"),
        ("{Division 1}", "{name}", "beats[1].say: {name} needs someone in trouble"),
        ("Conscious.", "Conscious. " * 50, "victims[1].found: This is too long"),
        ("Conscious.", r"\u0000", "victims[1].found: This holds a character that cannot be shown"),
        ('address = "14 Larkspur Lane"', "", "address: This key is missing"),
        ("format = 1", "format = 2", "format: This version reads format 1 only"),
    ],
)
def test_a_mistake_is_told_by_its_key(right, wrong, told):
    assert right in FALL
    with pytest.raises(scenarios.ScenarioError) as refused:
        scenarios.parse(FALL.replace(right, wrong))

    assert told in refused.value.message


def test_a_built_in_scenario_can_be_printed_edited_and_checked(mayday, tmp_path):
    file = tmp_path / "ours.toml"
    assert [line.split()[0] for line in mayday("drill", "--list").output.splitlines()] == [*scenarios.BUILTIN]

    file.write_text(mayday("drill", "fall", "--show").output, "utf-8")
    assert mayday("drill", file, "--check").output == "No mistakes in A fall through the floor. Beats: 4.\n"

    file.write_text(FALL.replace("after_s = 8", "after = 8"), "utf-8")
    refused, line = mayday("drill", file), FALL.splitlines().index("after_s = 8") + 1
    assert refused.exit_code == 1 and refused.output.startswith(f"Error: line {line}, beats[1].after: ")


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (["fal"], 'Did you mean "fall"?'),
        (["none.toml"], "none.toml: No such"),
        (["--trainee", " "], "a name"),
    ],
)
def test_a_wrong_argument_gets_one_line(mayday, arguments, told):
    refused = mayday("drill", *arguments)

    assert refused.exit_code in (1, 2) and told in refused.output and refused.output.count("\n") == 1


def test_the_apps_sample_crews_are_those_of_the_first_scenario():
    app = (ROOT / "web/src/app/sampleCrews.ts").read_text("utf-8")
    crews = re.findall(r'"([^"]+)",\s+\[("[^\]]+")\]', app)

    expected = [(crew["name"], crew["people"]) for crew in scenarios.builtin(scenarios.BUILTIN[0])["crews"]]
    assert [(name, re.findall(r'"([^"]+)"', people)) for name, people in crews] == expected


def test_the_manual_names_every_key_and_choice_and_its_example_has_no_mistake():
    manual = (ROOT / "docs/drills.md").read_text("utf-8")
    placeholders = [f"{{{name}}}" for name in (*wording.OF_ANYONE[:3], *wording.OF_A_VICTIM)]
    words = [path[-1] for path in keys(schema.Scenario())] + [*schema.AWAITED, *schema.DEEDS, *placeholders]

    assert [word for word in words if f"`{word}`" not in manual] == []
    assert scenarios.parse(re.search(r"```toml\n(.*?)```", manual, re.DOTALL)[1])["beats"]
