import threading
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest

from mayday.push import alarms
from tests.push.pushing import allow, finish_pushing
from tests.push.service import PushService
from tests.server_process import PATIENCE_S, ServerProcess
from tests.sync.outside import Socket, event, new_id, post

FIRE = new_id()


def opened(**data):
    return event("incident.opened", {"name": "Birch Lane fire", **data})


def ago(**span):
    return (datetime.now(UTC) - timedelta(**span)).isoformat()


def ending(alarm):
    return event("mayday.ended", {"mayday": alarm["id"], "outcome": "resolved", "clears": [alarm["id"]]})


def titles(mailbox):
    finish_pushing()
    return sorted(message["title"] for message in mailbox.all())


def test_a_mayday_and_an_evacuation_reach_a_locked_phone_and_hide_neither(member, phone):
    post(member, FIRE, opened(address="12 Birch Lane"), event("mayday.declared"), event("mayday.declared"))
    mayday = phone.next()
    post(member, FIRE, event(), event("evacuation.ordered"))
    evacuation = phone.next()

    assert (mayday["title"], mayday["body"]) == ("MAYDAY", "Birch Lane fire, 12 Birch Lane")
    assert evacuation["title"] == "EVACUATE"
    assert mayday["tag"] != evacuation["tag"]
    assert titles(phone) == []


def test_only_those_who_may_read_the_incident_are_told(admin, member, join, subscribe, other_department):
    revoked, opted_out = join(), join()
    told = [subscribe(each) for each in (admin, join("guest", incident=FIRE))]
    outsiders = (join("guest", incident=new_id()), join(department=other_department))
    untold = [subscribe(each) for each in (member, revoked, opted_out, *outsiders)]
    admin.delete(f"/api/v1/devices/{revoked.device}")
    opted_out.delete("/api/v1/push")

    post(member, FIRE, opened(), event("mayday.declared"))

    assert [titles(each) for each in told] == [["MAYDAY"]] * 2
    assert [titles(each) for each in untold] == [[]] * 5


def test_drills_repeats_and_old_news_wake_nobody(member, phone):
    ended, once = event("mayday.declared"), event("mayday.declared")
    post(member, new_id(), opened(drill=True), event("mayday.declared"), event("evacuation.ordered"))
    post(member, new_id(), opened(), ended, ending(ended))
    post(member, new_id(), opened(), event("mayday.declared", at=ago(days=1)))
    assert titles(phone) == []

    for _ in range(2):
        post(member, FIRE, once)
    assert titles(phone) == ["MAYDAY"]


def test_a_mayday_that_is_late_reopened_or_from_a_wrong_clock_is_still_pushed(member, phone):
    first = event("mayday.declared")
    post(member, new_id(), opened(), event("mayday.declared", at=ago(minutes=20)))
    post(member, new_id(), opened(), event("mayday.declared", at=ago(days=2), offset_ms=2 * 86_400_000))
    post(member, new_id(), opened(), event("mayday.declared", at="9999-12-31T23:59:59-12:00"))
    post(member, FIRE, event("mayday.ended", {"unheard of": 1}, version=2))
    post(member, FIRE, opened(), first, ending(first), event("mayday.reopened", {"mayday": first["id"]}))

    assert titles(phone) == ["MAYDAY"] * 4


def undo(*events, **envelope):
    return event("action.undone", {"events": [each["id"] for each in events]}, **envelope)


def test_each_alarm_has_its_own_tag_since_firefox_replaces_a_notification_in_silence(member, phone):
    post(member, FIRE, opened(), event("mayday.declared"))
    first = phone.next()
    post(member, FIRE, event("mayday.declared"))

    assert phone.next()["tag"] != first["tag"]


@pytest.fixture
def ended(member, phone):
    """A Mayday whose victim came out: its call, the rescue and the ending."""
    call = event("mayday.declared")
    about = {"mayday": call["id"], "clears": [call["id"]]}
    rescue = event("victim.progressed", {**about, "victim": f"{call['id']}#1", "state": "out"})
    end = event(
        "mayday.ended", {**about, "outcome": "resolved", "rescues": [rescue["id"]], "names_signs": True}
    )
    post(member, FIRE, opened(), call, rescue, end)
    assert titles(phone) == []
    return SimpleNamespace(call=call["id"], rescue=rescue, end=end)


RETURNS = {
    "its ending is undone": lambda it: undo(it.end),
    "the rescue is undone": lambda it: undo(it.rescue),
    "a victim is named": lambda it: event("victim.named", {"mayday": it.call, "person": new_id()}),
    "a victim is lost": lambda it: event("victim.lost", {"mayday": it.call, "victim": f"{it.call}#1"}),
    "a count comes late": lambda it: event(
        "mayday.reported", {"mayday": it.call, "field": "count", "values": ["2"], "clears": []}
    ),
    "the caller repeats": lambda it: event("mayday.repeated", {"mayday": it.call}),
    "the caller's place comes late": lambda it: event(
        "mayday.reported",
        {"mayday": it.call, "field": "place", "values": ["Basement"], "clears": []},
        device=new_id(),
    ),
    "it is reopened": lambda it: event("mayday.reopened", {"mayday": it.call}),
}


@pytest.mark.parametrize("news", RETURNS.values(), ids=RETURNS)
def test_a_mayday_that_comes_back_is_pushed_once(member, phone, ended, news):
    post(member, FIRE, news(ended))
    assert titles(phone) == ["MAYDAY"]

    post(member, FIRE, RETURNS["a victim is named"](ended), RETURNS["the caller repeats"](ended))
    assert titles(phone) == []


def test_a_mayday_that_comes_back_through_a_joined_incident_is_pushed(member, phone, ended):
    other = new_id()
    post(member, other, opened())
    post(member, FIRE, event("incidents.joined", {"incident": FIRE, "into": other}))
    assert titles(phone) == []

    post(member, other, undo(ended.end))
    assert titles(phone) == ["MAYDAY"]


def test_what_leaves_a_mayday_ended_or_is_old_news_wakes_nobody(member, phone, ended):
    note, slip = event(), undo(ended.end)
    post(member, FIRE, note, undo(note))
    post(member, FIRE, event("step.completed", {"about": ended.call, "checklist": "command", "step": "par"}))
    post(member, FIRE, slip, undo(slip))
    assert titles(phone) == []

    post(member, FIRE, undo(ended.end, at=ago(days=1)))
    assert titles(phone) == []


def test_an_evacuation_whose_lifting_is_undone_is_pushed(member, phone):
    order = event("evacuation.ordered")
    lifting = event("evacuation.lifted", {"clears": [order["id"]]})
    post(member, FIRE, opened(), order, lifting)
    assert titles(phone) == []

    post(member, FIRE, undo(lifting))
    assert titles(phone) == ["EVACUATE"]


@pytest.mark.parametrize("behind_it", ["its end", "the opening of a drill"])
def test_a_mayday_that_jumped_the_queue_waits_for_what_was_behind_it(member, phone, monkeypatch, behind_it):
    queue_drained = threading.Event()
    monkeypatch.setattr(alarms, "SETTLE_S", 7)
    monkeypatch.setattr(alarms, "time", SimpleNamespace(sleep=lambda s: s and queue_drained.wait(PATIENCE_S)))
    if behind_it == "its end":
        late = event("mayday.declared", at=ago(minutes=20))
        ahead, behind = [opened(), late], ending(late)
    else:
        ahead, behind = [event("mayday.declared")], opened(drill=True)

    post(member, FIRE, *ahead)
    post(member, FIRE, behind)
    queue_drained.set()

    assert titles(phone) == []


@pytest.mark.parametrize(
    ("statuses", "tries", "kept"),
    [([503], 2, True), ([429] * 9, 3, True), ([410], 1, False), ([307], 1, True)],
    ids=["busy once", "busy throughout", "subscription gone", "redirected"],
)
def test_a_busy_service_is_tried_again_and_a_dead_subscription_is_dropped(
    member, admin, join, phone, subscribe, statuses, tries, kept
):
    other = subscribe(join())
    phone.statuses = list(statuses)

    post(member, FIRE, opened(), event("mayday.declared"))

    assert (len(titles(phone)), len(titles(other))) == (tries, 1)
    assert ("endpoint" in admin.get("/api/v1/push").json) == kept


def test_nothing_goes_to_a_service_that_is_not_on_the_list(app, admin, member, phone):
    with PushService() as other:
        allow(app, other.origin)

        assert member.put("/api/v1/push", json=phone.subscription).json["code"] == "unknown_push_service"
        post(member, FIRE, opened(), event("mayday.declared"))
        assert titles(phone) == []


@pytest.mark.parametrize("keys", [{"p256dh": "B" * 87}, {"p256dh": "é"}, {"auth": "short"}])
def test_keys_that_could_not_encrypt_are_refused(admin, phone, keys):
    subscription = phone.subscription | {"keys": phone.subscription["keys"] | keys}

    assert admin.put("/api/v1/push", json=subscription).status_code == 422


@pytest.mark.only_on("sqlite")
def test_a_push_service_that_hangs_holds_up_no_event(data, service, member, phone):
    service.answering.clear()
    with ServerProcess(data, "--push-services", service.origin) as server, Socket(server.port) as officer:
        officer.send(type="hello", token=member.token, cursors={})
        officer.push(FIRE, opened(), event("mayday.declared"))
        assert phone.next()["title"] == "MAYDAY"

        assert officer.push(FIRE, event())[0]["status"] == "accepted"
        assert "Pushed" not in server.output

        service.answering.set()
        server.wait_for("Pushed MAYDAY to 1 of 1 devices")
