"""The server's crews and its debrief see what the trainee's board shows."""

import pytest

from mayday.drills import debrief, scenarios
from mayday.drills.wording import crew_id, person_id
from tests.drills.rehearsal import GUIDELINES, Rehearsal

DUARTE = person_id("Ines Duarte")


def findings(drill):
    return [
        each for mayday in drill.board.maydays for each in debrief._mayday(drill.stage, mayday)["findings"]
    ]


def test_a_crew_that_was_sent_in_and_never_marked_comes_out_in_an_evacuation():
    drill = Rehearsal("fall").play_to_beat(1)
    crew = drill.board.tags.crews[crew_id("Engine 9")]
    drill.tap("crew.assigned", crew=crew.id, people=[each.id for each in crew.members], place="Basement")
    drill.tap("evacuation.ordered")

    drill.play(for_s=90)

    assert drill.heard("Engine 9 copies: evacuate") and drill.heard("Engine 9: 3 out")
    assert [person.name for person in drill.board.evacuation.to_leave] == ["Ines Duarte"]


@pytest.mark.parametrize(
    ("moved", "reported", "found"),
    [
        ("Attic", "Basement", []),
        ("Basement", "Attic", ["Where Ines Duarte was: Basement. The board had: Attic."]),
    ],
)
def test_the_debrief_goes_by_the_newest_word_of_where_the_victim_was(moved, reported, found):
    drill = Rehearsal("fall").play_to_beat(2)
    mayday = drill.board.maydays[0].id
    drill.tap("victim.moved", mayday=mayday, victim=DUARTE, place=moved)
    drill.tap("mayday.reported", mayday=mayday, field="place", values=[reported], clears=[])

    assert findings(drill) == found


def test_the_debrief_knows_where_the_board_had_a_victim_who_was_never_named():
    drill = Rehearsal("no-name")
    drill.play(until=lambda: drill.stage.troubles)
    place = drill.stage.troubles[0].script["place"]
    mayday = drill.tap("mayday.declared")
    drill.tap("victim.moved", mayday=mayday, victim=f"{mayday}#1", place=place)

    assert findings(drill) == []


def test_someone_who_is_moved_into_a_crew_that_is_inside_comes_out_with_it():
    drill = Rehearsal("fall").play_to_beat(1)
    drill.tap("people.regrouped", people=[person_id("Ray Idris")], crew=crew_id("Ladder 3"))
    drill.tap("evacuation.ordered")

    drill.play(for_s=90)

    assert [person.name for person in drill.board.evacuation.to_leave] == ["Ines Duarte"]


@pytest.mark.parametrize("under", GUIDELINES)
@pytest.mark.parametrize("scenario", scenarios.BUILTIN)
def test_the_servers_crews_leave_no_doubt_of_their_own(scenario, under):
    drill = Rehearsal(scenario, under).play_to_beat(1)

    assert [person.name for person in drill.board.people if person.doubt] == []


def test_a_victim_who_called_again_is_out_once_the_rescue_says_so():
    drill = Rehearsal("fall").play_to_beat(2)
    drill.deploy("Rescue 5")
    drill.tap("mayday.repeated", mayday=drill.board.maydays[0].id)

    drill.play(until=lambda: drill.heard("Rescue 5: 4 out"))

    assert drill.board.counts.missing == 0 and drill.board.unsure == 0
