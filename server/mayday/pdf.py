"""What every PDF shares: its font, its paper and its properties."""

import io
from functools import cache
from typing import IO, Any, cast

from reportlab.lib.pagesizes import LETTER
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

PAPER = LETTER
REGULAR = "NotoSans"
BOLD = "NotoSans-Bold"


@cache
def load_fonts() -> None:
    """PDF's own fonts lack "O’Brien" and "Nguyễn". Noto Sans has all of Latin, Greek and Cyrillic."""
    import pymupdf_fonts

    for name, packaged in ((REGULAR, "notos"), (BOLD, "notosbo")):
        pdfmetrics.registerFont(TTFont(name, io.BytesIO(pymupdf_fonts.myfont(packaged))))
    pdfmetrics.registerFontFamily(REGULAR, normal=REGULAR, bold=BOLD, italic=REGULAR, boldItalic=BOLD)


@cache
def _glyphs() -> set[int]:
    """The characters that the font has."""
    load_fonts()
    return set(cast(Any, pdfmetrics.getFont(REGULAR)).face.charToGlyph)


def new_canvas(file: IO[bytes], title: str) -> Canvas:
    load_fonts()
    canvas = Canvas(file, pagesize=PAPER, lang="en-US")
    canvas.setTitle(title)
    canvas.setCreator("Mayday Board")
    return canvas


def fit(text: str, font: str, size_pt: float, least_pt: float, width_pt: float) -> tuple[str, float]:
    """The text and its size on one line: smaller if it is too wide, and then cut short."""
    size_pt = max(least_pt, min(size_pt, width_pt / (pdfmetrics.stringWidth(text, font, 1) or 1)))
    while round(pdfmetrics.stringWidth(text, font, size_pt), 2) > round(width_pt, 2):
        text = f"{text.removesuffix('…')[:-1]}…"
    return text, size_pt
