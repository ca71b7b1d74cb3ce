"""Builds plain data from YAML events, within the limits, and remembers the line of every entry.

Scalars follow YAML 1.2, so `1e-3` is a number while `no`, `010`, `12:30` and dates stay text for the model to read.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

import yaml

from . import limits
from .errors import InputError

_WORDS = {"": None, "~": None, "null": None, "Null": None, "NULL": None}
_TRUTHS = {"true": True, "True": True, "TRUE": True, "false": False, "False": False, "FALSE": False}
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_REAL = re.compile(r"[-+]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_SPECIAL = {".inf": "inf", "+.inf": "inf", "-.inf": "-inf", ".nan": "nan"}
_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "map", "seq"))}
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def _scalar(text: str) -> Any:
    if text in _WORDS:
        return None
    if text in _TRUTHS:
        return _TRUTHS[text]
    if text[0] not in "0123456789+-.":
        return text
    if _INTEGER.fullmatch(text):
        return int(text)
    if _REAL.fullmatch(text) or text.lower() in _SPECIAL:
        return float(_SPECIAL.get(text.lower(), text))
    return text


class TreeBuilder:
    """Reads one document. `lines[id(container)][key]` is the line of an entry."""

    def __init__(self, text: str, source: str, text_keys: Collection[str]) -> None:
        self.lines: dict[int, dict[str | int, int]] = {}
        self._next: Any = _Loader(text).get_event
        self._source = source
        self._text_keys = text_keys
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # value, values in it, its depth
        self._values = 0
        self._deepest = 0

    def build(self) -> Any:
        """The document's data; None for an empty one."""
        data = None
        self._next()
        while isinstance(start := self._next(), yaml.DocumentStartEvent):
            value = self._value(self._next(), 0, keep_text=False)
            self._next()
            if value is not None and data is not None:
                raise self._error(start, "a second document starts here", "Put each in a file of its own.")
            data = data if value is None else value
        return data

    def _error(self, event: Any, cause: str, remedy: str) -> InputError:
        return InputError(self._source, f"line {event.start_mark.line + 1}: {cause}", remedy)

    def _count(self, event: Any, values: int, depth: int) -> None:
        self._values += values
        self._deepest = max(self._deepest, depth)
        if self._values > limits.DOCUMENT_VALUES:
            cause = f"with aliases written out, the file holds more than {limits.DOCUMENT_VALUES:,} values"
            raise self._error(event, cause, "Split it, or move long lists of numbers to a data file.")
        if depth > limits.DOCUMENT_DEPTH:
            cause = f"entries are nested more than {limits.DOCUMENT_DEPTH} deep"
            raise self._error(event, cause, "Check the brackets and the indentation.")

    def _value(self, event: Any, depth: int, keep_text: bool) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag not in _TAGS:
            raise self._error(event, f"the tag {event.tag!r} is not allowed", "Put text that starts with ! in quotes.")
        values, deepest, self._deepest = self._values, self._deepest, 0
        self._count(event, 1, depth)
        if isinstance(event, yaml.ScalarEvent):
            as_written = event.style or (event.tag or "").endswith("str") or (keep_text and event.value not in _WORDS)
            value = event.value if as_written else _scalar(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(depth + 1, keep_text)
        else:
            value = self._mapping(depth + 1)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._values - values, self._deepest - depth)
        self._deepest = max(self._deepest, deepest)
        return value

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self._anchors:
            cause = f"*{event.anchor} refers to no finished anchor"
            raise self._error(event, cause, "Define the anchor earlier, or put text that starts with * in quotes.")
        value, values, height = self._anchors[event.anchor]
        self._count(event, values, depth + height)
        return value

    def _sequence(self, depth: int, keep_text: bool) -> list[Any]:
        items: list[Any] = []
        lines = self.lines[id(items)] = {}
        while not isinstance(event := self._next(), yaml.SequenceEndEvent):
            lines[len(items)] = event.start_mark.line + 1
            items.append(self._value(event, depth, keep_text))
        return items

    def _mapping(self, depth: int) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        lines = self.lines[id(entries)] = {}
        while not isinstance(event := self._next(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(event, "a key must be a word", "Put text that starts with { or [ in quotes.")
            key, mark = event.value, event.start_mark
            if key in entries:
                raise self._error(event, f"{key!r} is given twice, first on line {lines[key]}", "Remove one.")
            lines[key] = mark.line + 1 if mark else 0
            entries[key] = self._value(self._next(), depth, key.casefold() in self._text_keys)
        merged = entries.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, dict):
                raise self._error(event, "<< merges only mappings", "Give it an alias of one.")
            for key in [key for key in other if key not in entries]:
                entries[key], lines[key] = other[key], self.lines[id(other)][key]
        return entries
