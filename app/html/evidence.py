"""Which figures show a finding's evidence.

The choice goes by the types and fields of the facts and never by the fault, so a rule pack's new fault is drawn too.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

from ...casefile.facts import ChannelFact, Fact
from ...casefile.facts.envelope import BandFact
from ...casefile.facts.levels import Level, LevelChange
from ...casefile.facts.modes import MeasuredMode, NaturalFrequency, NaturalFrequencyChange, ResonanceMargin
from ...casefile.facts.rotor import ModalSensitivity
from ...casefile.facts.spectrum import ShaftOrders
from ...casefile.signals import Waveform
from ...feature_extraction.channel import Channel
from ...inference.results import Finding
from . import fact_plots, spectra, waveforms
from .cursors import Cursor, cursor_of, shaft_cursor
from .subject import Subject, Wanted

_MODAL = (MeasuredMode, NaturalFrequencyChange)
_MOST_CHANNELS = 2
_MOST_CURSORS = 3


def evidence_figures(subject: Subject, found: Finding) -> Iterator[Wanted]:
    """The figures of a finding, the most telling first."""
    facts = _telling(found)
    measured = [fact for fact in facts if isinstance(fact, ChannelFact) and not isinstance(fact, _MODAL)]
    names = list(dict.fromkeys(fact.channel for fact in measured))[:_MOST_CHANNELS]
    modes = [
        Cursor(f"mode {fact.frequency_hz:.3g} Hz", fact.frequency_hz, 1, role="mode")
        for fact in facts
        if isinstance(fact, NaturalFrequency | ResonanceMargin)
    ]
    for name in names:
        own = [fact for fact in measured if fact.channel == name]
        if channel := subject.recordings.channel(name):
            yield from _signal_figures(subject, channel, own, modes, first=name == names[0])
        else:
            yield from _stored_figures(subject, own)
    for point in dict.fromkeys(fact.point for fact in measured if fact.channel in names):
        yield from subject.orbits(point)
    yield from _modal_figures(subject, facts)


def _telling(found: Finding) -> list[Fact]:
    """Of each piece of evidence that counts, the strongest facts of each type."""
    facts: list[Fact] = []
    for entry in found.evidence:
        seen: Counter[str] = Counter()
        for fact in entry.facts if entry.counted else ():
            seen[fact.fact] += 1
            if seen[fact.fact] <= (1 if isinstance(fact, BandFact) else _MOST_CHANNELS):
                facts.append(fact)
    return facts


def _cursors(subject: Subject, channel: Channel, facts: Sequence[Fact]) -> tuple[Cursor, ...]:
    """The facts' cursors, each frequency once; then the shaft's orders, if they are not among them."""
    combs = subject.recordings.latest.combs if subject.recordings.latest else []
    speed_hz = subject.speed_hz(channel)
    cursors: dict[str, Cursor] = {}
    for fact in facts:
        if cursor := cursor_of(fact, combs, speed_hz):
            cursors.setdefault(f"{cursor.frequency_hz:.3g}", cursor)
    chosen = list(cursors.values())[:_MOST_CURSORS]
    return (*chosen, shaft_cursor(speed_hz)) if speed_hz and all(one.name for one in chosen) else tuple(chosen)


def _signal_figures(
    subject: Subject, channel: Channel, facts: Sequence[ChannelFact], modes: Sequence[Cursor], *, first: bool
) -> Iterator[Wanted]:
    """The figures of one channel. Only the first channel gets those that give the background."""
    recordings, name, speed_hz = subject.recordings, channel.signal.channel, subject.speed_hz(channel)
    if getattr(channel.signal, "envelope", False):
        cursors = _cursors(subject, channel, facts)
        yield ("envelope", name, cursors), partial(spectra.analyser_envelope, recordings, channel, cursors)
        return
    envelopes = {fact: spectra.envelope_of(channel, fact) for fact in facts if isinstance(fact, BandFact)}
    demodulated = [fact for fact, envelope in envelopes.items() if envelope]
    demodulated.sort(key=lambda fact: not hasattr(fact, "frequency_hz"))
    envelope = envelopes[demodulated[0]] if demodulated else None
    if envelope:
        cursors = _cursors(subject, channel, demodulated)
        yield ("envelope", name, cursors), partial(spectra.envelope_spectrum, recordings, channel, envelope, cursors)
    lines = [fact for fact in facts if hasattr(fact, "frequency_hz") and fact not in demodulated]
    if lines:
        cursors = (*_cursors(subject, channel, lines), *dict.fromkeys(modes))
        yield ("spectrum", name, cursors), partial(spectra.order_spectrum, recordings, channel, cursors, speed_hz)
    if first and (envelope or not lines):
        band = (envelope.low_hz, envelope.high_hz) if envelope else _band(facts)
        yield ("whole", name, band), partial(spectra.whole_spectrum, recordings, channel, (), band)
    if first and isinstance(channel.signal, Waveform):
        yield ("waveform", name), partial(waveforms.waveform, channel.signal, speed_hz)


def _band(facts: Sequence[Fact]) -> tuple[float, float] | None:
    """The band that a fact is about. That of a level is only the standard one."""
    bands = ((getattr(f, "low_hz", None), getattr(f, "high_hz", None)) for f in facts if not isinstance(f, Level))
    return next(((low, high) for low, high in bands if low and high), None)


def _stored_figures(subject: Subject, facts: Sequence[ChannelFact]) -> Iterator[Wanted]:
    """What can be drawn of a channel whose samples are not at hand."""
    for fact in facts:
        if isinstance(fact, ShaftOrders):
            yield ("orders", fact.channel), partial(fact_plots.orders, fact)
        elif isinstance(fact, BandFact | LevelChange):
            yield ("bands", fact.channel), partial(fact_plots.bands, subject.diagnosis.captures, fact.channel)


def _modal_figures(subject: Subject, facts: Sequence[Fact]) -> Iterator[Wanted]:
    """The tests behind the natural frequencies among the facts."""
    tested = [fact for fact in facts if isinstance(fact, _MODAL)]
    known = {fact.frequency_hz for fact in facts if isinstance(fact, NaturalFrequency | ResonanceMargin)}
    captures = subject.diagnosis.captures
    tested += [mode for capture in captures for mode in capture.of(MeasuredMode) if mode.frequency_hz in known]
    for fact in tested[:_MOST_CHANNELS]:
        yield from subject.runup(fact.channel) if fact.source == "runup" else subject.bump(fact.channel)
    if known or any(isinstance(fact, ModalSensitivity) for fact in facts):
        yield from subject.sensitivity()
