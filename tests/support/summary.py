"""Counts the TAP lines in a Meson test log, and prints the closing line."""

import json
import re
import sys


def main(log):
    passed = failed = skipped = 0
    for suite in map(json.loads, open(log, encoding="utf-8")):
        lines = re.findall(r"^(?:not )?ok \d+.*", suite.get("stdout", ""), re.MULTILINE)
        skips = [line for line in lines if "# SKIP" in line]
        failures = [line for line in lines if line.startswith("not") and line not in skips]
        for line in skips:
            print(
                f"skipped in {suite['name']}: {line.split(maxsplit=2 + line.startswith('not'))[-1]}"
            )
        passed += len(lines) - len(skips) - len(failures)
        skipped += len(skips)
        # A crash, a leak or a time-out fails a suite without a line of its own.
        failed += len(failures) or suite["result"] != "OK" or not lines
    if skipped:
        print(f"{skipped} skipped")
    print(f"{passed} passed, {failed} failed")
    return failed or not passed


if __name__ == "__main__":
    sys.exit(bool(main(sys.argv[1])))
