"""Writes rules and facts in the JSON of durable-rules.

Every number is sent as a decimal without an exponent, and every text as a short token, so nothing that a user
wrote reaches the C parser.
"""

from __future__ import annotations

import hashlib
from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ..knowledge_base.expressions import Expression, FieldOf, Operation, Value, leaves
from ..knowledge_base.rules import Condition
from .evaluate import Check, evaluator, is_constant
from .plan import RulePlan

BATCH = 1000  # matches handed over at a time
_OPERATORS = {"==": "$eq", "!=": "$neq", ">": "$gt", ">=": "$gte", "<": "$lt", "<=": "$lte"}
_ARITHMETIC = {"+": "$add", "-": "$sub", "*": "$mul", "/": "$div"}
_MIRRORED = {">": "<", ">=": "<=", "<": ">", "<=": ">="}
_MAX_JOINS = 12  # a pattern has room for 32 entries; a join takes one, and a list two
_MAX_LISTS = 6
# After a join that fails, the library steps over one entry before it looks for the end. So one must follow the joins.
_PADDING = {"$and": [{"$ex": {"kind": 1}}]}


@lru_cache(maxsize=4096)
def token(text: str) -> str:
    """A stand-in for a text, which is equal where the texts are."""
    return "t" + hashlib.blake2b(text.encode(errors="surrogatepass"), digest_size=8).hexdigest()


@lru_cache(maxsize=4096)  # the same values go to several rulesets
def encode(value: Value) -> str:
    """A fact's value as JSON.

    >>> encode(1e-05), encode(3), encode(True), encode(-0.0)
    ('0.00001', '3.0', '1.0', '0.0')
    """
    if isinstance(value, str):
        return f'"{token(value)}"'
    text = repr(float(value or 0))
    if "e" in text:
        text = format(Decimal(text), "f")
        return text if "." in text else text + ".0"
    return text


class _InexpressibleError(Exception):
    """durable-rules has no way to say this."""


@dataclass
class _Clauses:
    """The clauses of one pattern. Lists must come last: durable-rules ignores the joins that follow one."""

    own: list[Any] = field(default_factory=list)
    joins: list[Any] = field(default_factory=list)
    lists: list[Any] = field(default_factory=list)


class Translation:
    """One rule's `when` as a definition for durable-rules, and the checks that are left to Python.

    `columns` holds the short names of the fields that the rules of a ruleset read, by kind; it grows here.
    """

    def __init__(self, plan: RulePlan, columns: dict[str, dict[str, str]]) -> None:
        self.plan = plan
        self.remaining: list[Check] = []
        self._columns = columns
        self._clauses: dict[int, _Clauses] = defaultdict(_Clauses)
        for step in plan.when:
            for condition, check in step.conditions:
                try:
                    exact = self._add(condition, step.index)
                except _InexpressibleError:
                    exact = False
                if not exact:
                    self.remaining.append(check)

    def definition(self) -> dict[str, Any]:
        """The rule. It has no action: the matcher collects the matches itself."""
        patterns = []
        for index, pattern in enumerate(self.plan.rule.when):
            clauses = self._clauses[index]
            kind = {"kind": token(pattern.kind)}
            last = clauses.lists or ([_PADDING] if clauses.joins else [])
            patterns.append({f"p{index}": {"$and": [kind, *clauses.own, *clauses.joins, *last]}})
        return {"all": patterns, "cap": BATCH, "run": None}

    def _add(self, condition: Condition, last: int) -> bool:
        """Adds a condition to the last pattern that it reads. False if Python must check it as well."""
        subject, operator, clauses = condition.subject, condition.operator, self._clauses[last]
        if operator in ("present", "absent"):
            self._require(subject, "$ex" if operator == "present" else "$nex")
            return True
        if operator == "in":
            self._add_list(condition, clauses)
            return True
        operand = condition.operands[0]
        if subject.pattern != last and isinstance(operand, FieldOf):
            subject, operator, operand = operand, _MIRRORED.get(operator, operator), subject
        computed = isinstance(operand, Operation) and not is_constant(operand)
        self._refuse_unless(subject.pattern == last and len(clauses.joins) < _MAX_JOINS)
        self._refuse_unless(self._comparable(condition, numbers=computed or operator in _MIRRORED))
        self._refuse_unless(not (computed and operator == "=="))  # its index tells 0.0 from -0.0
        read = [leaf for leaf in leaves(operand) if isinstance(leaf, FieldOf)]
        self._refuse_unless(len({other.pattern == last for other in read}) <= 1)  # own and earlier fields do not mix
        clause = {_OPERATORS[operator]: {self._name(subject): self._operand(operand, last)}}
        for other in read:
            self._require(other, "$ex")
        (clauses.joins if any(other.pattern != last for other in read) else clauses.own).append(clause)
        return not computed  # it takes a division by zero for infinity, where a rule takes it for no value

    def _add_list(self, condition: Condition, clauses: _Clauses) -> None:
        self._refuse_unless(len(clauses.lists) < _MAX_LISTS and self._comparable(condition, numbers=False))
        values = dict.fromkeys(self._constant(operand) for operand in condition.operands)
        clauses.lists.append({"$or": [{self._name(condition.subject): value} for value in values]})

    def _comparable(self, condition: Condition, numbers: bool) -> bool:
        kinds = self.plan.rule.when
        sorts = {self.plan.vocabulary.fields(kinds[read.pattern].kind)[read.field].sort for read in condition.fields}
        return "any" not in sorts and not (numbers and "text" in sorts)

    def _operand(self, expression: Expression, last: int) -> Any:
        if isinstance(expression, FieldOf):
            return {"$m" if expression.pattern == last else f"p{expression.pattern}": self._name(expression)}
        if not isinstance(expression, Operation) or is_constant(expression):
            return self._constant(expression)
        self._refuse_unless(expression.name in _ARITHMETIC)
        left, right = (self._operand(operand, last) for operand in expression.operands)
        return {_ARITHMETIC[expression.name]: {"$l": left, "$r": right}}

    def _constant(self, expression: Expression) -> str | float:
        value = evaluator(expression, self.plan.thresholds)(()) if is_constant(expression) else None
        if isinstance(value, str):
            return token(value)
        if value is None or "e" in repr(float(value)):  # the library writes definitions with json.dumps
            raise _InexpressibleError
        return float(value)

    def _require(self, read: FieldOf, operator: str) -> None:
        clause = {operator: {self._name(read): 1}}
        if clause not in self._clauses[read.pattern].own:
            self._clauses[read.pattern].own.append(clause)

    def _name(self, read: FieldOf) -> str:
        columns = self._columns.setdefault(self.plan.rule.when[read.pattern].kind, {})
        return columns.setdefault(read.field, f"f{len(columns)}")

    @staticmethod
    def _refuse_unless(possible: bool) -> None:
        if not possible:
            raise _InexpressibleError
