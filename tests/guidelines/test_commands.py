import pytest

from mayday.guidelines import loader

pytestmark = pytest.mark.only_on("sqlite")


def test_list_names_each_built_in_guideline(mayday):
    assert [
        line.split()[0] for line in mayday("guideline", "list").stdout.splitlines()
    ] == loader.builtin_names()


def test_what_show_prints_passes_check(mayday, tmp_path):
    copy = tmp_path / "ours.toml"
    copy.write_bytes(mayday("guideline", "show", "cumru").stdout_bytes)
    result = mayday("guideline", "check", copy)
    assert (result.exit_code, result.stdout) == (
        0,
        "No mistakes in Cumru Township Mayday guideline. Steps: 9.\n",
    )


def test_show_suggests_the_name_that_was_meant(mayday):
    result = mayday("guideline", "show", "cumro")
    assert (result.exit_code, result.stderr) == (
        1,
        'Error: No built-in guideline is named "cumro". Did you mean "cumru"?\n',
    )


def test_check_gives_a_line_for_each_mistake(mayday, tmp_path):
    copy = tmp_path / "ours.toml"
    copy.write_text(loader.builtin_source("cumru").replace("title =", "titel =", 1), encoding="utf-8")
    result = mayday("guideline", "check", copy)
    assert (result.exit_code, result.stderr) == (
        1,
        'Error: line 3, titel: There is no such key here. Did you mean "title"?\n',
    )


def test_a_file_whose_encoding_is_a_guess_passes_with_a_warning(mayday, admin, tmp_path):
    copy = tmp_path / "ours.toml"
    source = loader.builtin_source("standard").encode("ascii", errors="ignore")
    copy.write_bytes(source.replace(b'title = "', 'title = "구조 '.encode("cp949"), 1))

    result = mayday("guideline", "check", copy)
    review = admin.post("/api/v1/guideline/review", data=copy.read_bytes()).json

    assert (result.exit_code, "its encoding is a guess" in result.stderr) == (0, True)
    assert [f"Warning: {each}\n" for each in review["warnings"]] == [result.stderr]
