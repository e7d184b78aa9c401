"""MARC 21 records for the bibliography's tests."""

from pathlib import Path

from harness import bibrender, iso2709

CONTROLS = dict(
    CUS=0x87,
    NSB=0x88,
    NSE=0x89,
    EAB=0x91,
    EAE=0x92,
    SIB=0x95,
    SIE=0x96,
    KWB=0x9C,
    KWE=0x9D,
    PSB=0x9E,
    PSE=0x9F,
)


def record(title, author=None, *fields, year=1998, language="eng", agency="eng", kind="am", skip=0):
    """`fields` are further (tag, data) pairs. {NSB} and the like stand for the controls."""
    fixed = f"000101s{year or '    '}    xx {'':17}{language} d"
    fields = [
        ("008", fixed),
        ("040", f"  $aXX$b{agency}"),
        *([("100", f"1 $a{author}")] if author else []),
        *([("245", f"1{skip}$a{title}")] if title else []),
        *fields,
    ]
    controls = {name: chr(code) for name, code in CONTROLS.items()}
    fields = [(tag, data.format(**controls)) for tag, data in sorted(fields, key=lambda f: f[0])]
    return iso2709(fields, leader=f"00000n{kind} a2200000 c 4500")


def save(records, name="in.mrc"):
    Path(name).write_bytes(b"".join(records))
    return name


def lines(records, *options):
    """The lines of the bibliography as plain text, without the empty ones."""
    bibrender("bibliography", save(records), "-o", "out.txt", *options)
    return [line for line in Path("out.txt").read_text().splitlines() if line]


def entries(records, *options):
    """The same, without the entries' numbers."""
    return [line.split(". ", 1)[1] for line in lines(records, *options)]
