"""The list of incidents that nobody closed."""

from mayday.clock import DAY_MS, HOUR_MS
from mayday.records import _review
from tests.sync.outside import event, exchange, post, read


def left_open(device):
    reply = device.get("/api/v1/left-open")
    assert reply.status_code == 200, reply.text
    return reply.json["incidents"]


def test_it_lists_the_departments_dormant_ones_newest_first(member, join, other_department, wait):
    for name in ("first", "closed", "second", "live"):
        wait(3 * HOUR_MS)
        post(member, name, event("incident.opened", {"name": name.title()}))
    exchange(member, type="closed", incident="closed", head=1, hash=read(member, "closed")["hash"])

    assert [each["name"] for each in left_open(member)] == ["Second", "First"]
    assert left_open(join(department=other_department)) == []


def test_it_counts_a_fires_unended_maydays_and_reads_again_only_what_has_grown(member, wait, monkeypatch):
    ended, unended = event("mayday.declared"), event("mayday.declared")
    link = {"incident": "annex", "into": "mill"}
    post(member, "mill", event("incident.opened"), event("incidents.joined", link), ended)
    wait(1000)
    post(member, "annex", event("incident.opened"), event("incidents.joined", link), unended)

    def end(call):
        data = {"mayday": call["id"], "clears": [call["id"]], "outcome": "canceled"}
        assert post(member, "mill", event("mayday.ended", data))[0]["status"] == "accepted"
        wait(DAY_MS)

    end(ended)
    assert [(each["incidents"], each["open_maydays"]) for each in left_open(member)] == [
        (["mill", "annex"], 1)
    ]

    end(unended)
    assert left_open(member)[0]["open_maydays"] == 0

    monkeypatch.delattr(_review, "run_apart")
    assert left_open(member)[0]["open_maydays"] == 0
