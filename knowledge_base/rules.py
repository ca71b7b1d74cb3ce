"""Rules as the loader has understood them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from .expressions import Expression, FieldOf, ThresholdName, leaves
from .problems import Place
from .schema import Layer, RuleText
from .templates import Slot, Template

TABLE = "table "  # begins the kind of a table's rows; any other kind is a fact type
COMBINED = ("hypothesis", "finding", "suspicion")  # the kinds that the engine alone gives


@dataclass(frozen=True)
class Condition:
    """A test of one field. The operator is a comparison, `in`, `present` or `absent`."""

    subject: FieldOf
    operator: str
    operands: tuple[Expression, ...]
    written: str

    @cached_property
    def fields(self) -> tuple[FieldOf, ...]:
        """The fields that it reads, its subject first."""
        found = (leaf for operand in self.operands for leaf in leaves(operand))
        return (self.subject, *(leaf for leaf in found if isinstance(leaf, FieldOf)))


@dataclass(frozen=True)
class Pattern:
    """What one fact, or one row of a table, must be like."""

    name: str
    kind: str
    conditions: tuple[Condition, ...]
    path: tuple[str | int, ...]  # from its rule


@dataclass(frozen=True)
class Conclusion:
    """One entry of `then`. Its kind is its leading key, such as `fault`."""

    kind: str
    values: Mapping[str, Expression | Template]
    required: frozenset[str]  # where one of these values is missing, the conclusion is not drawn
    derives: str | None = None  # the fact type that it gives

    def expressions(self) -> Iterator[Expression]:
        """Its values, and those within its texts."""
        for value in self.values.values():
            if isinstance(value, Template):
                yield from (part.value for part in value.parts if isinstance(part, Slot))
            else:
                yield value


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule ready to run. The patterns of each `unless` entry are numbered on from those of `when`."""

    text: RuleText
    place_of: Callable[..., Place]  # of the part at a path of keys
    layer: Layer
    when: tuple[Pattern, ...]
    unless: tuple[tuple[Pattern, ...], ...]
    then: tuple[Conclusion, ...]

    @property
    def id(self) -> str:
        """The rule's stable name."""
        return self.text.id

    @property
    def place(self) -> Place:
        """Where the rule begins."""
        return self.place_of()

    @property
    def summary(self) -> str:
        """What the rule says, in a sentence."""
        return self.text.summary

    @property
    def patterns(self) -> tuple[Pattern, ...]:
        """The patterns of `when` and `unless`."""
        return (*self.when, *(pattern for entry in self.unless for pattern in entry))

    def thresholds(self) -> set[str]:
        """The names of the thresholds that it reads."""
        found = (leaf for expression in self._expressions() for leaf in leaves(expression))
        return {leaf.name for leaf in found if isinstance(leaf, ThresholdName)}

    def _expressions(self) -> Iterator[Expression]:
        for pattern in self.patterns:
            for condition in pattern.conditions:
                yield from condition.operands
        for conclusion in self.then:
            yield from conclusion.expressions()
