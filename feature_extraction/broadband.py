"""Broadband noise: the floor under the lines, its share of the energy and its rise, octave by octave."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..casefile.facts.levels import BandLevels
from ..casefile.facts.tones import Broadband
from ..casefile.signals import Array
from .baseline import place
from .case_view import CaseView
from .levels import band_edge_hz
from .reference import references

_LEAST_BANDS = 7  # thirds of an octave; a narrower rise may be one resonance


def broadband(view: CaseView) -> Iterator[Broadband]:
    """The noise of each housing channel that reaches far enough into the band of flow noise."""
    by_channel = references(view)
    lowest, highest = (round(3 * math.log2(view.thresholds[f"flow.{edge}_hz"])) for edge in ("low", "high"))
    top_hz = view.thresholds["velocity.high_hz"]
    for now in view.latest.of(BandLevels):
        reference = by_channel.get(now.channel)
        before = reference.facts(BandLevels) if reference else []
        first = max(lowest, *(bands.first_band for bands in (now, *before)))
        end = min(highest, *(bands.first_band + len(bands.rms) for bands in (now, *before)))
        if now.quantity == "displacement" or end - first < _LEAST_BANDS:
            continue
        whole, floor = _energy([now], "rms", first, end), _energy([now], "floor_rms", first, end)
        centres = np.array([band_edge_hz(band) for band in range(first, end)]) * 2 ** (1 / 6)
        growth = np.sqrt(_octaves(floor) / _octaves(_energy(before, "floor_rms", first, end))) if before else None
        yield Broadband(
            **place(now),
            value=1000 * math.sqrt(float(np.sum(np.minimum(floor, whole) / (2 * math.pi * centres) ** 2))),
            unit="mm/s rms" if now.calibrated else "uncalibrated",
            calibrated=now.calibrated,
            from_hz=band_edge_hz(first),
            to_hz=band_edge_hz(end),
            noise_share=min(1.0, float(np.median(floor / whole))),
            reference=reference.kind if reference and before else None,
            least_growth=None if growth is None else float(growth.min()),
            low_growth=None if growth is None else float(growth[centres[2:] < top_hz].max(initial=0)),
            most_growth=None if growth is None else float(growth.max()),
        )


def _energy(facts: Sequence[BandLevels], field: str, first: int, end: int) -> Array:
    shared = [getattr(bands, field)[first - bands.first_band : end - bands.first_band] for bands in facts]
    return np.asarray(np.maximum(np.median(np.square(shared), axis=0), 1e-150))


def _octaves(thirds: Array) -> Array:
    return np.convolve(thirds, np.ones(3), "valid")
