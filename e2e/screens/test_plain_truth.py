"""What a screen leaves out, or says in passing, must not mislead."""

from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.scenes import Fire, house_fire


def calls_at(server, fire):
    return [event["data"] for event in server.events(fire.id) if event["type"] == "mayday.declared"]


def test_maydays_elsewhere_neither_crowd_out_this_fires_nor_lure_a_phone_away(devices, server):
    own = house_fire(server).send()
    officer = Officer(devices.phone()).open_incident().take_crew("Tower 42")
    for name, minutes in (("Elm Street", 2), ("Oak Street", 0)):
        other = Fire(server, name=name, ago=minutes)
        other.mayday(ago=minutes)
        other.mayday(ago=minutes)
        other.send()
    own.mayday("Engine 42", "José Reyes", ago=1)
    own.send()

    expect(officer.alarm("and 3 more")).to_be_visible()
    expect(officer.alarm("MAYDAY").first).to_contain_text("Reyes · Engine 42")

    officer.tap("Open", officer.alarm("and 3 more").locator(".."))
    officer.tap("Back to 214 Mill Street")
    expect(officer.header).to_contain_text("Tower 42")
    officer.tap("Open", officer.alarm("and 3 more").locator(".."))
    officer.page.reload()
    expect(officer.button("Back to 214 Mill Street")).to_be_visible()
    officer.call_mayday()
    server.wait_until(lambda: {"crew": "Tower 42"} in calls_at(server, own))


def test_mayday_is_real_on_a_tablet_that_was_left_in_a_drill(devices, server):
    drill = Fire(server, name="Last night", ago=31, drill=True).send()
    command = Command(devices.tablet(start=False).leave_at(drill.id, "command").join(server.invite()))
    expect(command.mayday_button).to_contain_text("real, not a drill")

    command.call_mayday()

    expect(command.part("DRILL")).to_have_count(0)
    server.wait_until(lambda: sorted(each["drill"] for each in server.summaries()) == [False, True])


def test_a_mayday_on_a_phone_that_has_not_joined_says_that_it_reaches_nobody(devices):
    stranger = Officer(devices.phone(join=None))

    stranger.call_mayday()

    expect(stranger.delivery).to_contain_text("Not delivered. Use your radio.")
    expect(stranger.delivery).to_contain_text("It reaches no other device.")
    expect(stranger.screen).to_contain_text("Say by radio all that you tap.")


def test_a_second_mayday_changes_nothing_that_command_is_about_to_tap(devices, server):
    fire = house_fire(server)
    first = fire.mayday("Engine 42", "José Reyes")
    fire.write("victim.named", mayday=first, person="Ari Lind", additional=True)
    fire.send()
    command = Command(devices.tablet()).open_incident()
    command.acknowledge()
    outs = [command.button(f"Out: {name}") for name in ("Reyes", "Lind")]
    places = [out.bounding_box() for out in outs]

    fire.mayday("Tower 42", "Robin Hale", ago=1)
    fire.send()
    expect(command.next).to_contain_text("Acknowledge")
    expect(command.missing("Capt Hale")).to_be_visible()
    assert [out.bounding_box() for out in outs] == places
    expect(command.button("Same Mayday? Link")).to_have_count(0)

    marks = [
        each["id"] for each in server.events(fire.id) if each["type"] in ("mayday.declared", "victim.named")
    ]
    fire.write("victim.progressed", mayday=first, victim="José Reyes", state="out", clears=marks)
    fire.send()
    expect(command.missing("Reyes")).to_contain_text("out after")
    expect(outs[0]).to_have_count(0)
    assert outs[1].bounding_box() == places[1]
    expect(command.part("Head count")).to_contain_text("2 missing")

    command.acknowledge()
    expect(command.button("Undo")).to_be_enabled()
    command.call_mayday()
    expect(command.button("Undo")).to_be_disabled()


def test_on_a_phone_command_sees_whose_each_place_is_and_who_else_is_missing(devices, server):
    fire = house_fire(server)
    fire.mayday("Engine 42", "José Reyes")
    fire.mayday("Tower 42", "Robin Hale")
    par = fire.write("par.started", clears=[])
    fire.write("par.answered", pars=[par], crew="Engine 42", present=[], missing=["Ari Lind"], clears=[])
    fire.send()
    officer = Officer(devices.phone()).open_incident().take_crew("Rescue 84")

    officer.open_page("Command and strategy")
    officer.choose("Take over")
    officer.choose("Lt Kit Brandt")

    command = Command(officer.device)
    for name, place in (("Reyes", "Division 2"), ("Capt Hale", "Division 1"), ("Lind", "Division 2")):
        expect(command.missing(name)).to_contain_text(place)
        expect(command.missing(name)).to_be_in_viewport(ratio=1)
