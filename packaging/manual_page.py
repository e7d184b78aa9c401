"""Prints the manual page: manual_page.py PROGRAM TEMPLATE DOCS-FOLDER.

The commands and their options come from the program's --help, so the two cannot differ.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path


def ask(program: str, *words: str) -> str:
    return subprocess.check_output([program, *words], encoding="utf-8")


def roff(text: str) -> str:
    plain = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    return r"\&" + "".join(c if c.isascii() else rf"\[u{ord(c):04X}]" for c in plain)


def describe(program: str, command: str) -> Iterator[str]:
    usage, summary, options, example = ask(program, command, "--help").split("\n\n")
    yield ".SS " + roff(usage.removeprefix("Usage: "))
    yield from map(roff, summary.splitlines())
    for line in options.splitlines()[1:]:
        spelling, meaning = re.split(r"\s{2,}", line.strip(), maxsplit=1)
        yield from (".TP", rf"\fB{roff(spelling)}\fR", roff(meaning))
    yield from (".PP", "Example:", ".RS", roff(example.splitlines()[1].strip()), ".RE")


def main(program: str, template: str, docs: str) -> None:
    commands = re.findall(r"^  (\w+)  ", ask(program, "--help"), re.MULTILINE)
    page = Path(template).read_text(encoding="utf-8")
    for name, value in {
        "@VERSION@": ask(program, "--version").strip(),
        "@DOCS@": roff(docs),
        "@COMMANDS@": "\n".join(line for name in commands for line in describe(program, name)),
    }.items():
        page = page.replace(name, value)
    sys.stdout.write(page)


if __name__ == "__main__":
    main(*sys.argv[1:])
