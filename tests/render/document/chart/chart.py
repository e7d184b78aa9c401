"""`bibrender chart`."""

import os
import re
import struct
from pathlib import Path

from harness import bibrender, equal, main, refusal, run, shared

SIZES = {"iso5426": 76, "iso5428": 73, "iso6862-1": 94, "iso6862-2": 94, "iso6862": 188}


def text_of(name, *options):
    equal(bibrender("chart", name, "-o", "chart.pdf", *options).err, "")
    return run("pdftotext", "-raw", "chart.pdf", "-").out


def test_the_legend_has_a_row_for_each_character():
    for name, size in SIZES.items():
        equal(len(re.findall(r"U\+[0-9A-F]{4}", text_of(name))), size)


def test_a_row_says_all_about_its_character():
    assert re.search(
        r"3/4 B4 ≡ Identical with iden U\+2261", " ".join(text_of("ISO6862:1996").split())
    )


def test_the_legend_agrees_with_the_tables():
    for table in shared("tables").glob("*.tsv"):
        rows = [line.split("\t") for line in table.read_text().splitlines()[1:]]
        found = re.findall(
            r"(\d/\d+) [A-F][0-9A-F] .*?(U\+\w{4})", " ".join(text_of(table.stem).split())
        )
        equal(found, [(row[0], row[2]) for row in rows])


def test_marks_stand_on_samples():
    assert {"ἄ", "ᾯ", "ῥ"} <= set(text_of("iso5428"))


def test_small_paper_takes_more_pages_and_loses_nothing():
    text = text_of("iso5426", "--paper", "a5", "--font", "typewriter")
    equal(len(re.findall(r"U\+[0-9A-F]{4}", text)), 76)
    assert text.count("\f") > 3


def test_a_picture_holds_all_pages_unless_paper_is_given():
    bibrender("chart", "iso6862", "-o", "all.png", "--dpi", "36")
    equal(struct.unpack(">II", Path("all.png").read_bytes()[16:24]), (595, 842))
    bibrender("chart", "iso5428", "-o", "page.svg", "--paper", "a4")
    equal(sorted(os.listdir()), ["all.png", "page-2.svg", "page.svg"])


def test_refusals():
    assert "iso5428" in refusal("chart", "iso9999", "-o", "chart.pdf")
    assert "iso6862" in refusal("chart", "ascii", "-o", "chart.pdf")
    assert "does not fit" in refusal("chart", "iso5426", "--size", "30", "-o", "chart.pdf")
    equal(os.listdir(), [])


main()
