import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.sync.outside import event, post, read

SAMPLES = Path(__file__).parent
INCIDENT = "5f1c9d1e-6b0a-4c57-8f6e-2a7d3b9c4e10"
DIGEST = "d6f1cc0a69891c02a016df5f8315b21ae917d3cf0c76931452a8c0abefee24a1"


@pytest.mark.only_on("sqlite")
class TestADatabaseOfVersion1:
    @pytest.fixture
    def data(self, tmp_path):
        with closing(sqlite3.connect(tmp_path / "mayday.sqlite3")) as database:
            database.executescript((SAMPLES / "database-1.sql").read_text(encoding="utf-8"))
        return tmp_path

    def test_keeps_its_chain_and_the_digest_that_was_printed(self, mayday):
        assert mayday("verify").stdout == f"{INCIDENT}: intact, 4 events, digest {DIGEST}\n"

    def test_serves_its_devices_and_takes_more_events(self, client, mayday):
        client.environ_base["HTTP_AUTHORIZATION"] = "Bearer sample-token"

        assert client.get("/api/v1/department").json["people"][0]["last_name"] == "O’Brien"
        assert read(client, INCIDENT)["events"][3]["type"] == "mayday.declared"
        assert post(client, INCIDENT, event())[0]["seq"] == 5
        assert mayday("verify").exit_code == 0


def test_the_first_apps_events_are_judged_as_they_were_and_give_the_same_digest(member, mayday):
    (log,) = json.loads((SAMPLES / "handover-1.txt").read_text(encoding="utf-8"))["logs"]

    verdicts = post(member, INCIDENT, *log["events"])

    assert [each["status"] for each in verdicts] == [*["accepted"] * 3, "rejected", "accepted"]
    assert DIGEST in mayday("verify").stdout
