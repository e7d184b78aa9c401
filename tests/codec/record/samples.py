"""Records of our own making, in every container, and ways to look at what dump makes of them."""

import json
import re
from pathlib import Path
from xml.sax.saxutils import escape

from harness import bibrender, iso2709

MARC21 = "00000nam a2200000 a 4500"
MARC8 = "00000nam  2200000 a 4500"
UNIMARC = "00000nam  2200000   450 "
MAB2 = "00000nM2.01200024      h"


def book(number, title="Café & thé"):
    return [("001", f"b{number}"), ("100", "1 $aRöder, Eva"), ("245", f"10$a{title}$cEva Röder")]


def book_lines(number, title="Café & thé"):
    return [f"001 b{number}", "100 1  $a Röder, Eva", f"245 10 $a {title} $c Eva Röder"]


def subfields(data):
    return [(part[0], part[1:]) for part in data.split("$")[1:]]


def marc(fields):
    return iso2709(fields, MARC21)


def unimarc(title, sets="0103"):
    """`title` is the bytes of 200$a."""
    coded = f"  $a20010725d1990    k  y0frey{sets:8}ba"
    return iso2709([("001", "u1"), ("100", coded), ("200", b"1 $a" + title)], UNIMARC)


def band(*fields, leader=MAB2):
    return leader.encode() + b"".join(field + b"\x1e" for field in fields) + b"\x1d"


def xml_record(fields, prefix=""):
    lines = ["<record>", f"<leader>{MARC21}</leader>"]
    for tag, data in fields:
        if tag < "010":
            lines.append(f'<controlfield tag="{tag}">{data}</controlfield>')
            continue
        lines.append(f'<datafield tag="{tag}" ind1="{data[0]}" ind2="{data[1]}">')
        lines += [
            f'  <subfield code="{code}">{escape(text)}</subfield>' for code, text in subfields(data)
        ]
        lines.append("</datafield>")
    return re.sub("<(/?)", rf"<\1{prefix}", "\n".join(lines + ["</record>\n"]))


def xml(*records):
    body = "".join(map(xml_record, records))
    return f'<collection xmlns="http://www.loc.gov/MARC21/slim">\n{body}</collection>\n'


def json_record(fields):
    def value(tag, data):
        parts = [{code: text} for code, text in subfields(data)]
        return data if tag < "010" else {"ind1": data[0], "ind2": data[1], "subfields": parts}

    return {"leader": MARC21, "fields": [{tag: value(tag, data)} for tag, data in fields]}


def json_lines(*records):
    return "".join(json.dumps(json_record(fields), ensure_ascii=False) + "\n" for fields in records)


def mrk(*records):
    def line(tag, data):
        return f"={tag}  " + data[:2].replace(" ", "\\") + data[2:] + "\n"

    return "\n".join(
        f"=LDR  {MARC21}\n" + "".join(line(*field) for field in fields) for fields in records
    )


def write_files(contents):
    """Their names. One run reads them all, which is far quicker than a run each."""
    names = [str(number) for number in range(len(contents))]
    for name, content in zip(names, contents):
        Path(name).write_bytes(content)
    return names


class Dump:
    """`records` holds each record's lines but the leader; `codes` and `places`, the diagnostics."""

    def __init__(self, content, *options, status=0):
        content = content.encode() if isinstance(content, str) else content
        result = bibrender("dump", "--verbose", *options, stdin=content, status=status)
        blocks = [block.split("\n") for block in result.stdout.decode().split("\n\n")[:-1]]
        self.leaders = [block[0] for block in blocks]
        self.records = [block[1:] for block in blocks]
        self.err = result.err
        self.codes = re.findall(r"\[([a-z0-9-]+)\]$", result.err, re.M)
        self.places = re.findall(
            r"^standard input: (.*?): (?:warning|error|note):", result.err, re.M
        )


def last_line(content, *options):
    """The last field of content that reads without a diagnostic."""
    dump = Dump(content, *options)
    assert not dump.err, dump.err
    return dump.records[-1][-1]
