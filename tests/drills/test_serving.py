"""Drills in the database: starting one, playing it from several processes, and the debrief."""

import json
import time
from uuid import uuid4

import pytest

from mayday import clock
from mayday.database import db
from mayday.drills import player, store
from mayday.drills.models import Drill
from mayday.drills.player import People
from mayday.drills.playing import Director
from mayday.drills.wording import crew_id, person_id
from mayday.sync.hub import current_hub
from tests.drills.rehearsal import tap
from tests.server_process import PATIENCE_S, ServerProcess


class Trainee:
    def __init__(self, app, device, wait):
        self.app, self.device, self.wait, self.director = app, device, wait, Director()

    def start(self, **body):
        self.wait(10)
        reply = self.device.post("/api/v1/drills", json=body)
        assert reply.status_code == 200, reply.json
        self.incident = reply.json["incident"]
        return self

    def events(self, *types):
        events = self.device.get(f"/api/v1/incidents/{self.incident}/events").json["events"]
        return [event for event in events if event["type"] in types or not types]

    def tap(self, type_name, at_ms=None, **data):
        event = tap(type_name, at_ms or clock.now_ms(), **data)
        reply = self.device.post(f"/api/v1/incidents/{self.incident}/events", json={"events": [event]})
        assert reply.json["results"][0]["status"] == "accepted"
        return event["id"]

    def tick(self, after_ms=0):
        self.wait(after_ms)
        with self.app.app_context():
            self.director.tick()

    def play_until(self, type_name):
        for _ in range(60):
            if found := self.events(type_name):
                return found[0]
            self.tick(5000)
        raise AssertionError(f"No {type_name}")

    def take_command(self):
        self.tap("note.added", text="I have command")
        return self

    def debrief(self):
        return self.device.get(f"/api/v1/incidents/{self.incident}/debrief").json


@pytest.fixture
def trainee(app, member, wait):
    return Trainee(app, member, wait)


def test_a_drill_opens_under_the_departments_guideline_and_leaves_the_roster_alone(trainee, admin):
    admin.patch("/api/v1/department", json={"channels": ["TAC 1", "TAC 2"]})
    opening = trainee.start(scenario="no-name").events()[0]["data"]
    profile = admin.get("/api/v1/department").json

    assert (opening["drill"], opening["name"], opening["channel"]) == (True, "208 Tinsmith Row", "TAC 1")
    assert opening["guideline"] == profile["guideline"] and profile["people"] == profile["units"] == []


def test_a_device_in_the_command_view_starts_it_and_a_part_is_taken_back_from_one_that_has_gone(
    trainee, department
):
    def announce(**where):
        with trainee.app.app_context():
            where |= {"incident": trainee.incident, "device": where["role"]}
            current_hub().scenes.heard(department.id, where, clock.now_ms())

    trainee.start()
    announce(role="crew", crew=crew_id("Engine 7"))
    trainee.tick()
    assert trainee.events("drill.started") == []

    announce(role="command")
    trainee.play_until("drill.cued")
    assert trainee.events("radio.called") == []

    trainee.tick(60_000)
    assert trainee.events("mayday.declared")[0]["author"] == "Engine 7"


@pytest.mark.parametrize("openings", [[{}], [{}, {"drill": True}], [{"drill": True}, {}], []])
def test_the_server_never_writes_into_a_real_incident(trainee, openings):
    trainee.start(incident=str(uuid4()))
    for opening in openings:
        trainee.tap("incident.opened", name="A real fire", **opening)
    trainee.take_command()
    for _ in range(3):
        trainee.tick(20_000)

    assert len(trainee.events()) == len(openings) + 1
    assert trainee.debrief()["code"] == "not_found"


def test_neither_a_real_incident_nor_anothers_drill_nor_a_running_one_can_be_made_a_drill(
    trainee, join, other_department
):
    stranger = join(department=other_department)
    running = trainee.start().incident
    trainee.incident = real = str(uuid4())
    trainee.tap("incident.opened")
    trainee.incident = ours = str(uuid4())
    trainee.tap("incident.opened", drill=True)

    for device, incident in ((trainee.device, real), (trainee.device, running), (stranger, ours)):
        assert device.post("/api/v1/drills", json={"incident": incident}).json["code"] == "not_a_drill"
    assert stranger.get(f"/api/v1/incidents/{running}/debrief").status_code == 404


def test_two_processes_that_play_the_same_move_write_it_once(trainee):
    trainee.start().take_command().play_until("radio.called")
    with trainee.app.app_context():
        drill = db.session.get(Drill, trainee.incident)
        stage = store.stage_of(drill)
        turn = player.next_turn(stage, People(), clock.now_ms())
        for _process in range(2):
            trainee.wait(7)
            store.play(drill, stage, turn.move, turn.drafts)

    assert len(trainee.events("mayday.declared", "victim.named")) == 2
    assert len(trainee.events("radio.called")) == 2


def test_a_restarted_server_takes_a_drill_up_where_it_was(trainee):
    trainee.start().take_command().play_until("mayday.declared")
    trainee.director = Director()
    trainee.play_until("pass.activated")

    assert [event["data"]["beat"] for event in trainee.events("drill.advanced")] == [1, 2, 3]


def test_the_debrief_holds_the_trainees_times_against_the_guideline(trainee):
    call = trainee.start().take_command().play_until("mayday.declared")
    mayday, called_ms = call["id"], call["clock"] - 2
    rit = {"crew": crew_id("Rescue 5"), "people": [person_id("Cal Osei")]}
    trainee.wait(75_000)
    trainee.tap("mayday.acknowledged", called_ms + 9_000, mayday=mayday, clears=[mayday])
    trainee.tap("rescue.assigned", called_ms + 71_000, mayday=mayday, rit=True, **rit)

    debrief = trainee.debrief()
    (told,) = debrief["maydays"]

    assert told["intervals"] == [
        {"name": "acknowledged", "took_ms": 9_000, "due_s": 15},
        {"name": "deployed", "took_ms": 71_000, "due_s": 60, "reference_s": 180},
        {"name": "located", "reference_s": 360},
        {"name": "out", "reference_s": 1260},
    ]
    assert [step["outcome"] for step in told["steps"]] == ["done", "late", *["not_recorded"] * 4]
    assert told["findings"] == ["Where Ines Duarte was: Basement. The board had: Division 1."]
    assert "Phoenix" in debrief["reference"] and not debrief["over"]

    trainee.tap("mayday.reported", mayday=mayday, field="place", values=["Basement"], clears=[])
    assert trainee.debrief()["maydays"][0]["findings"] == []


def test_the_debrief_tells_of_a_call_that_was_entered_late_and_for_the_wrong_person(trainee):
    trainee.start(scenario="no-name").take_command().play_until("drill.started")
    trainee.tick(10_000)
    trainee.tick(12_000)
    assert trainee.debrief()["missed"] == ["A Mayday for Teo Branch"]

    called_ms = trainee.events("drill.advanced")[1]["clock"]
    trainee.tick(20_000)
    trainee.tick(25_000)
    mayday = trainee.tap("mayday.declared", called_ms + 45_000)
    naming = trainee.tap("victim.named", mayday=mayday, person=person_id("Oli Keel"))
    trainee.tap("mayday.ended", mayday=mayday, outcome="canceled", clears=[mayday, naming])
    debrief = trainee.debrief()

    assert debrief["missed"] == ["A Mayday on the board for everyone in trouble"]
    assert debrief["maydays"][0]["intervals"][0] == {"name": "declared", "took_ms": 45_000}
    assert debrief["maydays"][0]["findings"][1:] == [
        "Oli Keel was named as a victim, and was never in trouble.",
        "The Mayday was ended while Teo Branch was still inside.",
    ]


def test_earlier_drills_are_those_under_the_same_name_or_else_from_the_same_device(trainee, join):
    def drill(device, **name):
        trainee.device = device
        trainee.start(speed=100, **name).take_command().play_until("mayday.declared")
        return trainee.incident, [each["incident"] for each in trainee.debrief()["earlier"]]

    tablet, phone = trainee.device, join()
    named, _ = drill(tablet, trainee="Tess Arden")
    unnamed, earlier = drill(tablet)

    assert earlier == [] == drill(phone)[1]
    assert drill(phone, trainee="tess arden")[1] == [named]
    assert drill(tablet)[1] == [unnamed]


def test_the_command_opens_a_file_as_a_drill(mayday, trainee, tmp_path):
    file = tmp_path / "ours.toml"
    file.write_text(mayday("drill", "--show").output.replace("Larkspur", "Yarrow"), "utf-8")
    trainee.wait(10)
    trainee.incident = json.loads(mayday("drill", file, "--trainee", "Tess", "--json").output)["incident"]
    file.unlink()

    trainee.take_command().play_until("mayday.declared")

    assert trainee.events()[0]["data"]["name"] == "14 Yarrow Lane" and trainee.debrief()["trainee"] == "Tess"
    assert 'pick "DRILL · 14 Larkspur Lane"' in mayday("drill").output


@pytest.mark.only_on("sqlite")  # tests/county has its like on PostgreSQL.
def test_two_real_servers_on_one_database_play_each_beat_once(server, data, mayday, trainee):
    with ServerProcess(data) as second:
        trainee.incident = json.loads(mayday("drill", "--speed", "100", "--json").output)["incident"]
        trainee.take_command()
        call = eventually(lambda: trainee.events("mayday.declared"))[0]["id"]
        trainee.tap("mayday.acknowledged", mayday=call, clears=[call])
        trainee.tap("rescue.assigned", mayday=call, crew=crew_id("Ladder 3"), people=[person_id("Lee Novak")])
        eventually(lambda: trainee.events("people.exited"))

    calls = [event["data"]["text"] for event in trainee.events("radio.called")]
    assert len(set(calls)) == len(calls)
    assert [event["data"]["beat"] for event in trainee.events("drill.advanced")] == [1, 2, 3, 4]
    assert [event["data"]["state"] for event in trainee.events("victim.progressed")] == ["located", "out"]
    assert "Traceback" not in server.output + second.output


def eventually(look):
    deadline_s = time.monotonic() + PATIENCE_S
    while not (found := look()):
        assert time.monotonic() < deadline_s
        time.sleep(0.1)
    return found
