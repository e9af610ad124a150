import json

import pytest

from tests.dispatch.samples import FIRST_OPTIONS, FIRST_PAGE, page_for
from tests.stored import rows

pytestmark = pytest.mark.only_on("sqlite")


@pytest.fixture
def file(tmp_path):
    def file(content):
        (tmp_path / "page").write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / "page"

    return file


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_page_is_read_by_what_another_taught(mayday, data, file, encoding):
    assert mayday("dispatch", "teach", file(FIRST_PAGE), *FIRST_OPTIONS).exit_code == 0

    page = page_for("3 PEÑA RD").replace("\n", "\r\n").encode(encoding)
    found = json.loads(mayday("dispatch", "read", file(page), "--json").stdout)

    assert found == {
        "nature": "DWELLING FIRE",
        "address": "3 PEÑA RD",
        "units": ["ENG7"],
        "channel": None,
        "number": None,
    }
    assert rows(data, "SELECT id FROM dispatch_page") == []


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("Bingo on Friday", "fits no layout"),
        ("", "empty"),
        (b"\x89PNG\0\1\2\x10", "not text"),
        ("x" * 2**21, "1 MB"),
    ],
    ids=lambda each: each[:8],
)
def test_what_is_no_page_is_refused_in_one_line(mayday, file, taught, content, complaint):
    result = mayday("dispatch", "read", file(content), "--json")

    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (1, "", 1)
    assert complaint in result.stderr
