"""Rotating vectors: an amplitude and an angle in degrees, or a complex number."""

from __future__ import annotations

import cmath
import math
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Vectors: TypeAlias = NDArray[np.complex128]


def from_polar(vector: tuple[float, float]) -> complex:
    """The complex number of an amplitude and an angle."""
    return cmath.rect(vector[0], math.radians(vector[1] % 360))


def to_polar(vector: complex) -> tuple[float, float]:
    """The amplitude, and the angle from 0 up to 360.

    >>> to_polar(-2j)
    (2.0, 270.0)
    """
    return float(abs(vector)), round(math.degrees(cmath.phase(vector)), 9) % 360 if vector else 0.0
