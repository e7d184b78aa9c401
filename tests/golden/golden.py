"""Holds each case in golden/ against its trace and pictures."""

import functools

import cases
import harness
import sealed_fonts

FONT_COMPLAINT = sealed_fonts.complaint(sealed_fonts.listed())


def test_the_fonts_are_those_of_the_goldens():
    assert not FONT_COMPLAINT, FONT_COMPLAINT


def test_each_trace_and_picture_has_a_case():
    kept = [*cases.GOLDEN.glob("*.png"), *cases.GOLDEN.glob("*.trace")]
    harness.equal(
        [
            path.name
            for path in kept
            if not (cases.GOLDEN / f"{path.name.split('.')[0]}.case").exists()
        ],
        [],
    )


def hold(path):
    if FONT_COMPLAINT:
        raise harness.Skip("the fonts are not those of the goldens")
    found = cases.check(cases.load(path), harness.BUILD / "golden-failures")
    assert not found, "".join(f"\n{comparison}: {finding}" for comparison, finding in found.items())


for path in sorted(cases.GOLDEN.glob("*.case")):
    globals()[f"test_{path.stem}"] = functools.partial(hold, path)

harness.main()
