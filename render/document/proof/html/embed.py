#!/usr/bin/env python3
"""embed.py OUT FILE...: writes C that holds each file as a string, bib_proof_ and its ending."""

import sys
from pathlib import Path


def definition(path: Path) -> str:
    lines = path.read_bytes().splitlines(keepends=True)
    rows = "".join("".join(f"{byte}," for byte in line) + "\n" for line in lines)
    return f"const unsigned char bib_proof_{path.suffix[1:]}[] = {{\n{rows}0}};\n"


if __name__ == "__main__":
    definitions = (definition(Path(name)) for name in sys.argv[2:])
    Path(sys.argv[1]).write_text("".join(definitions), encoding="ascii")
