"""Holds a screen to the rules that can be measured, at every size and in both themes."""

import os
from pathlib import Path

HERE = Path(__file__).parent
MEASURE = (HERE / "measure.js").read_text().strip().removesuffix(";")
AXE = HERE.parents[1] / "web" / "node_modules" / "axe-core" / "axe.min.js"

SIZES = {
    "small": (360, 640),
    "phone": (390, 780),
    "sideways": (780, 360),
    "upright": (820, 1180),
    "tablet": (1180, 820),
}
PHONES = ("small", "phone")
TABLETS = ("upright", "tablet")

RUN_AXE = """async (theme) => {
  document.documentElement.dataset.theme = theme;
  const contrast = { type: "rule", values: ["color-contrast-enhanced"] };
  const rules = { "color-contrast-enhanced": { enabled: true } };
  const options = theme === "day" ? { runOnly: contrast } : { rules };
  const { violations } = await axe.run({ ...options, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}: ${id}: ${html}`));
}"""


class Inspector:
    """With SCREENSHOTS set to a folder, it also keeps a picture of everything that it inspects."""

    def __init__(self):
        self.faults = []
        self._mayday_at = {}

    def inspect(self, user, name, fits=()):
        """`fits` names the sizes at which this is an emergency screen, which must not need scrolling."""
        page = user.page
        own_size = page.viewport_size
        for size, (width, height) in SIZES.items():
            page.set_viewport_size({"width": width, "height": height})
            found = page.evaluate(MEASURE, {"fits": size in fits})
            if self._mayday_at.setdefault(size, found["mayday"]) != found["mayday"]:
                found["faults"].append("MAYDAY has moved")
            self.faults += [f"{name}, {size}: {fault}" for fault in found["faults"]]
            self._keep(page, f"{name}-{size}")
        page.set_viewport_size(own_size)

        if not page.evaluate("'axe' in window"):
            page.evaluate(AXE.read_text())
        self.faults += [f"{name}, {fault}" for fault in page.evaluate(RUN_AXE, "day")]
        self._keep(page, f"{name}-day")
        self.faults += [f"{name}, {fault}" for fault in page.evaluate(RUN_AXE, "night")]

    @staticmethod
    def _keep(page, name):
        if folder := os.environ.get("SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{name.replace(' ', '-')}.png")
