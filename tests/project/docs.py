"""The manual says what is so."""

import os
import re
import shutil
from pathlib import Path

from harness import BIBRENDER, SOURCE, bibrender, equal, main, run

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]
COMMANDS = re.findall(r"^  (\w+)  ", bibrender("--help").out, re.MULTILINE)


def test_commands_shown_run():
    """Those in `sh` blocks, beside the sample files. A proof may find faults."""
    wrapper = 'bibrender() { "$BIBRENDER" "$@" || [[ $? == 1 && $1 == proof ]]; }'
    count = 0
    for page in PAGES:
        folder = shutil.copytree(SOURCE / "examples/samples", page.stem)
        os.symlink(SOURCE / "examples", Path(folder) / "examples")
        for block in re.findall(r"^```sh\n(.*?)^```", page.read_text(), re.M | re.S):
            script = f"set -eo pipefail\n{wrapper}\n{block}"
            run("bash", "-c", script, cwd=folder, env={"BIBRENDER": BIBRENDER})
            count += 1
    assert count > 10


def test_help_examples_run():
    shutil.copytree(SOURCE / "examples/samples", ".", dirs_exist_ok=True)
    shutil.copy("export.mrc", "source.mrc")
    assert len(COMMANDS) == 8
    for command in COMMANDS:
        example = bibrender(command, "--help").out.splitlines()[-1].strip()
        assert example.startswith(f"bibrender {command}")
        run(
            "bash", "-c", example.replace("bibrender", BIBRENDER, 1), status=int(command == "proof")
        )


def test_every_option_is_in_the_manual():
    manual = "".join(page.read_text() for page in PAGES)
    helps = "".join(bibrender(command, "--help").out for command in COMMANDS)
    options = set(re.findall(r"^  .{4}--([\w-]+)", helps, re.MULTILINE))
    equal({name for name in options if not re.search(rf"(--|`){name}(?![\w-])", manual)}, set())


def test_c_names_in_the_manual_are_public():
    headers = "".join(header.read_text() for header in SOURCE.glob("include/bibrender/*.h"))
    page = (SOURCE / "docs/c-interface.md").read_text()
    named = set(re.findall(r"\bbib_[a-z_]*[a-z]\b(?!_)", page))
    equal({name for name in named if not re.search(rf"\b{name}\b", headers)}, set())


def test_page_of_codes_is_current():
    equal((SOURCE / "docs/diagnostics.md").read_text(), run(SOURCE / "docs/make-diagnostics").out)


def test_links_and_paths_lead_somewhere():
    folders = "base|cli|codec|docs|examples|fonts|golden|include|packaging|render|tests|tools"
    for page in PAGES:
        text = page.read_text()
        for link in re.findall(r"\]\((?!https?:)([^)#]+)", text):
            assert (page.parent / link).exists(), f"{page.name}: {link}"
        for path in re.findall(rf"`((?:{folders})/[a-z0-9_./-]*)[` ]", text):
            assert (SOURCE / path).exists(), f"{page.name}: {path}"


def test_readme_lists_every_page():
    readme = PAGES[0].read_text()
    equal([page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme], [])


if __name__ == "__main__":
    main()
