import pytest

pytestmark = pytest.mark.only_on("sqlite")


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("nonsense", 2, "No such command"),
        ("--nonsense", 2, "No such option"),
        ("serve --port many", 2, "--port"),
        ("serve --url example.org/mayday", 2, "no path"),
        ("serve --tls --cert {file}", 2, "either --tls or --cert"),
        ("serve --push-services anywhere", 2, "known, none"),
        ("serve --key {file}", 2, "needs --cert"),
        ("serve --tls --url http://engine.local", 2, "https://"),
        ("serve --tls --workers 2", 2, "reverse proxy"),
        ("invite --database mysql:///name", 1, "postgresql://"),
        ("invite --data {file}", 2, "is a file"),
        ("invite --data {file}/below", 1, "as the data folder"),
        ("invite --database nonsense", 1, "not a URL"),
        ("invite --database nonsense://", 1, "Check the URL"),
        ("invite --database sqlite:///:memory:", 1, "would lose"),
        ("invite --database sqlite:///{file}", 1, "not a database"),
        ("invite --database sqlite:///{file}/below.db", 1, "Not a directory"),
    ],
)
def test_a_mistake_gets_one_line_that_names_its_cause(mayday, tmp_path, arguments, status, cause):
    file = tmp_path / "notes.txt"
    file.write_text("Only some notes, which nothing here may overwrite.")

    result = mayday(*(word.format(file=file) for word in arguments.split()))

    assert (result.exit_code, len(result.output.splitlines())) == (status, 1)
    assert cause in result.stderr
    assert file.read_text().startswith("Only some notes")


def test_every_command_loads(mayday):
    result = mayday("--help")

    assert result.exit_code == 0
    assert "Serve the app" in result.stdout
