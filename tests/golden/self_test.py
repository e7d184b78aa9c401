"""Shows that the goldens can fail."""

import contextlib
import tempfile
from pathlib import Path

import cases
import harness
import sealed_fonts
import traces
from harness import equal


def nudged(text, em):
    return cases.Case(
        Path("kept").resolve(), [cases.TOOLS / "nudge", text, str(em), "--dpi", "150"]
    )


def in_new_folder(action, *arguments):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        return action(*arguments)


def assert_a_moved_mark_is_caught(text):
    failures = Path("failures").resolve()
    kinds = ["png"] if harness.SANITIZED else ["png", "svg", "pdf"]
    in_new_folder(cases.update, nudged(text, 0))
    equal(in_new_folder(cases.check, nudged(text, 0.002), failures), {})
    equal(list(failures.iterdir()), [])

    found = in_new_folder(cases.check, nudged(text, 0.05), failures)
    equal(list(found), ["trace"] + [f"page 1 as {kind}" for kind in kinds])
    pictures = {
        f"kept.1.{kind}.{role}.png"
        for kind in kinds
        for role in ("expected", "actual", "difference")
    }
    equal({path.name for path in failures.iterdir()}, pictures | {"kept.trace"})


def test_an_accent_moved_by_a_twentieth_of_an_em_is_caught():
    assert_a_moved_mark_is_caught("The letter q\u0301")


def test_an_overlay_moved_by_a_twentieth_of_an_em_is_caught():
    assert_a_moved_mark_is_caught("The letter x\u20d2")


def test_a_trace_tolerates_only_small_moves():
    trace = 'text "1.50"\n  Gentium Plus 12.00: 43@4.00 44@10.25,15.10\n'
    assert not traces.difference(trace, trace.replace("10.25", "10.27"))
    for old, new in (
        ("10.25", "10.35"),
        ("44@", "45@"),
        ("1.50", "1.51"),
        (",15.10", ""),
        ("10\n", "10\n  stroke\n"),
    ):
        assert traces.difference(trace, trace.replace(old, new)), new


def test_other_fonts_are_named():
    font = Path("Face.ttf")
    assert "Face.ttf: install" in sealed_fonts.complaint({font: ""})
    font.write_bytes(b"version 2")
    assert "other versions of Face.ttf" in sealed_fonts.complaint({font: ""})
    equal(sealed_fonts.complaint({font: sealed_fonts.digest_of(font)}), None)


def test_only_the_listed_fonts_are_visible():
    visible = harness.run(
        "fc-list", "-f", "%{file}\n", env=sealed_fonts.environment()
    ).out.splitlines()
    equal({Path(file).name for file in visible}, {path.name for path in sealed_fonts.listed()})


harness.main()
