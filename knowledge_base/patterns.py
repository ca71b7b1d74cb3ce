"""Reads the patterns of a rule, and resolves their variables."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..casefile.validation import did_you_mean, shown
from .expressions import Constant, Expression, FieldOf, Operation, ThresholdName, Value, parse_comparisons
from .limits import MAX_CLAUSES
from .problems import RuleError, unknown, within
from .rules import Condition, Pattern
from .vocabulary import FieldType, Sort, Vocabulary, sort_of

_BINDER = re.compile(r"\s*\$(\w+)(?:\s*$|\s+and\s)")
_LARGEST = 1e300


@dataclass
class Scope:
    """The patterns and variables that an expression can refer to."""

    vocabulary: Vocabulary
    kinds: list[str] = field(default_factory=list)
    names: dict[str, int] = field(default_factory=dict)
    variables: dict[str, FieldOf] = field(default_factory=dict)

    def inner(self) -> Scope:
        """A scope for an `unless` entry, whose new variables stay in it."""
        return Scope(self.vocabulary, list(self.kinds), self.names, dict(self.variables))

    def resolve(self, token: str) -> Expression:
        """What `@threshold`, `$variable` or `$pattern.field` stands for."""
        if token[0] == "@":
            if token[1:] not in self.vocabulary.thresholds:
                raise unknown("threshold", token[1:], self.vocabulary.thresholds)
            return ThresholdName(token[1:])
        name, _, field_name = token[1:].partition(".")
        if field_name:
            if name not in self.names:
                raise unknown("pattern", name, self.names)
            self.vocabulary.field_type(self.kinds[self.names[name]], field_name)
            return FieldOf(self.names[name], field_name)
        if name not in self.variables:
            hint = did_you_mean(token, ["$" + known for known in self.variables]) if self.variables else ""
            raise RuleError(f"unbound variable {token}", f"Bind it with `field: {token}` in a pattern. {hint}")
        return self.variables[name]

    def sort(self, expression: Expression) -> Sort:
        """The sort of an expression's value. Arithmetic on anything but numbers is refused."""
        if isinstance(expression, Constant):
            return sort_of(expression.value)
        if isinstance(expression, FieldOf):
            return self.vocabulary.field_type(self.kinds[expression.pattern], expression.field).sort
        if isinstance(expression, Operation):
            for operand in expression.operands:
                if self.sort(operand) not in ("number", "any") or operand == Constant(None):
                    raise RuleError(
                        f"`{expression.name}` needs numbers",
                        "Begin a variable with $ and a threshold with @, and put text in single quotes.",
                    )
        return "number"

    def typed(self, expression: Expression, wanted: FieldType, name: str) -> Expression:
        """An expression for a field, refused if of another sort. A whole number serves as text: `6205`."""
        found = self.sort(expression)
        if wanted.sort == "text" and isinstance(expression, Constant) and type(expression.value) is int:
            return Constant(str(expression.value))
        if found != wanted.sort and "any" not in (found, wanted.sort):
            given = f"{shown(expression.value)} is" if isinstance(expression, Constant) else "it is given"
            raise RuleError(
                f"`{name}` holds {_named(wanted.sort)}, but {given} {_named(found)}",
                'Quote text, begin a variable with $ and a threshold with @, and write a comparison as ">= 2".',
            )
        return expression


def _named(sort: Sort) -> str:
    return "a number" if sort == "number" else sort


def literal(value: object) -> Value:
    """A value from YAML that must be a finite number, a text, a truth value or null."""
    if value is None or isinstance(value, bool | str) or (isinstance(value, int | float) and abs(value) < _LARGEST):
        return value
    raise RuleError(
        f"{shown(value)} is not a finite number, a text or a truth value",
        "Give one of these; put a text in quotes if it begins with a brace.",
    )


def read_patterns(
    written: Sequence[tuple[str, tuple[str | int, ...], Mapping[str, Any]]], scope: Scope
) -> tuple[Pattern, ...]:
    """Patterns that must match together, each given with its name and its path in the rule.

    All variables are bound first, so a comparison may use one that a later pattern binds.
    """
    declared = []
    for name, path, pattern in written:
        with within(*path):
            declared.append((name, path, len(scope.kinds), _declare(pattern, scope)))
    patterns = []
    for name, path, index, fields in declared:
        conditions: list[Condition] = []
        for field_name, value in fields.items():
            with within(*path, field_name):
                conditions += _conditions(FieldOf(index, field_name), value, scope)
        patterns.append(Pattern(name, scope.kinds[index], tuple(conditions), path))
    return tuple(patterns)


def _declare(pattern: Mapping[str, Any], scope: Scope) -> dict[str, Any]:
    kind, fields = scope.vocabulary.kind_of(pattern)
    for name, value in fields.items():
        with within(name):
            scope.vocabulary.field_type(kind, name)
        if isinstance(value, str) and (binder := _BINDER.match(value)):
            scope.variables.setdefault(binder[1], FieldOf(len(scope.kinds), name))
    scope.kinds.append(kind)
    return fields


def _conditions(subject: FieldOf, value: object, scope: Scope) -> list[Condition]:
    wanted = scope.vocabulary.field_type(scope.kinds[subject.pattern], subject.field)
    if isinstance(value, list | tuple):
        if not 0 < len(value) <= MAX_CLAUSES:
            raise RuleError(f"a list must hold 1 to {MAX_CLAUSES} values", "Put a longer one in a table.")
        choices = tuple(scope.typed(_choice(entry, scope), wanted, subject.field) for entry in value)
        return [Condition(subject, "in", choices, f"one of {', '.join(map(str, value))}")]
    conditions = []
    for operator, operand in _comparisons(value, scope):
        if operand == Constant(None):
            if operator not in ("==", "!="):
                raise RuleError(f"nothing is `{operator} null`", 'Write `null` for absent or "!= null" for present.')
            presence = "absent" if operator == "==" else "present"
            conditions.append(Condition(subject, presence, (), presence))
        elif operator == "==" and operand == subject:
            conditions.append(Condition(subject, "present", (), "present"))
        else:
            conditions.append(Condition(subject, operator, (scope.typed(operand, wanted, subject.field),), str(value)))
    return conditions


def _comparisons(value: object, scope: Scope) -> list[tuple[str, Expression]]:
    if isinstance(value, str) and (value.lstrip().startswith(tuple("<>=!")) or "$" in value or "@" in value):
        return parse_comparisons(value, scope.resolve)
    return [("==", Constant(literal(value)))]


def _choice(entry: object, scope: Scope) -> Expression:
    (operator, operand), *more = _comparisons(entry, scope)
    if more or operator != "==":
        raise RuleError("a list holds values, not comparisons", "Join comparisons with `and` in one text.")
    return operand
