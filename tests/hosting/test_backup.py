import json
import sqlite3
import stat
from contextlib import closing
from io import BytesIO
from zipfile import ZipFile

import pytest

from mayday import installation
from mayday.database import Base
from mayday.hosting import backup
from mayday.hosting.authority import Authority
from tests.databases import url_of
from tests.stored import every_byte
from tests.sync.outside import event, new_id, post


def contents(data):
    """Every table, index, trigger and row."""
    if url_of(data):
        # pg_dump fences its output with a random key.
        return sorted(line for line in every_byte(data).splitlines() if b"restrict " not in line)
    with closing(sqlite3.connect(data / "mayday.sqlite3")) as connection:
        return sorted(connection.iterdump())


def rewrite(file, name, change):
    with ZipFile(file) as archive:
        members = {each: archive.read(each) for each in archive.namelist()}
    members[name] = change(members[name])
    with ZipFile(file, "w") as archive:
        for each, content in members.items():
            archive.writestr(each, content)


@pytest.fixture
def file(app, admin, join, mayday, tmp_path):
    """A backup of a department that is in use."""
    join(name='Zoë "Z" O’Brien')
    post(admin, new_id(), event("incident.opened", {"name": "Two\nlines\u2028🚒"}), event("mayday.declared"))
    with app.app_context():
        Authority.of_this_server()
    assert mayday("backup", tmp_path / "backup.zip").exit_code == 0
    return tmp_path / "backup.zip"


@pytest.mark.each_database
def test_a_restore_brings_back_every_row_and_key(file, mayday, data, empty_data):
    assert mayday("restore", file, data=empty_data).exit_code == 0

    assert contents(empty_data) == contents(data)
    assert set(backup.read_manifest(file)["tables"]) == set(Base.metadata.tables)
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


@pytest.mark.each_database
def test_a_backup_shows_one_moment_while_writing_goes_on(app, file, mayday, monkeypatch):
    dump = backup._dump

    def dump_while_the_server_writes(connection, table, archive):
        count = dump(connection, table, archive)
        with app.app_context():
            installation.keep(f"written after {table.name}", "late")
        return count

    monkeypatch.setattr(backup, "_dump", dump_while_the_server_writes)
    assert mayday("backup", file).exit_code == 0

    with ZipFile(file) as archive:
        assert b"written after" not in archive.read("tables/installation.jsonl")


@pytest.mark.each_database
def test_a_restore_never_silently_replaces_data(file, mayday, data, join):
    latecomer = join()
    before = contents(data)

    refused = mayday("restore", file)
    assert (refused.exit_code, contents(data)) == (1, before)
    assert "--replace" in refused.stderr

    assert mayday("restore", file, "--replace").exit_code == 0
    assert latecomer.get("/api/v1/devices/me").status_code == 401

    [kept] = data.glob("before-restore-*.zip")
    assert mayday("restore", kept, "--replace").exit_code == 0
    assert contents(data) == before


@pytest.mark.only_on("sqlite")
def test_a_damaged_database_is_set_aside_and_replaced(file, mayday, data, tmp_path):
    damaged = tmp_path / "damaged"
    damaged.mkdir()
    (damaged / "mayday.sqlite3").write_bytes(b"scrambled" * 1000)

    assert mayday("restore", file, "--data", damaged, "--replace").exit_code == 0

    assert contents(damaged) == contents(data)
    [kept] = damaged.glob("before-restore-*/mayday.sqlite3")
    assert kept.read_bytes() == b"scrambled" * 1000


def newer(manifest):
    return json.dumps(json.loads(manifest) | {"version": 2})


DAMAGE = {
    "cut short": (lambda file: file.write_bytes(file.read_bytes()[:-200]), "damaged"),
    "another kind of file": (lambda file: file.write_text("name,unit"), "not a Mayday Board backup"),
    "a row missing": (lambda file: rewrite(file, "tables/device.jsonl", lambda _: b""), "damaged"),
    "a row doubled": (lambda file: rewrite(file, "tables/device.jsonl", lambda rows: rows * 2), "damaged"),
    "from a newer release": (lambda file: rewrite(file, "manifest.json", newer), "newer Mayday Board"),
}


@pytest.mark.parametrize(("damage", "cause"), DAMAGE.values(), ids=DAMAGE)
def test_a_bad_backup_is_refused_and_changes_nothing(file, mayday, data, damage, cause):
    before = contents(data)
    damage(file)

    assert cause in mayday("restore", file, "--replace").stderr
    assert contents(data) == before


@pytest.mark.each_database
def test_a_mistyped_folder_or_database_gives_no_empty_backup(mayday, empty_data, tmp_path):
    before = set(tmp_path.iterdir())

    assert "no data in" in mayday("backup", tmp_path / "b.zip", data=empty_data).stderr
    assert set(tmp_path.iterdir()) == before


@pytest.mark.only_on("sqlite")
def test_a_backup_overwrites_nothing_but_an_earlier_backup(file, mayday, data):
    assert "not a backup" in mayday("backup", data / "mayday.sqlite3").stderr
    assert mayday("backup", file).exit_code == 0


def test_an_admin_downloads_a_backup_unless_it_would_hold_another_department(admin):
    with ZipFile(BytesIO(admin.get("/api/v1/backup").data)) as archive:
        assert json.loads(archive.read("tables/device.jsonl"))["id"] == admin.device

    admin.post("/api/v1/departments", json={"name": "Next Town"})
    assert admin.get("/api/v1/backup").json["code"] == "shared_server"
    assert admin.post("/api/v1/backup/receipt").json["code"] == "shared_server"
