"""What goes wrong at real Maydays, as command sees it."""

from playwright.sync_api import expect

from e2e.actors import Command, Officer, RitLeader
from e2e.scenes import house_fire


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
