"""A Fontconfig set-up that shows only the font files that golden/fonts.sha256 lists."""

import contextlib
import functools
import hashlib
from pathlib import Path
from xml.sax.saxutils import escape

from harness import BUILD, SOURCE

LIST = SOURCE / "golden/fonts.sha256"


def listed():
    lines = LIST.read_text().splitlines()
    return {Path(path): digest for digest, path in (line.split(maxsplit=1) for line in lines)}


def digest_of(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def complaint(fonts):
    """Why the goldens cannot be expected to hold with these fonts, or None."""
    missing = [str(path) for path in fonts if not path.exists()]
    if missing:
        return f"the goldens need {', '.join(missing)}: install the fonts that tools/packages lists"
    changed = [path.name for path, digest in fonts.items() if digest_of(path) != digest]
    if changed:
        return (
            f"the goldens were made with other versions of {', '.join(changed)}: install those of "
            "Debian 12, or move to these with `tests/golden/update --fonts` and review every picture"
        )
    return None


def adopt_installed():
    LIST.write_text("".join(f"{digest_of(path)}  {path}\n" for path in listed()))


@functools.cache
def environment():
    folder = BUILD / "tests/golden/sealed"
    links = folder / "fonts"
    links.mkdir(parents=True, exist_ok=True)
    wanted = {links / path.name: path for path in listed()}
    for link in set(links.iterdir()) - set(wanted):
        link.unlink(missing_ok=True)
    # Another suite may be doing the same.
    for link, path in wanted.items():
        with contextlib.suppress(FileExistsError):
            link.symlink_to(path)
    with contextlib.suppress(FileExistsError), open(folder / "fonts.conf", "x") as file:
        file.write(f"<fontconfig><dir>{escape(str(links))}</dir>")
        file.write(f"<cachedir>{escape(str(folder / 'cache'))}</cachedir></fontconfig>\n")
    return {"FONTCONFIG_FILE": str(folder / "fonts.conf")}
