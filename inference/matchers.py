"""The interface of a matcher, and the choice of one."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from functools import cache
from typing import Protocol

from ..casefile.errors import InputError
from ..casefile.validation import shown
from .memory import Match, Memory
from .plain import PlainMatcher
from .plan import RulePlan, StratumPlan

VARIABLE = "SHAFTWISE_MATCHER"


class Matcher(Protocol):
    """Finds the facts that meet the `when` of rules. One serves one inference."""

    name: str

    def match(self, stratum: StratumPlan, memory: Memory) -> Iterator[tuple[RulePlan, Match]]:
        """Each way in which the `when` of a rule of the stratum is met, in any order."""


@cache
def _durable() -> Callable[[], Matcher] | None:
    try:
        from .rete import DurableMatcher
    except ImportError:
        return None
    return DurableMatcher


def choose_matcher(name: str | None = None) -> Matcher:
    """The matcher that `name`, or else SHAFTWISE_MATCHER, asks for; by default durable-rules where it imports."""
    name = name or os.environ.get(VARIABLE)
    if name == "plain":
        return PlainMatcher()
    if name and name != "durable":
        raise InputError(VARIABLE, f"{shown(name)} is not a matcher", "Choose `plain` or `durable`.")
    if durable := _durable():
        return durable()
    if name:
        remedy = "It needs Python 3.11 or 3.12 on Linux or macOS; choose `plain`, which concludes the same."
        raise InputError(VARIABLE, "durable-rules cannot be imported", remedy)
    return PlainMatcher()
