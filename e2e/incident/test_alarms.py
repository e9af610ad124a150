from playwright.sync_api import expect

from e2e.actors import Command, Officer
from e2e.scenes import Fire, house_fire

# Counts the wake locks that are held.
WATCH_WAKE_LOCK = """
let held = 0;
const note = (change) => { document.documentElement.dataset.awake = held += change; };
navigator.wakeLock.request = async () => (note(1), { release: async () => note(-1) });
"""


def test_a_mayday_reaches_the_whole_department_and_a_crew_at_another_fire_only_sees_it(devices, server):
    house_fire(server).send()
    Fire(server, name="9 Quarry Road").send()
    idle = Officer(devices.phone())
    idle.header.click()  # a browser plays nothing before the first tap
    elsewhere = Officer(devices.phone()).open_incident("9 Quarry Road")
    Officer(devices.phone()).open_incident("214 Mill Street").take_crew("Engine 42").call_mayday()

    for user in (idle, elsewhere):
        expect(user.alarm("MAYDAY")).to_contain_text("At 214 Mill Street")
    idle.expect_to_hear("mayday")
    assert idle.page.evaluate("window.felt") > 0
    assert elsewhere.sounds() == set()
    idle.tap("Silence")
    expect(idle.alarm("MAYDAY")).to_be_visible()


def test_command_alarms_until_it_acknowledges_and_a_phone_inside_only_briefly(devices, server):
    fire = house_fire(server).send()
    command = Command(devices.tablet(start=False))
    inside = Officer(devices.phone(start=False))
    for user in (command, inside):
        user.page.clock.install()
        user.device.join(server.invite())
        user.open_incident()
    inside.take_crew("Tower 42")
    fire.mayday("Engine 42", "José Reyes")
    fire.send()

    def notes_in_ten_seconds(user):
        user.page.clock.run_for(5000)
        before = user.page.evaluate("window.heard.length")
        user.page.clock.run_for(5000)
        return user.page.evaluate("window.heard.length") - before

    for user in (command, inside):
        user.expect_to_hear("mayday")
    assert notes_in_ten_seconds(inside) == 0
    assert notes_in_ten_seconds(command) > 0
    expect(command.button("Silence")).to_have_count(0)
    command.acknowledge()
    assert notes_in_ten_seconds(command) == 0


def test_mayday_and_evacuation_both_sound_and_both_show(devices, server):
    fire = house_fire(server).crew("Engine 69", ["Mo Diaz"]).send()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 69")
    fire.mayday("Engine 42", "José Reyes", ago=1)
    fire.write("evacuation.ordered", 1)
    fire.send()
    for alarm, sound in (("MAYDAY", "mayday"), ("EVACUATE", "evacuation")):
        expect(officer.alarm(alarm)).to_be_in_viewport(ratio=1)
        officer.expect_to_hear(sound)


def test_going_back_in_during_an_evacuation_alarms_command(devices, server):
    house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    command.evacuate()
    officer.confirm_evacuation()
    officer.come_out()
    officer.go_in("Side B")
    expect(command.alarm("EVACUATE")).to_contain_text("WENT BACK IN: Lt Okafor, Reyes, Lind")
    command.expect_to_hear("evacuation")


def test_the_screen_stays_awake_while_an_incident_is_open(devices):
    command = Command(devices.tablet())
    command.page.evaluate(f"() => {{ {WATCH_WAKE_LOCK} }}")
    command.start_incident()
    expect(command.page.locator("html")).to_have_attribute("data-awake", "1")
    command.close_incident()
    expect(command.page.locator("html")).to_have_attribute("data-awake", "0")


def test_an_overdue_par_shows_on_every_command_screen_and_survives_a_reload(devices, server):
    fire = house_fire(server, minutes=25).send()
    tablet, phone = Command(devices.tablet()).open_incident(), Command(devices.phone()).open_incident()
    tablet.page.reload()
    expect(tablet.part("PAR timer")).to_contain_text("PAR overdue 2:")
    tablet.open_crew("Engine 42")
    for command in (tablet, phone):
        expect(command.button("Start PAR", command.actions)).to_contain_text("overdue")

    fire.mayday("Engine 42", ago=2)
    fire.send()
    expect(phone.next).to_contain_text("Acknowledge")
    expect(phone.button("Start PAR", phone.actions)).to_contain_text("overdue")


def test_an_alarm_does_not_clear_what_is_being_typed(devices, server):
    fire = house_fire(server).send()
    command = Command(devices.tablet()).open_incident()
    command.tap("Check in", command.actions)
    command.type("Unit", "Engine 6")
    fire.mayday("Engine 42", "José Reyes")
    fire.send()
    expect(command.alarm("MAYDAY")).to_be_in_viewport()
    expect(command.sheet.get_by_label("Unit", exact=True)).to_have_value("Engine 6")
