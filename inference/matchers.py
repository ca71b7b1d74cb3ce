"""The interface of a matcher, and the choice of one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Protocol

from .memory import Match, Memory
from .plain import PlainMatcher
from .plan import RulePlan


class Matcher(Protocol):
    """Finds the facts that meet the `when` of rules."""

    name: str

    def match(self, stratum: tuple[RulePlan, ...], memory: Memory) -> Iterator[tuple[RulePlan, Match]]:
        """Each way in which the `when` of a rule of the stratum is met, in any order."""


def choose_matcher(name: str | None = None) -> Matcher:
    """The matcher."""
    return PlainMatcher()
