"""`shaftwise check`: cases against what they expect."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from .rules import CasePaths, Packs


def check(
    paths: CasePaths,
    rules: Packs = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the results as JUnit XML.")] = None,
    strict: Annotated[bool, typer.Option("--strict", help="A finding beyond the expected ones disagrees.")] = False,
) -> None:
    """Compare cases with their `expect`. Exit status 1 if any disagrees."""
    from ...casefile.errors import InputError
    from ..pipeline import knowledge
    from ..workbench.cases import load_cases
    from ..workbench.check import check_cases, summary
    from ..workbench.junit import write_junit
    from ..workbench.output import emit, finish

    kb = knowledge(rules or ())
    results = check_cases(load_cases(paths), kb, strict=strict)
    emit(summary(results))
    if junit:
        write_junit(results, junit)
    verdicts = {result.verdict for result in results}
    if verdicts == {"skipped"}:
        raise InputError(paths[0], "no case states what to expect", "Add, say, `expect: {faults: [unbalance]}`.")
    errors = [line for result in results if result.verdict == "unreadable" for line in result.details()]
    finish(errors, failed="disagrees" in verdicts)


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(check)
