import re

from playwright.sync_api import expect

from e2e.actors.user import User, starting

# What a crew's panel shows once it is on that purpose.
PURPOSE_SIGNS = {
    "Orders": "Other task",
    "Roll call": re.compile(r"^Report \d"),
    "In trouble": "is in trouble?",
}


class Command(User):
    """The incident commander, on a tablet or a phone."""

    view = "Command"

    @property
    def next(self):
        return self.part("Next")

    @property
    def victim(self):
        """The list of the missing, with the report that is on show."""
        return self.part("In trouble")

    @property
    def building(self):
        return self.part("Building")

    @property
    def panel(self):
        """Of the crew or victim that is selected."""
        return self.part("Selected")

    @property
    def actions(self):
        return self.page.get_by_role("navigation", name="Actions")

    @property
    def par(self):
        """The button that counts a PAR while it runs."""
        return self.button("PAR", self.actions)

    def floor(self, name):
        return self.building.get_by_role("group", name=name, exact=True)

    def tile(self, crew):
        """The crew with its answer to a PAR or an evacuation."""
        return self.building.get_by_role("group", name=crew, exact=True)

    def crew(self, name):
        return self.tile(name).get_by_role("button").first

    def missing(self, name):
        rows = self.page.get_by_role("list", name="Missing").get_by_role("listitem")
        return rows.filter(has=self.page.get_by_role("button", name=starting(name)))

    def pick(self, words, group=None):
        """Taps a button on the panel of whatever is selected."""
        self.tap(words, self.panel.get_by_role("group", name=group) if group else self.panel)

    def done(self):
        self.pick("Done")

    def start_incident(self, name=None):
        self.tap("Start an incident")
        if name:
            self.describe(Name=name)
        return self

    def describe(self, **details):
        self.open_page("Incident details")
        for label, text in details.items():
            self.type(label, text)
        self.close_sheets()

    def check_in(self, unit, names=(), aboard=None, department=None, **orders):
        self.tap("Check in", self.actions)
        self.fill_in_check_in(unit, names, aboard, department)
        self._give_orders(**orders)

    def select(self, crew, purpose=None):
        """`purpose` is Orders, Roll call or In trouble, for when the panel may open on another."""
        self.crew(crew).click()
        expect(self.panel.get_by_role("heading", name=crew, exact=True)).to_be_visible()
        if purpose:
            switch = self.button(purpose, self.panel)
            expect(switch.or_(self.panel.get_by_text(PURPOSE_SIGNS[purpose]))).to_be_visible()
            if switch.count():
                switch.click()

    def open_crew(self, crew):
        """Opens its sheet."""
        self.select(crew)
        self.panel.get_by_role("button", name="More", exact=True).click()

    def order(self, crew, **orders):
        self.select(crew, "Orders")
        self._give_orders(**orders)

    def _give_orders(self, assignment=None, place=None, in_by=None, out=False):
        """A place in the hazard zone marks the crew in. A side as its place is where it stands outside."""
        if assignment:
            self._choose_task(assignment)
        if place and place.startswith("Side"):
            self.pick(place, "Stands at")
        elif place or in_by:
            self.tap_place(place or "Division 1")
        if in_by:
            self.pick(in_by, "Went in by")
        if out:
            self.tap_place("Outside")
        self.done()

    def _choose_task(self, task):
        expect(self.button("Other task", self.panel)).to_be_visible()
        if self.button(task, self.panel).count():
            self.pick(task, "Assignment")
        else:
            self.pick("Other task")
            self.choose(task)

    def tap_place(self, place):
        """For the crew or victim that is selected. A floor that is folded away takes a tap more."""
        target = self.button(place, self.screen)
        more = self.button("Other place", self.panel).or_(self.button("More…", self.panel))
        expect(target.or_(more).first).to_be_visible()
        if not target.count():
            more.click()
            target = self.button(place, self.sheet)
        target.first.click()

    def do_next(self, words):
        self.tap(words, self.next)

    def acknowledge(self):
        self.do_next("Acknowledge")

    def do_step(self, words):
        """Does one of the guideline's steps out of its turn."""
        self.tap("All steps")
        self.choose(words)
        self.close_sheet()

    def name_victim(self, name, crew=None):
        """With `crew`, on the building. Without, from the list of everyone."""
        if crew:
            self.select(crew, "In trouble")
            self.pick(name)
        else:
            self.tap("Edit report", self.victim)
            self.sheet.get_by_role("button", name=name, exact=True).first.click()
            self.close_sheet()

    def open_victim(self, name):
        self.missing(name).first.get_by_role("button").first.click()

    def report(self, **fields):
        """Such as `Where="Basement"`; an underscore in a field's name is a space."""
        self.tap("Edit report", self.victim)
        for group, choice in fields.items():
            self.choose(choice, group.replace("_", " "))
        self.close_sheet()

    def start_par(self):
        self.tap("Start PAR", self.actions)

    def record_par(self, crew):
        """Everyone who is not known to be missing."""
        self.tile(crew).get_by_role("button", name=re.compile(r"^(All|\d+ of) \d+: ")).click()

    def record_short_par(self, crew, seen):
        self.select(crew, "Roll call")
        for name in seen:
            self.pick(name)
        self.pick("Report")

    def evacuate(self):
        self.hold("Evacuate", self.actions)

    def record_heard(self, crew):
        """The crew has confirmed the evacuation by radio."""
        self.select(crew)
        self.pick("Heard it")
        self.done()

    def count_out(self, crew):
        """In an evacuation."""
        self.tap("Out", self.tile(crew))

    def end_mayday(self):
        self.hold("End Mayday", self.next)

    def close_incident(self):
        self.tap("Menu", self.header)
        self.hold("Close incident", self.sheet)

    def expect_counts(self, inside, outside, missing=0):
        text = f"{inside} inside{outside} outside{missing} missing"
        expect(self.part("Head count")).to_contain_text(text)
