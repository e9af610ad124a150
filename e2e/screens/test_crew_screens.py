"""What the crew officer, the RIT leader and the dispatcher see of the building and of the missing."""

from playwright.sync_api import expect

from e2e.actors import Dispatcher, Officer, RitLeader
from e2e.scenes import big_fire, house_fire, working_fire
from e2e.screens.inspector import PHONES, SMALL_SIDEWAYS, TABLETS, expect_in_view

UPRIGHT = (*PHONES, *TABLETS)


def test_the_phones_show_who_is_on_the_victims_floor_of_twenty_and_the_nearest_door(devices, server, inspect):
    fire = working_fire(server)
    fire.write("building.sized_up", stories=20, stories_behind=21)
    fire.crew("Ladder 9", ["Lt Uma Rask", "Ned Cole"], "Search", "Division 14", "Side A", ago=3)
    fire.send()
    officer = Officer(devices.phone()).open_incident().take_crew("Tower 42")
    expect(officer.floor("Division 1")).to_contain_text("You: Tower 42")
    expect(officer.floor("Division 1")).to_contain_text("Nearest door: side A, same floor")
    inspect(officer, "crew in a high-rise", fits=UPRIGHT)
    rit = RitLeader(devices.phone()).open_incident().take_crew("Rescue 84")
    expect(rit.floor("Division 3 to Division 13")).to_be_visible()
    inspect(rit, "rit by a high-rise")

    fire.mayday("Engine 42", "José Reyes", place=["Division 14"], problem=["Trapped"], needs=["Air"])
    fire.send()
    expect(officer.floor("Division 14")).to_contain_text("Reyes Ladder 9")
    inspect(officer, "crew in another's mayday", fits=UPRIGHT)
    officer.page.set_viewport_size({"width": 360, "height": 640})
    expect(officer.floor("Division 2")).to_have_count(0)
    expect(officer.floor("Division 14")).to_be_in_viewport(ratio=1)
    rit.tap("We are going in")
    expect(rit.victim).to_contain_text("On that floor: Ladder 9")
    expect(rit.victim).to_contain_text("Nearest door: side A, 13 floors below")
    expect(rit.floor("Division 14")).to_contain_text("You: Rescue 84")
    inspect(rit, "rit in a high-rise", fits=UPRIGHT)

    fire.write("evacuation.ordered")
    fire.write("par.started", clears=[])
    fire.send()
    officer.confirm_evacuation()
    expect_in_view(officer, SMALL_SIDEWAYS, officer.part("PAR").get_by_role("button"))


def test_any_floor_takes_no_keyboard_and_a_typed_place_outlives_back(devices, server, inspect):
    house_fire(server).send()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    officer.open_page("All crews")
    inspect(officer, "all crews")
    officer.choose("Tower 42")
    inspect(officer, "crew sheet on a phone")
    officer.choose("Place")
    inspect(officer, "place")
    officer.choose("More")
    inspect(officer, "floors")
    officer.choose("Higher")
    officer.choose("Division 34")
    expect(officer.button("Place", officer.sheet)).to_contain_text("Division 34")
    officer.close_sheets()

    officer.call_mayday()
    officer.report("Division 2")
    officer.choose("More")
    officer.type("In your own words", "Stairwell B")
    officer.back()
    expect(officer.words).to_contain_text("Stairwell B")
    officer.report("Stairwell B")
    officer.choose("Division 5")
    officer.report("Division 5")
    expect(officer.button("Stairwell B", officer.sheet)).to_be_visible()


def test_a_crew_is_told_of_rehab_after_its_second_cylinder(devices, server):
    fire = house_fire(server, minutes=0)
    fire.crew("Engine 9", ["Lt Uma Rask", "Ned Cole"], ago=45)
    people = fire.crews["Engine 9"]
    for in_ago, out_ago in ((40, 25), (18, 2)):
        entry = fire.write("people.entered", in_ago, people=people, side="Side A")
        fire.write("people.exited", out_ago, people=people, clears=[entry])
    fire.send()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 9")
    expect(officer.screen).to_contain_text("Due for rehab")
    officer.tap("Outside")
    officer.choose("Rehab")
    expect(officer.screen).not_to_contain_text("Due for rehab")


def test_located_and_out_stay_with_their_victim_whatever_other_devices_do(devices, server, inspect):
    fire = working_fire(server)
    first = fire.mayday("Engine 42", "José Reyes", problem=["Trapped"], needs=["Air"])
    fire.send()
    rit = RitLeader(devices.phone()).open_incident().take_crew("Rescue 84")
    rit.tap("We are going in")
    expect(rit.button("Located Reyes")).to_be_visible()
    desk = Dispatcher(devices.tablet()).sit_down()
    desk.pick("214 Mill Street")
    second = fire.mayday("Tower 42")
    fire.send()
    expect(rit.button("Out:")).to_have_count(2)
    inspect(rit, "rit with two victims", fits=UPRIGHT)
    third = fire.mayday("Engine 57", "Cy Booker")
    fire.send()

    def places():
        return [user.button("Out: Booker").bounding_box() for user in (rit, desk)]

    def expect_no_move(button, count):
        fire.send()
        for user in (rit, desk):
            expect(user.button(button)).to_have_count(count)
        assert places() == before

    before = places()
    fire.write("victim.named", mayday=second, person="Robin Hale")
    expect_no_move("Out: Capt Hale", 1)
    fire.write(
        "mayday.ended",
        mayday=first,
        outcome="canceled",
        clears=[
            first,
            *(each["id"] for each in server.events(fire.id) if each["data"].get("mayday") == first),
        ],
    )
    expect_no_move("Out: Reyes", 0)
    fire.write("maydays.linked", mayday=third, same_as=second)
    fire.write("person.named", person={"id": "Robin Hale", "name": "Robin Hall", "rank": "Capt"})
    expect_no_move("Out: Capt Hall", 1)

    rit.tap("Located: Booker")
    expect(desk.victim).to_contain_text("Located, not out")
    assert places() == before


def test_nine_victims_are_each_readable_and_the_one_on_show_does_not_look_done(devices, server, inspect):
    fire = big_fire(server)
    for at, (crew, people) in enumerate(list(fire.crews.items())[:3]):
        mayday = fire.mayday(crew, place=[f"Division {at + 1}"], count=["3"], problem=["Collapse"])
        for person in people[: 3 - at]:
            fire.write("victim.named", mayday=mayday, person=person)
    fire.send()
    desk = Dispatcher(devices.tablet()).sit_down()
    desk.pick("Riverside")
    expect(desk.header).to_contain_text("9 missing")
    expect(desk.button("Out:")).to_have_count(9)
    for button in desk.button("Out:").all():
        expect(button).to_be_in_viewport(ratio=1)
    desk.tap("A. Nguyen", desk.victim)
    expect(desk.sheet).to_contain_text("Nguyen · Missing")
    desk.close_sheet()
    expect(desk.button("A. Nguyen")).to_have_attribute("aria-current", "true")
    expect(desk.victim.get_by_role("button", pressed=True)).to_have_count(0)
    inspect(desk, "dispatch with nine victims")

    rit = RitLeader(devices.phone()).open_incident().take_crew("Squad 112")
    expect(rit.button("Out:")).to_have_count(9)
    inspect(rit, "rit with nine victims", fits=("upright",))
    rit.tap("A. Nguyen")
    expect(rit.victim).to_contain_text("Collapse")
