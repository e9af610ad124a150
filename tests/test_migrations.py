import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from mayday import migrations
from mayday.database import Base, db
from tests.databases import url_of
from tests.server_process import MAYDAY
from tests.stored import rows

pytestmark = pytest.mark.each_database


@pytest.fixture
def add_revision(tmp_path, monkeypatch):
    """Plays a later release, whose newest migration runs these lines."""

    def add_revision(*lines):
        folder = shutil.copytree(migrations.FOLDER, tmp_path / "migrations")
        head = f"from alembic import op\nrevision = '9000'\ndown_revision = '{migrations.latest()}'\n"
        (folder / "versions" / "9000_later.py").write_text(f"{head}def upgrade(): {'; '.join(lines)}\n")
        monkeypatch.setattr(migrations, "FOLDER", folder)

    return add_revision


def test_the_migrations_make_the_tables_that_the_models_describe(app):
    with app.app_context(), db.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


def test_no_two_revisions_share_a_number():
    assert migrations.revisions() == [f"{number + 1:04}" for number in range(len(migrations.revisions()))]


def test_processes_that_start_together_make_one_department(empty_data):
    url = url_of(empty_data)
    # Hosts that share PostgreSQL share no folder.
    places = [[empty_data / host, "--database", url] if url else [empty_data] for host in ("one", "two")]
    commands = [[*MAYDAY, "invite", "--json", "--data", *place] for place in places]
    processes = [subprocess.Popen(command, stdout=subprocess.DEVNULL) for command in commands]

    assert [process.wait(120) for process in processes] == [0, 0]
    assert rows(empty_data, "SELECT count(*) FROM department") == [(1,)]


@pytest.mark.only_on("sqlite")
def test_an_upgrade_keeps_a_copy_of_the_old_database(mayday, data, member, add_revision):
    add_revision("op.execute('DELETE FROM device')")

    assert mayday("invite").exit_code == 0

    [copy] = data.glob("before-upgrade-*.sqlite3")
    with closing(sqlite3.connect(copy)) as old:
        assert old.execute("SELECT id FROM device").fetchall() == [(member.device,)]
    assert rows(data, "SELECT id FROM device") == []


def test_an_upgrade_that_fails_changes_nothing(mayday, data, add_revision):
    add_revision("op.drop_table('wrong_code')", "op.drop_table('no_such_table')")

    assert mayday("invite").exit_code == 1
    assert rows(data, "SELECT * FROM wrong_code") == []


def test_a_backup_from_before_an_upgrade_is_restored_and_upgraded(
    mayday, tmp_path, empty_data, member, add_revision
):
    mayday("backup", tmp_path / "old.zip")
    add_revision("op.execute('ALTER TABLE device RENAME name TO label')")

    assert mayday("restore", tmp_path / "old.zip", data=empty_data).exit_code == 0
    assert rows(empty_data, "SELECT label FROM device") == [("Test phone",)]


def test_data_from_a_newer_release_is_left_alone(mayday, data):
    rows(data, "UPDATE alembic_version SET version_num = '9000'")

    assert "newer Mayday Board" in mayday("invite").stderr
