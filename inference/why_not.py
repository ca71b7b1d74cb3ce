"""Tells why a rule did not fire: the conditions that failed, and by how much."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from ..knowledge_base.base import KnowledgeBase
from ..knowledge_base.expressions import Constant, FieldOf, Value
from ..knowledge_base.rules import TABLE, Conclusion, Condition, Rule
from ..knowledge_base.strata import Topic
from ..knowledge_base.templates import Template
from .engine import plan_of
from .evaluate import evaluator, formatted
from .memory import Item, Memory
from .plain import Search
from .plan import RulePlan, Step

Pins: TypeAlias = Mapping[FieldOf, str]

_CANDIDATES = 300  # facts tried for a pattern
_BEAM = 40  # partial matches kept after each pattern
# Distances. A number that falls short counts at most 1.
_BLOCKED = 0.5
_NO_SYMPTOM = 3.0
_OTHER = 4.0  # a fact about another thing
_NO_FACT = 5.0


@dataclass(frozen=True)
class Failure:
    """One reason. `missing` names the facts or symptoms that the rule waits for in vain."""

    text: str
    distance: float
    missing: tuple[Topic, ...] = ()


@dataclass(frozen=True)
class Miss:
    """How near a rule came to firing: the items that suit it best, and what is wrong with them."""

    rule: Rule
    items: dict[int, Item]
    failures: tuple[Failure, ...]

    @property
    def distance(self) -> float:
        """Zero if the rule fires."""
        return sum(failure.distance for failure in self.failures)


def nearest_misses(kb: KnowledgeBase, memory: Memory, kind: str, wanted: Mapping[str, str]) -> list[Miss]:
    """The rules that could have drawn a conclusion but did not, the nearest first.

    `kind` is a kind of conclusion or a derived fact type, and `wanted` holds some of the conclusion's values.
    """
    misses = []
    for plan in plan_of(kb).rules.values():
        ways = [_pins(plan, then, wanted, memory) for then in plan.rule.then if (then.derives or then.kind) == kind]
        tried = [nearest_miss(plan, memory, pins) for pins in ways if pins is not None]
        if tried and all(miss.failures for miss in tried):
            misses.append(min(tried, key=lambda miss: miss.distance))
    return sorted(misses, key=lambda miss: (miss.distance, miss.rule.id))


def _pins(plan: RulePlan, conclusion: Conclusion, wanted: Mapping[str, str], memory: Memory) -> Pins | None:
    """The values that matched facts must have for the conclusion to be the wanted one; None if it cannot be."""
    pins = {}
    for key, value in wanted.items():
        given = conclusion.values.get(key)
        if isinstance(given, Constant) and given.value != value:
            return None
        if isinstance(given, Template) and not all(part in value for part in given.parts if isinstance(part, str)):
            return None
        if isinstance(given, FieldOf):
            pins[given] = value
            if key != "component" and not _may_hold(plan, given, value, memory):
                return None
    return pins


def _may_hold(plan: RulePlan, field: FieldOf, value: str, memory: Memory) -> bool:
    """Whether a table's row, a fact at hand or the rule's own text offers that value for the field."""
    conditions = plan.rule.when[field.pattern].conditions
    listed = any(each.subject == field and Constant(value) in each.operands for each in conditions)
    return listed or any(item.fields.get(field.field) == value for item in memory.about(plan.topics[field.pattern]))


def nearest_miss(plan: RulePlan, memory: Memory, pins: Pins | None = None) -> Miss:
    """The way to fill the rule's patterns that breaks its conditions least."""
    beam = [Miss(plan.rule, {}, ())]
    for step in plan.when:
        pinned = {field.field: value for field, value in (pins or {}).items() if field.pattern == step.index}
        items = [item for item in memory.about(step.topics) if pinned.items() <= item.fields.items()]
        items.sort(key=lambda item: (sum(not check({step.index: item}) for check in step.own), item.key))
        longer = [miss for partial in beam for miss in _extend(plan, partial, step, items[:_CANDIDATES], pinned)]
        beam = sorted(longer, key=lambda miss: miss.distance)[:_BEAM]
    scratch = Memory(memory.topics)  # asking must not use up the steps of the inference
    return min((_blocked(plan, miss, scratch) for miss in beam), key=lambda miss: miss.distance)


def _extend(plan: RulePlan, partial: Miss, step: Step, items: list[Item], pinned: Mapping[str, str]) -> list[Miss]:
    misses = []
    for item in items:
        if item not in partial.items.values():
            filled = {**partial.items, step.index: item}
            failures = [
                _failure(plan, condition, filled)
                for condition, check in step.conditions
                if all(field.pattern in filled for field in condition.fields) and not check(filled)
            ]
            misses.append(Miss(plan.rule, filled, (*partial.failures, *failures)))
    if misses:
        return misses
    symptoms = [name for _, name in step.topics if name]
    what = f"symptom {' or '.join(symptoms)}" if symptoms else f"{step.topics[0][0]} fact"
    where = "".join(f" with {name} {value}" for name, value in pinned.items())
    absent = Failure(
        f"there is no {'other ' if items else ''}{what}{where}", _NO_SYMPTOM if symptoms else _NO_FACT, step.topics
    )
    return [Miss(plan.rule, partial.items, (*partial.failures, absent))]


def _failure(plan: RulePlan, condition: Condition, filled: dict[int, Item]) -> Failure:
    subject, operand = condition.subject, next(iter(condition.operands), None)
    pattern = plan.rule.when[subject.pattern]
    rows = [each.kind.startswith(TABLE) for each in plan.rule.when]
    if condition.operator == "==" and isinstance(operand, FieldOf) and rows[subject.pattern] > rows[operand.pattern]:
        # It is the fact that fails to suit the table's row.
        return _failure(plan, replace(condition, subject=operand, operands=(subject,), written=""), filled)
    actual = filled[subject.pattern].fields.get(subject.field)
    stated = f"{pattern.name}.{subject.field} is {'missing' if actual is None else formatted(actual)}"
    if len(condition.operands) != 1 or condition.operator == "in":
        return Failure(f"{stated}, but must be {condition.written}", _OTHER)
    needed = evaluator(condition.operands[0], plan.thresholds)(filled)
    wanted = formatted(needed) if condition.operator == "==" else f"{condition.operator} {formatted(needed)}"
    source = f" ({condition.written})" if "@" in condition.written or "$" in condition.written else ""
    gap = _gap(actual, needed)
    if gap is None or condition.operator == "!=":
        return Failure(f"{stated}, but must be {wanted}{source}", _OTHER)
    return Failure(f"{stated}, but must be {wanted}{source}: off by {formatted(gap[0])}", gap[1])


def _gap(actual: Value, needed: Value) -> tuple[float, float] | None:
    """The difference of two numbers, plain and relative."""
    if actual is None or needed is None or isinstance(actual, bool | str) or isinstance(needed, bool | str):
        return None
    difference = abs(actual - needed)
    return difference, min(max(difference / (max(abs(actual), abs(needed)) or 1), 1e-6), 1.0)


def _blocked(plan: RulePlan, miss: Miss, memory: Memory) -> Miss:
    if len(miss.items) < len(plan.when):
        return miss
    match = tuple(miss.items.values())
    failures = []
    for steps in plan.unless:
        if found := next(Search(plan.rule, steps, memory).extend(match), None):
            blockers = "; ".join(item.describe() for item in found[len(match) :])
            failures.append(Failure(f"ruled out by {blockers}", _BLOCKED))
    return Miss(plan.rule, miss.items, (*miss.failures, *failures))
