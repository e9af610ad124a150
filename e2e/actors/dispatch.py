from e2e.actors.user import User


class Dispatcher(User):
    """A dispatcher, at a desk."""

    view = "Dispatch"

    @property
    def next(self):
        return self.part("Next")

    def sit_down(self):
        self.open_page("Dispatch desk")
        return self

    def pick(self, incident):
        self.tap(incident, self.screen.get_by_role("group", name="Open incidents"))

    def do_next(self, words):
        self.tap(words, self.next)
