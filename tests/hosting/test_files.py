import gzip

import pytest

from mayday.hosting import files

pytestmark = pytest.mark.only_on("sqlite")

SCRIPT = b"alarm();" * 1000


@pytest.fixture(autouse=True)
def built(tmp_path, monkeypatch):
    folder = tmp_path / "static"
    (folder / "assets").mkdir(parents=True)
    for name in ("index.html", "sw.js", "assets/app-1a2b.js"):
        (folder / name).write_bytes(SCRIPT)
    monkeypatch.setattr(files, "FOLDER", folder)
    return folder


def test_assets_are_kept_for_good_and_the_rest_is_checked_each_time(client):
    assert "immutable" in client.get("/assets/app-1a2b.js").headers["Cache-Control"]
    for path in ("/", "/sw.js"):
        first = client.get(path)
        assert first.headers["Cache-Control"] == "no-cache"
        assert client.get(path, headers={"If-None-Match": first.headers["ETag"]}).status_code == 304


def test_files_are_compressed_for_those_who_accept_it(client):
    packed = client.get("/sw.js", headers={"Accept-Encoding": "gzip, br"})

    assert (packed.mimetype, packed.headers["Vary"]) == ("text/javascript", "Accept-Encoding")
    assert gzip.decompress(packed.data) == client.get("/sw.js").data == SCRIPT


@pytest.mark.parametrize("path", ["/assets/gone.js", "/assets", "/assets/../../data/mayday.sqlite3", "/a%00"])
def test_nothing_but_the_apps_files_is_served(client, path):
    assert client.get(path).status_code == 404


def test_a_checkout_that_has_not_been_built_says_so(client, built):
    (built / "index.html").unlink()

    assert "make app" in client.get("/").json["message"]
