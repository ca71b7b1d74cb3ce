"""The plain matcher: nested loops, with a hash index where patterns share a variable."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ..knowledge_base.expressions import Value
from ..knowledge_base.rules import Rule
from .memory import Item, Match, Memory
from .plan import RulePlan, Step, StratumPlan


class Search:
    """Finds the ways to fill some patterns. One item never fills two of them."""

    def __init__(self, rule: Rule, steps: Sequence[Step], memory: Memory) -> None:
        self.rule = rule
        self.steps = steps
        self.memory = memory
        self._indexes: dict[int, dict[tuple[Value, ...], list[Item]]] = {}

    def extend(self, match: Match = (), depth: int = 0) -> Iterator[Match]:
        """Each way to go on from the items matched so far."""
        if depth == len(self.steps):
            yield match
            return
        step = self.steps[depth]
        key = tuple([match[earlier.pattern].fields.get(earlier.field) for _, earlier in step.keys])
        candidates = self._index(step).get(key, ())
        self.memory.spend(self.rule, 1 + len(candidates) * step.cost)
        taken = match[len(match) - depth :]
        for item in candidates:
            longer = (*match, item)
            if item not in taken and all(check(longer) for check in step.joins):
                yield from self.extend(longer, depth + 1)

    def _index(self, step: Step) -> dict[tuple[Value, ...], list[Item]]:
        index = self._indexes.get(step.index)
        if index is None:
            index = self._indexes[step.index] = {}
            self.memory.spend(self.rule, len(self.memory.about(step.topics)) * step.cost)
            for item in step.candidates(self.memory):
                key = tuple([item.fields.get(name) for name, _ in step.keys])
                if None not in key:
                    index.setdefault(key, []).append(item)
        return index


def match_plainly(plans: Iterable[RulePlan], memory: Memory) -> Iterator[tuple[RulePlan, Match]]:
    """Each way in which the `when` of one of the rules is met."""
    for plan in plans:
        if plan.can_match(memory):
            for match in Search(plan.rule, plan.when, memory).extend():
                yield plan, match


class PlainMatcher:
    """Matches in Python alone, so it runs wherever Python does."""

    name = "plain"

    def match(self, stratum: StratumPlan, memory: Memory) -> Iterator[tuple[RulePlan, Match]]:
        """Each way in which the `when` of a rule of the stratum is met."""
        return match_plainly(stratum.rules, memory)
