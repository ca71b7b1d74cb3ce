"""Putting a correction where the rotor can take it."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .vectors import to_polar

_ON_A_HOLE_DEG = 0.05


def split_between_holes(correction: complex, holes_deg: Sequence[float]) -> list[tuple[int, float]]:
    """The holes on either side of a correction, by index, each with the mass that goes into it.

    Empty if those holes are half a turn or more apart, since no two masses in them then add up to it.

    >>> [(hole, round(mass, 2)) for hole, mass in split_between_holes(3 + 4j, [0, 90, 180, 270])]
    [(0, 3.0), (1, 4.0)]
    """
    mass, angle = to_polar(correction)
    behind, first = min(((angle - hole) % 360, index) for index, hole in enumerate(holes_deg))
    ahead, second = min(((hole - angle) % 360, index) for index, hole in enumerate(holes_deg))
    if min(behind, ahead) <= _ON_A_HOLE_DEG:
        return [(first if behind < ahead else second, mass)]
    if behind + ahead >= 180 - _ON_A_HOLE_DEG:
        return []
    scale = mass / math.sin(math.radians(behind + ahead))
    return [(first, scale * math.sin(math.radians(ahead))), (second, scale * math.sin(math.radians(behind)))]


def centre_share(end_plane_position: float) -> float:
    """The share H of a uniform rotor's static unbalance to correct at mid-span, so that its first mode is balanced.

    `end_plane_position` is the distance from each end plane to its bearing, over the span.

    >>> round(centre_share(0), 2), abs(round(centre_share(0.22), 2))
    (0.64, 0.0)
    """
    sine = math.sin(math.pi * end_plane_position)
    return (2 / math.pi - sine) / (1 - sine)


def three_planes(left: complex, right: complex, share: float) -> tuple[complex, complex, complex]:
    """Two end unbalances as three, with `share` of their sum at the centre and the same force and moment.

    >>> three_planes(10, 6, 0.5)
    (6.0, 8.0, 2.0)
    """
    centre = share * (left + right)
    return left - centre / 2, centre, right - centre / 2
