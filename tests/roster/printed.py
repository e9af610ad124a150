"""A sample roster, and a way to read its tag sheet as a person and a scanner would."""

from contextlib import closing
from pathlib import Path

import pypdfium2
import zxingcpp

PLAIN_ROSTER = Path(__file__).with_name("samples") / "plain.csv"


def pages(pdf):
    """Each page's text and its image at 150 dots an inch."""
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        return [
            (page.get_textpage().get_text_bounded(), page.render(150 / 72).to_pil().copy())
            for page in document
        ]


def codes_on(image):
    return zxingcpp.read_barcodes(image, formats=zxingcpp.BarcodeFormat.QRCode)
