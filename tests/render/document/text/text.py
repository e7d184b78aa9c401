"""`bibrender text`: its pages, its options and what it refuses."""

import json
import re
import struct
from pathlib import Path

import harness
from harness import bibrender, equal, refusal, run

MM = 72 / 25.4
PROSE = "The catalogue of a great library is never finished, for its books keep coming. " * 3


def pages(text, *options):
    result = bibrender("text", "-o", "-", "--format", "json", *options, stdin=text.encode())
    return json.loads(result.out)["pages"]


def lines(text, *options):
    return [line for page in pages(text, *options) for line in page["lines"]]


def near(actual, expected, tolerance=0.01):
    assert abs(actual - expected) <= tolerance, (actual, expected)


def picture(*options):
    """The width, the height and the rows of grey of the page, as Poppler draws it."""
    bibrender("text", "-o", "page.pdf", *options)
    data = run("pdftoppm", "-gray", "-r", "144", "page.pdf").stdout
    _, size, _, pixels = data.split(b"\n", 3)
    width, height = map(int, size.split())
    return width, height, [pixels[y * width : (y + 1) * width] for y in range(height)]


def test_the_page_fits_the_ink_plus_a_margin():
    width, height, rows = picture("--text", "Jxg\u20dd", "--size", "40", "--margin", "10pt")
    inked = [(x, y) for y, row in enumerate(rows) for x, grey in enumerate(row) if grey < 128]
    xs, ys = zip(*inked)
    for margin in (min(xs), min(ys), width - 1 - max(xs), height - 1 - max(ys)):
        near(margin, 20, 2)
    equal((rows[0][0], min(map(min, rows))), (255, 0))


def test_colours():
    _, _, rows = picture(
        "--text", "H", "--size", "40", "--colour", "#ffffff", "--background", "#000000"
    )
    equal((rows[0][0], max(map(max, rows))), (0, 255))


def test_a_width_is_the_measure():
    (page,) = pages(PROSE, "--width", "60mm", "--margin", "5mm", "--align", "justify")
    near(page["width"], 70 * MM, 0.5)
    assert len(page["lines"]) > 4
    for line in page["lines"][:-1]:
        near(line["width"], 60 * MM)


def test_a_paragraph_a_line_at_an_even_distance():
    ys = [
        line["y"]
        for line in lines("one\r\nÉ x²\r\n\r\ngy\r\nlast", "--leading", "14", "--spacing", "1")
    ]
    equal([round(y - ys[0], 2) for y in ys], [0, 15, 30, 45, 60])


def test_paragraphs_part_where_their_ink_would_touch():
    first, second = lines("x{PLD}{PLD}g\nx{PLU}{PLU}l", "-f", "teleprinter", "--leading", "14")
    assert second["y"] - first["y"] > 16


def test_without_a_width_paragraphs_align_on_the_longest():
    def ends(text, *options):
        return [line["x"] + line["width"] for line in lines(text, *options)]

    near(*ends("a longer line\nshort", "--align", "right"))
    near(*ends("a longer line\nשלום"))
    near(*[line["x"] for line in lines("a longer line\nשלום", "--align", "left")])


def test_paper_takes_pages_without_a_line_alone():
    text = "\n".join(f"<{number} {PROSE[: 40 + 17 * number]}>" for number in range(12))
    made = pages(text, "--paper", "80x50mm", "--margin", "5mm")
    assert len(made) > 5
    for page in made:
        near(page["height"], 50 * MM)
        first, last = page["lines"][0], page["lines"][-1]
        assert 5 * MM < first["y"] and last["y"] < 45 * MM
        assert "<" in first["text"] or ">" not in first["text"], first["text"]
        assert ">" in last["text"] or "<" not in last["text"], last["text"]
    equal("".join(line["text"] for page in made for line in page["lines"]), text.replace("\n", ""))


def test_pages_as_pictures_are_numbered():
    bibrender("text", "--text", PROSE, "--paper", "2x1in", "--dpi", "100", "-o", "p.png")
    assert Path("p-2.png").exists()
    equal(struct.unpack(">II", Path("p.png").read_bytes()[16:24]), (200, 100))


def test_a_page_that_fits_its_text_ends_at_200_inches():
    made = pages("x\n" * 300, "--leading", "1in")
    equal([len(page["lines"]) for page in made], [199, 101])
    (page,) = pages("word " * 1000)
    assert len(page["lines"]) == 2 and 14300 < page["width"] <= 14400


def test_text_is_copied_from_a_pdf_as_it_went_in():
    text = f"café ἀρχή v\u20d7 office x² t\u0361s Straße. {PROSE}".strip()
    for options in (["--width", "70mm", "--align", "justify"], ["--emphasis", "small-caps,italic"]):
        bibrender("text", "--text", text, "-o", "t.pdf", *options)
        equal(re.sub(r"\s+", " ", run("pdftotext", "-raw", "t.pdf", "-").out).strip(), text)


def test_an_added_hyphen_does_not_hide_a_word_from_a_search():
    options = ["--width", "38mm", "--align", "justify", "--hyphenate", "--language", "en"]
    text = "a b c d e internationalization"
    assert not lines(text, *options)[0]["text"].endswith(" ")
    bibrender("text", "--text", text, "-o", "t.pdf", *options)
    assert "internationalization" in run("pdftotext", "t.pdf", "-").out


def test_hyphens_need_the_option_and_a_dictionary():
    def hyphens(*options):
        made = lines("internationalization " * 8, "--width", "50mm", *options)
        return sum(not line["text"].endswith(" ") for line in made)

    assert hyphens("--hyphenate", "--language", "eng") > 0
    equal(hyphens("--language", "eng"), 0)
    equal(hyphens("--hyphenate", "--language", "lat"), 0)
    assert "language" in refusal("text", "--text", "a", "--hyphenate", "-o", "a.png")


def test_what_no_font_has_is_reported_with_its_byte():
    Path("in.txt").write_text("fine\nab\U0010fffd א\0\n")
    result = bibrender(
        "text", "in.txt", "-f", "utf-8", "--width", "10", "-o", "a.png", "--strict", status=1
    )
    assert "in.txt: byte 7: warning: no font has U+10FFFD" in result.err, result.err
    assert "byte 14: warning: no font has the control character U+0000" in result.err, result.err


def test_blank_lines_count_between_paragraphs_and_not_at_the_end():
    def picture(text):
        return bibrender("text", "--paper=a7", "-o-", "--format=svg", stdin=text).out

    equal(picture(b"a\n\nb" + b"\n \n" * 40), picture(b"a\n \nb"))
    assert picture(b"a\n\nb") != picture(b"a\nb")


def test_no_text_is_a_blank_page():
    (page,) = pages("")
    equal(page["lines"], [])


def test_measures_that_cannot_work_are_refused():
    for options, cause in [
        (["--width", "20mm", "--indent", "2cm"], "indent leaves no room"),
        (["--paper", "a7", "--margin", "4cm"], "no room between its margins"),
        (["--paper", "a7", "--width", "10cm"], "runs off the paper"),
        (["--align", "middle"], "start, left, right, centre, justify"),
        (["--language", "German"], "such as de"),
    ]:
        message = refusal("text", "--text", "a", "-o", "a.pdf", *options)
        assert cause in message, message
    equal(list(Path().iterdir()), [])


harness.main()
