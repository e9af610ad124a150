"""Every screen of an incident is accessible, has large targets, and leaves MAYDAY uncovered in its place."""

from playwright.sync_api import expect

from e2e.actors import Command, Dispatcher, Officer, RitLeader
from e2e.scenes import big_fire, house_fire, working_fire
from e2e.screens.inspector import (
    PHONES,
    SMALL_SIDEWAYS,
    TABLETS,
    expect_in_view,
    expect_uncut,
    resized,
    viewport,
)

REPORT = {
    "side": ["Side C"],
    "room": ["Bedroom"],
    "problem": ["Trapped", "Collapse"],
    "needs": ["Air", "Wall breach"],
}
UPRIGHT = (*PHONES, *TABLETS)


def test_commands_screens_keep_the_rules(devices, server, inspect):
    command = Command(devices.tablet())
    inspect(command, "home")
    command.start_incident()
    inspect(command, "empty board", fits=TABLETS)
    command.open_page("Leave incident")

    fire = working_fire(server).send()
    command.open_incident("214 Mill Street")
    inspect(command, "board", fits=TABLETS)
    command.open_crew("Engine 42")
    inspect(command, "crew sheet")
    command.choose("José Reyes")
    inspect(command, "person sheet")
    command.close_sheets()
    command.tap("Check in", command.actions)
    inspect(command, "check in")
    command.tap("Menu")
    inspect(command, "menu")
    command.choose("This incident")
    for page in ("Timeline", "Command and strategy", "Incident details", "Guideline card"):
        command.choose(page)
        inspect(command, page.lower())
        command.back()
    command.close_sheets()

    fire.mayday("Engine 42", "José Reyes", **REPORT)
    fire.send()
    command.acknowledge()
    command.do_next("Deploy")
    inspect(command, "mayday", fits=UPRIGHT, always_in_full=True)
    for size in TABLETS:
        expect_uncut(command, viewport(size), command.victim.locator(".lunar-line > small:first-of-type"))
    command.start_par()
    command.record_par("Tower 42")
    command.record_par("Engine 42")
    inspect(command, "mayday with par", fits=UPRIGHT)
    command.tap("Edit report")
    expect(command.button("Other", command.group("Needs"))).to_be_in_viewport(ratio=1)
    inspect(command, "report sheet")
    command.close_sheet()
    command.evacuate()
    inspect(command, "mayday evacuating", fits=("phone", *TABLETS))
    command.tap("Evacuation", command.actions)
    inspect(command, "evacuation sheet")


def test_a_tablet_shows_all_of_twelve_crews_and_fifty_people(devices, server, inspect):
    fire = big_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    inspect(command, "crowded board", fits=TABLETS)
    for crew in fire.crews:
        expect(command.crew(crew)).to_be_in_viewport(ratio=1)

    fire.mayday("Engine 101", "Alex Abernathy-Whitlock", **REPORT)
    fire.mayday()
    fire.send()
    expect(command.header).to_contain_text("2 MAYDAYS")
    command.start_par()
    command.acknowledge()
    fire.write("evacuation.ordered")
    fire.send()
    expect(command.button("Silence")).to_be_visible()
    inspect(command, "two maydays")
    expect_uncut(command, viewport("upright"), command.building.locator(".tile-warn .tile-note"))
    with resized(command, {"width": 768, "height": 1024}):
        inspect(command, "two maydays on a smaller tablet")


def test_the_phones_screens_keep_the_rules(devices, server, inspect):
    fire = working_fire(server).send()
    officer = Officer(devices.phone()).open_incident()
    inspect(officer, "choose crew")
    officer.take_crew("Engine 42")
    inspect(officer, "crew", fits=UPRIGHT)
    rit = RitLeader(devices.phone()).open_incident().take_crew("Rescue 84")
    inspect(rit, "rit stand by")
    fire.write("par.started", clears=[])
    fire.send()
    officer.tap("Reyes", officer.part("PAR"))
    inspect(officer, "crew par", fits=UPRIGHT)
    rit.tap("All 4")

    officer.device.relay.cut()
    officer.call_mayday()
    officer.report("Reyes", "Trapped", "Air")
    inspect(officer, "caller offline", fits=(*UPRIGHT, "sideways"), always_in_full=True)
    officer.tap("Answered")
    expect(officer.button("PASS is on")).to_be_visible()
    inspect(officer, "caller prompted", fits=(*UPRIGHT, "sideways"))
    officer.device.relay.restore()
    rit.tap("We are going in")
    inspect(rit, "rit go", fits=UPRIGHT)
    with resized(rit, SMALL_SIDEWAYS):
        inspect(rit, "rit go, sideways")

    fire.write("evacuation.ordered")
    fire.send()
    expect(officer.button("Received", officer.part("EVACUATE"))).to_be_visible()
    inspect(officer, "caller evacuating", fits=("phone", *TABLETS))
    officer.tap("PAR", officer.header)
    expect(officer.button("Received, coming out")).to_be_visible()
    inspect(officer, "evacuate", fits=(*UPRIGHT, "sideways"))

    fire.mayday("Tower 42", "Jo Moss")
    fire.send()
    expect(officer.alarm("J. Moss")).to_be_visible()
    expect(officer.delivery).to_be_visible()
    for size in (*map(viewport, (*PHONES, "sideways")), SMALL_SIDEWAYS):
        expect_in_view(officer, size, officer.page.get_by_role("button"))
    inspect(officer, "caller under two banners")


def test_the_dispatch_and_task_force_screens_keep_the_rules(devices, server, inspect):
    fire = house_fire(
        server, "lancaster", minutes=12, address="214 Mill Street", municipality="Ashby Township"
    )
    fire.mayday("Engine 42", "José Reyes", **REPORT)
    fire.write("task_force.requested", mode="event")
    fire.write("resources.requested", items=["Engine", "ALS unit"])
    fire.send()
    dispatcher = Dispatcher(devices.tablet()).sit_down()
    dispatcher.pick("214 Mill Street")
    inspect(dispatcher, "dispatch")
    expect_in_view(dispatcher, SMALL_SIDEWAYS, dispatcher.next)
    dispatcher.tap("Task force")
    dispatcher.choose("Rescue")
    inspect(dispatcher, "task force slot")
    dispatcher.choose("Rescue 84")
    inspect(dispatcher, "task force")
    dispatcher.choose("Medical plan")
    inspect(dispatcher, "medical plan")


def test_a_long_channel_name_is_read_to_its_end(devices, server):
    fire = house_fire(server, channel="County Fireground Tactical 12").send()
    command = Command(devices.tablet()).open_incident()
    rit = RitLeader(devices.phone()).open_incident().take_crew("Rescue 84")
    mayday = fire.mayday("Engine 42", "José Reyes")
    fire.write("traffic.ordered", mayday=mayday, order="move")
    fire.send()
    expect_uncut(rit, viewport("small"), rit.header.get_by_text("Stay on County"))
    subtitle = command.header.locator(".header-subtitle")
    expect(subtitle).to_contain_text("all other traffic on Fireground 4")
    for size in TABLETS:
        expect_uncut(command, viewport(size), subtitle)

    channel = "Countywide Interoperability Tactical 14"
    fire.write("mayday.reported", mayday=mayday, field="channel", values=[channel], clears=[])
    fire.send()
    for size in TABLETS:
        expect_in_view(command, viewport(size), subtitle.get_by_text(f"Switch to {channel}"))
