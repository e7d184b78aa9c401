"""Measures of finished cards, taken from the files alone."""

import html
import re
import struct
import unicodedata
import zlib
from collections import Counter
from pathlib import Path

from harness import run

MM = 72 / 25.4


def assert_clear(path, dpi, hole=8, gap=5, edge=1.5):
    """There is ink on a black and white card, but none near its edges or in the hole."""
    data = Path(path).read_bytes()
    width, height, depth, colour = struct.unpack(">IIBB", data[16:26])
    assert (depth, colour) == (8, 0), "not grey"
    compressed, at = b"", 8
    while at < len(data):
        (length,) = struct.unpack(">I", data[at : at + 4])
        if data[at + 4 : at + 8] == b"IDAT":
            compressed += data[at + 8 : at + 8 + length]
        at += length + 12
    pixels = zlib.decompress(compressed)
    stride = width + 1
    assert not any(pixels[::stride]), "filtered rows"

    def inked(part):
        return part.count(255) != len(part)

    def row(y, start=0, end=width):
        return pixels[y * stride + 1 + start : y * stride + 1 + end]

    per_mm = dpi / 25.4
    band = round(edge * per_mm)
    assert pixels.count(255) < width * height, f"{path} is blank"
    for i in range(band):
        sides = [row(i), row(height - 1 - i), pixels[1 + i :: stride], pixels[width - i :: stride]]
        assert not inked(b"".join(sides)), f"{path} has ink at its edge"
    left, right = int(width / 2 - hole / 2 * per_mm), round(width / 2 + hole / 2 * per_mm)
    rows = range(int(height - (gap + hole) * per_mm), round(height - gap * per_mm))
    assert not inked(b"".join(row(y, left, right) for y in rows)), f"{path} has ink in the hole"


def pdf_pages(path):
    return run("pdftotext", "-raw", path, "-").out.split("\f")[:-1]


def pdf_words(path):
    """For each page, its size and {word: (left, top, right, bottom)}, in mm. The first of a word counts."""
    pages = []
    for page in run("pdftotext", "-bbox", path, "-").out.split("<page ")[1:]:
        size = tuple(round(float(side) / MM, 1) for side in re.findall(r'"([\d.]+)"', page)[:2])
        found = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', page)
        pages.append(
            (
                size,
                {
                    html.unescape(word): [float(x) / MM for x in box]
                    for *box, word in reversed(found)
                },
            )
        )
    return pages


def by_record(pages):
    """Joins each card's text with that of the cards that continue it."""
    texts = [""]
    for page in pages:
        texts[-1] += page
        if "(Continued on next card)" not in page:
            texts.append("")
    return texts[:-1]


def missing_words(wording, printed):
    """The words that `printed` lacks. Poppler reorders what is not left to right, and breaks what
    has no spaces, so there it is the letters that are counted."""
    wording, printed = (unicodedata.normalize("NFKC", text) for text in (wording, printed))
    joined = "".join(printed.split())
    unfound = [word for word in re.findall(r"\w+", wording) if word not in joined]
    letters = Counter(unicodedata.normalize("NFD", joined)) if unfound else None
    return [
        word
        for word in unfound
        if not any(
            unicodedata.bidirectional(c) in ("R", "AL", "AN")
            or unicodedata.east_asian_width(c) == "W"
            for c in word
        )
        or Counter(unicodedata.normalize("NFD", word)) - letters
    ]
