"""`shaftwise rules`: the rule author's commands."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer


def test(
    ids: Annotated[list[str] | None, typer.Argument(help="Beginnings of rule ids.")] = None,
    rules: Annotated[list[Path] | None, typer.Option("--rules")] = None,
) -> None:
    """Run the tests that the rules carry."""
    from ...inference.rule_tests import run_rule_tests
    from ...knowledge_base.loader import load_knowledge_base

    kb = load_knowledge_base(rules or ())
    outcomes = run_rule_tests(kb, [rule for rule in kb.rules if rule.id.startswith(tuple(ids or [""]))])
    failed = [outcome for outcome in outcomes if outcome.failure]
    for outcome in failed:
        print(f"{outcome.rule.place}: {outcome.rule.id}, test {outcome.number}: {outcome.failure}")
    print(f"{len(outcomes) - len(failed)} of {len(outcomes)} tests passed")
    raise typer.Exit(bool(failed))


def register(app: typer.Typer) -> None:
    """Add the commands."""
    group = typer.Typer(help="List, check and test rules.", no_args_is_help=True, rich_markup_mode=None)
    group.command()(test)
    app.add_typer(group, name="rules")
