"""Turns the text of a rule into a rule that can run."""

from __future__ import annotations

import re
from collections.abc import Callable

from ..casefile.validation import shown
from .conclusions import FORMS, read_conclusion
from .limits import MAX_CLAUSES, MAX_PATTERNS
from .patterns import Scope, read_patterns
from .problems import Place, RuleError, within
from .rules import Conclusion, Pattern, Rule
from .schema import LAYERS, RuleText
from .vocabulary import Vocabulary


def compile_rule(text: RuleText, place_of: Callable[..., Place], vocabulary: Vocabulary) -> Rule:
    """The rule, in the layer that it states or that its conclusions imply. Raises `RuleError`."""
    for name in text.when:
        if not re.fullmatch(r"\w+", name):
            with within("when", name):
                raise RuleError(f"{shown(name)} cannot name a pattern", "Use letters, digits and underscores.")
    scope = Scope(vocabulary, names={name: index for index, name in enumerate(text.when)})
    when = read_patterns([(name, ("when", name), pattern) for name, pattern in text.when.items()], scope)
    unless = [_unless(entry, ("unless", index), scope.inner()) for index, entry in enumerate(text.unless)]
    with within("then"):
        then = _then(text.then, scope)
    layer = text.layer or min((FORMS[conclusion.kind].layer for conclusion in then), key=LAYERS.index)
    return Rule(text, place_of, layer, when, tuple(unless), then)


def _unless(entry: object, path: tuple[str | int, ...], scope: Scope) -> tuple[Pattern, ...]:
    if isinstance(entry, dict):
        return read_patterns([("unless", path, entry)], scope)
    if isinstance(entry, list) and 0 < len(entry) <= MAX_PATTERNS and all(isinstance(part, dict) for part in entry):
        return read_patterns([("unless", (*path, index), part) for index, part in enumerate(entry)], scope)
    with within(*path):
        raise RuleError("this is not a pattern", f"Give one pattern, or a list of 1 to {MAX_PATTERNS}.")


def _then(written: object, scope: Scope) -> tuple[Conclusion, ...]:
    if not isinstance(written, list):
        return (read_conclusion(written, scope),)
    if not 0 < len(written) <= MAX_CLAUSES:
        raise RuleError(f"a rule must have 1 to {MAX_CLAUSES} conclusions", "Correct the list.")
    conclusions = []
    for index, entry in enumerate(written):
        with within(index):
            conclusions.append(read_conclusion(entry, scope))
    return tuple(conclusions)
