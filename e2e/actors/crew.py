from e2e.actors.user import User


class Officer(User):
    """A crew officer, on a phone."""

    view = "Crew officer"

    @property
    def delivery(self):
        return self.part("Delivery")

    @property
    def words(self):
        return self.part("Say on the radio")

    @property
    def next(self):
        return self.part("Next")

    def floor(self, name):
        """A line of the small building."""
        floors = self.screen.get_by_role("list", name="Floors").get_by_role("listitem")
        return floors.filter(has=self.page.get_by_text(name, exact=True))

    def check_in(self, unit, names=(), aboard=None, department=None):
        self.tap("Check in my crew")
        self.fill_in_check_in(unit, names, aboard, department)
        return self

    def take_crew(self, name):
        self.tap(name, self.screen)
        return self

    def go_in(self, side):
        self.tap("Going in")
        self.choose(side)

    def come_out(self):
        self.tap("We’re out")

    def report(self, *choices):
        for choice in choices:
            self.tap(choice, self.screen)

    def answer_par(self, *seen):
        for name in seen:
            self.tap(name, self.part("PAR"))
        self.tap("Report", self.part("PAR"))

    def confirm_evacuation(self):
        self.tap("Received")


class RitLeader(Officer):
    view = "RIT leader"
