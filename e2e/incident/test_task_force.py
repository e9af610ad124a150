from playwright.sync_api import expect

from e2e.actors import Command, Dispatcher, Officer
from e2e.scenes import Fire, house_fire

PLACE = {"address": "214 Mill Street", "municipality": "Ashby Township"}


def report_in(officer, unit, names, slot):
    officer.open_incident().check_in(unit, names)
    officer.tap("Mayday Task Force")
    officer.choose(slot)
    officer.choose(unit)
    officer.close_sheet()


def test_a_stand_by_is_announced_twice_and_turns_into_an_event(devices, server):
    house_fire(server, "lancaster", name="Mill Street", **PLACE).send()
    command = Command(devices.tablet()).open_incident()
    dispatcher = Dispatcher(devices.tablet()).sit_down()
    Fire(server, name="9 Quarry Road").send()
    incidents = dispatcher.screen.get_by_role("group", name="Open incidents").get_by_role("button")
    expect(incidents.first).to_contain_text("9 Quarry Road")
    command.open_page("Task force")
    command.choose("Request a Stand By")

    dispatcher.expect_to_hear("urgent")
    expect(incidents.first).to_contain_text("Mayday Task Force: Stand By")
    dispatcher.tap("Open")
    dispatcher.do_next("Name the units")
    dispatcher.choose("Truck")
    dispatcher.type("Unit that was sent", "Truck 66")
    dispatcher.choose("Dispatched")
    dispatcher.close_sheet()
    expect(dispatcher.next).to_contain_text(
        "Stand By, Ashby Township, 214 Mill Street, Mill Street, Truck 66."
    )
    expect(dispatcher.next).to_contain_text("Read it twice")
    expect(command.part("Organization chart").get_by_role("listitem")).to_contain_text(
        ["Collapse rescue team open", "Truck dispatched", "Rescue open", "ALS open", "BLS open"]
    )
    command.choose("Turn into a Mayday Event")
    expect(dispatcher.next).to_contain_text("for a Reported Mayday")


def test_the_task_force_has_one_leader_whose_orders_alone_it_takes(devices, server):
    server.change_department(hospitals=[{"name": "Ashby General", "burn_center": True}])
    fire = house_fire(server, "lancaster", **PLACE)
    fire.write("task_force.requested", mode="standby")
    fire.send()
    command = Command(devices.tablet()).open_incident()
    medic, truck, rescue = (Officer(devices.phone()) for _ in range(3))

    # The ALS unit arrives first but cannot lead. Two fire units each take the lead, one of them offline.
    report_in(medic, "Medic 7", ["Eli Frost", "Gus Navarro"], "ALS")
    expect(rescue.button("214 Mill Street")).to_be_visible()
    rescue.device.relay.cut()
    report_in(truck, "Truck 66", ["Lt Ren Abbot", "Mo Diaz"], "Truck")
    report_in(rescue, "Rescue 9", ["Lt Noor Ellis", "Cy Booker"], "Rescue")
    rescue.device.relay.restore()
    expect(truck.screen).to_contain_text("You lead the task force")
    expect(rescue.screen).to_contain_text("Truck 66 leads the task force, not you")

    truck.tap("Set staging")
    truck.choose("Side B", "Staging point")
    truck.tap("Mayday Task Force")
    expect(truck.part("Organization chart")).to_contain_text("Rescue 9, Lt Ellis · RIT on Side C")
    truck.close_sheet()
    expect(medic.screen).to_contain_text("staging at Side B")

    command.select("Rescue 9")
    expect(command.panel).to_contain_text("takes orders only from its leader, Truck 66")
    command.pick("Fire attack")
    expect(rescue.screen).to_contain_text("can take only RIT and Mayday work")
    expect(command.tile("Rescue 9")).to_contain_text("Order not from its leader")
    command.select("Rescue 9")
    for choice in ("This is for immediate life safety", "Search", "Done"):
        command.pick(choice)
    expect(rescue.screen).not_to_contain_text("can take only RIT and Mayday work")

    medic.tap("Write one")
    medic.choose("Ashby General")
    medic.close_sheet()
    expect(medic.button("Write one")).to_have_count(0)

    # A unit may begin the rescue before the others arrive, and the leader is told.
    fire.mayday("Engine 42", "José Reyes")
    fire.send()
    rescue.tap("Open")
    rescue.choose("Send a crew")
    rescue.choose("Rescue 9")
    expect(truck.screen).to_contain_text("Rescue 9 has begun the rescue")

    truck.tap("Mayday Task Force")
    truck.choose("Transfer to Rescue 9")
    expect(truck.part("Organization chart")).to_contain_text("Task force leader Rescue 9, Lt Ellis")
