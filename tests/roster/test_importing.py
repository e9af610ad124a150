import json
from functools import partial

import pytest
from sqlalchemy.exc import IntegrityError

from mayday.errors import Refusal
from mayday.roster import importing, matching, store
from mayday.roster.reading import Choices
from tests.roster.printed import PLAIN_ROSTER
from tests.stored import every_byte

HEADER = "Name,Rank,Unit,Badge\n"


@pytest.fixture
def run_import(mayday, tmp_path):
    def run_import(rows, *options):
        file = tmp_path / "roster.csv"
        file.write_text(HEADER + rows, encoding="utf-8")
        return json.loads(mayday("roster", "import", file, "--json", *options).stdout)

    return run_import


@pytest.fixture
def roster(member):
    return lambda: member.get("/api/v1/department").json


def test_a_dry_run_prints_the_people_and_saves_nothing(mayday, roster):
    printed = json.loads(mayday("roster", "import", PLAIN_ROSTER, "--dry-run", "--json").stdout)
    dana = {
        "first_name": "Dana",
        "last_name": "Oduya",
        "rank": "Lieutenant",
        "unit": "Engine 42",
        "badge": "0368",
    }
    assert (printed["people"][0], len(printed["people"]), printed["warnings"]) == (dana, 5, [])
    assert roster()["people"] == []


def test_importing_again_changes_nothing(mayday, roster):
    mayday("roster", "import", PLAIN_ROSTER)
    before = roster()
    assert mayday("roster", "import", PLAIN_ROSTER).stdout.endswith("0 added, 0 updated, 5 unchanged.\n")
    assert roster() == before
    assert [unit["name"] for unit in before["units"]] == ["Engine 42", "Medic 7", "Tower 42"]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("Dana Oduya,Captain,,", ("Oduya", "Captain", "0368")),
        ('"ODUYA, DANA",,E42,368', ("Oduya", "Lieutenant", "0368")),
        ("Dana Lowe,,,0368", ("Lowe", "Lieutenant", "0368")),
        ("D. Oduya,,,0368", ("Oduya", "Lieutenant", "0368")),
        ("Dana Oduya,,,3146", ("Oduya", "Lieutenant", "3146")),
    ],
    ids=["promoted", "zero dropped by excel", "married", "initial", "another program's number"],
)
def test_someone_who_changed_keeps_their_id_and_what_the_file_leaves_empty(run_import, roster, row, expected):
    run_import("Dana Oduya,Lieutenant,Engine 42,0368")
    (before,) = roster()["people"]
    run_import(row)
    (after,) = roster()["people"]
    assert (after["id"], after["unit"]) == (before["id"], before["unit"])
    assert (after["last_name"], after["rank"], after["badge"]) == expected


def test_a_badge_that_was_handed_on_is_someone_else(run_import, roster):
    run_import("Dana Oduya,,,17")
    run_import("Ari Lowe,,,17")
    assert [each["last_name"] for each in roster()["people"]] == ["Lowe", "Oduya"]


@pytest.mark.parametrize("rows", [("Jo Mott,,,1", "Jo Mott,,,2"), ("Jo Mott,,E1,", "Jo Mott,,E2,")])
def test_two_people_with_one_name_stay_two_and_keep_their_ids_in_any_order(run_import, roster, rows):
    run_import("\n".join(rows))
    before = roster()["people"]
    run_import("\n".join(reversed(rows)))
    assert len(before) == 2
    assert roster()["people"] == before


def test_a_known_name_with_a_new_badge_is_questioned_and_can_be_marked_as_someone_new(run_import, roster):
    run_import("Jo Mott,,,1")
    assert "count as one person" in run_import("Jo Mott,,,2", "--dry-run")["warnings"][0]
    run_import("Jo Mott,,,2", "--new-row", "2")
    assert sorted(each["badge"] for each in roster()["people"]) == ["1", "2"]


def test_a_person_listed_twice_is_imported_once(run_import):
    result = run_import("Jo Mott,,E1,7\nJO MOTT,Captain,,07")
    assert [(each["rank"], each["unit"]) for each in result["people"]] == [("Captain", "Engine 1")]
    assert result["warnings"] == ["Row 3 repeats Jo Mott of row 2, and was left out."]


def test_an_import_that_another_overtakes_saves_nothing(app, department):
    def overtaken(*current):
        store.save_person(department.id, None, {"first_name": "Dana", "last_name": "Oduya"})
        return matching.plan(PLAIN_ROSTER.read_bytes(), Choices(), *current)

    with app.app_context():
        with pytest.raises(Refusal, match="changed meanwhile"):
            importing.run(department.id, overtaken)
        assert len(store.people_of(department.id)) == 1


def test_an_import_that_the_database_refuses_halfway_saves_nothing(app, department, monkeypatch):
    ids = iter(["unit", "twice", "twice"])
    monkeypatch.setattr(importing, "new_id", lambda: next(ids))
    file = b"Name,Unit\nJo Moss,Engine 1\nAl Reed,Engine 1"

    with app.app_context():
        with pytest.raises(IntegrityError) as raised:
            importing.run(department.id, partial(matching.plan, file, Choices()))

        assert importing.current(department.id) == ({}, [])
    assert "Moss" not in str(raised.value)


def test_phone_numbers_and_addresses_are_never_stored(mayday, data):
    mayday("roster", "import", PLAIN_ROSTER.with_name("dispatch-report.csv"))
    stored = every_byte(data)
    assert b"Oduya" in stored
    assert b"555-0101" not in stored
    assert b"example.org" not in stored


@pytest.mark.parametrize("name", ["roster.csv", "roster.xlsx"])
@pytest.mark.only_on("sqlite")
def test_an_export_imports_unchanged(mayday, admin, tmp_path, name):
    mayday("roster", "import", PLAIN_ROSTER)
    admin.post("/api/v1/people", json={"last_name": "Van Horn", "rank": "=1+1", "badge": "007"})
    mayday("roster", "export", tmp_path / name)
    assert mayday("roster", "import", tmp_path / name).stdout.endswith("0 added, 0 updated, 6 unchanged.\n")


@pytest.mark.only_on("sqlite")
def test_a_file_with_no_names_ends_in_one_line_that_says_what_to_do(mayday, tmp_path):
    (tmp_path / "units.csv").write_text("Unit,Badge\nEngine 42,7\n")
    result = mayday("roster", "import", tmp_path / "units.csv")
    assert (result.exit_code, result.stderr.count("\n")) == (1, 1)
    assert 'Head one "Name"' in result.stderr


def test_a_preview_shows_the_columns_and_saves_nothing_until_they_are_corrected(admin, roster):
    cells = "Who\tRank\tBadge\nDana Oduya\tLt\t7\n"
    preview = admin.post("/api/v1/roster/preview", data=cells).json
    assert preview["columns"][0] == {"heading": "Who", "example": "Dana Oduya", "holds": ""}
    assert preview["people"] == roster()["people"] == []
    assert admin.post("/api/v1/roster?columns=name&columns=rank&columns=", data=cells).json["added"] == 1
    assert [(each["rank"], each["badge"]) for each in roster()["people"]] == [("Lieutenant", "")]


@pytest.mark.only_on("sqlite")
def test_a_file_may_be_larger_than_other_requests_up_to_10_mb(admin):
    assert "old Excel" in admin.post("/api/v1/roster", data=b"\xd0\xcf\x11\xe0" * 2**19).json["message"]
    assert "10 MB" in admin.post("/api/v1/roster", data=b"a" * (10 * 2**20 + 1)).json["message"]
