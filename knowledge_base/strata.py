"""Orders rules so that each sees the finished result of whatever it reads."""

from __future__ import annotations

import graphlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypeAlias

from .conclusions import FORMS
from .expressions import Constant, FieldOf
from .problems import Problem
from .rules import Pattern, Rule
from .schema import LAYERS, Layer

Topic: TypeAlias = tuple[str, str | None]  # a fact type, and a symptom's name where it is known
Stratum: TypeAlias = tuple[Rule, ...]
_Rank: TypeAlias = tuple[int, int]  # the layer, and the stratum within it
_ANY_NAME = "*"  # stands for the symptoms that rules derive under a computed name
_FIRST_SEEN: dict[str, Layer] = {"hypothesis": "differential", "finding": "severity", "suspicion": "severity"}


def topics_read(pattern: Pattern) -> tuple[Topic, ...]:
    """What a pattern reads: its kind of fact, narrowed to the symptoms that it names."""
    if pattern.kind == "symptom":
        for condition in pattern.conditions:
            names = [str(operand.value) for operand in condition.operands if isinstance(operand, Constant)]
            naming = condition.subject.field == "name" and condition.operator in ("==", "in")
            if naming and len(names) == len(condition.operands):
                return tuple(("symptom", name) for name in dict.fromkeys(names))
    return ((pattern.kind, None),)


def topics_derived(rule: Rule) -> Iterator[Topic]:
    """What a rule derives. A symptom whose name is computed has the name None."""
    for conclusion in rule.then:
        name = conclusion.values.get("name") if conclusion.derives == "symptom" else None
        if conclusion.derives:
            yield conclusion.derives, str(name.value) if isinstance(name, Constant) else None


def stratify(rules: Sequence[Rule]) -> tuple[tuple[Stratum, ...], list[Problem]]:
    """The rules in groups that run one after another, and what prevents that.

    A rule that states no layer moves to the first one in which all that it reads is known.
    """
    graph = _dependencies(rules)
    try:
        order = list(graphlib.TopologicalSorter(graph).static_order())
    except graphlib.CycleError as error:
        return (), [_loop(error.args[1])]
    ranks: dict[Rule | Topic, _Rank] = {}
    strata: dict[_Rank, list[Rule]] = defaultdict(list)
    problems = []
    for node in order:
        below = max((ranks[other] for other in graph.get(node, ())), default=(0, -1))
        ranks[node] = below
        if isinstance(node, Rule):
            needed = max(below[0], *(LAYERS.index(layer) for layer in _layers_needed(node)))
            layer = max(needed, LAYERS.index(node.layer))
            ranks[node] = (layer, below[1] + 1 if layer == below[0] else 0)
            if problem := _misplaced(node, LAYERS[layer]):
                problems.append(problem)
            strata[ranks[node]].append(replace(node, layer=LAYERS[layer]))
    return tuple(tuple(sorted(strata[rank], key=lambda rule: rule.id)) for rank in sorted(strata)), problems


def _dependencies(rules: Sequence[Rule]) -> dict[Rule | Topic, list[Rule | Topic]]:
    """Each rule depends on the topics that it reads, and each topic on the rules that derive it."""
    graph: dict[Rule | Topic, list[Rule | Topic]] = defaultdict(list)
    for rule in rules:
        graph[rule] = [topic for pattern in rule.patterns for topic in topics_read(pattern)]
        if any(pattern.kind == "symptom" for pattern in rule.patterns):
            graph[rule].append(("symptom", _ANY_NAME))
        for kind, name in topics_derived(rule):
            graph[kind, None].append(rule)
            if kind == "symptom":
                graph[kind, name or _ANY_NAME].append(rule)
    return graph


def _layers_needed(rule: Rule) -> Iterator[Layer]:
    yield LAYERS[0]
    yield from (_FIRST_SEEN[pattern.kind] for pattern in rule.patterns if pattern.kind in _FIRST_SEEN)
    for patterns in (rule.when, *(rule.when + entry for entry in rule.unless)):
        read = [field for pattern in patterns for condition in pattern.conditions for field in condition.fields]
        read += [value for then in rule.then for value in then.values.values() if isinstance(value, FieldOf)]
        if any(field.field.startswith("severity") and patterns[field.pattern].kind in _FIRST_SEEN for field in read):
            yield "action"


def _misplaced(rule: Rule, layer: Layer) -> Problem | None:
    if rule.text.layer not in (None, layer):
        return Problem(
            rule.place,
            f"rule {rule.id} is in the layer `{rule.layer}`, but what it reads is not known before `{layer}`",
            "Move it to that layer, or leave `layer` out.",
        )
    for conclusion in rule.then:
        last = FORMS[conclusion.kind].last_layer
        if LAYERS.index(layer) > LAYERS.index(last):
            return Problem(
                rule.place,
                f"rule {rule.id} runs in the layer `{layer}`, but `{conclusion.kind}` is settled after `{last}`",
                "Read only what is known by then, such as a hypothesis in place of a finding.",
            )
    return None


def _loop(cycle: Sequence[Rule | Topic]) -> Problem:
    rules = [node for node in cycle if isinstance(node, Rule)]
    negated = {topic for rule in rules for entry in rule.unless for part in entry for topic in topics_read(part)}
    steps = [f"rule {node.id}" if isinstance(node, Rule) else " ".join(filter(None, node)) for node in cycle]
    return Problem(
        rules[-1].place,
        f"a loop{' through negation' if negated.intersection(cycle) else ''}: {' -> '.join(steps[:20])}",
        "No rule may depend on its own conclusion: derive a symptom of another name.",
    )
