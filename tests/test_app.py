import stat

import pytest

from mayday.app import close, create_app
from mayday.events import EVENT_TYPES
from mayday.settings import Settings

pytestmark = pytest.mark.only_on("sqlite")


def test_the_openapi_document_describes_routes_access_and_events(client):
    document = client.get("/api/v1/openapi.json").json

    assert document["paths"]["/api/v1/devices"]["post"]["security"] == []
    assert document["paths"]["/api/v1/devices"]["get"]["security"] == [{"token": ["admin"]}]
    assert set(document["components"]["schemas"]["EventData"]["properties"]) == set(EVENT_TYPES)


@pytest.mark.parametrize(
    ("method", "path", "body", "status", "code"),
    [
        ("GET", "/api/v1/nothing", None, 404, "not_found"),
        ("PUT", "/api/v1/devices", None, 405, "method_not_allowed"),
        ("POST", "/api/v1/devices", "{", 400, "invalid"),
        ("POST", "/api/v1/devices", b"\xff\xfe\x00", 400, "invalid"),
        ("POST", "/api/v1/devices", "[" * 100_000, 400, "invalid"),
        ("POST", "/api/v1/devices", "9" * 5000, 400, "invalid"),
        ("POST", "/api/v1/devices", " " * 2**21, 413, "too_large"),
    ],
    ids=["no route", "wrong method", "cut short", "not text", "too deep", "huge number", "too large"],
)
def test_every_error_has_one_shape(client, method, path, body, status, code):
    reply = client.open(path, method=method, data=body, content_type="application/json")

    assert (reply.status_code, reply.json["code"]) == (status, code)
    assert len(reply.json["message"]) > 10


def test_replies_allow_no_inline_or_foreign_code_and_are_not_cached(client):
    headers = client.get("/api/v1/devices/me").headers

    assert headers["Content-Security-Policy"].startswith("default-src 'self';")
    for loophole in ("'unsafe-inline'", "'unsafe-eval'", "*", "http"):
        assert loophole not in headers["Content-Security-Policy"]
    assert headers["Cache-Control"] == "no-store"


def test_the_data_folder_and_its_database_are_private(tmp_path):
    tmp_path.chmod(0o755)

    close(create_app(Settings(tmp_path)))

    assert stat.S_IMODE(tmp_path.stat().st_mode) == 0o700
    assert stat.S_IMODE((tmp_path / "mayday.sqlite3").stat().st_mode) == 0o600


def test_a_folder_that_holds_other_things_is_not_closed_but_each_new_file_is(tmp_path):
    (tmp_path / "holiday.jpg").touch(mode=0o600)
    tmp_path.chmod(0o755)

    app = create_app(Settings(tmp_path))

    assert stat.S_IMODE(tmp_path.stat().st_mode) == 0o755
    assert {stat.S_IMODE(each.stat().st_mode) for each in tmp_path.iterdir()} == {0o600}
    close(app)
