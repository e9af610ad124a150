"""What goes wrong at real Maydays, as command sees it."""

from playwright.sync_api import expect

from e2e.actors import Command, Officer, RitLeader
from e2e.scenes import house_fire


def test_an_unidentified_mayday_stays_open_when_someone_else_is_found(devices, server):
    house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    command.call_mayday()
    command.acknowledge()
    command.start_par()
    command.record_par("Rescue 84")
    command.record_short_par("Tower 42", seen=["Capt Hale", "J. Moss"])
    expect(command.victim).to_contain_text("Could be: T. Moss, Lt Okafor, Reyes, Lind")

    command.tap("Out: Unidentified")
    command.choose("T. Moss missing")
    command.choose("No, or not sure")
    expect(command.victim).to_contain_text("Could be: Lt Okafor, Reyes, Lind")
    expect(command.button("Located: Unidentified")).to_be_visible()
    expect(command.part("Head count")).to_contain_text("1 missing")
    expect(command.button("End Mayday")).to_have_count(0)


def test_a_canceled_mayday_prompts_a_par_and_reopens_on_its_first_clock(devices, server):
    fire = house_fire(server, minutes=9)
    fire.mayday("Engine 42", "José Reyes", ago=5)
    fire.send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    command.acknowledge()
    officer.tap("Room?")
    officer.choose("Full report")
    expect(officer.button("Cancel Mayday")).to_have_count(0)
    officer.choose("Ask to cancel")
    officer.close_sheet()
    command.hold("Cancel Mayday", command.next)

    command.do_next("Start PAR")
    officer.answer_par("Lt Okafor", "Lind")
    command.do_next("Reopen the Mayday")
    expect(command.header).to_contain_text("Reyes · Engine 42")
    expect(command.header).to_contain_text("5:")


def test_two_reports_of_one_mayday_are_linked_with_one_tap_that_can_be_undone(devices, server):
    fire = house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    command.call_mayday()
    command.acknowledge()
    command.report(Needs="Ladder")
    fire.mayday("Engine 42", "José Reyes", ago=2, problem=["Trapped"])
    fire.send()
    expect(command.header).to_contain_text("2 MAYDAYS")

    command.tap("Same Mayday? Link")
    expect(command.header).to_contain_text("MAYDAY Reyes · Engine 42")
    expect(command.header).to_contain_text("2:")
    expect(command.victim).to_contain_text("Ladder")
    expect(command.button("Trapped: reported")).to_be_visible()
    command.tap("Undo")
    expect(command.header).to_contain_text("2 MAYDAYS")


def test_each_victim_is_tracked_apart_and_a_caught_rit_leaves_no_rit(devices, server):
    fire = house_fire(server)
    fire.mayday("Engine 42", "José Reyes")
    fire.send()
    command = Command(devices.tablet()).open_incident()
    rit = RitLeader(devices.phone()).open_incident().take_crew("Rescue 84")
    command.acknowledge()
    command.do_next("Deploy Rescue 84")
    expect(command.button("Rescue:", command.victim)).to_contain_text("has seen the report")
    expect(command.button("Rescue:", command.victim)).to_contain_text("Progress report due in")
    command.name_victim("T. Moss", "Tower 42")
    command.done()
    command.tap("Out: T. Moss")
    command.tap("Update: T. Moss")
    command.choose("Self-rescue")
    command.close_sheet()
    expect(command.button("Located: Reyes")).to_be_visible()
    expect(command.part("Head count")).to_contain_text("1 missing")

    rit.call_mayday()
    rit.report("Cho")
    expect(command.header).to_contain_text("2 MAYDAYS")
    command.acknowledge()
    command.do_next("No RIT ready")
    command.choose("Tower 42", "Nearest, inside")
    expect(command.screen).to_contain_text("No backup RIT is left")


def test_another_device_takes_over_from_a_dead_tablet_in_the_middle_of_a_mayday(devices, server):
    fire = house_fire(server)
    fire.mayday("Engine 42", "José Reyes")
    fire.send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident()
    command.open_page("Command and strategy")
    command.choose("Name command")
    command.type("Name or call sign", "Chief 42")
    command.choose("Use")
    command.close_sheets()
    command.acknowledge()
    command.do_next("Deploy Rescue 84")
    expect(officer.screen).to_contain_text("Rescue · 4 inside")
    command.device.relay.cut()

    officer.switch_view("Command")
    officer.open_page("Command and strategy")
    officer.choose("Take over")
    officer.type("Name or call sign", "Deputy 7")
    officer.choose("Use")
    officer.tap("Traffic moved")

    command.device.relay.restore()
    expect(command.screen).to_contain_text("Deputy 7 has command")
    expect(command.next).to_contain_text("Order a PAR")


def test_with_two_maydays_each_step_that_is_due_says_whom_it_is_for(devices, server):
    fire = house_fire(server)
    for crew, victim in (("Engine 42", "José Reyes"), ("Tower 42", "Tam Moss")):
        fire.mayday(crew, victim)
    fire.send()
    command = Command(devices.tablet()).open_incident()
    expect(command.next).to_contain_text("Reyes")
    expect(command.button("Also due")).to_contain_text("Acknowledge the Mayday")
    command.tap("Also due")
    expect(command.sheet.get_by_role("region", name="Acknowledge the Mayday")).to_contain_text(
        ["Reyes", "T. Moss"]
    )
    expect(command.sheet.get_by_role("region", name="Order a PAR")).to_contain_text("Reyes and T. Moss")
