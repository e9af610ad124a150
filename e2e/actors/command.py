from playwright.sync_api import expect

from e2e.actors.user import User


class Command(User):
    """The incident commander, on a tablet."""

    view = "Command"

    @property
    def next(self):
        return self.part("Next")

    @property
    def victim(self):
        return self.part("In trouble")

    @property
    def par(self):
        return self.screen.get_by_role("region", name="PAR", exact=True)

    @property
    def actions(self):
        return self.page.get_by_role("navigation", name="Actions")

    def crew(self, name):
        return self.button(name, self.part("Hazard zone").or_(self.part("Outside")))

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

    def order(self, crew, **orders):
        self.crew(crew).click()
        self._give_orders(**orders)

    def _give_orders(self, assignment=None, place=None, in_by=None, out=False):
        for group, choice in (("Assignment", assignment), ("Place", place), ("Going in by", in_by)):
            if choice:
                self.choose(choice, group)
        if out:
            self.choose("Crew is out")
        self.close_sheet()

    def do_next(self, words):
        self.tap(words, self.next)

    def acknowledge(self):
        self.do_next("Acknowledge")

    def do_step(self, words):
        """Does one of the guideline's steps out of its turn."""
        self.tap("All steps")
        self.choose(words)
        self.close_sheet()

    def name_victim(self, name):
        self.tap("Who is it?", self.victim)
        self.choose(name)

    def report(self, **fields):
        """Such as `Where="Basement"`; an underscore in a field's name is a space."""
        self.tap("Edit report", self.victim)
        for group, choice in fields.items():
            self.choose(choice, group.replace("_", " "))
        self.close_sheet()

    def start_par(self):
        self.tap("Start PAR", self.actions)

    def record_par(self, crew):
        self.par.get_by_role("button", name=f": {crew}").first.click()

    def record_short_par(self, crew, seen):
        self.par.get_by_role("button", name=f": {crew}").last.click()
        for name in seen:
            self.choose(name)
        self.choose("Report")

    def evacuate(self):
        self.hold("Evacuate", self.actions)

    def end_mayday(self):
        self.hold("End Mayday", self.next)

    def close_incident(self):
        self.tap("Menu", self.header)
        self.hold("Close incident", self.sheet)

    def expect_counts(self, inside, outside, missing=0):
        text = f"{inside} inside{outside} outside{missing} missing"
        expect(self.part("Head count")).to_contain_text(text)
