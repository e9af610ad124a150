"""A newer app against this server. test_conformance.py holds the first app's side of the talk."""

from tests.sync.outside import event, post


def test_a_newer_apps_messages_and_keys_do_not_end_the_connection(station, incident):
    socket = station.connect(speaks=["holograms"])

    socket.send(type="hologram", size=3)
    assert socket.receive("error")["code"] == "invalid"

    socket.send(type="push", incident=incident, events=[event()], priority="high")
    assert socket.receive("results")["results"][0]["status"] == "accepted"


def test_a_later_version_of_a_known_type_is_kept_unchecked(member, incident):
    changed = {"text": ["a list", "now"]}

    verdicts = post(member, incident, event(data=changed, version=2), event(data=changed))

    assert [each["status"] for each in verdicts] == ["accepted", "rejected"]
