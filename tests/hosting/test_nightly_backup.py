"""What an unattended backup needs: it is verified, rotated, and leaves word of how it went."""

import shutil
from datetime import date, timedelta
from types import SimpleNamespace

import pytest

from mayday.clock import DAY_MS, now_ms
from mayday.hosting import _last_backup, _rotation, backup


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "backups").mkdir()
    return tmp_path / "backups"


@pytest.fixture
def spoil(monkeypatch):
    """From then on, backups are sound as ZIP files but lack the devices that they claim to hold."""
    dump = backup._dump

    def forgetful(connection, table, archive):
        if table.name != "device":
            return dump(connection, table, archive)
        archive.writestr("tables/device.jsonl", "")
        return 1

    return lambda: monkeypatch.setattr(backup, "_dump", forgetful)


def nights(folder, first, count):
    for night in range(count):
        file = folder / f"mayday-{first + timedelta(days=night)}-033000.zip"
        file.touch()
        _rotation.thin_out(file)


@pytest.mark.each_database
def test_a_good_backup_is_noted_and_leaves_no_trial_behind(mayday, data, folder):
    assert _last_backup.read(data) == _last_backup.LastBackup()
    began_ms = now_ms()

    assert mayday("backup", folder, "--rotate").exit_code == 0

    [file] = folder.iterdir()
    news = _last_backup.read(data)
    assert (news.file, news.failure) == (str(file), None)
    assert began_ms <= news.good_ms <= now_ms()
    assert not list(data.glob("*trial*"))


@pytest.mark.only_on("sqlite")
def test_a_backup_that_would_not_restore_replaces_none_and_is_told_of(admin, mayday, data, folder, spoil):
    mayday("backup", folder / "b.zip")
    good, noted = (folder / "b.zip").read_bytes(), _last_backup.read(data)
    spoil()

    failed = mayday("backup", folder / "b.zip")

    assert (failed.exit_code, (folder / "b.zip").read_bytes()) == (1, good)
    news = _last_backup.read(data)
    assert news.good_ms == noted.good_ms
    assert "not verified" in news.failure


@pytest.mark.only_on("sqlite")
def test_failing_nights_delete_no_good_backup_and_do_not_pile_up(admin, mayday, folder, spoil, wait):
    old = {folder / f"mayday-2020-01-{day:02}-033000.zip" for day in range(1, 21)}
    for file in old:
        file.touch()
    spoil()

    for _ in range(2):
        assert mayday("backup", folder, "--rotate").exit_code == 1
        wait(DAY_MS)

    assert [file.suffix for file in set(folder.iterdir()) ^ old] == [".unverified"]


@pytest.mark.only_on("sqlite")
def test_a_second_backup_on_one_day_replaces_nothing(mayday, folder, wait):
    for _ in range(2):
        mayday("backup", folder, "--rotate")
        wait(1000)

    assert len(list(folder.iterdir())) == 2


@pytest.mark.only_on("sqlite")
def test_a_missing_disk_is_told_of_until_a_backup_succeeds(mayday, data, folder):
    mayday("backup", folder / "unplugged", "--rotate")
    assert "no folder" in _last_backup.read(data).failure

    mayday("backup", folder, "--rotate")
    assert _last_backup.read(data).failed_ms is None


@pytest.mark.only_on("sqlite")
def test_a_trial_never_takes_the_last_of_the_disk(mayday, folder, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=50 * 2**20))

    assert "MB free" in mayday("backup", folder / "b.zip").stderr
    assert backup.read_manifest(folder / "b.zip.unverified")


@pytest.mark.only_on("sqlite")
def test_a_download_counts_as_a_backup_with_no_place_once_it_has_arrived(admin, data):
    assert admin.get("/api/v1/backup").status_code == 200
    assert _last_backup.read(data).good_ms is None

    assert admin.post("/api/v1/backup/receipt").status_code == 204

    news = _last_backup.read(data)
    assert (news.good_ms is not None, news.file) == (True, None)


@pytest.mark.parametrize("content", ["", "[]", '{"good_ms": "x", "file": 0, "failed_ms": 0, "failure": 0}'])
def test_a_damaged_record_vouches_for_nothing(tmp_path, content):
    (tmp_path / _last_backup.NAME).write_text(content)

    assert _last_backup.read(tmp_path).good_ms is None


def test_years_of_nights_leave_two_weeks_and_a_year_of_months(folder):
    (folder / "mayday-before-the-move.zip").touch()

    nights(folder, date(2024, 1, 1), 365 + 366)

    assert sorted(file.stem.removeprefix("mayday-").removesuffix("-033000") for file in folder.iterdir()) == [
        *(f"2025-{month:02}-01" for month in range(1, 13)),
        *(f"2025-12-{day}" for day in range(18, 32)),
        "before-the-move",
    ]


@pytest.mark.parametrize("wrong", [date(1970, 1, 1), date(2099, 1, 1)])
def test_a_night_with_a_wrong_clock_keeps_its_backup_and_the_others(folder, wrong):
    nights(folder, date(2025, 3, 1), 14)

    nights(folder, wrong, 1)

    assert len(list(folder.iterdir())) == 15
