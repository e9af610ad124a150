"""Pointing Mayday Board at PostgreSQL, rightly and wrongly, and moving a department there."""

import subprocess
import sys

import pytest
from sqlalchemy import text
from sqlalchemy.exc import IntegrityError

from mayday.app import close, create_app
from mayday.database import db, writing
from mayday.hosting.authority import Authority
from tests.databases import settings_of, tie, url_of
from tests.roster.test_importing import PLAIN_ROSTER
from tests.server_process import MAYDAY, PATIENCE_S, environment
from tests.stored import rows
from tests.sync.outside import event, post, read

pytestmark = pytest.mark.only_on("sqlite")
on_postgresql = pytest.mark.only_on("postgresql")


@pytest.fixture(scope="session")
def guarded(cluster):
    cluster.run("CREATE ROLE guarded LOGIN PASSWORD 'hush@hush' IN ROLE mayday")
    return cluster.create()


def test_a_department_moves_from_sqlite_with_its_devices_logs_and_keys(
    app, admin, mayday, cluster, incident, tmp_path
):
    mayday("roster", "import", PLAIN_ROSTER)
    admin.post("/api/v1/drills", json={})
    post(admin, incident, event("incident.opened", {"name": "Zoë’s 🚒"}), event("mayday.declared"))
    with app.app_context():
        fingerprint = Authority.of_this_server().fingerprint
    county = tie(tmp_path / "county", cluster.url(cluster.create()))

    assert mayday("backup", tmp_path / "station.zip").exit_code == 0
    assert mayday("restore", tmp_path / "station.zip", data=county).exit_code == 0

    assert mayday("verify", data=county).stdout == mayday("verify").stdout
    moved = create_app(settings_of(county))
    tablet = moved.test_client()
    tablet.environ_base |= admin.environ_base
    assert read(tablet, incident) == read(admin, incident)
    assert tablet.get("/api/v1/department").json == admin.get("/api/v1/department").json
    assert post(tablet, incident, event())[0]["seq"] == 3
    with moved.app_context():
        assert Authority.of_this_server().fingerprint == fingerprint
    close(moved)

    assert mayday("backup", tmp_path / "county.zip", data=county).exit_code == 0
    assert mayday("restore", tmp_path / "county.zip", "--replace").exit_code == 0
    assert mayday("verify").stdout == mayday("verify", data=county).stdout


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("postgresql://guarded:hush@/{name}?host={folder}", "password authentication failed"),
        ("postgresql://guarded@/{name}?host={folder}&password=hush", "password authentication failed"),
        ("postgresql://guarded:hush%40hush@/typo?host={folder}", '"typo" does not exist'),
        ("postgres://guarded:hush@/{name}?host={folder}/nowhere", "Is the server running"),
        ("postgresql://guarded:hush@hush@/{name}?host={folder}", "%40"),
        ("postgresql://guarded:hush/{name}", "not a URL"),
        ("postgresql://guarded:hush@/{name}?host={folder}&sslmod=require", "sslmod"),
    ],
)
def test_a_wrong_url_gets_one_line_with_the_cause_and_no_password(mayday, cluster, guarded, url, cause):
    result = mayday("invite", "--database", url.format(name=guarded, folder=cluster.folder))

    assert (result.exit_code, len(result.output.splitlines())) == (1, 1)
    assert cause in result.stderr
    assert "hush" not in result.output


def test_the_right_password_works(mayday, cluster, guarded):
    assert mayday("invite", "--database", cluster.url(guarded, "guarded:hush%40hush")).exit_code == 0


def test_without_the_driver_the_extra_is_named(mayday, monkeypatch):
    monkeypatch.setitem(sys.modules, "psycopg", None)

    assert "mayday-board[postgresql]" in mayday("invite", "--database", "postgresql:///mayday").stderr


def test_workers_are_refused_on_sqlite(data):
    command = [*MAYDAY, "serve", "--data", data, "--workers", "2"]
    result = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE_S, env=environment())

    assert (result.returncode, len(result.stderr.splitlines())) == (1, 1)
    assert "--database postgresql://" in result.stderr


def test_a_database_that_cannot_hold_every_name_is_refused(mayday, cluster):
    url = cluster.url(cluster.create(options="ENCODING LATIN1"))

    assert "--encoding UTF8" in mayday("invite", "--database", url).stderr


@on_postgresql
def test_another_programs_database_is_left_alone(mayday, empty_data, tmp_path):
    rows(empty_data, "CREATE TABLE payroll AS SELECT 7")
    mayday("backup", tmp_path / "backup.zip")

    for command in (["invite"], ["restore", tmp_path / "backup.zip", "--replace"]):
        assert "another program's tables" in mayday(*command, "--database", url_of(empty_data)).stderr
    assert rows(empty_data, "SELECT * FROM payroll") == [(7,)]


@on_postgresql
def test_the_log_cannot_be_truncated(app):
    with app.app_context(), pytest.raises(IntegrityError, match="append-only"), writing():
        db.session.execute(text("TRUNCATE department CASCADE"))


@on_postgresql
def test_a_nul_is_no_server_error(admin):
    assert admin.delete("/api/v1/people/a%00b").json["code"] == "invalid"
