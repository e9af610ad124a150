"""Files as people save them read like a clean one, or are refused with the cause."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from mayday.errors import Refusal
from mayday.roster import reading
from mayday.roster.reading import Choices

SAMPLES = Path(__file__).with_name("samples")
PLAIN = (SAMPLES / "plain.csv").read_text(encoding="utf-8")
FIVE = [
    ("Dana", "Oduya", "Lieutenant", "Engine 42", "0368"),
    ("José", "Rivas", "Firefighter", "Engine 42", "0791"),
    ("Jo", "Mott", "Firefighter", "Tower 42", "1031"),
    ("Tam", "Mott", "Firefighter", "Tower 42", "1032"),
    ("Kit", "O’Dowd", "Paramedic", "Medic 7", "2210"),
]
HEADER, BODY = PLAIN.split("\n", 1)


def read(content, **choices):
    return reading.read(content.encode() if isinstance(content, str) else content, Choices(**choices))


def people(content, **choices):
    entries = read(content, **choices).entries
    return [(each.first_name, each.last_name, each.rank, each.unit, each.badge) for each in entries]


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("plain", FIVE),
        (
            "scheduling-export",
            [("Dana", "Oduya", "Lieutenant", "", "3146"), ("Robin", "Van Horn", "Captain", "", "3147")],
        ),
        (
            "dispatch-report",
            [("Dana", "Oduya", "Lieutenant", "", "17"), ("Ari", "Lowe", "Firefighter", "", "18")],
        ),
    ],
)
def test_each_sample_reads_right_with_no_warning(name, expected):
    content = (SAMPLES / f"{name}.csv").read_bytes()
    assert (people(content), read(content).warnings) == (expected, [])


VARIANTS = {
    "byte-order mark": PLAIN.encode("utf-8-sig"),
    "unicode text from excel": PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "windows": PLAIN.encode("cp1252"),
    "old mac": PLAIN.replace("\n", "\r").encode("mac-roman"),
    "a line added by an older program": PLAIN.encode().replace("’".encode(), b"\x92"),
    "decomposed accent": PLAIN.replace("é", "e\u0301"),
    "semicolons": PLAIN.replace(",", ";"),
    "stated separator": "sep=|\n" + PLAIN.replace(",", "|"),
    "spaces": PLAIN.replace(",", " ,\u00a0"),
    "titles and empty rows": f"Pine Hollow, PA\nMembers\n\n,,,,\n{HEADER}\n\n{BODY},,,,\n",
    "footer": PLAIN + "Total: 5\nPrinted 10/01/2026,Page 1\n",
    "header repeated on a new page": PLAIN.replace("Jo,", f"{HEADER}\nJo,"),
    "other headings": "FNAME,Surname,Job Title,Assigned Apparatus,Badge #\n" + BODY,
    "database headings": "member_first_name,member_last_name,rank_name,unit_name,employee_no\n" + BODY,
    "name beside first name": "First,Name,Rank,Unit,Badge No.\n" + BODY,
    "no headings": BODY,
    "capitals": PLAIN.upper(),
    "lower case": PLAIN.lower(),
    "short forms": PLAIN.replace("Lieutenant,Engine ", "Lt.,E").replace("Firefighter,Engine", "FF,Eng"),
    "badges guarded from excel": PLAIN.replace("0368", '="0368"').replace("0791", "'0791"),
    "badges as numbers": PLAIN.replace("1031", "1031.0").replace("1032", "1.032").replace("2210", "2 210"),
    "vacant seats": PLAIN + "VACANT,,Firefighter,Engine 42,\nOpen,Seat,Driver,Tower 42,\n-,-,,Medic 7,\n",
    "captions between groups": PLAIN.replace("Jo,", "B SHIFT\nJo,").replace("Dana,", "Line Officers:\nDana,"),
    "titles beside ranks": "Title,First,Last,Position,Unit,Badge\n"
    + "".join(f"Mr.,{row}\n" for row in BODY.splitlines()),
    "ranks under an odd heading": PLAIN.replace("Rank", "Pos."),
    "a note beside the table": PLAIN.replace("0368", "0368,back in May"),
}


@pytest.mark.parametrize("content", VARIANTS.values(), ids=VARIANTS)
def test_an_ordinary_variant_reads_like_the_clean_file(content):
    assert people(content) == FIVE


@pytest.mark.parametrize(
    ("written", "first", "last", "rank"),
    [
        ("ODUYA, DANA", "Dana", "Oduya", ""),
        ("ODUYA, Dana M.", "Dana", "Oduya", ""),
        ("Lt. Dana Oduya", "Dana", "Oduya", "Lieutenant"),
        ("LT ODUYA, DANA", "Dana", "Oduya", "Lieutenant"),
        ("Oduya, Lt. Dana", "Dana", "Oduya", "Lieutenant"),
        ("Oduya, Dana (Lt)", "Dana", "Oduya", "Lieutenant"),
        ("Dana Oduya, Lieutenant", "Dana", "Oduya", "Lieutenant"),
        ("Dana Oduya - Capt.", "Dana", "Oduya", "Captain"),
        ("Asst. Chief Robin Van Horn", "Robin", "Van Horn", "Assistant Chief"),
        ("FF/EMT Ari Lowe", "Ari", "Lowe", "Firefighter/EMT"),
        ("Chief Mott", "", "Mott", "Chief"),
        ("Battalion Chief Mott", "", "Mott", "Battalion Chief"),
        ("DC Mott", "DC", "Mott", ""),
        ("Mary Jo Driver", "Mary Jo", "Driver", ""),
        ("Driver, Mary Jo", "Mary Jo", "Driver", ""),
        ("Eng, Tam A", "Tam", "Eng", ""),
        ("Tam Mott Jr", "Tam", "Mott Jr.", ""),
        ("MOTT III, TAM", "Tam", "Mott III", ""),
        ("Mott, Tam, Jr.", "Tam", "Mott Jr.", ""),
        ("3. Tam Mott*", "Tam", "Mott", ""),
        ("Tam Mott <tam@example.org> (717) 555-0101", "Tam", "Mott", ""),
        ("Mr. Tam Mott", "Tam", "Mott", ""),
        ("Judge Mott", "Judge", "Mott", ""),
        ("Oduya D.", "D.", "Oduya", ""),
        ("TJ MCKAY-O'DOWD", "TJ", "McKay-O'Dowd", ""),
        ("Ana de la Cruz", "Ana", "de la Cruz", ""),
        ("Na Li", "Na", "Li", ""),
        ("Jo Null", "Jo", "Null", ""),
        ("Page Mott", "Page", "Mott", ""),
    ],
)
def test_a_name_in_one_cell_is_taken_apart(written, first, last, rank):
    assert people(f'Name,Badge\n"{written}",7\n') == [(first, last, rank, "", "7")]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("Capt. Tam,Mott,Jr", ("Tam", "Mott Jr.", "Captain")),
        ('Tam A.,"MOTT, JR.",', ("Tam", "Mott Jr.", "")),
        ("Mary Jo,Captain,", ("Mary Jo", "Captain", "")),
    ],
)
def test_the_split_between_name_columns_stands(cells, expected):
    assert people(f"First,Last,Suffix\n{cells}")[0][:3] == expected


def test_a_pasted_list_of_last_comma_first_is_not_cut_in_two():
    assert [each[:2] for each in people("Name\nOduya, Dana\nLowe, Ari\n")] == [
        ("Dana", "Oduya"),
        ("Ari", "Lowe"),
    ]


def test_without_headings_last_comma_first_is_not_read_backwards():
    assert [each[:2] for each in people("Oduya, Dana\nLowe, Ari\n")] == [("Dana", "Oduya"), ("Ari", "Lowe")]


def test_a_riding_sheet_names_each_unit_above_its_crew():
    sheet = "Position,Name\nENGINE 42\nLt,Dana Oduya\nTwr 42\nFF,Jo Mott\n"
    assert [each[1:4] for each in people(sheet)] == [
        ("Oduya", "Lieutenant", "Engine 42"),
        ("Mott", "Firefighter", "Tower 42"),
    ]


def test_a_title_of_the_departments_own_wins_over_a_vaguer_column():
    assert people("Name,Employee Type,Title\nDana Oduya,Firefighter,Crew Boss\n")[0][2] == "Crew Boss"


def test_former_members_are_left_out_with_a_warning():
    result = read("Name,Status\nDana Oduya,Active\nAri Lowe,Retired\n")
    assert [each.name for each in result.entries] == ["Dana Oduya"]
    assert result.warnings == ["Row 3 was left out: Ari Lowe is not active."]


def test_a_count_of_rows_or_a_phone_number_is_never_a_badge():
    assert people("No.,Name,Phone Number,Pay Grade\n1,Dana Oduya,5550101,7\n") == [
        ("Dana", "Oduya", "", "", "")
    ]
    assert people("Dana Oduya\t7175550101\n") == [("Dana", "Oduya", "", "", "")]


def test_an_assumed_encoding_is_told_and_can_be_corrected():
    content = "Name\nJiří Novák\n".encode("cp1250")
    assert "does not state its encoding" in read(content).warnings[0]
    assert (people(content, code_page="cp1250")[0][0], read(content, code_page="cp1250").warnings) == (
        "Jiří",
        [],
    )


def test_columns_can_be_corrected():
    content = "Who,Post,Seat\nDana Oduya,Lt,E42\n"
    corrected = people(content, header_row=1, columns=["name", "rank", "unit"])
    assert corrected == [("Dana", "Oduya", "Lieutenant", "Engine 42", "")]


def test_headings_with_no_name_among_them_are_not_taken_for_a_person():
    result = read("ID,Rank,Mailing Address\n17,Lieutenant,Mill Street\n")
    assert (result.header_row, result.entries) == (1, [])


def test_a_workbook_is_read_as_it_is_shown():
    book = workbook(
        Notes=[["Updated in May"]], Roster=[HEADER.split(","), *[[*row[:4], int(row[4])] for row in FIVE]]
    )
    for cell in book["Roster"]["E"]:
        cell.number_format = "0000"
    assert people(saved(book)) == FIVE


def test_a_unit_in_a_merged_cell_is_the_unit_of_each_row_that_it_spans():
    book = workbook(Roster=[["Name", "Unit"], ["Dana Oduya", "E42"], ["Jo Mott"], ["Ari Lowe"]])
    book["Roster"].merge_cells("B2:B3")
    assert [each[3] for each in people(saved(book))] == ["Engine 42", "Engine 42", ""]


def test_a_workbooks_other_sheets_are_named_and_can_be_chosen():
    content = saved(workbook(North=[["Name"], ["Dana Oduya"]], South=[["Name"], ["Ari Lowe"]]))
    assert read(content).warnings == ['Only the sheet "North" was read, of: North, South.']
    assert people(content, sheet="South")[0][1] == "Lowe"


def archive(size):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as packed:
        packed.writestr("content.xml", "<table/>")
        packed.filelist[0].file_size = size
    return file.getvalue()


REFUSED = {
    "is empty": b"\n,,\n",
    "old Excel file": b"\xd0\xcf\x11\xe0\xa1\xb1",
    "document or a web page": b"<html><table>",
    "not a table": b"\x89PNG\r\n\x1a\n\x00",
    "not an Excel workbook": archive(8),
    "unpacks to over 100 MB": archive(2**27),
    "over 10 MB": b"a" * (10 * 2**20 + 1),
    "over 50,000 rows": b"Name\n" + b"Jo Mott\n" * 50_001,
    "line 3 is never closed": PLAIN.replace("José", '"José'),
    "line 6 is never closed": PLAIN.replace("2210", '"2210') + "Ari,Lowe,Firefighter,Medic 7,2211\n",
    "several people side by side": "Unit,Officer,Driver,FF 1\nE42,Dana Oduya,Ari Lowe,Jo Mott\n",
    "each person a row": "Name,Rank,,Name,Rank\nDana Oduya,Lt,,Ari Lowe,FF\n",
    "Row 2 has more cells": "Name,Rank,Unit\nOduya, Dana,Lieutenant,Engine 42\n",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(cause):
    with pytest.raises(Refusal, match=cause):
        read(REFUSED[cause])
