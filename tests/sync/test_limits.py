import json

import pytest
from websockets.exceptions import ConnectionClosed

from tests.sync.outside import event, post


def nested(depth):
    return json.loads('{"a":' * depth + "1" + "}" * depth)


def with_data(source):
    """A batch whose middle event has data that Python would not write, or could not even read."""
    middle = json.dumps(event("x.happened", {"a": "HERE"})).replace('"HERE"', source)
    return f'{{"events": [{json.dumps(event())}, {middle}, {json.dumps(event())}]}}'


@pytest.mark.parametrize(
    ("source", "named"),
    [
        pytest.param(json.dumps("x" * 66_000), "64 kB", id="large"),
        pytest.param(json.dumps("é" * 33_000, ensure_ascii=False), "64 kB", id="large in bytes"),
        pytest.param(json.dumps(nested(16)), "16 deep", id="deep"),
        pytest.param("[" * 100_000 + '"]\\""' + "]" * 100_000, "16 deep", id="too deep to parse"),
        pytest.param("9" * 5000, "number", id="too long to parse"),
        pytest.param("1e999", "number", id="infinite"),
        pytest.param("NaN", "number", id="NaN"),
        pytest.param('"\\ud83d"', "not text", id="lone surrogate"),
        pytest.param('{"\\u0000": 1}', "not text", id="NUL in a key"),
    ],
)
def test_an_event_past_a_limit_is_rejected_alone_and_told_which(member, incident, source, named):
    reply = member.post(f"/api/v1/incidents/{incident}/events", data=with_data(source))

    assert [each["status"] for each in reply.json["results"]] == ["accepted", "rejected", "accepted"]
    assert named in reply.json["results"][1]["reason"]


def test_an_event_at_the_limits_is_accepted(member, incident):
    verdicts = post(member, incident, event("x.happened", nested(16)), event(data={"text": "x" * 65_000}))

    assert [each["status"] for each in verdicts] == ["accepted", "accepted"]


@pytest.mark.parametrize(
    ("body", "named"),
    [
        pytest.param("{" * (2**20 + 1), "1 MB", id="bytes, before parsing"),
        pytest.param(
            json.dumps({"type": "push", "incident": "a", "events": [1] * 1001}), "1,000", id="events"
        ),
    ],
)
def test_a_message_past_a_limit_is_refused_and_told_which(member, station, incident, body, named):
    reply = member.post(f"/api/v1/incidents/{incident}/events", data=body)
    assert reply.status_code == 413
    assert named in reply.json["message"]

    socket = station.connect()
    socket.connection.send(body)
    assert named in socket.receive("error")["reason"]
    assert socket.push(incident, event())[0]["status"] == "accepted"


def test_a_message_far_past_the_limit_closes_the_socket_unread(station):
    socket = station.connect()
    socket.until_pong()

    with pytest.raises(ConnectionClosed):
        socket.connection.send("x" * 5 * 2**20)
        socket.receive()

    assert station.connect().until_pong() == []
