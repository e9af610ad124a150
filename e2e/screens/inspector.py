"""Holds a screen to the rules that can be measured, at every size and in both themes.

A plain run takes most screens at two sizes, their device's and the smallest, and in the night theme.
"""

import os
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

from tests.matrix import FULL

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
SMALL_SIDEWAYS = {"width": 640, "height": 360}
LARGE_TEXT = {"small-150": ("small", 24), "phone-200": ("phone", 32), "tablet-200": ("tablet", 32)}
"""The reader's own font size, in px. Such a screen may scroll, but must keep every other rule."""
USUAL_TEXT_PX = 16
PHONES = ("small", "phone")
TABLETS = ("upright", "tablet")

# Command's screen is drawn anew for the room that it has, a frame or two after that changes.
# Before that, a screen follows the opening or closing of a sheet with a lag, which ends when `inert` changes.
UNTIL_REDRAWN = """async () => {
  const lags = () => !document.querySelector(".sheet") !== !document.querySelector("main[inert]");
  for (let frame = 0; lags(); frame++) {
    if (frame > 1800) throw new Error("The screen must be inert under a sheet, and only there.");
    await new Promise(requestAnimationFrame);
  }
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}"""

# A selection lapses when nobody touches the screen, and an inspection can take that long.
STILL_HERE = '() => dispatchEvent(new Event("pointerdown"))'

OUT_OF_VIEW = """async (all) => {
  const seen = await new Promise((resolve) => {
    const observer = new IntersectionObserver(resolve);
    for (const each of all) observer.observe(each);
  });
  return seen.filter((each) => each.intersectionRatio < 0.98).map(({ target }) => target.textContent);
}"""

# Letters reach a little beyond lines that are set close.
CUT_SHORT = """(all) => all
  .filter((each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight + 5)
  .map((each) => each.textContent)"""

RUN_AXE = """async (theme) => {
  dispatchEvent(new Event("pointerdown"));
  document.documentElement.dataset.theme = theme;
  const contrast = { type: "rule", values: ["color-contrast", "color-contrast-enhanced"] };
  const rules = { "color-contrast-enhanced": { enabled: true } };
  const options = theme === "day" ? { runOnly: contrast } : { rules };
  const { violations } = await axe.run({ ...options, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}: ${id}: ${html}`));
}"""


def viewport(size):
    return dict(zip(("width", "height"), SIZES[size], strict=True))


@contextmanager
def resized(user, size):
    own = user.page.viewport_size
    user.page.set_viewport_size(size)
    user.page.evaluate(UNTIL_REDRAWN)
    yield
    user.page.set_viewport_size(own)


def expect_in_view(user, size, locator):
    """Each that it finds shows whole, with no scrolling."""
    with resized(user, size):
        expect(locator.first).to_be_visible()
        hidden = locator.evaluate_all(OUT_OF_VIEW)
        assert not hidden, f"{hidden} at {size}"


def expect_uncut(user, size, locator):
    """None of their words are lost to an ellipsis."""
    with resized(user, size):
        expect(locator.first).to_be_visible()
        cut = locator.evaluate_all(CUT_SHORT)
        assert not cut, f"{cut} at {size}"


def set_text_size(browser, page, text_px):
    """As the browser's own setting does, which media queries follow too."""
    browser.send("Page.setFontSizes", {"fontSizes": {"standard": text_px}})
    assert page.evaluate("getComputedStyle(document.documentElement).fontSize") == f"{text_px}px"


def keep(name, content):
    """Keeps a file beside the screenshots, to be read by eye."""
    if folder := os.environ.get("SCREENSHOTS"):
        (Path(folder) / name.replace(" ", "-")).write_bytes(content)


class Inspector:
    """With SCREENSHOTS set to a folder, it also keeps a picture of everything that it inspects."""

    def __init__(self):
        self.faults = []
        self._mayday_at = {}

    def inspect(self, user, name, fits=(), always_in_full=False):
        """`fits` names the sizes at which this is an emergency screen, which must not need scrolling."""
        in_full = FULL or always_in_full or os.environ.get("SCREENSHOTS")
        page = user.page
        own_size = page.viewport_size
        own = [size for size in SIZES if viewport(size) == own_size]
        if not own:
            self._measure(page, name, "{width} by {height}".format(**own_size), fits)
        for size in SIZES if in_full else dict.fromkeys(["small", *own]):
            page.set_viewport_size(viewport(size))
            self._measure(page, name, size, fits)
        if in_full:
            self._measure_large_text(page, name, fits)
        page.set_viewport_size(own_size)

        if not page.evaluate("'axe' in window"):
            page.evaluate(AXE.read_text())
        if in_full:
            self.faults += [f"{name}, {fault}" for fault in page.evaluate(RUN_AXE, "day")]
            self._keep(page, f"{name}-day")
        self.faults += [f"{name}, {fault}" for fault in page.evaluate(RUN_AXE, "night")]

    def _measure_large_text(self, page, name, fits):
        browser = page.context.new_cdp_session(page)
        for size, (screen, text_px) in LARGE_TEXT.items():
            page.set_viewport_size(viewport(screen))
            set_text_size(browser, page, text_px)
            self._measure(page, name, size, fits)
        set_text_size(browser, page, USUAL_TEXT_PX)
        browser.detach()

    def _measure(self, page, name, size, fits):
        page.evaluate(STILL_HERE)
        page.evaluate(UNTIL_REDRAWN)
        found = page.evaluate(MEASURE, {"fits": size in fits})
        if self._mayday_at.setdefault(size, found["mayday"]) != found["mayday"]:
            found["faults"].append("MAYDAY has moved")
        self.faults += [f"{name}, {size}: {fault}" for fault in found["faults"]]
        self._keep(page, f"{name}-{size}")

    @staticmethod
    def _keep(page, name):
        if folder := os.environ.get("SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{name.replace(' ', '-')}.png")
