"""Tells why a rule did not fire: the conditions that failed, and by how much."""

from __future__ import annotations

from dataclasses import dataclass

from ..knowledge_base.expressions import Value
from ..knowledge_base.rules import Condition, Rule
from .evaluate import evaluator, formatted
from .memory import Item, Memory
from .plain import Search
from .plan import RulePlan, Step

_BEAM = 40  # partial matches kept after each pattern
_ABSENT = 3.0  # the distance of a pattern for which there is no fact at all
_OTHER = 2.0  # of a fact about another thing; a number that falls short counts at most 1


@dataclass(frozen=True)
class Failure:
    """One reason. `symptoms` names those that the rule waits for in vain."""

    text: str
    distance: float
    symptoms: tuple[str, ...] = ()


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


def nearest_miss(plan: RulePlan, memory: Memory) -> Miss:
    """The way to fill the rule's patterns that breaks its conditions least."""
    beam = [Miss(plan.rule, {}, ())]
    for step in plan.when:
        items = sorted(memory.about(step.topics), key=lambda item: item.key)
        longer = [miss for partial in beam for miss in _extend(plan, partial, step, items)]
        beam = sorted(longer, key=lambda miss: miss.distance)[:_BEAM]
    return min((_blocked(plan, miss, memory) for miss in beam), key=lambda miss: miss.distance)


def _extend(plan: RulePlan, partial: Miss, step: Step, items: list[Item]) -> list[Miss]:
    misses = []
    for item in items:
        if item not in partial.items.values():
            filled = {**partial.items, step.index: item}
            failures = [
                _failure(plan, condition, filled)
                for condition, check in step.conditions
                if all(field.pattern in filled for field in condition.fields()) and not check(filled)
            ]
            misses.append(Miss(plan.rule, filled, (*partial.failures, *failures)))
    if misses:
        return misses
    symptoms = tuple(name for _, name in step.topics if name)
    what = f"symptom {' or '.join(symptoms)}" if symptoms else f"{step.topics[0][0]} fact"
    absent = Failure(f"there is no {'other ' if items else ''}{what}", _ABSENT, symptoms)
    return [Miss(plan.rule, partial.items, (*partial.failures, absent))]


def _failure(plan: RulePlan, condition: Condition, filled: dict[int, Item]) -> Failure:
    subject = condition.subject
    pattern = plan.rule.when[subject.pattern]
    actual = filled[subject.pattern].fields.get(subject.field)
    stated = f"{pattern.kind}.{subject.field} is {'missing' if actual is None else formatted(actual)}"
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
            failures.append(Failure(f"ruled out by {blockers}", 0.5))
    return Miss(plan.rule, miss.items, (*miss.failures, *failures))
