from e2e.actors.command import Command

# Stands in for the device's speech, which a browser with no sound card lacks. One voice is remote.
VOICES = """
window.said = [];
window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
speechSynthesis.getVoices = () => [
  { name: "Remote", lang: "en-US", localService: false, default: true },
  { name: "Local", lang: "en-US", localService: true },
];
speechSynthesis.speak = ({ text, voice }) => window.said.push(`${voice.name}: ${text}`);
speechSynthesis.cancel = () => window.said.push("(cut off)");
"""


class Trainee(Command):
    """Command, in a drill."""

    def __init__(self, device):
        super().__init__(device)
        self.page.evaluate(f"() => {{ {VOICES} }}")

    @property
    def banner(self):
        return self.part("DRILL")

    def said(self):
        return self.page.evaluate("window.said")

    def debrief_row(self, name):
        """Its cells: the trainee's time, then what it is held against."""
        heading = self.page.get_by_role("rowheader", name=name, exact=True)
        return self.sheet.get_by_role("row").filter(has=heading).get_by_role("cell")
