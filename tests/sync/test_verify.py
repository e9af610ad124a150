import random

import pytest
from sqlalchemy import text

from mayday.database import db, is_sqlite, writing
from mayday.sync import hashes
from tests.sync.outside import event, new_id, post, read


@pytest.fixture
def events(member, incident):
    events = [event(data={"text": f"Note {number}"}) for number in (1, 2, 3, 4)]
    post(member, incident, *events)
    return events


def tamper(app, *statements):
    with app.app_context(), writing():
        table = "" if is_sqlite() else " ON log_entry"
        unguard = [f"DROP TRIGGER log_entry_no_{action}{table}" for action in ("update", "delete")]
        for statement in (*unguard, *statements):
            db.session.execute(text(statement))


def test_an_untouched_log_is_intact_and_has_its_digest(mayday, events, incident):
    result = mayday("verify", incident)

    assert result.exit_code == 0
    assert result.stdout == f"{incident}: intact, 4 events, digest {hashes.digest(events)}\n"


@pytest.mark.parametrize(
    ("statement", "finding"),
    [
        (
            "UPDATE log_entry SET body = replace(body, 'Note', 'Lie') WHERE seq > 1",
            "event 2 ({1}) was altered",
        ),
        ("UPDATE log_entry SET received_ms = 0 WHERE seq = 3", "event 3 ({2}) was altered"),
        ("UPDATE log_entry SET body = 'torn' WHERE seq = 1", "event 1 ({0}) was altered"),
        ("DELETE FROM log_entry WHERE seq = 2", "event 2 is missing"),
        ("DELETE FROM log_entry WHERE seq = 4", "event 4 is missing"),
        ("UPDATE incident SET head = 3", "event 4 ({3}) was added"),
        ("UPDATE incident SET hash = 'other'", "event 4 or one before it was rewritten"),
    ],
)
def test_verify_names_the_first_altered_event(app, mayday, events, incident, statement, finding):
    tamper(app, statement)

    result = mayday("verify")

    assert result.exit_code == 1
    assert f"{incident}: {finding.format(*(each['id'] for each in events))}" in result.stderr
    assert len(result.stderr.splitlines()) == 1


def test_verify_says_so_when_there_is_no_such_incident(mayday):
    result = mayday("verify", "elm-st")

    assert result.exit_code == 1
    assert "no incident 'elm-st'" in result.stderr


def test_the_digest_survives_a_refill_by_another_device_in_another_order(member, join, events, incident):
    post(member, incident, event("air.logged", {"bar": 200.0, "serial": 2**60 + 1}))
    held = read(member, incident)["events"]
    refill = random.Random(1).sample(held[:4], 4)
    refill.insert(0, held[4] | {"data": {"serial": 1152921504606847000, "bar": 200}})  # As a browser has it.
    refilled = new_id()

    post(join(), refilled, *refill)

    assert hashes.digest(read(member, refilled)["events"]) == hashes.digest(held)
    assert hashes.digest(held[1:]) != hashes.digest(held)
    assert hashes.digest([held[0] | {"author": "Someone else"}, *held[1:]]) != hashes.digest(held)
