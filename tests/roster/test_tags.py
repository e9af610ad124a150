from uuid import uuid4

import pytest

from mayday.roster import tags
from mayday.roster.reading import Entry
from tests.roster.printed import PLAIN_ROSTER, codes_on, pages

pytestmark = pytest.mark.only_on("sqlite")


def ids_on(image):
    return {code.text[4:36].lower() for code in codes_on(image)}


def ids_of(listed):
    return {each["id"].replace("-", "") for each in listed}


def test_every_person_and_unit_gets_a_tag_that_scans_as_their_own_id(mayday, member):
    mayday("roster", "import", PLAIN_ROSTER)
    profile = member.get("/api/v1/department").json
    ((text, image),) = pages(member.get("/api/v1/roster/tags").data)
    assert ids_on(image) == ids_of(profile["people"] + profile["units"])
    assert all(words in text for words in ("O’Dowd", "José", "Badge 0368", "PASSPORT"))


def test_one_unit_can_be_printed_with_its_people(mayday, member):
    mayday("roster", "import", PLAIN_ROSTER)
    profile = member.get("/api/v1/department").json
    tower = profile["units"][-1]
    ((_, image),) = pages(member.get(f"/api/v1/roster/tags?unit={tower['id']}").data)
    assert ids_on(image) == ids_of(
        [tower, *(each for each in profile["people"] if each["last_name"] == "Mott")]
    )


def test_names_in_many_alphabets_print_and_the_longest_still_scan():
    names = ["Nguyễn", "Łęcka", "Παππάς", "Иванов", "<b>&amp;", "ễ" * 100, *"ABCDE"]
    people = {str(uuid4()): Entry(0, name, name, name, "", "") for name in names}
    (text, first), (_, second) = pages(tags.print_sheet("Pine Hollow", {}, people))
    assert all(name in text for name in names[:5])
    assert (len(ids_on(first)), len(ids_on(second))) == (10, 1)


def test_the_format_of_a_printed_code_never_changes():
    code = tags.code_for("P", "0f8fad5b-d9cb-469f-a165-70867728950e", "José", "Reyes", "")
    assert code == "MB1P0F8FAD5BD9CB469FA16570867728950E4A6F73C3A909526579657309"


def test_an_empty_roster_says_what_to_do_first(member):
    assert "Add people" in member.get("/api/v1/roster/tags").json["message"]


def test_a_name_that_the_font_lacks_gets_a_line_to_write_on_and_is_listed_before_printing(admin, member):
    for first_name, last_name in (("Mei", "林"), ("Bo 🚒", "Łęcka")):
        admin.post("/api/v1/people", json={"first_name": first_name, "last_name": last_name})

    ((text, _),) = pages(member.get("/api/v1/roster/tags").data)

    assert (text.count("Write it here"), "Mei" in text, "Łęcka" in text) == (1, True, True)
    assert member.get("/api/v1/roster/tags/unprintable").json == {"names": ["Mei 林"]}
