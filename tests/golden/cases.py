"""Golden cases: reading one, rendering it, and holding that against its trace and pictures."""

import json
import re
import shlex
import shutil
import struct
import zlib
from dataclasses import dataclass, field
from pathlib import Path

import sealed_fonts
import traces
from harness import BIBRENDER, BUILD, SANITIZED, SOURCE, run

GOLDEN = SOURCE / "golden"
TOOLS = BUILD / "tests/golden"
DEFAULT_DPI = "150"
# As `compare` takes them. Ours may be off by a quarter of a pixel. Other renderers smooth edges
# differently, and Poppler rounds each glyph's place, so it draws large.
TOLERANCES = {"png": (72, 0), "svg": (32, 1), "pdf": (56, 1)}
POPPLER_SCALE = 4


@dataclass
class Case:
    stem: Path  # of its trace and pictures
    command: list
    pages: list = field(default_factory=list)  # that are kept; all, if empty
    files: dict = field(default_factory=dict)

    @property
    def dpi(self):
        return float(
            self.command[self.command.index("--dpi") + 1]
            if "--dpi" in self.command
            else DEFAULT_DPI
        )

    @property
    def trace(self):
        return Path(f"{self.stem}.trace")

    def picture(self, page):
        return Path(f"{self.stem}.png" if page == 1 else f"{self.stem}.{page}.png")


def unescape(text):
    return re.sub(rb"\\x([0-9A-Fa-f]{2})", lambda match: bytes.fromhex(match[1].decode()), text)


def load(path):
    head, *sections = re.split(rb"^--- (.*)\n", path.read_bytes(), flags=re.MULTILINE)
    case = Case(path.with_suffix(""), [])
    case.files = {
        name.decode(): unescape(content) for name, content in zip(sections[::2], sections[1::2])
    }
    for line in head.decode().replace("\\\n", "").splitlines():
        keyword, *words = [""] if line.startswith("#") or not line.strip() else shlex.split(line)
        assert keyword in ("", "bibrender", "pages"), f"{path}: cannot understand `{line}`"
        if keyword == "bibrender":
            case.command = [BIBRENDER, *words]
        elif keyword == "pages":
            case.pages = [int(word) for word in words]
    assert case.command, f"{path} has no line that starts with `bibrender`"
    return case


def write(case, name):
    run(*case.command, "-o", name, status=(0, 1), env=sealed_fonts.environment())


def page_file(page, ending):
    return Path(f"page-{page:06}.{ending}")


def render(case):
    """Writes each format in the current folder. Returns the pages to keep, and their trace."""
    Path("samples").symlink_to(SOURCE / "examples/samples")
    for name, content in case.files.items():
        Path(name).write_bytes(content)
    for name in "page-{page}.png", "page-{page}.svg", "pages.pdf", "pages.json":
        write(case, name)

    count = len(list(Path().glob("page-*.png")))
    pages = case.pages or range(1, count + 1)
    assert max(pages) <= count, f"there are only {count} pages"
    runs = json.loads(Path("pages.json").read_bytes()).get("pages")
    lines = []
    for page in pages:
        lines.append(f"page {page} of {count}")
        lines += (
            traces.from_json(runs[page - 1]) if runs else traces.from_svg(page_file(page, "svg"))
        )
    return pages, "\n".join(lines) + "\n"


def rasterise(case, page, kind):
    """Returns the picture's name and, unless it is a PNG, how many times too large it is."""
    if kind == "svg":
        run("rsvg-convert", "-d", case.dpi, "-p", case.dpi, "-o", "svg.png", page_file(page, "svg"))
        return ["svg.png"]
    if kind == "pdf":
        run(
            "pdftoppm",
            "-r",
            case.dpi * POPPLER_SCALE,
            "-f",
            page,
            "-singlefile",
            "pages.pdf",
            "pdf",
        )
        return ["pdf.ppm", POPPLER_SCALE]
    return [page_file(page, "png")]


def picture_difference(case, page, kind, failures):
    actual, *reduction = rasterise(case, page, kind)
    arguments = [case.picture(page), actual, "difference.png", *TOLERANCES[kind], *reduction]
    result = run(TOOLS / "compare", *arguments, status=(0, 1))
    if result.returncode == 0:
        return None
    prefix = f"{failures / case.stem.name}.{page}.{kind}"
    if kind == "pdf":
        run("pdftoppm", "-r", case.dpi, "-f", page, "-singlefile", "-png", "pages.pdf", "pdf")
        actual = "pdf.png"
    for role, picture in (
        ("expected", case.picture(page)),
        ("actual", actual),
        ("difference", "difference.png"),
    ):
        shutil.copy(picture, f"{prefix}.{role}.png")
    return f"{result.out.strip()}; see {prefix}.*.png"


def check(case, failures):
    """Returns what differs, by comparison, and leaves the evidence in the folder `failures`."""
    assert case.trace.exists(), f"{case.trace} is missing: run tests/golden/update {case.stem.name}"
    failures.mkdir(parents=True, exist_ok=True)
    for old in failures.glob(f"{case.stem.name}.*"):
        old.unlink()

    pages, trace = render(case)
    found = {"trace": traces.difference(case.trace.read_text("utf-8"), trace)}
    if found["trace"]:
        (failures / case.trace.name).write_text(trace, "utf-8")
    # Sanitizers watch the writing; the other renderers would only repeat themselves.
    for kind in ["png"] if SANITIZED else TOLERANCES:
        for page in filter(lambda page: case.picture(page).exists(), pages):
            found[f"page {page} as {kind}"] = picture_difference(case, page, kind, failures)
    found |= {
        f"page {page}": "it has no picture" for page in pages if not case.picture(page).exists()
    }
    return {comparison: finding for comparison, finding in found.items() if finding}


def recompressed(png):
    """The same picture in fewer bytes, since it is to be kept."""
    start = png.index(b"IDAT")
    end = start + 4 + int.from_bytes(png[start - 4 : start], "big")
    chunk = b"IDAT" + zlib.compress(zlib.decompress(png[start + 4 : end]), 9)
    framed = struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
    return png[: start - 4] + framed + png[end + 4 :]


def update(case):
    """Makes today's rendering the expected one, and returns its pictures."""
    pages, trace = render(case)
    for old in case.stem.parent.glob(f"{case.stem.name}.*png"):
        old.unlink()
    case.trace.write_text(trace, "utf-8")
    for page in pages:
        case.picture(page).write_bytes(recompressed(page_file(page, "png").read_bytes()))
    return [case.picture(page) for page in pages]
