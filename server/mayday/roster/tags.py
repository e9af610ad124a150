"""Printed name tags and unit passports, ten to a sheet of business cards."""

import io
from typing import NamedTuple

import segno
from reportlab.lib.units import inch
from reportlab.pdfgen.canvas import Canvas

from mayday import pdf
from mayday.errors import Refusal
from mayday.roster.matching import Roster

MOST_TAGS = 2000

_WIDTH, _HEIGHT = 3.5 * inch, 2 * inch
_ACROSS, _DOWN = 2, 5
_PADDING = 0.18 * inch
_CODE_SIDE = 1.3 * inch
# Any more, and the code would be too fine to scan.
_LONGEST_CODED_TEXT_BYTES = 32


class Card(NamedTuple):
    code: str
    #: Above, in large letters, and below.
    lines: tuple[str, str, str]
    footer: str
    is_passport: bool = False


def code_for(kind: str, listed_id: str, *texts: str) -> str:
    """Format 1, read by web/src/station/tagCode.ts: MB1, P or U, the id, then tab-separated texts in hex.

    It has only digits and capitals, which a keyboard-style scanner types alike in most layouts. The texts
    let a device that lacks this roster, such as a neighbor's, still put a name on its board.
    """
    cut = (text.encode()[:_LONGEST_CODED_TEXT_BYTES].decode(errors="ignore") for text in texts)
    described = "\t".join(cut).encode().hex()
    return f"MB1{kind}{listed_id.replace('-', '')}{described}".upper()


def _unprintable(names: list[str]) -> list[str]:
    return [name for name in names if not _can_print(name)]


def _can_print(text: str) -> bool:
    """Only letters count: a name is whole without its emoji."""
    return all(ord(letter) in pdf._glyphs() for letter in text if letter.isalpha())


def print_sheet(department: str, units: dict[str, str], people: Roster) -> bytes:
    cards = [
        *(
            Card(code_for("U", key, name, department), ("PASSPORT", name, ""), department, is_passport=True)
            for key, name in units.items()
        ),
        *(
            Card(
                code_for("P", key, each.first_name, each.last_name, each.rank),
                (each.first_name, each.last_name, each.rank),
                " · ".join(filter(None, (each.unit, each.badge and f"Badge {each.badge}"))) or department,
            )
            for key, each in people.items()
        ),
    ]
    if not cards:
        raise Refusal(
            "The roster is empty. Add people, then print their tags.", status=409, code="roster_empty"
        )
    if len(cards) > MOST_TAGS:
        raise Refusal(
            f"That is over {MOST_TAGS:,} tags. Print one unit at a time.", status=422, code="too_large"
        )

    file = io.BytesIO()
    canvas = pdf.new_canvas(file, f"Tags of {department}")
    left, top = (pdf.PAPER[0] - _ACROSS * _WIDTH) / 2, (pdf.PAPER[1] + _DOWN * _HEIGHT) / 2
    for index, card in enumerate(cards):
        row, column = divmod(index % (_ACROSS * _DOWN), _ACROSS)
        if index and not row and not column:
            canvas.showPage()
        canvas.saveState()
        canvas.translate(left + column * _WIDTH, top - (row + 1) * _HEIGHT)
        _draw_card(canvas, card)
        canvas.restoreState()
    canvas.save()
    return file.getvalue()


def _draw_card(canvas: Canvas, card: Card) -> None:
    canvas.setStrokeGray(0.7)
    canvas.setLineWidth(0.3)
    canvas.rect(0, 0, _WIDTH, _HEIGHT)
    if card.is_passport:
        canvas.rect(0, _HEIGHT - _PADDING, _WIDTH, _PADDING, stroke=0, fill=1)
    _draw_code(canvas, card.code, _WIDTH - _PADDING - _CODE_SIDE, 0.42 * inch)

    beside_code = _WIDTH - 3 * _PADDING - _CODE_SIDE
    above, large, below = card.lines
    for text, font, size_pt, baseline, width in (
        (above, pdf.REGULAR, 14, 1.48 * inch, beside_code),
        (large, pdf.BOLD, 26, 1.05 * inch, beside_code),
        (below, pdf.REGULAR, 12, 0.72 * inch, beside_code),
        (card.footer, pdf.REGULAR, 10, _PADDING, _WIDTH - 2 * _PADDING),
    ):
        if not _can_print(text):
            _draw_blank(canvas, baseline, width)
            continue
        known = "".join(letter for letter in text if ord(letter) in pdf._glyphs())
        shown, fitted_pt = pdf.fit(known, font, size_pt, 8, width)
        canvas.setFont(font, fitted_pt)
        canvas.drawString(_PADDING, baseline, shown)


def _draw_blank(canvas: Canvas, baseline: float, width: float) -> None:
    canvas.line(_PADDING, baseline, _PADDING + width, baseline)
    canvas.setFont(pdf.REGULAR, 6)
    canvas.drawString(_PADDING, baseline - 7, "Cannot be printed. Write it here.")


def _draw_code(canvas: Canvas, code: str, left: float, bottom: float) -> None:
    matrix = segno.make_qr(code, error="M").matrix
    module = _CODE_SIDE / len(matrix)
    squares = (
        f"{x} {y} 1 1 re" for y, row in enumerate(reversed(matrix)) for x, dark in enumerate(row) if dark
    )
    canvas.saveState()
    canvas.transform(module, 0, 0, module, left, bottom)
    # One path, or hairlines would show between the squares; in PDF's own words, which is far quicker.
    canvas.addLiteral(f"{' '.join(squares)} f")
    canvas.restoreState()
