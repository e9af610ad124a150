"""What a scenario file may say. Loading fills in every default, so a drill's copy stands on its own."""

from typing import Any

from marshmallow import Schema, fields, validate

from mayday.events.base import described
from mayday.guidelines.schema import choice, number, rows, switch, word_list, words

FORMAT = 1
LONGEST_PAUSE_S = 1800

DEEDS = ("trouble", "mayday", "pass", "enter", "exit")
#: What a beat can wait for, and how the debrief names it if it never came.
AWAITED = {
    "mayday": "A Mayday on the board for everyone in trouble",
    "acknowledge": "An acknowledgment of each Mayday",
    "deploy": "A crew sent to the rescue",
    "par": "A PAR",
    "evacuation": "An order to evacuate",
    "located": "Everyone in trouble found",
    "out": "Everyone in trouble out",
    "mayday_ended": "An end to each Mayday",
}


def seconds(about: str, default: int) -> fields.Integer:
    return number(about, default, 0, LONGEST_PAUSE_S)


def entries(schema: type[Schema], about: str, most: int) -> fields.List[Any]:
    return fields.List(
        fields.Nested(schema), required=True, validate=validate.Length(1, most), metadata=described(about)
    )


class Crew(Schema):
    """A crew that is on the board when the drill starts."""

    name = words("Its name on the radio.")
    people = fields.List(
        fields.String(validate=validate.Length(min=1)),
        required=True,
        validate=validate.Length(1, 12),
        metadata=described("Their names, officer first. A name may start with a rank."),
    )
    assignment = words("Its task. With none, it is in staging.", "")
    place = words("Where it works.", "")
    in_by = words("The side that it went in by. With none, it is outside.", "")
    rit = switch("It stands by as the rapid intervention team.", False)


class Victim(Schema):
    """Someone who gets into trouble, and how their rescue goes."""

    name = words("The name, exactly as in the crew.")
    place = words("Where they really are.")
    side = words("On which side.", "")
    problem = words("What is wrong.", "Trapped")
    needs = word_list("What they need.", "Air")
    air = words("What they say of their air.", "half a cylinder")
    search_s = seconds("Seconds from a crew being sent until it finds them.", 45)
    found = words("What that crew says then.", "Command, {unit}: we have found {name}, {location}.")
    removal_s = seconds("Seconds from being found until they are out.", 30)
    out = words("What that crew says then.", "Command, {unit}: {name} is out, and with EMS.")
    alone_s = seconds("Seconds in trouble after which, if no crew is searching, they get out.", 240)
    escaped = words("What their own crew says then.", "Command, {unit}: {name} got out alone.")


class Beat(Schema):
    """One thing that happens. Beats are played in order."""

    wait_for = choice("What must happen first.", "nothing", *AWAITED)
    patience_s = seconds("Seconds after which the beat is played anyway.", 90)
    remind = words("What the speaker says when half the patience is gone.", "")
    after_s = seconds("Seconds after the beat before, or after what was waited for.", 0)
    speaker = words("A crew, `Dispatch`, or any other voice.", "")
    say = words("The words on the radio.", "")
    do = choice("What happens with them.", "nothing", *DEEDS)
    victim = words("Whom the beat is about. Default: the last one in trouble.", "")


class Scenario(Schema):
    """A drill's script."""

    format = fields.Integer(
        strict=True,
        load_default=FORMAT,
        validate=validate.Equal(FORMAT, error="This version reads format {other} only. Update Mayday Board."),
        metadata=described("The version of this file format."),
    )
    title = words("Its name in the list of drills, and in the debrief.")
    about = words("What it trains.", "")
    address = words("The invented place, which names the incident.")
    briefing = words("What the trainee is told at the start.")
    crews = entries(Crew, "The crews.", 30)
    victims = rows(Victim, "Those who get into trouble.")
    beats = entries(Beat, "What happens.", 200)
