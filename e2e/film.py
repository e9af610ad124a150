"""A moving picture of devices side by side. Each frame is a screenshot of the real app, under a caption."""

from io import BytesIO
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont
from playwright.sync_api import expect

FONT = (
    Path(__file__).parents[1]
    / "web/node_modules/@fontsource-variable/atkinson-hyperlegible-next/files"
    / "atkinson-hyperlegible-next-latin-wght-normal.woff2"
)
BACKGROUND, INK, FINGER = "#3b424c", "#ffffff", "#4cc9ff"
GAP, CAPTION_HEIGHT, LABEL_HEIGHT = 20, 76, 48
TAP_MS = 700


def picture(user):
    expect(user.header).not_to_contain_text("Tap for sound")
    user.page.evaluate("document.fonts.ready.then(() => true)")
    return Image.open(BytesIO(user.page.screenshot(animations="disabled"))).convert("RGB")


class Film:
    def __init__(self, cast):
        """`cast` gives each user by the label under their device, from left to right."""
        self.cast, self.caption = cast, ""
        self._frames, self._durations_ms = [], []

    def show(self, duration_ms):
        self._add(duration_ms, {user: picture(user) for user in self.cast.values()})

    def tap(self, user, button):
        """Shows where the finger lands, and then taps."""
        button.click(trial=True)
        pictures = {each: picture(each) for each in self.cast.values()}
        x, y, width, height = (button.bounding_box()[key] for key in ("x", "y", "width", "height"))
        ring = (x - 7, y - 7, x + width + 7, y + height + 7)
        ImageDraw.Draw(pictures[user]).rounded_rectangle(ring, radius=16, outline=FINGER, width=8)
        self._add(TAP_MS, pictures)
        button.click()

    def save(self, path):
        # With one palette for all frames, a GIF stores only what changes.
        width, height = self._frames[0].size
        reel = Image.new("RGB", (width, height * len(self._frames)))
        for at, frame in enumerate(self._frames):
            reel.paste(frame, (0, at * height))
        reel = few_colors(reel)
        first, *rest = (reel.crop((0, top, width, top + height)) for top in range(0, reel.height, height))
        first.save(path, save_all=True, append_images=rest, duration=self._durations_ms, loop=0)

    def _add(self, duration_ms, pictures):
        width = GAP + sum(each.width + GAP for each in pictures.values())
        bottom = CAPTION_HEIGHT + max(each.height for each in pictures.values())
        frame = Image.new("RGB", (width, bottom + LABEL_HEIGHT), BACKGROUND)
        write(frame, self.caption, (width / 2, CAPTION_HEIGHT / 2), size=38)
        left = GAP
        for label, user in self.cast.items():
            frame.paste(pictures[user], (left, CAPTION_HEIGHT))
            write(frame, label, (left + pictures[user].width / 2, bottom + LABEL_HEIGHT / 2), size=26)
            left += pictures[user].width + GAP
        self._frames.append(frame)
        self._durations_ms.append(duration_ms)
        # So that the clocks on the screens keep pace with the film.
        next(iter(pictures)).page.wait_for_timeout(duration_ms)


def few_colors(image):
    return image.quantize(128, Image.Quantize.FASTOCTREE)


def write(image, text, middle, size):
    font = ImageFont.truetype(FONT, size)
    font.set_variation_by_axes([700])
    ImageDraw.Draw(image).text(middle, text, INK, font, anchor="mm")
