"""A process is killed or freezes, or the database goes away."""

import re
import threading
import time
from contextlib import suppress
from types import SimpleNamespace

import psutil
import pytest
from sqlalchemy import text
from sqlalchemy.exc import OperationalError
from websockets.exceptions import ConnectionClosed

from mayday import postgresql
from mayday.access.devices import authenticate
from mayday.database import db, writing
from mayday.sync import hub, log, protocol
from mayday.sync.feed import Feed
from tests.cluster import Cluster
from tests.county.conftest import one_department, two_hosts
from tests.county.scenes import seen_across
from tests.databases import url_of
from tests.server_process import PATIENCE_S, ServerProcess
from tests.sync.outside import event, new_id, post

pytestmark = [pytest.mark.only_on("postgresql"), pytest.mark.full_only]


def places(events):
    return {each["id"]: each["seq"] for each in events}


def test_the_devices_of_a_killed_host_move_over_and_lose_nothing(county, incident):
    survivor = county[0]
    token, outbox, accepted = survivor.admit()[1], [event() for _ in range(200)], {}
    watcher = survivor.connect()
    with ServerProcess(survivor.server.data) as doomed:
        phone = survivor.through(doomed).connect(token)
        for each in outbox:
            phone.send(type="push", incident=incident, events=[each])
        held = []
        with suppress(ConnectionClosed):
            while True:
                message = phone.receive()
                held += message.get("events", [])
                accepted |= places(message.get("results", []))
                if len(accepted) >= 20:
                    doomed.kill()

    phone = survivor.connect(token, cursors={incident: len(held)})
    phone.send(type="push", incident=incident, events=[each for each in outbox if each["id"] not in accepted])
    held += phone.catch_up(200 - len(held))

    assert places(held) == {each["id"]: seq for seq, each in enumerate(outbox, 1)}
    assert accepted.items() <= places(held).items()
    assert watcher.catch_up(200) == held


@pytest.mark.usefixtures("cluster")
def test_a_crash_of_the_database_loses_nothing_accepted_and_both_hosts_carry_on(tmp_path, incident):
    with (
        Cluster(fsync=True) as cluster,
        two_hosts(tmp_path, cluster.url(cluster.create())) as (hosts, app),
        one_department(hosts, app) as (north, south),
    ):
        token, mayday = north.admit()[1], event("mayday.declared")
        phone = north.connect(token)
        accepted = places(verdict for _ in range(10) for verdict in phone.push(incident, event()))

        cluster.crash()
        phone.send(type="push", incident=incident, events=[mayday])
        assert phone.receive("error")["code"] == "unavailable"
        assert [host.call("GET", "/healthz")[0] for host in hosts] == [503, 503]
        cluster.start()

        tablet = south.connect(token)
        assert places(tablet.catch_up(10)) == accepted
        assert phone.push(incident, mayday)[0]["seq"] == 11
        assert tablet.catch_up(1)[0]["id"] == mayday["id"]
        # Pings travel by NOTIFY alone, so these show that both ends of both messengers are back.
        for host in hosts:
            host.wait_for(r"(?s)Cannot hear.*Can hear")
            host.wait_for(r"(?s)Cannot tell.*Can tell")
        speakers = [north.connect(token), south.connect(token)]
        assert seen_across(*speakers, new_id(), "one") and seen_across(*reversed(speakers), new_id(), "two")


def test_a_process_that_freezes_in_mid_write_holds_up_its_incident_only_briefly(
    app, member, incident, monkeypatch
):
    post(member, incident, event())
    with app.app_context(), pytest.raises(OperationalError), monkeypatch.context() as patch:
        patch.setattr(postgresql, "STALLED_ROW_WRITER_MS", 500)
        with writing(locks_its_rows=True):
            patch.undo()
            db.session.execute(text("UPDATE incident SET head = 99"))
            with app.app_context():
                verdicts = post(member, incident, event("mayday.declared"))

    assert verdicts[0]["seq"] == 2


def test_a_mayday_does_not_wait_for_a_roster_import(app, member, incident):
    verdicts = []
    writer = threading.Thread(target=lambda: verdicts.extend(post(member, incident, event())))
    with app.app_context(), writing():
        writer.start()
        writer.join(PATIENCE_S / 2)

        assert [each["seq"] for each in verdicts] == [1]


class TestAProcessThatCannotReachTheDatabase:
    @pytest.fixture
    def feed(self, app, member, monkeypatch):
        """A connected device, on a hub that sweeps only when it is told to."""
        monkeypatch.setattr(hub.Hub, "_keep_sweeping", lambda _: None)
        with app.app_context():
            feed = Feed(authenticate(member.token))
            with hub.current_hub().feeding(feed):
                yield feed

    @pytest.fixture
    def outage(self, monkeypatch, wait):
        def outage(length_s):
            wait(length_s * 1000)
            later = SimpleNamespace(monotonic=lambda: time.monotonic() + length_s, sleep=time.sleep)
            monkeypatch.setattr(hub, "time", later)

        return outage

    def test_does_not_tell_its_devices_that_they_are_live(self, feed, outage):
        outage(hub.OUT_OF_TOUCH_S + 1)

        protocol.answer(feed, {"type": "ping"})

        assert feed.ended and feed.take() == []

    def test_is_not_one_whose_sweep_is_only_late_behind_arriving_devices(self, feed, outage):
        outage(hub.OUT_OF_TOUCH_S + 1)

        with hub.current_hub().feeding(Feed(feed.caller)):
            protocol.answer(feed, {"type": "ping"})

        assert b"pong" in feed.take()[0]

    def test_finds_what_it_missed_however_long_that_lasted(self, feed, outage, incident):
        with log.committed.muted():
            log.append(feed.caller.department_id, incident, [event("mayday.declared")], delivered_by="other")
        outage(3600)

        hub.current_hub().sweep()

        assert b"mayday.declared" in b"".join(feed.take())


def test_gunicorn_replaces_a_killed_worker_even_during_an_outage_and_stops_cleanly(
    cluster, app, data, incident
):
    def ready(count, last):
        server.wait_for(rf"(?s)(Worker \d+ is ready.*){{{count}}}")
        pids = re.findall(r"Worker (\d+) is ready", server.output)
        return [psutil.Process(int(pid)) for pid in pids[-last:]]

    database = re.search(r"test_\d+", url_of(data))[0]
    with ServerProcess(data, "--workers", "2") as server, one_department([server], app) as [station]:
        first, second = ready(2, last=2)
        # A worker that is paused takes no connection, which puts one device on each.
        sockets = []
        for paused in (first, second):
            paused.suspend()
            try:
                sockets.append(station.connect())
                sockets[-1].until_pong()
            finally:
                paused.resume()
        sockets[1].push(incident, event("mayday.declared"))
        assert sockets[0].catch_up(1)[0]["type"] == "mayday.declared"
        assert seen_across(*sockets, incident, "phone")

        cluster.run(f"ALTER DATABASE {database} ALLOW_CONNECTIONS false")
        first.kill()
        server.wait_for("is waiting")
        cluster.run(f"ALTER DATABASE {database} ALLOW_CONNECTIONS true")
        [replacement] = ready(3, last=1)

        assert server.stop() == 0
        with pytest.raises(ConnectionClosed):
            sockets[0].receive("error")
        assert sockets[0].connection.close_code == 1000
    assert not second.is_running() and not replacement.is_running()
    assert "Traceback" not in server.output
