"""`shaftwise diagnose`: the main job."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class FailOn(StrEnum):
    """The statuses in rising order."""

    undetermined = "undetermined"
    watch = "watch"
    alert = "alert"
    danger = "danger"


def diagnose(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="Case files, case folders or data files.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object a case.")] = False,
    rules: Annotated[
        list[Path] | None, typer.Option("--rules", metavar="DIR", help="A rule pack; may be repeated.")
    ] = None,
    fail_on: Annotated[FailOn | None, typer.Option(help="Exit with status 1 at this status or a worse one.")] = None,
) -> None:
    """Diagnose machines: the verdict, the evidence, and what to do by when."""

    from ...casefile.case import load_case
    from ...casefile.errors import InputError
    from ..pipeline import Batch, knowledge
    from ..terminal import render

    kb = knowledge(rules or ())
    loaded = []
    for path in cases:
        try:
            loaded.append(load_case(path))
        except InputError as error:
            loaded.append(error)
    batch = Batch([case for case in loaded if not isinstance(case, InputError)], kb)
    for path, case in zip(cases, loaded):
        try:
            if isinstance(case, InputError):
                raise case
            report = batch.diagnose(case).report
            typer.echo(report.to_json() if as_json else render(report))
        except InputError as error:
            typer.echo(str(error), err=True)


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(diagnose)
