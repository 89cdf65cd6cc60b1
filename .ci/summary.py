"""Sums the JUnit reports under the current folder. The one argument is the exit status of the build."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree


def test_cases() -> Iterator[ElementTree.Element]:
    for folder, children, files in os.walk("."):
        children[:] = [name for name in children if name != "node_modules" and not name.startswith(".")]
        if "test-results" in Path(folder).parts:
            for name in files:
                if name.endswith(".xml"):
                    yield from ElementTree.parse(Path(folder, name)).iter("testcase")


def main(build_status: int) -> int:
    passed = failed = 0
    for case in test_cases():
        outcomes = {child.tag for child in case}
        label = f"{case.get('classname')}: {case.get('name')}"
        if outcomes & {"failure", "error"}:
            failed += 1
            print(f"failed: {label}")
        elif "skipped" in outcomes:
            print(f"skipped: {label}")
        else:
            passed += 1
    if build_status != 0:
        # A linter or a compiler fails without a report.
        failed = max(failed, 1)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1])))
