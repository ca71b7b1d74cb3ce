"""How much unbalance and vibration a balanced rotor may keep."""

from __future__ import annotations

import math

from ..casefile.errors import InputError


def angular_speed(rpm: float) -> float:
    """Radians a second."""
    return rpm * math.pi / 30


def permissible_eccentricity_um(grade: float, rpm: float) -> float:
    """Permissible unbalance over rotor mass for a balance grade G in mm/s. One um is one g mm for each kg.

    >>> round(permissible_eccentricity_um(2.5, 3000), 1)
    8.0
    """
    return 1000 * grade / angular_speed(rpm)


def permissible_unbalance_g_mm(grade: float, rpm: float, mass_kg: float) -> float:
    """Permissible residual unbalance of a rigid rotor, all planes together.

    >>> round(permissible_unbalance_g_mm(2.5, 3000, 80), 1)
    636.6
    """
    return permissible_eccentricity_um(grade, rpm) * mass_kg


def balancing_machine_limit(site_limit: float, k0: float, k1: float, k2: float) -> float:
    """Permissible 1x on a balancing machine, in the unit of the limit on site (ISO 11342, 10.5).

    `k0` is the share of the limit that 1x may take, `k1` allows for other supports, `k2` for another measuring point.

    >>> round(balancing_machine_limit(80, 0.9, 1.3, 1))
    94
    """
    return k0 * k1 * k2 * site_limit


def displacement_um_pp(velocity_mm_s_rms: float, rpm: float) -> float:
    """The displacement of a vibration at 1x.

    >>> round(displacement_um_pp(2.93, 3000))
    26
    """
    return 2000 * math.sqrt(2) * velocity_mm_s_rms / angular_speed(rpm)


def stand_amplitude_um(eccentricity_um: float, rotor_kg: float, support_kg: float, speed_ratio: float) -> float:
    """How far a static unbalance moves the supports of a balancing stand; negative means against the unbalance.

    `speed_ratio` is the balancing speed over the stand's natural frequency; `support_kg` moves with the rotor.

    >>> round(stand_amplitude_um(10, 900, 100, 3), 2)
    -10.12
    """
    if speed_ratio == 1:
        raise InputError("balancing stand", "the speed equals the stand's natural frequency", "Choose another speed.")
    return eccentricity_um * rotor_kg / (rotor_kg + support_kg) * speed_ratio**2 / (1 - speed_ratio**2)
