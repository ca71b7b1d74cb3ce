"""The results of `check` as JUnit XML, which build servers display."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

from ...casefile.errors import printable
from ..writing import writing
from .check import Checked

_ELEMENTS = {"disagrees": "failure", "unreadable": "error", "skipped": "skipped"}


def write_junit(results: Sequence[Checked], path: Path) -> None:
    """Writes one test case for each case."""
    verdicts = [result.verdict for result in results]
    totals = {
        "name": "shaftwise check",
        "tests": str(len(results)),
        "failures": str(verdicts.count("disagrees")),
        "errors": str(verdicts.count("unreadable")),
        "skipped": str(verdicts.count("skipped")),
        "time": f"{sum(result.seconds for result in results):.3f}",
    }
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(root, "testsuite", totals)
    for result in results:
        names = {"classname": "shaftwise.check", "name": printable(str(result.path)), "time": f"{result.seconds:.3f}"}
        case = ElementTree.SubElement(suite, "testcase", names)
        if result.verdict in _ELEMENTS:
            message = "; ".join(each.headline for each in result.disagreements) or "the case has no `expect`"
            element = ElementTree.SubElement(case, _ELEMENTS[result.verdict], message=printable(message))
            element.text = "\n".join(map(printable, result.details()))
    ElementTree.indent(root)
    with writing(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)
