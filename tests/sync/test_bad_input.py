"""Whatever a confused program sends, it gets an answer, and the next good event is accepted."""

import json
from http.client import HTTPConnection
from urllib.parse import quote

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from mayday.events import EVENT_TYPES, Event
from mayday.sync.messages import FROM_DEVICE
from tests.matrix import how_many
from tests.sync.outside import event, new_id, read

# The fixtures are shared by a test's examples on purpose: no example may spoil things for the next.
examples = settings(
    max_examples=how_many(80),
    deadline=None,
    derandomize=True,
    database=None,
    suppress_health_check=list(HealthCheck),
)

texts = st.text(st.characters(exclude_categories=()), max_size=8) | st.sampled_from(["\0", "\ud800", "a"])
scalars = st.none() | st.booleans() | st.integers() | st.floats() | texts | st.sampled_from([2**53, 10**400])
values = st.recursive(
    scalars,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(texts, inner, max_size=3),
    max_leaves=6,
)


def some_of(keys):
    return st.dictionaries(st.sampled_from(sorted(keys)), values, max_size=3) if keys else st.just({})


@st.composite
def events(draw):
    name = draw(st.sampled_from(sorted(EVENT_TYPES)) | texts)
    data = draw(some_of(EVENT_TYPES[name]().fields if name in EVENT_TYPES else ["a"]))
    return event(name, data) | draw(st.just({}) | some_of([*Event().fields, "seq", "new"]))


WELL_FORMED = {
    "hello": {"cursors": {"a": 3}, "hashes": {"a": "b"}},
    "push": {"incident": "a-fire", "events": []},
    "ping": {"announce": {"device": "a", "incident": "b"}},
    "closed": {"incident": "a", "head": 1, "hash": "b"},
    "dormant": {"incident": "a", "head": 1, "hash": "b"},
    "dropped": {"incident": "a"},
}


@st.composite
def messages(draw):
    name = draw(st.sampled_from(sorted(FROM_DEVICE)))
    nearly = {
        "cursors": st.dictionaries(texts, st.integers(), max_size=2),
        "announce": st.fixed_dictionaries({"device": texts, "incident": st.just("b"), "name": texts}),
        "hash": texts,
    }
    changes = draw(some_of(FROM_DEVICE[name].fields) | st.fixed_dictionaries({}, optional=nearly))
    return json.dumps({"type": name, **WELL_FORMED[name], **changes})


@examples
@given(st.lists(events() | values, max_size=5))
@pytest.mark.each_database
def test_each_event_gets_a_verdict_and_an_accepted_one_comes_back_unchanged(member, batch):
    incident, batch = new_id(), [*batch, event()]

    reply = member.post(f"/api/v1/incidents/{incident}/events", data=json.dumps({"events": batch}))

    verdicts = reply.json["results"]
    assert verdicts[-1]["status"] == "accepted"
    assert all(each["reason"] for each in verdicts if each["status"] == "rejected")
    accepted = [sent for sent, each in zip(batch, verdicts, strict=True) if each["status"] == "accepted"]
    for sent, kept in zip(accepted, read(member, incident)["events"], strict=True):
        assert kept == sent | {key: kept[key] for key in ("seq", "received_at", "delivered_by")}


@examples
@given(texts, texts, values.map(json.dumps) | st.binary(max_size=20) | messages())
def test_no_request_is_a_server_error(member, monkeypatch, incident, after, body):
    monkeypatch.setattr("mayday.sync.routes.HOLD_S", 0)
    path = f"/api/v1/incidents/{quote(incident, safe='', errors='surrogatepass')}/events"

    replies = [
        member.get(f"{path}?after={quote(after, errors='surrogatepass')}"),
        member.post(path, data=body),
        member.post("/api/v1/sync/messages", data=body),
    ]

    assert all(reply.status_code < 500 for reply in replies)


def test_no_message_breaks_a_socket(station):
    socket, incident = station.connect(), new_id()

    @examples
    @given(messages() | values.map(json.dumps) | st.binary(max_size=20) | st.text(max_size=20))
    def survives(message):
        socket.connection.send(message)
        socket.send(type="push", incident=incident, events=[event()])
        while (reply := socket.receive("results"))["incident"] != incident:
            pass
        assert reply["results"][0]["status"] == "accepted"

    survives()


def test_a_request_that_is_no_handshake_is_refused_plainly(station):
    for headers in ({}, {"Connection": "Upgrade", "Upgrade": "websocket"}):
        connection = HTTPConnection("127.0.0.1", station.server.port)
        connection.request("GET", "/api/v1/sync", headers=headers)
        assert connection.getresponse().status == 400
        connection.close()
