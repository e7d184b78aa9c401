"""The sample files, and the scripts that use them."""

from pathlib import Path

from harness import BIBRENDER, BUILD, SOURCE, bibrender, equal, main, run

SAMPLES = SOURCE / "examples/samples"
EXPORT = SAMPLES / "export.mrc"


def contents(folder):
    return {file.name: file.read_bytes() for file in Path(folder).iterdir()}


def test_samples_are_what_their_source_makes():
    run(SAMPLES / "make", ".")
    made = contents(".")
    equal(sorted(made), ["converted.mrc", "export.mrc", "titles.txt"])
    equal(made, {name: (SAMPLES / name).read_bytes() for name in made})


def test_samples_use_all_four_standards_soundly():
    dump = bibrender("dump", "--strict", EXPORT).out
    for latin_greek_maths_or_control in ("Dvořák", "Ἄϊδι", "∉", "\x98Les \x9c"):
        assert latin_greek_maths_or_control in dump
    assert "Dvořák".encode() not in EXPORT.read_bytes()


def test_paragraph_example():
    result = run(BUILD / "tests/project/paragraph", "out.png")
    equal((result.out, result.err), ("Files under: théorie du champ E⃗2 = ω\n", ""))
    assert Path("out.png").stat().st_size > 2000


def test_shards_under_parallel_equal_the_single_run():
    bibrender("card", EXPORT, "-o", "whole/{n}.png")
    run(SOURCE / "examples/shards", EXPORT, "shards", 5, env={"BIBRENDER": BIBRENDER, "HOME": "."})
    assert len(contents("whole")) >= 12
    assert contents("shards") == contents("whole")


def test_shards_do_not_overlap():
    lines = []
    for shard in ("1/3", "2/3", "3/3"):
        lines += bibrender("dump", EXPORT, "--format=json", "--shard", shard).out.split("\n")[:-1]
    equal(sorted(lines), sorted(bibrender("dump", EXPORT, "--format=json").out.split("\n")[:-1]))


if __name__ == "__main__":
    main()
