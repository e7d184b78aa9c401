"""What the tests of proofs share: making records, and reading a report."""

import json
import unicodedata
from pathlib import Path

from harness import bibrender, iso2709

MARC21 = "00000nam a2200000 a 4500"
CONTROLS = {
    "CUS": 0x87, "NSB": 0x88, "NSE": 0x89, "PLD": 0x8B, "PLU": 0x8C,
    "SIB": 0x95, "SIE": 0x96, "KWB": 0x9C, "KWE": 0x9D, "PSB": 0x9E,
}  # fmt: skip


def unicode(text):
    """UTF-8 from text with controls in braces."""
    for name, code in CONTROLS.items():
        text = text.replace(f"{{{name}}}", chr(code))
    return text.encode()


def nfd(text):
    return unicodedata.normalize("NFD", text)


def unimarc(identifier, *fields, sets=None):
    """A record from (tag, data) pairs. It is in ISO 5426 if any data is bytes, or else UTF-8."""
    sets = sets or ("0103" if any(isinstance(data, bytes) for _, data in fields) else "50")
    head = [("001", identifier)] if identifier else []
    head.append(("100", f"  $a20260101d1999    u  y0engy{sets:8}ba"))
    coded = [(tag, data if isinstance(data, bytes) else unicode(data)) for tag, data in fields]
    return iso2709(head + coded)


def titled(identifier, title, **options):
    data = b"1 $a" + title if isinstance(title, bytes) else "1 $a" + title
    return unimarc(identifier, ("200", data), **options)


def save(*files):
    """Writes each list of records to a file, and gives the names."""
    names = ["source.mrc", "converted.mrc"][: len(files)]
    for name, records in zip(names, files):
        Path(name).write_bytes(b"".join(records))
    return names


def report(*arguments, **options):
    """The JSON report, once it is seen to agree with the exit status."""
    result = bibrender("proof", *arguments, "--format", "json", status=(0, 1), **options)
    parsed = json.loads(result.stdout)
    has_errors = any(finding["severity"] == "error" for finding in parsed["findings"])
    assert result.returncode == has_errors, result.err
    return parsed


def findings(*arguments, severity=None, **options):
    found = report(*arguments, **options)["findings"]
    return [finding for finding in found if severity in (None, finding["severity"])]


def errors(*arguments, keys=("id", "code"), **options):
    found = findings(*arguments, severity="error", **options)
    return [tuple(finding[key] for key in keys) for finding in found]
