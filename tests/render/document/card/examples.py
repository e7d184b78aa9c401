"""The two example programs make the card that the command makes."""

import sys
from pathlib import Path

from harness import BUILD, SANITIZED, SOURCE, Skip, bibrender, equal, main, run

SAMPLES = SOURCE / "examples/samples/export.mrc"


def check_example(*command, env=None):
    for name in ("card.png", "card.svg"):
        bibrender(
            "card",
            SAMPLES,
            "--records",
            "1",
            "--fit",
            "--theme",
            "classic",
            "-o",
            f"command/{name}",
        )
        run(*command, SAMPLES, name, "theme", "classic", env=env)
        equal(Path(name).read_bytes(), Path("command", name).read_bytes())
    failure = run(*command, SAMPLES, "wrong.png", "theme", "gothic", env=env, status=2)
    assert "modern, classic" in failure.err and not Path("wrong.png").exists(), failure.err


def test_c():
    check_example(BUILD / "tests/render/document/card/preview")


def test_python():
    if SANITIZED:
        raise Skip("Python cannot load a library that is built with a sanitizer")
    check_example(
        sys.executable,
        SOURCE / "examples/preview.py",
        env={"BIBRENDER_LIBRARY": str(BUILD / "libbibrender.so.1")},
    )


main()
