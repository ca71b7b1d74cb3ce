"""Third-octave bands, and their levels in the range that several captures share."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..casefile.facts.levels import BandLevels
from ..casefile.signals import Array


def band_edge_hz(band: int) -> float:
    """The lower edge of a third-octave band.

    >>> band_edge_hz(30)
    1024.0
    """
    return float(2 ** (band / 3))


def centres_hz(bands: range) -> Array:
    """The centre of each band."""
    return np.asarray(np.array([band_edge_hz(band) for band in bands]) * 2 ** (1 / 6))


def shared_bands(facts: Sequence[BandLevels]) -> range:
    """The bands that all the facts hold."""
    return range(max(fact.first_band for fact in facts), min(fact.first_band + len(fact.rms) for fact in facts))


def band_energy(facts: Sequence[BandLevels], field: str, bands: range) -> Array:
    """The median over the facts of the squared `rms` or `floor_rms` in each band."""
    levels = [getattr(fact, field)[bands.start - fact.first_band : bands.stop - fact.first_band] for fact in facts]
    return np.asarray(np.median(np.square(levels), axis=0))
