from email.message import EmailMessage
from zipfile import ZipFile

import pytest

from mayday._dispatch import store
from mayday.app import close, create_app
from mayday.clock import DAY_MS
from tests.databases import settings_of
from tests.dispatch.samples import FIRST_PAGE, lesson, page_for
from tests.stored import rows

PAGES = "/api/v1/dispatches"
PAGE = page_for("3 PEÑA RD") + "Notes: " + "the caller, Pat Quill, is on oxygen. " * 3
MAILBOX = {"host": "127.0.0.1", "port": 993, "username": "station", "senders": ["@county.example"]}
on_sqlite = pytest.mark.only_on("sqlite")


def mail(body=PAGE, subject="Page", **encoding):
    message = EmailMessage()
    message["From"], message["Subject"] = "CAD <cad@county.example>", subject
    message.set_content(body, **encoding)
    return message


def with_attachment(attached, **kind):
    message = mail("See below.") if isinstance(attached, EmailMessage) else mail()
    message.add_attachment(attached, **kind)
    return message


MAILS = {
    "quoted-printable": mail(cte="quoted-printable"),
    "base64": mail(cte="base64"),
    "a legacy encoding": mail(charset="cp850", cte="8bit"),
    "HTML": mail(
        "".join(f"<div>{line}</div>" for line in PAGE.split("\n")).replace("Ñ", "&Ntilde;"), subtype="html"
    ),
    "flowed": mail(PAGE.replace("PEÑA ", "PEÑA \n"), params={"format": "flowed"}),
    "forwarded as an attachment": with_attachment(mail()),
    "with a large map": with_attachment(bytes(500_000), maintype="image", subtype="png"),
}


def addresses(device):
    return [page["address"] for page in device.get(PAGES).json["pages"]]


def test_a_posted_page_is_answered_with_its_parts_and_offered_once(member, taught):
    replies = [
        member.post(PAGES, data=PAGE, content_type=kind)
        for kind in ("text/plain", "application/x-www-form-urlencoded")
    ]

    parts = {
        "nature": "DWELLING FIRE",
        "address": "3 PEÑA RD",
        "units": ["ENG7"],
        "channel": None,
        "number": None,
    }
    assert [reply.json for reply in replies] == [parts, parts]
    assert addresses(member) == ["3 PEÑA RD"]
    assert "oxygen" not in member.get(PAGES).text


@on_sqlite
@pytest.mark.parametrize("kind", MAILS)
def test_a_whole_mail_is_read(member, taught, kind):
    assert member.post(PAGES, data=MAILS[kind].as_bytes()).json["address"] == "3 PEÑA RD"


@on_sqlite
def test_a_pagers_framing_is_dropped(member, taught):
    assert member.post(PAGES, data=f"\2{PAGE}\3\0\0").json["address"] == "3 PEÑA RD"


@on_sqlite
def test_a_part_may_be_in_the_subject(admin):
    first = mail("12 ASH RD|E1", "BARN FIRE").as_string()
    text = admin.post(f"{PAGES}/layouts/preview", json={"text": first}).json["text"]
    parts = {"nature": "BARN FIRE", "address": "12 ASH RD"}
    marks = [
        {"part": part, "start": text.index(words), "end": text.index(words) + len(words)}
        for part, words in parts.items()
    ]
    admin.post(f"{PAGES}/layouts", json={"text": text, "marks": marks})

    found = admin.post(PAGES, data=mail("7 ELM ST|E2", "Fwd: SHED FIRE").as_bytes()).json

    assert (found["nature"], found["address"]) == ("SHED FIRE", "7 ELM ST")


def test_a_page_is_shown_unread_until_its_layout_is_taught(admin, member):
    assert member.post(PAGES, data=PAGE).json["address"] is None
    assert (addresses(member), len(member.get(PAGES).json["unread"])) == ([], 1)

    admin.post(f"{PAGES}/layouts", json=lesson())

    assert (addresses(member), member.get(PAGES).json["unread"]) == (["3 PEÑA RD"], [])


@on_sqlite
def test_a_preview_marks_common_labels_and_saves_nothing(admin):
    admin.post(PAGES, data="Type: SHED FIRE\nAddress: 7 ELM ST")

    page = "Type: BARN FIRE\nAddress: 12 ASH RD\nUnits: E1, L2\nInc# 44; Tac: 3"
    preview = admin.post(f"{PAGES}/layouts/preview", json={"text": page}).json

    marked = {each["part"]: preview["text"][each["start"] : each["end"]] for each in preview["marks"]}
    assert marked == {
        "nature": "BARN FIRE",
        "address": "12 ASH RD",
        "units": "E1, L2",
        "number": "44",
        "channel": "3",
    }
    assert preview["pages"][0]["reading"]["address"] == "7 ELM ST"
    assert admin.get(PAGES).json["layouts"] == []


def test_a_call_type_that_is_not_ticked_reaches_no_device(admin, member, taught):
    member.post(PAGES, data=page_for("1 ASH RD", "FALL / INJURY"))
    admin.patch(f"{PAGES}/setup", json={"call_types": [{"nature": "Fall/Injury", "offered": False}]})
    member.post(PAGES, data=page_for("2 ELM RD", "BARN FIRE"))

    assert addresses(member) == ["2 ELM RD"]
    assert [each["offered"] for each in admin.get(f"{PAGES}/setup").json["call_types"]] == [True, False]


@on_sqlite
def test_a_unit_code_is_asked_about_once(admin, taught):
    admin.post(PAGES, data=page_for("1 ASH RD", units="LAD3, 2ndPage"))

    setup = admin.patch(f"{PAGES}/setup", json={"unit_codes": [{"code": "2NDPAGE"}]}).json

    assert setup["new_codes"] == [{"code": "LAD3", "name": "Ladder 3"}]


def test_pages_stay_within_their_department(member, taught, join, other_department):
    member.post(PAGES, data=FIRST_PAGE)
    member.post(PAGES, data="Unread")

    paging = join(department=other_department).get(PAGES).json

    assert paging == {"layouts": [], "pages": [], "unit_codes": [], "unread": []}


def test_a_page_is_kept_for_three_days(app, data, member, wait):
    member.post(PAGES, data="The older")
    wait(2 * DAY_MS)
    member.post(PAGES, data="The newer")
    wait(DAY_MS + 1)

    with app.app_context():
        store.forget_old()

    assert rows(data, "SELECT text FROM dispatch_page") == [("The newer",)]


def test_a_backup_has_the_layouts_but_no_page_and_no_password(admin, taught, mayday, tmp_path):
    admin.post(PAGES, data=PAGE)
    admin.put(f"{PAGES}/mailbox", json=MAILBOX | {"password": "hose-and-ladder"})

    mayday("backup", tmp_path / "backup.zip")

    with ZipFile(tmp_path / "backup.zip") as archive:
        everything = b"".join(map(archive.read, archive.namelist()))
    assert b"Where:" in everything and b"oxygen" not in everything and b"hose-and" not in everything


def test_after_a_restore_the_admin_is_asked_for_the_password(admin, mayday, tmp_path, empty_data):
    admin.put(f"{PAGES}/mailbox", json=MAILBOX | {"password": "hose-and-ladder"})
    mayday("backup", tmp_path / "backup.zip")

    assert mayday("restore", tmp_path / "backup.zip", data=empty_data).exit_code == 0

    app = create_app(settings_of(empty_data))
    paging = app.test_client().get(PAGES, headers={"Authorization": f"Bearer {admin.token}"}).json
    close(app)
    assert "Enter it again" in paging["mailbox_problem"]


def test_the_password_is_never_sent_back_nor_to_another_server(admin):
    saved = admin.put(f"{PAGES}/mailbox", json=MAILBOX | {"password": "hose-and-ladder"})

    assert "hose-and" not in saved.text + admin.get(f"{PAGES}/setup").text + admin.get(PAGES).text
    assert admin.put(f"{PAGES}/mailbox", json=MAILBOX | {"folder": "Pages"}).status_code == 200
    assert "password" in admin.put(f"{PAGES}/mailbox", json=MAILBOX | {"port": 994}).json["message"]
