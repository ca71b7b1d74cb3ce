"""Bearing families and shaft orders in the envelope spectrum."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..casefile.facts import Fact
from ..casefile.facts.envelope import EnvelopeFamily, EnvelopeOrders
from .bearing_rates import bearing_rates
from .capture_view import CaptureView
from .channel import Channel
from .demodulation import Envelope, strongest_burst
from .family_search import Family, Rate, cage_sidebands, find_families
from .known_lines import on_any
from .peak_map import PeakMap

_ORDERS = np.arange(1.0, 11.0)
_HALVES = np.arange(0.5, 5.0)
_MOST_DOUBLINGS = 2.5  # shorter still and only noise limits a score; longer still and only the wander of slip
_UNEVEN = 1.5  # impacts that are spread evenly have the same kurtosis in every part, and hide no burst
_BURST_TURNS = 20  # long enough to tell 2 x BSF from a shaft order 2 % away


@dataclass(frozen=True, eq=False)
class _Search:
    """The spectra of one channel that were all made in one way, one for each band."""

    channel: Channel
    kind: str  # recorded, whitened or burst; of an analyser's spectrum, envelope or spectrum
    peaks: PeakMap
    envelopes: Sequence[Envelope] = ()

    def depth(self, row: int, lines: NDArray[np.intp]) -> float:
        """The root sum of squares of some lines; in an envelope of ours, as a share of its mean."""
        bins = np.rint(self.peaks.frequency_hz[lines[lines > 0]] / self.peaks.step_hz).astype(np.intp)
        return math.sqrt(float(self.peaks.spectra[row].power[bins].sum()))

    def fields(self, row: int, lines: NDArray[np.intp], shaft_hz: float) -> dict[str, Any]:
        """Where the lines were found, and how deep they are."""
        fields = self.channel.tags | {"resolution_hz": self.peaks.step_hz}
        if not self.envelopes:
            return fields
        band = {
            name: getattr(self.envelopes[row], name) for name in ("low_hz", "high_hz", "whitened", "burst", "kurtosis")
        }
        band["steady_kurtosis"] = self.envelopes[row].steady_kurtosis(shaft_hz)
        return fields | band | {"value": 100 * self.depth(row, lines), "unit": "%"}


@dataclass(frozen=True, eq=False)
class _Heard:
    """A family, and the search that found it."""

    search: _Search
    family: Family

    @property
    def point(self) -> str:
        return self.search.channel.signal.point

    def same_source(self, other: _Heard) -> bool:
        rate, theirs = self.family.rate, other.family.rate
        if rate.nominal_hz or theirs.nominal_hz:
            return rate == theirs
        return abs(self.family.frequency_hz - other.family.frequency_hz) < 0.01 * self.family.frequency_hz

    def loudness(self, *, calibrated: bool) -> float:
        """The modulated power at the sensor; without calibration, only the depth of modulation can be compared."""
        channel = self.search.channel
        depth = self.search.depth(self.family.row, self.family.peaks)
        if not calibrated:
            return depth
        return depth * (channel.envelopes[0].rms ** 2 if channel.envelopes else channel.spectrum.scale)


def envelope_facts(view: CaptureView) -> Iterator[Fact]:
    """The families and shaft orders of each channel, each from the band that shows it best."""
    heard: list[_Heard] = []
    for channel in (*view.channels, *view.envelope_channels):
        rates = bearing_rates(view, channel)
        for search in _searches(view, channel, rates):
            if search.kind in ("recorded", "whitened", "envelope"):
                yield from _shaft_orders(view, search)
            heard += [
                _Heard(search, found) for found in find_families(search.peaks, rates, view.combs, view.thresholds)
            ]
    strongest: dict[str, float] = defaultdict(float)
    for one in heard:
        if not one.family.explained_by:
            strongest[one.search.kind] = max(strongest[one.search.kind], one.family.strength)
    for one in heard:
        share = min(1.0, one.family.strength / (strongest[one.search.kind] or math.inf))
        yield EnvelopeFamily(**_family(view, one.search, one.family), **_location(view, one, heard), share=share)


def _location(view: CaptureView, one: _Heard, heard: Sequence[_Heard]) -> dict[str, Any]:
    """Of the bearings that have the family's rate, the one whose sensor hears it loudest."""
    bearings = one.family.rate.bearings
    watched = {channel.signal.point for channel in (*view.channels, *view.envelope_channels)}
    alike = [other for other in heard if other.same_source(one) and other.search.kind != "burst"] or [one]
    if one.family.rate.nominal_hz:
        alike = [other for other in alike if other.point in bearings]
    calibrated = all(other.search.channel.signal.calibrated for other in alike)
    clearest = max((other.family.score_db for other in alike), default=0.0)
    clear = [other for other in alike if other.family.score_db >= clearest / 3]
    loudest = max(clear, key=lambda other: other.loudness(calibrated=calibrated), default=None)
    bearing = loudest.point if loudest else bearings[0]
    return {"bearing": bearing, "twins": len(bearings), "unwatched_twins": len(set(bearings) - watched - {bearing})}


def _searches(view: CaptureView, channel: Channel, rates: list[Rate]) -> Iterator[_Search]:
    def search(kind: str, envelopes: Sequence[Envelope]) -> _Search:
        return _Search(channel, kind, PeakMap([envelope.spectrum for envelope in envelopes]), envelopes)

    if not channel.envelopes:
        if rates:
            peaks = PeakMap([channel.spectrum], 6 * max(rate.high_hz for rate in rates))
            yield _Search(channel, "envelope" if channel in view.envelope_channels else "spectrum", peaks)
        return
    if not any(view.resolved(channel, shaft) for shaft in view.speeds):
        return
    whitened = [envelope for envelope in channel.envelopes if envelope.whitened]
    yield search("recorded", [envelope for envelope in channel.envelopes if not envelope.whitened])
    yield search("whitened", whitened)
    speed = view.speeds_hz.get(channel.shaft, 0.0)
    parts = int(speed / channel.spectrum.step_hz / _BURST_TURNS)
    best = max(whitened, key=lambda envelope: envelope.kurtosis)
    if parts >= 2 and best.kurtosis >= max(
        view.thresholds["envelope.impulsive"], _UNEVEN * best.steady_kurtosis(speed)
    ):
        yield search("burst", [strongest_burst(best, parts)])


def _family(view: CaptureView, search: _Search, family: Family) -> dict[str, Any]:
    peaks, rate, least_db = search.peaks, family.rate, view.thresholds["envelope.line_db"]
    standing = peaks.prominence_db[family.peaks] >= least_db
    carriers = float(peaks.score_db[family.peaks[:3]].sum())
    return search.fields(family.row, family.peaks, rate.shaft_hz) | {
        "source": rate.source,
        "domain": "spectrum" if search.kind == "spectrum" else "envelope",
        "frequency_hz": family.frequency_hz,
        "order": family.frequency_hz / rate.shaft_hz,
        "slip_percent": 100 * (family.frequency_hz / rate.nominal_hz - 1) if rate.nominal_hz else None,
        "harmonics": int(standing.sum()),
        "lowest_harmonic": int(standing.argmax()) + 1,
        "prominence_db": float(peaks.prominence_db[family.peaks].max()),
        "score_db": family.score_db,
        "rated_db": family.score_db + _length_allowance_db(rate.shaft_hz / peaks.step_hz, view.thresholds),
        "purity": family.purity,
        "sideband_hz": rate.sideband_hz,
        "sidebands": int((peaks.prominence_db[family.sidebands] >= least_db).sum()),
        "sideband_share": float(peaks.score_db[family.sidebands[:, :2]].sum()) / 2 / carriers,
        "cage_sidebands": 0 if rate.nominal_hz else cage_sidebands(peaks, family, view.thresholds),
        "explained_by": family.explained_by,
    }


def _length_allowance_db(turns: float, thresholds: Mapping[str, float]) -> float:
    """What a family's score would gain in a record of standard length; negative for a longer record."""
    doublings = math.log2(max(thresholds["envelope.standard_turns"], 1) / turns)
    return thresholds["envelope.doubling_db"] * max(-_MOST_DOUBLINGS, min(_MOST_DOUBLINGS, doublings))


def _shaft_orders(view: CaptureView, search: _Search) -> Iterator[EnvelopeOrders]:
    peaks, least_db = search.peaks, view.thresholds["envelope.line_db"]
    for shaft in view.speeds:
        if not (speed := view.resolved(search.channel, shaft)):
            continue
        faster = [comb for comb in view.combs if comb.kind == "shaft" and comb.frequency_hz > 1.01 * speed]
        wanted = speed * np.concatenate([_ORDERS, _HALVES])
        matched = peaks.at(wanted, explained_too=True) * ~on_any(faster, wanted, peaks.step_hz)
        row = int(peaks.score_db[matched[:, : len(_ORDERS)]].sum(axis=1).argmax())
        orders, halves = matched[row, : len(_ORDERS)], matched[row, len(_ORDERS) :]
        if peaks.prominence_db[matched[row]].max() >= least_db:
            yield EnvelopeOrders(
                **search.fields(row, orders, speed),
                shaft=shaft,
                frequency_hz=speed,
                harmonics=int((peaks.prominence_db[orders] >= least_db).sum()),
                score_db=float(peaks.score_db[orders].sum()),
                prominence_1x_db=float(peaks.prominence_db[orders[0]]),
                prominence_2x_db=float(peaks.prominence_db[orders[1]]),
                half_orders=int((peaks.prominence_db[halves] >= least_db).sum()),
            )
