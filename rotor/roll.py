"""A tubular roll as a beam between two bearings. Units are SI unless a name says otherwise."""

from __future__ import annotations

import math

GRAVITY = 9.81
_ROLLER_LIFE_EXPONENT = 10 / 3


def speed_hz(web_speed_m_min: float, diameter: float) -> float:
    """Turns a second of a roll that the web drives.

    >>> round(speed_hz(1200, 0.52), 1)
    12.2
    """
    return web_speed_m_min / 60 / (math.pi * diameter)


def tube_area(diameter: float, wall: float) -> float:
    """The area of a tube's cross-section."""
    return math.pi * wall * (diameter - wall)


def tube_inertia(diameter: float, wall: float) -> float:
    """The second moment of that area."""
    return math.pi / 64 * (diameter**4 - (diameter - 2 * wall) ** 4)


def fabric_pull(tension: float, width: float, wrap_deg: float) -> float:
    """The resultant of the two runs of a fabric.

    >>> fabric_pull(2500, 8, 180)
    40000.0
    """
    return 2 * tension * width * math.sin(math.radians(wrap_deg) / 2)


def resultant(weight: float, pull: float, angle_deg: float) -> float:
    """The load from a weight and a pull at an angle to it.

    >>> round(resultant(3, 4, 90), 6)
    5.0
    """
    angle = math.radians(angle_deg)
    return math.hypot(weight + pull * math.cos(angle), pull * math.sin(angle))


def mid_span_moment(load: float, span: float, shell: float) -> float:
    """The largest bending moment, for a load spread over a shell in the middle of the span."""
    return load * (2 * span - shell) / 8


def shell_deflection(load: float, span: float, shell: float, stiffness: float) -> float:
    """How far the shell's middle lies below its ends, for a bending `stiffness` E I."""
    return load * shell**2 * (12 * span - 7 * shell) / (384 * stiffness)


def beam_frequency(span: float, stiffness: float, mass_per_length: float) -> float:
    """The first natural frequency on rigid supports, in Hz."""
    return math.pi / (2 * span**2) * math.sqrt(stiffness / mass_per_length)


def on_soft_supports(beam_hz: float, mass: float, support_stiffness: float) -> float:
    """The first natural frequency on two like springs, by Dunkerley's sum."""
    support_hz = math.sqrt(2 * support_stiffness / mass) / (2 * math.pi)
    return 1 / math.hypot(1 / beam_hz, 1 / support_hz)


def bearing_life_h(rating: float, equivalent_load: float, rpm: float) -> float:
    """The rated life L10 of a roller bearing.

    >>> round(bearing_life_h(8, 1, 1000))
    17067
    """
    return 1e6 / (60 * rpm) * math.pow(rating / equivalent_load, _ROLLER_LIFE_EXPONENT)
