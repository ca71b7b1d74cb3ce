"""Texts with values to fill in, such as `{family.frequency_hz:.1f} Hz at {b}`."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..casefile.validation import shown
from .expressions import Expression, Resolver
from .limits import MAX_TEXT_CHARS
from .problems import RuleError

_PIECE = re.compile(r"\{\{|\}\}|\{[^{}]*\}|[{}]|[^{}]+")
_SLOT = re.compile(r"\{(?P<name>\$?\w+(?:\.\w+)?|@\w+(?:\.\w+)*)(?::(?P<style>\+?,?(?:\.[0-9][efg%]|[dfg%])))?\}")


@dataclass(frozen=True)
class Slot:
    """A value in a text, and the format of a number there."""

    value: Expression
    style: str


@dataclass(frozen=True)
class Template:
    """Plain text and slots, in order."""

    parts: tuple[str | Slot, ...]


def parse_template(text: str, resolve: Resolver) -> Template:
    """The template that a text spells. Formats have no width, so none can take up memory."""
    if len(text) > MAX_TEXT_CHARS:
        raise RuleError(f"a text is longer than {MAX_TEXT_CHARS} characters", "Shorten it.")
    return Template(tuple(_part(piece, resolve) for piece in _PIECE.findall(text)))


def _part(piece: str, resolve: Resolver) -> str | Slot:
    if piece in ("{{", "}}"):
        return piece[0]
    if piece[0] not in "{}":
        return piece
    slot = _SLOT.fullmatch(piece)
    if not slot:
        raise RuleError(
            f"cannot fill in {shown(piece)}",
            "Write {variable}, {pattern.field} or {@threshold}, with a format such as :.1f, :.3g or :.0% if you "
            "wish. Double a brace to show it.",
        )
    name = slot["name"] if slot["name"][0] in "$@" else "$" + slot["name"]
    return Slot(resolve(name), (slot["style"] or "").replace("d", ".0f"))
