"""What payrolls, staffing programs and radio shops export. The names are invented."""

import json

import pytest

from mayday.roster import ranks
from tests.roster.test_reading import people, read, saved, workbook
from tests.stored import every_byte


@pytest.fixture
def load(mayday, tmp_path):
    def load(content, *options):
        file = tmp_path / "roster"
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return mayday("roster", "import", file, *options)

    return load


@pytest.fixture
def profile(member):
    return lambda: member.get("/api/v1/department").json


def names(profile):
    return [f"{each['first_name']} {each['last_name']}" for each in profile()["people"]]


class TestSomeoneWhoHasRetired:
    @pytest.fixture(autouse=True)
    def crew(self, load):
        load("Name,Rank,Unit,Badge\nNoa Quill,Lt,E7,31\nIda Marsh,FF,E7,32\n")

    def test_is_no_longer_offered_exported_or_on_a_riding_list(self, load, profile, admin):
        (unit,), (ida, noa) = profile()["units"], profile()["people"]
        admin.put(f"/api/v1/units/{unit['id']}/riding", json={"people": [noa["id"], ida["id"]]})

        result = load("Name,Badge,Status\nNoa Quill,31,Retired\n")

        assert "1 retired" in result.stdout
        assert (names(profile), profile()["units"][0]["riding"]) == (["Ida Marsh"], [ida["id"]])
        assert b"Quill" not in admin.get("/api/v1/roster").data

    def test_stays_in_a_dry_run(self, load, profile):
        assert "no longer offered" in load("Name,Active\nNoa Quill,No\n", "--dry-run").stderr
        assert len(names(profile)) == 2

    def test_keeps_their_printed_tag_if_they_return(self, load, profile):
        before = profile()["people"]
        load("Name,Status\nNoa Quill,Resigned\n")
        assert "offered again" in load("Name,Status\nNoa Quill,Active\n").stderr
        assert profile()["people"] == before

    @pytest.mark.parametrize(
        "rows", ["Noa Quill,4,Retired", "Abe Dunn,31,Retired", "Noa Quill,31,Retired\nNoa Quill,31,Active"]
    )
    def test_takes_no_namesake_or_heir_to_their_badge_with_them(self, load, profile, rows):
        load(f"Name,Badge,Status\nIda Marsh,32,Active\n{rows}\n")
        assert names(profile) == ["Ida Marsh", "Noa Quill"]


@pytest.mark.parametrize(
    ("title", "rank"),
    [
        ("LIEUTENANT-PARAMEDIC", "Lieutenant"),
        ("Fire Captain/Inspector", "Captain"),
        ("Fire Lieut-56 Hrs", "Lieutenant"),
        ("Paramedic Captain", "Captain"),
        ("EMT/Lieutenant", "Lieutenant"),
        ("Fire Battalion Chief (40 hours)", "Battalion Chief"),
        ("FIRE ENGINEER/PARAMEDIC", "Engineer"),
        ("Fireftr-56 Hrs", "Firefighter"),
        ("FF/EMT-56 Hrs", "Firefighter/EMT"),
        ("Captain II", "Captain II"),
        ("Ex-Chief", "Ex-Chief"),
        ("Fire Protection Engineer", "Fire Protection Engineer"),
    ],
)
def test_a_compound_title_is_read_as_the_rank_in_it(title, rank):
    assert people(f"Name,Job Title\nNoa Quill,{title}\n")[0][2] == rank


def test_an_officer_with_a_compound_title_leads_even_if_it_was_stored_as_written(load, profile):
    load("Name,Title,Unit\nAbe Dunn,FIREFIGHTER-EMT,E7\nNoa Quill,LIEUTENANT-EMT,E7\n")
    assert profile()["units"][0]["riding"][0] == profile()["people"][1]["id"]
    assert ranks.seniority("Fire Capt-56 Hrs") == ranks.seniority("Captain")


@pytest.mark.parametrize(
    "content",
    [
        'Name\n"Marsh, Ida B"\nIda R. Marsh\nNoa T Quill\n',
        "First,Last\nIda B,Marsh\nIda R.,Marsh\nNoa T,Quill\n",
        "First,MI,Last\nIda,b,Marsh\nIda,Rose,Marsh\nNoa,T,Quill\n",
    ],
)
def test_a_middle_initial_is_kept_where_it_tells_two_people_apart(load, profile, admin, content):
    load(content)
    before = profile()["people"]
    assert names(profile) == ["Ida B. Marsh", "Ida R. Marsh", "Noa Quill"]

    for again in (content, admin.get("/api/v1/roster").data, "Name\nIda R Marsh\n", "Name\nIda Marsh\n"):
        load(again)
    assert profile()["people"] == before


def test_someone_keeps_their_tag_when_a_namesake_joins(load, profile):
    load("Name,Unit\nIda B Marsh,E7\n")
    (before,) = profile()["people"]
    load("Name,Unit\nIda R Marsh,E9\nIda B Marsh,E7\n")
    assert [each["id"] == before["id"] for each in profile()["people"]] == [True, False]


HEADINGS = {
    "telestaff": "RscMasterNameCh,PosJobAbrvCh,PUnitAbrvCh,RscEmployeeIDCh,RscMasterNoIn",
    "telestaff's tables": "RscMaster_Name_Ch,Job_Abrv_Ch,Unit_Abrv_Ch,RscMaster_EmployeeID_Ch,Rsc_No_In",
    "first due": "Name,Rank,Unit,Agency ID,Shift",
    "agency personnel": "Full Name,Rank,Apparatus,Agency Personnel ID,Station",
}


@pytest.mark.parametrize("headings", HEADINGS.values(), ids=HEADINGS)
def test_a_staffing_programs_headings_are_known(headings):
    content = f'{headings}\n"Quill, Noa",LT,PU4,880,1\n"Marsh, Ida",FF,PU4,881,2\n'
    assert (people(content)[0], read(content).warnings) == (("Noa", "Quill", "Lieutenant", "PU4", "880"), [])


@pytest.mark.parametrize(
    "headings",
    ["RscMaster_LName_Ch,RscMaster_FName_Ch", "EMS Personnel's Last Name,EMS Personnel's First Name"],
)
def test_so_are_its_headings_for_the_parts_of_a_name(headings):
    assert people(f"{headings}\nQuill,Noa\n") == [("Noa", "Quill", "", "", "")]


def test_headings_that_nobody_knows_do_not_become_a_person():
    content = "Wer Hier,Nummer\nNoa Quill,31\nIda Marsh,32\n"
    assert [each[1] for each in people(content)] == ["Quill", "Marsh"]
    assert "Row 1 was taken for headings" in read(content).warnings[0]


@pytest.mark.parametrize("other", ["Bureau of Fire", "Pine Hollow Fire Dept."])
def test_of_two_columns_of_titles_the_one_with_ranks_stands(other):
    content = f"Name,Title,Job Title\nNoa Quill,{other},Fire Lieutenant\nIda Marsh,{other},Firefighter\n"
    assert [each[2] for each in people(content)] == ["Lieutenant", "Firefighter"]


@pytest.mark.parametrize("rows", [[], [["Abe Dunn", "Pump drill"]]], ids=["empty", "filled"])
def test_the_roster_is_found_behind_another_sheet_that_has_names(rows):
    book = workbook(Training=[["Name", "Class"], *rows], Members=[["Last", "First"], ["Quill", "Noa"]])
    assert people(saved(book)) == [("Noa", "Quill", "", "", "")]


@pytest.mark.parametrize(
    "content",
    [
        "apparatus_id,type,year,make\nEngine 7,Pumper,2011,Birchwood\nTk 9,Aerial,2016,Birchwood\n",
        "Name,Model\nEngine 7,Custom Cab\nTruck 9,Rear Mount\nTotal: 2\n",
        "E7,Pumper,2011,Birchwood\nTruck 9,Aerial,2016,Birchwood\n",
        "Engine 7\nTruck 9\n",
    ],
)
def test_a_list_of_apparatus_gives_units_and_no_people(load, profile, content):
    printed = json.loads(load(content, "--json").stdout)
    assert (list(printed), printed["people"], profile()["people"]) == (["people", "warnings"], [], [])
    assert [unit["name"] for unit in profile()["units"]] == ["Engine 7", "Truck 9"]


@pytest.mark.parametrize(
    ("content", "given", "option"),
    [
        ("Who,Rank,Unit\nNoa Quill,Lt,E7\n", [], "--columns"),
        ("Unit,Officer,Driver\nE7,Noa Quill,Ida Marsh\n", [], "--columns"),
        ("Name,Rank,Unit\nQuill, Noa,Lieutenant,E7\n", [], "--columns"),
        ("Name,Rank\n", [], "--header-row"),
        (saved(workbook(North=[["Name"]], South=[["Name"]])), [], "--sheet"),
        (saved(workbook(North=[["Name"]])), ["--sheet", "West"], "--sheet"),
    ],
    ids=["no names", "side by side", "shifted", "no people", "empty sheet", "no such sheet"],
)
def test_a_refusal_names_the_option_that_would_correct_it(load, content, given, option):
    result = load(content, *given)
    assert (result.exit_code, result.stderr.count("\n"), option in result.stderr) == (1, 1, True)


def test_units_may_have_any_name_under_a_title_and_their_guessed_encoding_is_told():
    result = read("Apparatus\nUnit,Make\nÉchelle 2,Birchwood\nPU4,Birchwood\n".encode("cp1252"))
    assert ([row.unit for row in result.unit_rows], result.entries) == (["Échelle 2", "PU4"], [])
    assert "does not state its encoding" in result.warnings[0]


class TestRadios:
    def test_a_list_of_radios_gives_each_to_its_owner_and_changes_no_badge(self, load, profile):
        load("Name,Badge\nNoa Quill,31\n")
        printed = json.loads(load("Name,Radio ID\nNoa Quill,7000701\n", "--json").stdout)
        assert [(each["badge"], each["radio"]) for each in profile()["people"]] == [("31", "7000701")]
        assert list(printed["people"][0]) == ["first_name", "last_name", "rank", "unit", "badge"]

    def test_a_radio_number_is_also_the_badge_of_a_new_member_in_a_file_with_no_other(self, load, profile):
        load("Name,Radio #\nNoa Quill,714\n")
        assert [(each["badge"], each["radio"]) for each in profile()["people"]] == [("714", "714")]

    @pytest.mark.parametrize("seat", ["Seat", "Position"])
    def test_a_list_of_seats_gives_each_its_radio(self, load, profile, seat):
        load(f"Unit,{seat},Radio ID\nE7,c,703\nEngine 7,1,701\n")
        assert (profile()["units"][0]["radios"], "seats" in profile()) == (["701", "", "703"], False)

    def test_seats_take_their_names_from_it_and_keep_their_places(self, load, profile):
        load("Unit,Seat,Radio,Name\nE7,Officer,701,Noa Quill\nE7,Nozzle,702,Vacant\n")
        load("Unit,Seat,Radio\nE9,NOZZLE,902\n")
        assert profile()["seats"] == ["Officer", "Nozzle"]
        assert [unit["radios"] for unit in profile()["units"]] == [["701", "702"], ["", "902"]]
        assert [each.get("radio") for each in profile()["people"]] == [None]


@pytest.mark.parametrize(
    ("heading", "cell", "exterior_only"),
    [
        ("Interior", "No", True),
        ("Interior", "Exterior", True),
        ("Interior", "✓", False),
        ("Cleared for interior work?", "Y", False),
        ("Interior", "", None),
        ("Exterior only", "x", True),
        ("Exterior only", "no", False),
        ("Status", "Light duty", True),
        ("Rank", "Exterior Firefighter", True),
    ],
)
def test_clearance_for_interior_work_is_read_however_it_is_put(heading, cell, exterior_only):
    assert read(f"Name,{heading}\nNoa Quill,{cell}\n").entries[0].exterior_only is exterior_only


def test_why_someone_is_not_cleared_is_never_stored_and_a_silent_file_clears_nobody(load, profile, data):
    load("Name,Rank,Interior\nNoa Quill,Lt,torn meniscus\nIda Marsh,Crew Boss (hernia injury),\n")
    load("Name,Unit\nNoa Quill,E7\n")
    assert [each.get("exterior_only") for each in profile()["people"]] == [True, True]
    assert not any(word in every_byte(data) for word in (b"meniscus", b"hernia"))


def test_radios_and_clearance_survive_an_export(load, profile, admin):
    load("Name,Badge,Radio,Interior\nNoa Quill,31,0701,no\nIda Marsh,32,,yes\n")
    exported = admin.get("/api/v1/roster").data
    assert [(each.radio, each.exterior_only) for each in read(exported).entries] == [
        ("", False),
        ("0701", True),
    ]
    assert load(exported).stdout.endswith("2 unchanged.\n")
