"""The crews that the server plays, whatever the trainee does."""

import random

import pytest

from mayday.drills import scenarios
from mayday.drills.player import People
from mayday.drills.wording import crew_id, person_id
from tests.drills.rehearsal import GUIDELINES, Rehearsal, guideline


def statuses(drill):
    return [(victim.name, victim.status) for mayday in drill.board.maydays for victim in mayday.victims]


def in_the_fall(**choices):
    drill = Rehearsal("fall", **choices).play_to_beat(2)
    drill.acknowledge()
    return drill


def test_nothing_starts_until_someone_has_command():
    drill = Rehearsal()
    drill.people = People(frozenset({"rit", "dispatch"}))

    assert drill.play().radio == [] and drill.inside == set()
    assert len(drill.board.people) == 14

    drill.people = People(frozenset({"command"}))
    assert len(drill.play(for_s=1).inside) == 6


@pytest.mark.parametrize("name", GUIDELINES)
def test_a_prompt_trainee_sees_the_first_drill_through_in_two_minutes_under_any_guideline(name):
    drill = in_the_fall(under=name)
    drill.play(for_s=10).deploy("Rescue 5")
    drill.start_par()
    drill.play(until=lambda: not drill.stage.sought).play(for_s=5).end_maydays()
    drill.play()

    assert statuses(drill) == [("Ines Duarte", "out")] and drill.missed == []
    assert drill.board.pars[0].result.outcome == "complete"
    assert drill.inside == {"Nora Quill", "Abe Tanaka", "Omar Birch", "Lee Novak", "Sam Novak"}
    assert drill.stage.played_ms("end") - drill.stage.played_ms("start") < 120_000
    assert drill.heard(f"deploying as {guideline(name)['team']}") and not drill.heard("{")


@pytest.mark.parametrize("scenario", scenarios.BUILTIN)
def test_a_drill_ends_even_if_the_trainee_does_nothing(scenario):
    drill = Rehearsal(scenario, under="lip").play()

    assert drill.is_over and drill.missed and drill.stage.sought == []
    assert drill.heard("got out alone") and not drill.heard("{")
    assert not any(drill.heard(word) for word in ("Division", "Basement", "Side ", "RIT"))


def test_the_caller_reports_in_the_guidelines_own_order_and_places():
    drill = in_the_fall(under="lip")
    drill.tap("follow_up.requested", mayday=drill.board.maydays[0].id)
    drill.play(for_s=30)

    assert drill.heard("Mayday, Mayday, Mayday. All stations, hold your traffic. Engine 7")
    assert drill.heard("Hold, Stern. Ines Duarte, Engine 7. Trapped. PASS is on.")
    assert drill.heard("Half a cylinder. Can you move: Walking.")


def test_a_second_team_finds_the_firefighter_whose_call_was_learned_of_late():
    drill = Rehearsal("late-mayday").play_to_beat(1)
    drill.acknowledge()
    drill.deploy("Rescue 4")
    drill.play_to_beat(3)
    assert drill.heard("from five minutes ago. Wim Castro") and len(drill.board.maydays) == 1

    drill.declare("Wim Castro")
    drill.deploy("Engine 11")
    drill.play(until=lambda: not drill.stage.sought)
    assert statuses(drill) == [("Jon Adeyemi", "out"), ("Wim Castro", "out")] and drill.missed == []


def test_the_witness_gives_all_five_floors_before_the_victim_is_found_on_the_last():
    drill = Rehearsal("which-floor").play_to_beat(1)
    drill.declare("Eve Sandoval")
    drill.deploy("Squad 7")
    drill.play_to_beat(6)
    assert sum("Ladder 9:" in call for call in drill.radio) == 5
    assert statuses(drill) == [("Eve Sandoval", "missing")]

    assert drill.play(until=lambda: not drill.stage.sought).heard("we have Eve Sandoval, Basement")


def test_a_beat_waits_for_the_trainee_and_reminds_once():
    drill = Rehearsal().play_to_beat(2).play(for_s=39)
    assert sum("do you copy" in call for call in drill.radio) == 1 and not drill.heard("PASS is on")

    drill.acknowledge()
    assert drill.play(for_s=1).heard("PASS is on") and drill.missed == []


def test_speed_hurries_the_crews_and_never_the_trainee():
    drill = Rehearsal(speed=10).play_to_beat(3)

    assert drill.stage.played_ms("beat 2") - drill.stage.played_ms("start") == 1500
    assert drill.stage.played_ms("beat 3") - drill.stage.played_ms("beat 2") == 40_000


def test_a_call_by_radio_alone_is_left_for_the_trainee_to_enter_and_the_par_shows_who_it_was():
    drill = Rehearsal("no-name").play_to_beat(2).play(for_s=10)
    assert drill.board.maydays == [] and not drill.heard("Branch")

    drill.declare()
    drill.start_par()
    drill.play(for_s=40)
    assert [person.name for person in drill.board.missing] == ["Teo Branch"]
    assert statuses(drill) == [("Unidentified firefighter", "missing")]

    drill.deploy("Squad 2")
    drill.play(until=lambda: not drill.stage.sought).play(for_s=15)
    assert statuses(drill) == [("Teo Branch", "out")] and drill.board.missing == []
    assert drill.board.pars[0].result.outcome == "complete"


def test_finding_the_real_victim_does_not_clear_one_who_was_named_by_mistake():
    drill = Rehearsal("no-name").play_to_beat(2)
    drill.declare("Oli Keel")
    drill.deploy("Squad 2")
    drill.start_par()

    assert drill.play().is_over
    assert statuses(drill) == [("Oli Keel", "missing"), ("Teo Branch", "out")]


@pytest.mark.parametrize("second_crew", ["Engine 30", "Rescue 1"])
def test_each_of_two_victims_needs_a_crew_and_one_crew_takes_them_in_turn(second_crew):
    drill = Rehearsal("two-maydays").play_to_beat(1)
    drill.acknowledge()
    drill.deploy("Rescue 1")
    drill.play_to_beat(4).declare("Noor Haddad")
    drill.play(until=lambda: drill.heard("cutting him free"))
    assert statuses(drill) == [("Zed Okoro", "located"), ("Noor Haddad", "missing")]

    drill.deploy(second_crew)
    drill.play()

    first, second = drill.board.maydays
    assert statuses(drill) == [("Zed Okoro", "out"), ("Noor Haddad", "out")]
    assert (second.located_ms >= first.out_ms + 35_000) == (second_crew == "Rescue 1")
    assert not drill.inside & {"Rolf Ames", "Vera Stroh"} and not drill.heard("alone")


@pytest.mark.parametrize("rit", ["stays", "leaves", None])
def test_crews_confirm_an_evacuation_and_come_out_and_the_rit_stays_only_if_told_to(rit):
    drill = Rehearsal("failed-par").play_to_beat(1)
    drill.start_par()
    drill.play(until=lambda: drill.board.missing).declare("Ed Valko")
    drill.play_to_beat(4).deploy("Squad 9")
    order = drill.tap("evacuation.ordered")
    if rit:
        drill.tap("evacuation.amended", evacuation=order, rit=rit)
    drill.play(for_s=60)

    assert len(drill.board.all("evacuation.confirmed")) == 3
    squad = {"Bo Hartigan", "Uma Reyl", "Jed Pike", "Ana Sollis"}
    assert drill.inside == {"Ed Valko"} | (squad if rit == "stays" else set())

    drill.start_par()
    assert drill.play().is_over and drill.inside == set() and drill.missed == []
    assert drill.heard("got out alone") == (rit != "stays")
    assert drill.board.pars[-1].result.outcome == "complete"


def test_a_crew_puts_right_a_par_that_command_answered_for_it():
    drill = Rehearsal("failed-par").play_to_beat(1)
    drill.start_par()
    for crew in list(drill.board.tags.crews.values()):
        answer = {"present": [each.id for each in crew.members], "missing": [], "crew": crew.id}
        entries = [entry for each in crew.members for entry in each.entries]
        drill.tap("par.answered", pars=[drill.board.pars[0].start.id], clears=entries, **answer)
    assert drill.board.pars[0].result.outcome == "complete"

    drill.play(for_s=10)

    assert drill.board.pars[0].result is None and drill.heard("We are missing Ed Valko")


def test_a_deployment_that_is_taken_back_finds_nobody():
    drill = in_the_fall()
    sent = drill.deploy("Rescue 5")
    drill.play(for_s=5).tap("action.undone", events=sent)

    assert drill.play().is_over and not drill.heard("we have Ines Duarte") and drill.heard("got out alone")


def test_what_the_trainee_takes_back_is_not_played_again():
    drill = in_the_fall().play_to_beat(3)
    drill.tap("action.undone", events=[event["id"] for event in drill.events[-4:]])
    drill.play()

    assert drill.is_over and len([fact for fact in drill.board.facts if fact.type == "pass.activated"]) == 1


def test_a_mayday_that_is_canceled_too_soon_is_found_out_by_the_par():
    drill = in_the_fall()
    drill.end_maydays("canceled")
    drill.start_par()

    assert [person.name for person in drill.play(for_s=40).board.missing] == ["Ines Duarte"]
    assert drill.play().is_over


def test_a_closed_drill_falls_silent_and_goes_on_if_reopened():
    drill = Rehearsal().play_to_beat(1)
    closing = drill.close()
    assert drill.play().events[-1]["id"] == closing

    drill.tap("incident.reopened", closings=[closing])
    assert drill.play().is_over


def test_a_person_who_has_a_crew_gets_cues_and_the_server_records_nothing_for_it():
    drill = Rehearsal()
    drill.people = People(frozenset({"command", "rit"}), frozenset({crew_id("Rescue 5")}))
    drill.play_to_beat(2).acknowledge()
    drill.deploy("Rescue 5")
    drill.start_par()
    before = len(drill.events)
    drill.play()

    assert "Rescue 5" not in {event.get("author") for event in drill.events[before:]}
    cues = [fact.data["text"] for fact in drill.board.all("drill.cued")]
    assert [cue.split(".")[0] for cue in cues[-2:]] == ["Tap Located", "Tap Out"]
    assert statuses(drill) == [("Ines Duarte", "missing")] and drill.is_over


def test_what_a_person_has_recorded_is_not_recorded_again():
    drill = in_the_fall()
    drill.deploy("Rescue 5")
    mayday = drill.board.maydays[0]
    news = {"victim": person_id("Ines Duarte"), "clears": list(mayday.calls | mayday.victims[0].marks)}
    drill.tap("victim.progressed", mayday=mayday.id, state="located", **news)
    drill.play()

    assert [fact.data["state"] for fact in drill.board.all("victim.progressed")] == ["located", "out"]


@pytest.mark.parametrize(("roles", "dispatched"), [({"command"}, 3), ({"command", "dispatch"}, 0)])
def test_the_server_is_the_dispatcher_unless_a_person_is(roles, dispatched):
    drill = in_the_fall()
    drill.people = People(frozenset(roles))
    drill.tap("resources.requested", items=["Engine", "Engine", "Medic"])
    drill.play(for_s=30)

    assert len(drill.board.all("resource.progressed")) == dispatched
    assert drill.heard("sending: 2 × Engine, Medic.") == bool(dispatched)


def test_the_crews_entries_sort_after_those_of_a_tablet_whose_clock_is_a_year_fast():
    drill = Rehearsal().play_to_beat(2)
    drill.acknowledge()
    drill.events[-1]["clock"] += 365 * 86_400_000
    drill.start_par()
    drill.play(for_s=30)

    assert drill.board.facts[-1].id == drill.events[-1]["id"] and drill.heard("PASS is on")


def test_a_beat_can_send_a_crew_in_and_bring_it_out():
    beats = '[[beats]]\nspeaker = "E1"\ndo = "enter"\n[[beats]]\nafter_s = 9\nspeaker = "E1"\ndo = "exit"'
    head = 'title = "T"\naddress = "A"\nbriefing = "B"\n[[crews]]\nname = "E1"\npeople = ["Al Roe"]\n'
    drill = Rehearsal(scenarios.parse(head + beats))

    assert drill.play_to_beat(1).inside == {"Al Roe"}
    assert drill.play().inside == set() and drill.is_over


def tap_at_random(drill, dice):
    crew = dice.choice(drill.scenario["crews"])
    people = [person for person in drill.board.people if person.crew.name == crew["name"]]
    whom, entries = [each.id for each in people], [entry for each in people for entry in each.entries]
    calls = [mayday.id for mayday in drill.board.maydays]
    taps = [
        lambda: drill.declare(dice.choice([None, *crew["people"]])),
        drill.start_par,
        drill.end_maydays,
        lambda: drill.tap("evacuation.ordered"),
        lambda: drill.tap("evacuation.lifted", clears=[event["id"] for event in drill.events]),
        lambda: drill.tap("action.undone", events=[dice.choice(drill.events)["id"]]),
        lambda: drill.tap("people.entered", people=whom),
        lambda: drill.tap("people.exited", people=whom, clears=entries),
        lambda: drill.tap("people.released", people=whom, clears=[event["id"] for event in drill.events]),
        lambda: drill.tap("people.regrouped", people=whom[-1:], crew="split", name="Engine 1 B"),
        lambda: drill.tap("crew.checked_in", crew="late", name="Engine 69", head_count=3),
        lambda: calls and drill.acknowledge(),
        lambda: calls and people and drill.deploy(crew["name"], dice.randrange(len(calls))),
        lambda: calls and drill.tap("maydays.linked", mayday=calls[-1], same_as=calls[0]),
    ]
    dice.choice(taps)()


@pytest.mark.parametrize("seed", range(8))
def test_a_drill_ends_and_falls_silent_whatever_the_trainee_taps(seed):
    dice = random.Random(seed)
    drill = Rehearsal(scenarios.BUILTIN[seed % 4], under=dice.choice(GUIDELINES))
    for _ in range(12):
        tap_at_random(drill.play(for_s=dice.randrange(20)), dice)

    assert drill.play().is_over and drill.stage.sought == []
