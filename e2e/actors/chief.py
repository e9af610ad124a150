from playwright.sync_api import expect

from e2e.actors.command import Command


class Chief(Command):
    """An admin, who sets the station up and then takes command."""

    def set_up(self, step):
        self.open_page("Station setup")
        self.choose(step)

    def save(self):
        """Waits until the server has it, which closes the form."""
        button = self.button("Save", self.sheet).element_handle()
        button.click()
        button.wait_for_element_state("hidden")

    def set_option(self, label, option):
        self.sheet.get_by_role("combobox", name=label).select_option(label=option)

    def import_roster(self, file):
        self.set_up("Import a roster")
        self.sheet.get_by_label("Choose a file").set_input_files(file)
        self.finish_import()
        self.close_sheets()

    def finish_import(self):
        self.choose("Import")
        expect(self.sheet).to_contain_text("Imported")
        self.choose("Done")

    def download(self, words):
        with self.page.expect_download() as started:
            self.choose(words)
        return started.value.path().read_bytes()

    def shown_code(self):
        return self.group("Code").inner_text()
