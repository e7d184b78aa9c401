"""The code tables and the worked cases in ../shared, row by row, and MARC-8 beside YAZ."""

import csv
import unicodedata

from harness import bibrender, equal, main, run, shared

TABLES = {"iso5426": 76, "iso5428": 73, "iso6862-1": 94, "iso6862-2": 94}
TABLES |= {"iso5427": 94, "iso5427-ext": 42, "iso6438": 60}
HALVES = {"U+FE20", "U+FE21", "U+FE23"}


def rows(path):
    with open(shared(path), encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def text_of(row):
    """The row's character, on an x if it is a mark."""
    base = "x" if row["kind"] == "nonspacing" else ""
    return unicodedata.normalize("NFC", base + chr(int(row["unicode"][2:], 16)))


def bytes_of(row):
    return bytes([int(row["byte"], 16) | 0x80]) + (b"x" if row["kind"] == "nonspacing" else b"")


def test_every_position_decodes_and_no_other():
    for name, count in TABLES.items():
        known = {int(row["byte"], 16): row for row in rows(f"tables/{name}.tsv")}
        equal(len(known), count)
        lines = [
            bytes_of(known[at]) if at in known else bytes([at | 0x80]) for at in range(32, 128)
        ]
        texts = [text_of(known[at]) if at in known else "\ufffd" for at in range(32, 128)]
        equal(bibrender("convert", "-f", name, stdin=b"\n".join(lines)).out.split("\n"), texts)


def test_every_character_encodes():
    for name in TABLES:
        table = [row for row in rows(f"tables/{name}.tsv") if row["unicode"] not in HALVES]
        text = "\n".join(map(text_of, table))
        for sets in name, "iso2022":
            coded = bibrender("convert", "--strict", "-t", sets, stdin=text.encode()).stdout
            equal(bibrender("convert", "--strict", "-f", sets, stdin=coded).out, text)


def test_every_teleprinter_coding():
    table = rows("tables/iso6862-1.tsv") + rows("tables/iso6862-2.tsv")
    typed = "\n".join("{%s}%s" % (row["coding"], bytes_of(row)[1:].decode()) for row in table)
    result = bibrender("convert", "--strict", "-f", "teleprinter", stdin=typed.encode())
    equal(result.out.split("\n"), [text_of(row) for row in table])


def test_every_case():
    for row in rows("cases/decoding.tsv"):
        result = bibrender("convert", "-f", row["from"], stdin=bytes.fromhex(row["bytes"]))
        equal(" ".join(f"{ord(c):04X}" for c in result.out), row["code points"])
        codes = [line.rpartition("[")[2][:-1] for line in result.err.splitlines()]
        equal(codes, row["diagnostic"].split())


def test_yaz_reads_our_marc8():
    text = "Šalîm, t͡s, H₂O x², Ἑλλάς, Мир ёж, שלום, سلام پ, 中文 書, 한국, £5 ß"
    coded = bibrender("convert", "--strict", "-t", "marc8", stdin=text.encode()).stdout
    # A word a call, since yaz-iconv misplaces accents at the end of its 64-byte buffer.
    assert b"&#" not in coded
    for word, expected in zip(coded.split(b", "), text.split(", ")):
        read = run("yaz-iconv", "-f", "marc8", "-t", "utf8", stdin=word).out
        equal(unicodedata.normalize("NFC", read), expected)


main()
