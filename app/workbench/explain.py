"""Explains a diagnosis: the chain from measurement to action, and why a fault was not found."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from ...casefile.errors import InputError
from ...casefile.validation import did_you_mean, shown
from ...inference.memory import Firing, Item
from ...inference.results import Evidence, Finding, Inference, WorkItem
from ...inference.why_not import Miss, nearest_misses
from ...knowledge_base.base import KnowledgeBase
from ...knowledge_base.rules import COMBINED
from .output import indented, located

_NEAREST = 3  # rules shown for a conclusion that was not drawn
_DEPTH = 6  # of the symptoms that are followed back
_MISSING_DEPTH = 2  # of the missing ones


class Explainer:
    """Writes the lines that explain one inference. A derived fact is followed back the first time that it shows."""

    def __init__(self, kb: KnowledgeBase, inference: Inference) -> None:
        self.kb = kb
        self.inference = inference
        self._followed: set[Item] = set()

    def everything(self) -> Iterator[str]:
        """The status, each finding and suspicion, and the work that belongs to none."""
        inference = self.inference
        yield f"Status {inference.status}"
        yield from indented(self.status())
        weighed = (*inference.findings, *inference.suspicions)
        for found in weighed:
            yield ""
            yield from self.finding(found)
        if not weighed:
            yield ""
            yield "No fault was found or suspected. Name one after the case to see how near its rules came."
        for item in inference.actions:
            if not any(_serves(item, found) for found in weighed):
                yield ""
                yield from self._work(item, traced=True)
        for ban in inference.forbidden:
            yield ""
            yield f"Forbidden: {located(ban.action, ban.component)}: {ban.reason} [{', '.join(ban.rules)}]"

    def named(self, name: str) -> Iterator[str]:
        """The explanation of a fault or an action, whether or not it was concluded."""
        if name in self.kb.faults:
            return self.fault(name)
        if name in self.kb.actions:
            return self.action(name)
        remedy = did_you_mean(name, sorted(self.kb.faults))
        raise InputError("knowledge base", f"there is no fault or action {shown(name)}", remedy)

    def fault(self, fault: str, component: str | None = None) -> Iterator[str]:
        """The evidence on both sides and, unless it is a finding, the rules that came nearest to supporting it."""
        inference = self.inference
        weighed = [
            found
            for found in (*inference.findings, *inference.suspicions, *inference.dismissed)
            if found.fault == fault and component in (None, found.component)
        ]
        for found in weighed:
            yield from self.finding(found)
        if not weighed:
            yield f"No rule supports {located(fault, component or '')}."
        if not any(found in inference.findings for found in weighed):
            yield from self.nearest("fault", {"fault": fault} | ({"component": component} if component else {}))

    def action(self, action: str) -> Iterator[str]:
        """Why an action is on the work list, or is not."""
        listed = [item for item in self.inference.actions if item.action == action]
        for item in listed:
            yield from self._work(item, traced=True)
        for ban in self.inference.forbidden:
            if ban.action == action:
                yield f"Forbidden: {located(action, ban.component)}: {ban.reason}"
                yield from indented(self._chain(ban.firings))
        if not listed:
            yield f"{action} is not on the work list."
            yield from self.nearest("action", {"action": action})

    def finding(self, found: Finding) -> Iterator[str]:
        """A weighed fault: its evidence down to the measurements, its severity and its actions."""
        yield f"{self._standing(found)}: {found.title} ({located(found.fault, found.component)})"
        yield f"  confidence {found.confidence:.2f} = {_arithmetic(found)}"
        for side, evidence in (("for", found.evidence), ("against", found.against)):
            for entry in evidence:
                yield from indented(self._evidence(side, entry))
        if found in self.inference.dismissed:
            return
        for fault, component in found.caused_by:
            yield f"  follows from {located(fault, component)}"
        yield f"  severity {found.severity}{'' if found.severity_firings else ', as no rule grades it higher'}"
        yield from indented(indented(self._chain(found.severity_firings)))
        for item in self.inference.actions:
            if _serves(item, found):
                yield from indented(self._work(item, traced=False))

    def nearest(self, kind: str, wanted: Mapping[str, str]) -> Iterator[str]:
        """The rules that came nearest to a conclusion, each with the conditions that failed."""
        misses = nearest_misses(self.kb, self.inference.memory, kind, wanted)
        if misses:
            yield "Nearest rules that did not fire:"
        for miss in misses[:_NEAREST]:
            yield from indented(self._miss(miss, _MISSING_DEPTH))
        if len(misses) > _NEAREST:
            yield f"  further off: {', '.join(miss.rule.id for miss in misses[_NEAREST:])}"

    def _miss(self, miss: Miss, depth: int) -> Iterator[str]:
        yield f"{miss.rule.id}: {miss.rule.summary}"
        for item in miss.items.values():
            yield f"  tried {item.describe()}"
        for failure in dict.fromkeys(miss.failures):
            yield f"  failed: {failure.text}"
            for kind, name in failure.missing if depth else ():
                inner = nearest_misses(self.kb, self.inference.memory, kind, {"name": name} if name else {})
                for nearest in inner[:1]:
                    yield from indented(indented(self._miss(nearest, depth - 1)))

    def _standing(self, found: Finding) -> str:
        if found in self.inference.findings:
            return "Finding"
        needed = self.kb.thresholds["confidence.finding"]
        return f"{'Suspicion' if found in self.inference.suspicions else 'Dismissed'} (a finding needs {needed:g})"

    def status(self) -> Iterator[str]:
        """The reasons for the status, each with its rule."""
        lines = {
            f"{values.get('reason') or firing.rule.summary} [{firing.rule.id}]": None
            for firing in self.inference.firings
            for kind, values in firing.conclusions
            if kind == "status" and values["status"] == self.inference.status
        }
        yield from lines or ["no rule gave a status"]

    def _evidence(self, side: str, entry: Evidence) -> Iterator[str]:
        aside = "" if entry.counted else f", not counted beside stronger evidence on the basis `{entry.basis}`"
        yield f"{side}, weight {entry.weight:.2f}{aside}"
        yield from indented(self._chain(entry.firings))

    def _work(self, item: WorkItem, traced: bool) -> Iterator[str]:
        yield f"action {located(item.action, item.component)}: {item.title}, {item.urgency_title}"
        if traced:
            yield from indented(self._chain(item.firings))
        else:
            yield from (f"  {rule}: {self.kb.rule(rule).summary}" for rule in item.rules)

    def _chain(self, firings: Sequence[Firing], depth: int = _DEPTH) -> Iterator[str]:
        """Each rule with the items that it matched."""
        matched: dict[str, dict[Item, None]] = {}
        for firing in firings:
            matched.setdefault(firing.rule.id, {}).update(dict.fromkeys(firing.items))
        for rule, items in matched.items():
            yield f"{rule}: {self.kb.rule(rule).summary}"
            for item in items:
                yield f"  from {'symptom ' if item.kind == 'symptom' else ''}{item.describe()}"
                if item.sources and item.kind not in COMBINED and item not in self._followed and depth:
                    self._followed.add(item)
                    yield from indented(indented(self._chain(item.sources, depth - 1)))


def _serves(item: WorkItem, found: Finding) -> bool:
    return item.action in found.actions and found.fault in item.faults


def _arithmetic(found: Finding) -> str:
    weights = [entry.weight for entry in found.evidence if entry.counted]
    doubts = "".join(f" x (1 - {entry.weight:.2f})" for entry in found.against if entry.counted)
    if len(weights) == 1:
        return f"{weights[0]:.2f}{doubts}" if doubts else "the weight of its one basis"
    support = "1 - " + " x ".join(f"(1 - {weight:.2f})" for weight in weights)
    return f"({support}){doubts}" if doubts else support
