"""It does not matter which process a device reaches."""

import json
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest
from websockets.exceptions import ConnectionClosed

from mayday.access import wrong_codes
from mayday.sync import audit, catalog, messenger
from tests.county.scenes import ping, seen_across, until_commanded
from tests.stored import rows
from tests.sync.outside import event

pytestmark = pytest.mark.full_only


def at_once(job, *arguments):
    with ThreadPoolExecutor(len(arguments[0])) as pool:
        return list(pool.map(job, *arguments))


def test_a_mayday_written_through_one_host_is_heard_through_the_other(county, incident):
    for here, there in (county, reversed(county)):
        listener, mayday = there.connect(), event("mayday.declared")
        listener.until_pong()

        here.connect().push(incident, mayday)

        while mayday["id"] not in [each["id"] for each in listener.receive("events")["events"]]:
            pass


def test_writers_on_both_hosts_leave_no_gap_and_no_double(county, incident):
    listeners = [station.connect() for station in county]
    writers = [station.connect() for station in county * 3]
    sent_by_all = [event() for _ in range(15)]

    def write(socket):
        return [verdict for shared in sent_by_all for verdict in socket.push(incident, event(), shared)]

    verdicts = [verdict for each in at_once(write, writers) for verdict in each]

    assert Counter(each["status"] for each in verdicts) == {"accepted": 105, "duplicate": 75}
    told = sorted({(each["seq"], each["id"]) for each in verdicts})
    assert [seq for seq, _ in told] == list(range(1, 106))
    for listener in listeners:
        assert [(each["seq"], each["id"]) for each in listener.catch_up(105)] == told
    with county[0].app.app_context():
        assert audit.first_alteration(catalog.find(incident)) is None


def test_command_sees_the_devices_on_the_other_host_but_no_other_departments(county, incident):
    north, south = county
    phone, tablet, name = north.connect(), south.connect(), "Zoë \0 \ud83d 🚒"
    ping(north.neighbor().connect(), incident, "stranger")

    assert seen_across(phone, tablet, incident, "phone", name=name)["name"] == name
    assert set(ping(tablet, incident, "listener")) == {"phone", "listener"}


def test_a_phone_is_told_when_a_command_on_the_other_host_comes_and_moves(county, incident):
    tablet, phone = county[0].connect(), county[1].connect()

    for place in (incident, "next-door"):
        where = {"device": "tablet", "incident": place, "role": "command"}
        until_commanded(tablet, {"announce": where}, phone, [place])


def test_a_stray_notification_stops_no_host_from_hearing(county, incident):
    for stray in ("nonsense", "[[7]]", '[["heard", 1, 2]]'):
        rows(county[0].server.data, f"NOTIFY {messenger.CHANNEL}, '{stray}'")

    assert seen_across(county[0].connect(), county[1].connect(), incident, "phone")


def test_any_number_of_the_longest_pings_fit_into_notifications():
    longest = dict.fromkeys(("device", "role", "crew", "name"), "\x01" * 200) | {"incident": "i" * 100}
    hints = [["heard", "department", each] for each in [longest, *[{"name": "🚒" * 200}] * 30, longest]]

    notifications = list(messenger.packed(hints))

    assert max(len(each.encode()) for each in notifications) < 8000
    assert [hint for each in notifications for hint in json.loads(each)] == hints


def test_a_device_removed_through_one_host_is_dropped_by_the_other(county):
    north, south = county
    device, token = south.admit()
    socket = south.connect(token)
    socket.until_pong()

    assert north.server.call("DELETE", f"/api/v1/devices/{device}", token=north.admit("admin")[1])[0] == 204

    assert socket.receive("error")["code"] == "revoked"
    with pytest.raises(ConnectionClosed):
        socket.receive()


def test_two_admins_who_remove_each_other_at_once_leave_one(county):
    for _ in range(5):
        station = county[0].neighbor()
        admins = [station.admit("admin") for _ in county]

        def remove(host, own, other):
            return host.server.call("DELETE", f"/api/v1/devices/{other[0]}", token=own[1])[0]

        assert at_once(remove, county, admins, reversed(admins)).count(204) == 1


def test_wrong_codes_are_counted_once_for_all_hosts(county):
    def guess(station):
        return station.server.call("POST", "/api/v1/devices", {"code": "AAAA-AAAA-AAAA", "name": "Phone"})[0]

    assert Counter(at_once(guess, county * 12)) == {403: wrong_codes.LIMIT, 429: 24 - wrong_codes.LIMIT}


def test_an_alarm_is_pushed_once_and_under_one_key(county, push_service, incident):
    token = county[0].admit()[1]
    [key] = set(at_once(lambda each: each.server.call("GET", "/api/v1/push", token=token)[1]["key"], county))
    phone = push_service.new_mailbox(key)
    county[0].server.call("PUT", "/api/v1/push", phone.subscription, token)
    sockets, mayday = [station.connect() for station in county], event("mayday.declared")
    sockets[0].push(incident, event("incident.opened"))

    at_once(lambda socket: socket.push(incident, mayday), sockets)
    assert phone.next()["title"] == "MAYDAY"

    # A second MAYDAY from either host would come before that host's next push.
    for socket in sockets:
        socket.push(incident, event("evacuation.ordered"))
        assert phone.next()["title"] == "EVACUATE"
    assert phone.all() == []


def test_a_drill_that_both_hosts_play_happens_once(county):
    north, south = county
    token = north.admit()[1]
    drill = north.server.call("POST", "/api/v1/drills", {"speed": 100}, token)[1]["incident"]
    watcher, heard = north.connect(token), []

    def until(kind):
        while not (found := [each["id"] for each in heard if each["type"] == kind]):
            heard.extend(watcher.receive("events")["events"])
        return found[0]

    tablet = south.connect(token)
    ping(tablet, drill, "tablet", role="command")
    mayday = until("mayday.declared")
    tablet.push(drill, event("mayday.acknowledged", {"mayday": mayday, "clears": [mayday]}))
    until("pass.activated")

    types = Counter(each["type"] for each in heard)
    assert (types["drill.started"], types["mayday.declared"]) == (1, 1)
    calls = [each["data"]["text"] for each in heard if each["type"] == "radio.called"]
    assert len(calls) == len(set(calls)) > 1
