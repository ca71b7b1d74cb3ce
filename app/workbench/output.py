"""Prints the workbench's lines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NoReturn

import typer

from ...casefile.errors import printable


def emit(lines: Iterable[str], *, err: bool = False) -> None:
    """Prints lines in which a user's text cannot steer the terminal."""
    for line in lines:
        typer.echo(printable(line), err=err)


def finish(errors: Iterable[object], *, failed: bool = False) -> NoReturn:
    """Reports the cases that could not be read, and ends the command with the fitting exit status."""
    messages = [f"error: {error}" for error in errors]
    emit((line for message in messages for line in message.split("\n")), err=True)
    raise typer.Exit(2 if messages else int(failed))


def indented(lines: Iterable[str]) -> Iterator[str]:
    """The lines, one level deeper."""
    return (f"  {line}" for line in lines)


def counted(number: int, noun: str) -> str:
    """A number with its noun.

    >>> counted(1, "rule"), counted(2, "rule")
    ('1 rule', '2 rules')
    """
    return f"{number} {noun}{'' if number == 1 else 's'}"


def located(name: str, component: str) -> str:
    """A fault or an action with its component, if it has one."""
    return f"{name} at {component}" if component else name
