"""What each guideline file says. The app's own tests show that it is carried out."""

from collections import Counter
from pathlib import Path

import pytest

from mayday.guidelines import loader

SAMPLES = Path(__file__).with_name("samples")


def builtin(name):
    return loader.parse(loader.builtin_source(name))


def sample(name):
    return loader.parse(loader.decode((SAMPLES / f"{name}.toml").read_bytes()))


def steps(name, role, when="mayday"):
    return [step for step in builtin(name)["steps"][role] if step["when"] == when]


def actions(name, role, when="mayday"):
    return [step["action"] for step in steps(name, role, when)]


def shown(fields):
    return [fact for field in fields for fact in field["shows"]]


def test_six_guidelines_are_built_in():
    assert loader.builtin_names() == [
        "cumru",
        "guideline-3",
        "jefferson",
        "lancaster",
        "shenandoah",
        "standard",
    ]


@pytest.mark.parametrize("name", loader.builtin_names())
def test_a_built_in_guideline_has_its_own_reasons_and_claims_no_endorsement(name):
    guideline = builtin(name)
    assert guideline["name"] == name
    assert guideline["call"]["reasons"]
    assert all(words in guideline["about"] for words in ("Modeled on", "endorse", "Check it against"))


@pytest.mark.parametrize("name", loader.builtin_names())
def test_the_first_three_problems_and_needs_fit_a_phone_button(name):
    lists = builtin(name)["lists"]
    assert max(len(choice) for choice in lists["problems"][:3] + lists["needs"][:3]) <= 9


@pytest.mark.parametrize("name", loader.builtin_names())
def test_when_other_traffic_moves_the_mayday_stays_on_its_channel(name):
    assert builtin(name)["radio"]["moves"] == "others"


def test_the_caller_waits_for_an_answer_only_where_the_guideline_says_so():
    waiting = [name for name in loader.builtin_names() if builtin(name)["call"]["wait_for_answer"]]
    assert waiting == ["cumru", "guideline-3", "standard"]


@pytest.mark.parametrize(("name", "fact"), [("cumru", "assignment"), ("lancaster", "air")])
def test_departments_disagree_on_the_a_in_lunar(name, fact):
    report = builtin(name)["report"]
    assert "".join(field["letter"] for field in report) == "LUNAR"
    assert report[3]["shows"] == [fact]


def test_cumru_has_nine_conditions_and_a_minute_to_find_the_exit():
    cumru = builtin("cumru")
    assert len(cumru["call"]["reasons"]) == len(cumru["lists"]["problems"]) == 9
    assert cumru["call"]["find_exit_s"] == 60


def test_cumru_prompts_pass_after_the_answer_or_the_second_call():
    call = builtin("cumru")["call"]
    assert (call["pass_prompt"], call["pass_after_tries"]) == ("after_acknowledgment", 2)


def test_cumru_command_has_five_duties_and_considers_debriefing():
    duties = [step["action"] for step in steps("cumru", "command") if not step["optional"]]
    assert duties == ["acknowledge", "move_traffic", "deploy_rit", "start_par", "request_resources"]
    assert [step["package"] for step in steps("cumru", "command") if step["optional"]] == ["Debriefing"]


def test_lancaster_has_five_slots_of_which_only_fire_units_can_lead():
    slots = builtin("lancaster")["task_force"]["slots"]
    assert [(slot["name"], slot["fire_unit"], slot["side"], slot["medical_plan"]) for slot in slots] == [
        ("Collapse rescue team", True, "", False),
        ("Truck", True, "Side A", False),
        ("Rescue", True, "Side C", False),
        ("ALS", False, "", True),
        ("BLS", False, "", False),
    ]


@pytest.mark.parametrize("mode", ["task_force_event", "task_force_standby"])
def test_lancaster_dispatch_reads_the_announcement_twice_in_either_mode(mode):
    (announcement,) = steps("lancaster", "dispatch", mode)
    assert announcement["say_times"] == 2
    assert announcement["say"].endswith("[, {municipality}][, {address}][, {incident}][, {units}].")


@pytest.mark.parametrize("name", ["lancaster", "shenandoah", "guideline-3"])
def test_dispatch_tells_command_of_a_mayday_on_another_channel(name):
    assert any("{channel}" in step["say"] for step in steps(name, "dispatch", "other_channel"))


def test_shenandoah_reports_the_number_trapped():
    assert shown(builtin("shenandoah")["report"]) == [
        "location",
        "unit",
        "name",
        "assignment",
        "needs",
        "count",
    ]


def test_shenandoah_orders_silence_and_a_par_before_it_commits_the_rit():
    assert actions("shenandoah", "command")[1:4] == ["silence_traffic", "start_par", "deploy_rit"]


def test_shenandoah_offers_evacuation_by_three_blasts_three_times_when_the_par_fails():
    (horn,) = builtin("shenandoah")["horns"]
    assert actions("shenandoah", "command", "par_failed") == ["evacuate", "tick"]
    assert (len(horn["pattern_ms"][::2]), horn["rounds"]) == (3, 3)


def test_only_shenandoah_has_signal_13_and_only_lancaster_a_task_force():
    assert [name for name in loader.builtin_names() if "duress" in builtin(name)] == ["shenandoah"]
    assert [name for name in loader.builtin_names() if "task_force" in builtin(name)] == ["lancaster"]


def test_guideline_3_answers_with_its_set_phrase_and_takes_location_problem_needs():
    assert "Go ahead with your MAYDAY" in steps("guideline-3", "command")[0]["say"]
    assert shown(builtin("guideline-3")["report"]) == ["location", "problem", "needs"]


def test_guideline_3_dispatch_sounds_the_tone_and_then_moves_other_traffic():
    assert actions("guideline-3", "dispatch") == ["sound_tone", "move_traffic"]


def test_jefferson_takes_who_where_what_and_then_a_lunar_whose_r_is_reason_and_resources():
    jefferson = builtin("jefferson")
    assert shown(jefferson["report"]) == ["name", "location", "problem"]
    assert jefferson["follow_up"][-1]["shows"] == ["problem", "needs"]
    assert "request_follow_up" in actions("jefferson", "command")


def test_jefferson_wants_a_report_every_five_minutes_and_flags_freelancing():
    rescue = builtin("jefferson")["rescue"]
    assert (rescue["report_every_min"], rescue["flag_reassignment"]) == (5, True)


def test_jefferson_dispatch_sends_two_als_three_engines_and_two_specialty_units():
    (package,) = builtin("jefferson")["packages"]
    assert Counter(package["items"]) == {"ALS transport": 2, "Engine": 3, "Truck or rescue squad": 2}


def test_a_department_can_report_location_identification_problem():
    assert [field["letter"] for field in sample("lip")["report"]] == ["L", "I", "P"]


def test_new_jersey_sounds_for_fifty_seconds_in_all():
    horn = sample("new-jersey")["horns"][0]
    assert sum(horn["pattern_ms"]) == horn["pause_ms"] == 10_000
    assert sum(horn["pattern_ms"]) * horn["rounds"] + horn["pause_ms"] * (horn["rounds"] - 1) == 50_000
