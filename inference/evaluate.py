"""Turns expressions, conditions and templates into functions of the matched items."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

from ..knowledge_base.expressions import Constant, Expression, FieldOf, Operation, ThresholdName, Value, leaves
from ..knowledge_base.limits import MAX_TEXT_CHARS
from ..knowledge_base.rules import Condition
from ..knowledge_base.templates import Template
from .memory import Item

Filled: TypeAlias = Sequence[Item] | Mapping[int, Item]  # the item of each pattern, by the pattern's number
Evaluator: TypeAlias = Callable[[Filled], Value]
Check: TypeAlias = Callable[[Filled], bool]

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "abs": abs,
    "sqrt": math.sqrt,
    "log": math.log,
    "min": min,
    "max": max,
}
_COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    ">": operator.gt,
    ">=": operator.ge,
    "<": operator.lt,
    "<=": operator.le,
}


def is_constant(expression: Expression) -> bool:
    """Whether an expression reads no fact."""
    return not any(isinstance(leaf, FieldOf) for leaf in leaves(expression))


def evaluator(expression: Expression | Template, thresholds: Mapping[str, float]) -> Evaluator:
    """A function that gives the value, or None where a field is missing or the arithmetic has no result."""
    if isinstance(expression, Template):
        return _renderer(expression, thresholds)
    if isinstance(expression, FieldOf):
        pattern, name = expression.pattern, expression.field
        return lambda filled: filled[pattern].fields.get(name)
    if isinstance(expression, Constant | ThresholdName):
        value = expression.value if isinstance(expression, Constant) else thresholds[expression.name]
        return lambda filled: value
    return _arithmetic(expression, thresholds)


def _arithmetic(operation: Operation, thresholds: Mapping[str, float]) -> Evaluator:
    function = _OPERATIONS[operation.name]
    operands = [evaluator(operand, thresholds) for operand in operation.operands]

    def evaluate(filled: Filled) -> Value:
        values: list[Any] = [operand(filled) for operand in operands]
        try:
            result = function(*[value + 0.0 for value in values])
        except (TypeError, ValueError, ArithmeticError):
            return None
        return result if math.isfinite(result) else None

    return evaluate


def formatted(value: Value, style: str = "") -> str:
    """A value in a text.

    >>> formatted(107.3649), formatted(12345.6), formatted(0.25, ".0%"), formatted(None)
    ('107.4', '12346', '25%', 'unknown')
    """
    if value is None:
        return "unknown"
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    return format(value, style or (".0f" if 1e3 <= abs(value) < 1e9 else ".4g"))


def _renderer(template: Template, thresholds: Mapping[str, float]) -> Evaluator:
    parts = [
        (evaluator(Constant(part), {}), "")
        if isinstance(part, str)
        else (evaluator(part.value, thresholds), part.style)
        for part in template.parts
    ]

    def render(filled: Filled) -> str:
        text = ""
        for value, style in parts:
            text += formatted(value(filled), style)
            if len(text) > MAX_TEXT_CHARS:
                return text[: MAX_TEXT_CHARS - 3] + "..."
        return text

    return render


def checker(condition: Condition, thresholds: Mapping[str, float]) -> Check:
    """A function that tells whether the condition holds. A missing value satisfies no comparison."""
    pattern, name = condition.subject.pattern, condition.subject.field
    operands = [evaluator(operand, thresholds) for operand in condition.operands]
    if condition.operator in ("present", "absent"):
        wanted = condition.operator == "present"
        return lambda filled: (name in filled[pattern].fields) is wanted
    if condition.operator == "in":
        or_absent = Constant(None) in condition.operands

        def among(filled: Filled) -> bool:
            value = filled[pattern].fields.get(name)
            return or_absent if value is None else any(value == operand(filled) for operand in operands)

        return among
    compare, operand = _COMPARISONS[condition.operator], operands[0]

    def holds(filled: Filled) -> bool:
        left = filled[pattern].fields.get(name)
        if left is None or (right := operand(filled)) is None:
            return False
        try:
            return compare(left, right)
        except TypeError:  # a table's column may mix texts and numbers
            return False

    return holds
