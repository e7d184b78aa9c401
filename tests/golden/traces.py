"""Glyph traces: where each glyph stands, as text that can be read in a diff."""

import itertools
import json
import re
from xml.etree import ElementTree

TOLERANCE = 0.05  # points
MEASURE = re.compile(r"(-?\d+\.\d\d)")
SVG = "{http://www.w3.org/2000/svg}"


def placed(glyphs, baseline):
    """`glyph@x` for each (glyph, x, y), with `,y` unless it is on the baseline."""
    words = [
        f"{glyph}@{x:.2f}" + (f",{y:.2f}" if abs(y - baseline) > 0.001 else "")
        for glyph, x, y in glyphs
    ]
    return " ".join(words)


def bounds(path):
    """Of the points in our path data, which is absolute after M and else relative."""
    points = []
    for verb, numbers in re.findall(r"([Mlc])([^Mlcz]*)", path):
        values = [float(number) for number in re.findall(r"-?[\d.]+", numbers)]
        x, y = (0, 0) if verb == "M" else points[-1]
        points += [(x + dx, y + dy) for dx, dy in zip(values[::2], values[1::2])]
    xs, ys = zip(*points)
    return f"{min(xs):.2f},{min(ys):.2f} to {max(xs):.2f},{max(ys):.2f}"


def from_json(page):
    yield f"size {page['width']:.2f} x {page['height']:.2f}"
    for line in page["lines"]:
        yield f"text {json.dumps(line['text'], ensure_ascii=False)}"
        yield f"  baseline {line['y']:.2f}"
        for run in line["runs"]:
            font = run["font"] + " bold" * run["bold"] + " italic" * run["italic"]
            glyphs = [(glyph["glyph"], glyph["x"], glyph["y"]) for glyph in run["glyphs"]]
            yield f"  {font} {run['size']:.2f}: {placed(glyphs, line['y'])}"
        for stroke in line["strokes"]:
            yield f"  stroke {bounds(stroke['path'])}"


def from_svg(path):
    """For a command whose JSON is not its glyph runs. Glyphs are numbered as they first appear."""
    root = ElementTree.parse(path).getroot()
    for line in root.find(SVG + "title").text.splitlines():
        yield f"text {json.dumps(line, ensure_ascii=False)}"
    for element in itertools.chain.from_iterable(root.findall(SVG + "g")):
        if element.tag == SVG + "path":
            yield f"  stroke {bounds(element.get('d'))}"
        elif element.tag == SVG + "g":
            x, y, scale = map(float, re.findall(r"-?[\d.]+", element.get("transform")))
            glyphs = [
                (
                    re.search(r"\d+", use.get("{http://www.w3.org/1999/xlink}href"))[0],
                    x + scale * int(use.get("x", 0)),
                    y + scale * int(use.get("y", 0)),
                )
                for use in element
            ]
            yield f"  baseline {y:.2f}: {placed(glyphs, y)}"


def lines_agree(expected, actual):
    if expected == actual or expected.startswith("text "):
        return expected == actual
    first, second = MEASURE.split(expected), MEASURE.split(actual)
    measures = zip(first[1::2], second[1::2])
    return first[::2] == second[::2] and all(
        abs(float(a) - float(b)) <= TOLERANCE for a, b in measures
    )


def difference(expected, actual):
    """The first line that differs, or None."""
    pairs = itertools.zip_longest(expected.split("\n"), actual.split("\n"), fillvalue="")
    for number, (old, new) in enumerate(pairs, 1):
        if not lines_agree(old, new):
            return f"line {number}\n  expected: {old}\n    actual: {new}"
    return None
