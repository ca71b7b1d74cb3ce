"""The `shaftwise` command."""

from __future__ import annotations

import importlib.util
import sys

import typer

from ..casefile.errors import InputError

COMMAND_MODULES = ("diagnose", "inspect", "check", "explain", "balance", "rules", "triage", "serve")


def build() -> typer.Typer:
    """The command with all its subcommands."""
    app = typer.Typer(
        help="Diagnose rotating machines from their vibration.",
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
    )
    app.callback()(lambda: None)
    for name in COMMAND_MODULES:
        if importlib.util.find_spec(f".commands.{name}", __package__):
            importlib.import_module(f".commands.{name}", __package__).register(app)
    return app


def main() -> None:
    """Run the command. Bad input ends in a message and exit status 2."""
    try:
        build()(prog_name="shaftwise")
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
