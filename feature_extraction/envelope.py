"""Bearing families and shaft orders in the envelope spectrum."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..casefile.facts import Fact
from ..casefile.facts.envelope import EnvelopeFamily, EnvelopeOrders
from ..rotor.kinematics import DefectOrders, defect_orders
from .capture_view import CaptureView
from .channel import Channel
from .demodulation import Envelope
from .family_search import Family, Rate, find_families
from .peak_map import PeakMap

_ORDERS = np.arange(1.0, 11.0)
_HALVES = np.arange(0.5, 5.0)


def envelope_facts(view: CaptureView) -> Iterator[Fact]:
    """The families and shaft orders of each channel, each from the band that shows it best."""
    families: list[dict[str, Any]] = []
    for channel in (*view.channels, *view.envelope_channels):
        rates = _rates(view, channel)
        for peaks, envelopes, domain in _searches(view, channel, rates):
            if domain == "envelope":
                yield from _shaft_orders(view, channel, peaks, envelopes)
            for family in find_families(peaks, rates, view.combs, view.thresholds):
                families.append(
                    _family(view, channel, peaks, family) | _band(envelopes, family.row) | {"domain": domain}
                )
    best = max((family["score_db"] for family in families if not family["explained_by"]), default=0.0)
    for fields in families:
        yield EnvelopeFamily(**fields, share=min(1.0, fields["score_db"] / best) if best else 1.0)


def _searches(
    view: CaptureView, channel: Channel, rates: list[Rate]
) -> Iterator[tuple[PeakMap, Sequence[Envelope], str]]:
    if channel.envelopes:
        for whitened in (False, True):
            envelopes = [envelope for envelope in channel.envelopes if envelope.whitened == whitened]
            yield PeakMap([envelope.spectrum for envelope in envelopes]), envelopes, "envelope"
    elif rates:
        peaks = PeakMap([channel.spectrum], 6 * max(rate.high_hz for rate in rates))
        yield peaks, (), "envelope" if channel in view.envelope_channels else "spectrum"


def _rates(view: CaptureView, channel: Channel) -> list[Rate]:
    """The rates of every rolling bearing, as any sensor may hear any of them, and a range for unknown ones."""
    thresholds = view.thresholds
    alike: dict[tuple[str, DefectOrders, bool], list[str]] = defaultdict(list)
    for bearing in view.machine.bearings:
        if (orders := defect_orders(bearing)) and view.resolved(channel, bearing.shaft):
            alike[bearing.shaft, orders, bearing.rotating_ring == "outer"].append(bearing.id)
    rates = []
    for (shaft, orders, outer_turns), bearings in alike.items():
        speed = view.speeds[shaft]
        reach = thresholds["envelope.slip"] + speed.uncertainty
        # What turns through the load zone is modulated at its own speed: a ring at 1x, an element with the cage.
        cage = 1 - orders.ftf if outer_turns else orders.ftf
        sources = (("bpfo", orders.bpfo, 1.0), ("bpfi", orders.bpfi, 1.0), ("ftf", orders.ftf, None))
        for source, order, sideband in (*sources, ("bsf", 2 * (orders.bsf or 0), min(cage, orders.ftf))):
            if nominal := order * speed.speed_hz:
                low, high = nominal * (1 - reach), nominal * (1 + reach)
                spacing = sideband and sideband * speed.speed_hz
                rates.append(Rate(source, tuple(bearings), speed.speed_hz, nominal, low, high, spacing))
    rolling = [bearing.id for bearing in view.machine.bearings if bearing.type == "rolling"]
    journal = [bearing.id for bearing in view.machine.bearings if bearing.type == "journal"]
    if (shaft_hz := view.resolved(channel)) and channel.signal.point not in journal:
        low, high = (thresholds[f"envelope.{edge}_order"] * shaft_hz for edge in ("lowest", "highest"))
        here = channel.signal.point if channel.signal.point in rolling or not rolling else rolling[0]
        rates.append(Rate("unknown", (here,), shaft_hz, None, low, high, shaft_hz))
    return rates


def _band(envelopes: Sequence[Envelope], row: int) -> dict[str, Any]:
    if not envelopes:
        return {}
    return {name: getattr(envelopes[row], name) for name in ("low_hz", "high_hz", "whitened", "kurtosis")}


def _depth(peaks: PeakMap, row: int, lines: NDArray[np.intp]) -> float:
    """The root sum of squares of the lines, in per cent of the envelope's mean."""
    bins = np.rint(peaks.frequency_hz[lines[lines > 0]] / peaks.step_hz).astype(np.intp)
    return 100 * math.sqrt(float(peaks.spectra[row].power[bins].sum()))


def _family(view: CaptureView, channel: Channel, peaks: PeakMap, family: Family) -> dict[str, Any]:
    rate, least_db = family.rate, view.thresholds["envelope.line_db"]
    standing = peaks.prominence_db[family.peaks] >= least_db
    watched = {one.signal.point for one in (*view.channels, *view.envelope_channels)}
    # The case lists bearings in no known order, so of those without a sensor none is nearer than another.
    bearing = min(rate.bearings, key=lambda name: (name != channel.signal.point, name not in watched))
    carriers = float(peaks.score_db[family.peaks[:3]].sum())
    return channel.tags | {
        "value": _depth(peaks, family.row, family.peaks) if channel.envelopes else None,
        "unit": "%",
        "source": rate.source,
        "bearing": bearing,
        "twins": len(rate.bearings),
        "unwatched_twins": len(set(rate.bearings) - watched - {bearing}),
        "frequency_hz": family.frequency_hz,
        "order": family.frequency_hz / rate.shaft_hz,
        "slip_percent": 100 * (family.frequency_hz / rate.nominal_hz - 1) if rate.nominal_hz else None,
        "harmonics": int(standing.sum()),
        "lowest_harmonic": int(standing.argmax()) + 1,
        "prominence_db": float(peaks.prominence_db[family.peaks].max()),
        "score_db": family.score_db,
        "sideband_hz": rate.sideband_hz,
        "sidebands": int((peaks.prominence_db[family.sidebands] >= least_db).sum()),
        "sideband_share": float(peaks.score_db[family.sidebands[:, :2]].sum()) / 2 / carriers,
        "explained_by": family.explained_by,
    }


def _shaft_orders(
    view: CaptureView, channel: Channel, peaks: PeakMap, envelopes: Sequence[Envelope]
) -> Iterator[EnvelopeOrders]:
    least_db = view.thresholds["envelope.line_db"]
    for shaft in view.speeds:
        if not (speed := view.resolved(channel, shaft)):
            continue
        faster = [comb for comb in view.combs if comb.kind == "shaft" and comb.frequency_hz > 1.01 * speed]
        wanted = speed * np.concatenate([_ORDERS, _HALVES])
        own = ~np.any([np.zeros(len(wanted), bool), *(comb.holds(wanted, peaks.step_hz) for comb in faster)], axis=0)
        matched = peaks.at(wanted, explained_too=True) * own
        row = int(peaks.score_db[matched[:, : len(_ORDERS)]].sum(axis=1).argmax())
        orders, halves = matched[row, : len(_ORDERS)], matched[row, len(_ORDERS) :]
        if peaks.prominence_db[matched[row]].max() >= least_db:
            yield EnvelopeOrders(
                **channel.tags,
                **_band(envelopes, row),
                value=_depth(peaks, row, orders) if envelopes else None,
                unit="%",
                shaft=shaft,
                frequency_hz=speed,
                harmonics=int((peaks.prominence_db[orders] >= least_db).sum()),
                score_db=float(peaks.score_db[orders].sum()),
                prominence_1x_db=float(peaks.prominence_db[orders[0]]),
                prominence_2x_db=float(peaks.prominence_db[orders[1]]),
                half_orders=int((peaks.prominence_db[halves] >= least_db).sum()),
            )
