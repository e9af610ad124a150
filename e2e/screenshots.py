"""Takes the pictures in the docs, and the README's moving one, from the real app: `make screenshots`."""

import re
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image
from playwright.sync_api import expect

from e2e.actors import Command, Officer, RitLeader
from e2e.actors.training_officer import TrainingOfficer
from e2e.film import Film, few_colors, picture
from e2e.harness.devices import PHONE, TABLET
from e2e.scenes import big_fire, working_fire
from mayday._printing import papers
from mayday.department.profile import builtin

pytestmark = [pytest.mark.own_server, pytest.mark.installs_the_app]

FOLDER = Path(__file__).parents[1] / "docs" / "screenshots"
GAP = 20


def save(name, *pictures):
    width = sum(each.width + GAP for each in pictures) - GAP
    sheet = Image.new("RGB", (width, pictures[0].height), "#555")
    for at, each in enumerate(pictures):
        sheet.paste(each, (at * (each.width + GAP), 0))
    few_colors(sheet).save(FOLDER / f"{name}.png", optimize=True)


def two_story_house(server):
    fire = working_fire(server)
    fire.write("building.sized_up", 8, stories=2, basement=True)
    return fire.send()


def test_the_pocket_card_is_drawn():
    with pypdfium2.PdfDocument(papers.make("card", builtin("standard"))) as card:
        save("card", card[0].render(scale=1.25).to_pil())


def test_the_picture_of_the_guideline_editor_is_taken(devices):
    officer = TrainingOfficer(devices.tablet(join="admin"))
    officer.set_up("Guideline")
    officer.choose("Edit")
    officer.turn_to("Mayday steps")
    officer.tap("2. Deploy", officer.form)
    expect(officer.preview).to_contain_text("While nothing is known yet")
    save("guideline", picture(officer))


def test_the_pictures_are_taken(devices, server):
    fire = two_story_house(server)
    command = Command(devices.tablet()).open_incident()
    officer = Officer(devices.phone()).open_incident().take_crew("Engine 42")
    tower = Officer(devices.phone()).open_incident().take_crew("Tower 42")
    rit = RitLeader(devices.phone()).open_incident().take_crew("Rescue 84")
    expect(command.header).to_contain_text("4 devices")
    command.select("Engine 69")
    save("board", picture(command))
    command.done()

    officer.device.relay.cut()
    officer.call_mayday()
    officer.report("Reyes", "Trapped", "Air")
    calling = picture(officer)
    officer.device.relay.restore()
    command.acknowledge()
    officer.tap("PASS is on")
    command.report(Side="Side C", Room="Bedroom", Needs="Wall breach")
    command.do_next("Deploy")
    expect(rit.victim).to_contain_text("wall breach", ignore_case=True)
    going = picture(rit)
    for step in ("Traffic moved", "Start PAR"):
        command.do_next(step)
    for name in ("Capt Hale", "J. Moss"):
        tower.tap(name, tower.part("PAR"))
    counting = picture(tower)
    tower.answer_par("T. Moss")
    for crew in ("Engine 42", "Rescue 84", "Chief 42", "Medic 7"):
        command.record_par(crew)
    expect(command.par).to_contain_text("12 of 19")
    save("mayday", picture(command))

    fire.write("evacuation.ordered")
    fire.send()
    # Any blast of a later round: a busy machine could miss a single one.
    expect(tower.screen).to_contain_text(re.compile("Round [23] · blast"))
    save("phones", counting, calling, going, picture(tower))


def test_the_picture_of_many_victims_is_taken(devices, server):
    fire = big_fire(server, crews=12, people=40)
    for ago, crew, lost in ((4, "Engine 101", 3), (3, "Ladder 102", 2), (1, "Squad 103", 2)):
        first, *others = fire.crews[crew][-lost:]
        mayday = fire.mayday(crew, first, ago)
        for person in others:
            fire.write("victim.named", ago, mayday=mayday, person=person, additional=True)
    fire.mayday(count=["2"], place=["Basement"])
    fire.send()
    command = Command(devices.tablet()).open_incident()
    for _ in range(4):
        command.acknowledge()
    command.do_next("Deploy")
    command.button("Located").first.click()
    expect(command.part("Head count")).to_contain_text("9 missing")
    save("many", picture(command))


def test_a_mayday_is_filmed_from_phone_to_tablet(devices, server):
    two_story_house(server)
    command = Command(devices.tablet()).open_incident()
    phone = devices.phone(viewport=PHONE | {"height": TABLET["height"]})
    officer = Officer(phone).open_incident().take_crew("Engine 42")
    expect(command.header).to_contain_text("2 devices")
    film = Film({"Engine 42’s officer": officer, "Command": command})

    film.caption = "A firefighter is trapped. The officer taps MAYDAY."
    film.show(1800)
    film.tap(officer, officer.mayday_button)

    film.caption = "Command’s tablet sounds the alarm."
    expect(command.alarm("MAYDAY")).to_contain_text("Engine 42")
    expect(officer.delivery).to_contain_text("Seen by command.")
    film.show(1900)

    film.caption = "Who, and what is wrong: one tap each."
    for choice in ("Reyes", "Trapped"):
        film.tap(officer, officer.button(choice, officer.screen))
        expect(command.victim).to_contain_text(choice)
    film.show(1300)

    film.caption = "Command acknowledges, and the phone says so."
    film.tap(command, command.button("Acknowledge", command.next))
    expect(officer.delivery).to_contain_text("Command acknowledged.")
    film.show(2300)

    film.caption = "The board gives the next step: send in the rescue team."
    film.tap(command, command.button("Deploy", command.next))
    expect(officer.delivery).to_contain_text("Rescue 84 is coming")
    film.show(1900)

    film.caption = "Reyes is located, but still counts as missing…"
    film.tap(command, command.button("Located", command.missing("Reyes")))
    expect(command.missing("Reyes")).to_contain_text("Located, not out")
    film.show(1600)

    film.caption = "…until he is out."
    film.tap(command, command.button("Out", command.missing("Reyes")))
    expect(command.part("Head count")).to_contain_text("0 missing")
    film.show(2400)
    film.save(FOLDER / "mayday.gif")
