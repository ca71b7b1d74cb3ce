"""Cases of parts that are bent or badly fitted: shafts, couplings and bearing rings."""

from __future__ import annotations

from collections.abc import Iterator

from .machines import BALLS, PUMP_HZ, bearings, pump, sound_pump
from .rolling_bearings import OUTER, RATE_HZ, impacts, quiet_pump
from .shaft_faults import coupled_pump, housing
from .signals import Record
from .writing import Case


def _refitted(hours: float) -> dict[str, object]:
    """The pump with a new bearing at its drive end."""
    return pump(bearings=bearings("DE", geometry=BALLS, hours_in_service=hours) + bearings("NDE", geometry=BALLS))


def _bent_shaft() -> Case:
    vectors = {
        "DE horizontal": {1: (4.4, 60), 2: (0.5, 10)},
        "DE axial": {1: (5.6, 20), 2: (0.8, 100)},
        "NDE horizontal": {1: (4.0, 66), 2: (0.4, 25)},
        "NDE axial": {1: (5.1, 193), 2: (0.6, 270)},
    }
    return Case(
        "pump-bent-shaft",
        "A bow at mid-span tilts the two bearings opposite ways once a turn: axial 1x, opposed between the ends.",
        pump(),
        housing("bent shaft", PUMP_HZ, vectors),
        {"faults": ["bent_shaft"], "absent": ["misalignment"], "actions": ["check_runout"]},
    )


def _crank() -> Case:
    vectors = {
        "motor horizontal": {1: (5.2, 30)},
        "motor axial": {1: (0.7, 80)},
        "pump horizontal": {1: (6.1, 204)},
        "pump axial": {1: (0.8, 95)},
    }
    return Case(
        "pump-eccentric-coupling",
        "Coupling halves bolted off centre push the two bearings apart once a turn. It looks like unbalance.",
        coupled_pump(),
        housing("crank", PUMP_HZ, vectors),
        {"faults": ["coupling_eccentricity"], "absent": ["unbalance"], "component": "coupling"},
    )


def _cocked() -> Case:
    vectors = {
        "DE horizontal": {1: (1.1, 60)},
        "DE axial": {1: (5.3, 20), 2: (2.2, 100), 3: (1.3, 250), 4: (0.6, 40)},
        "NDE horizontal": {1: (0.7, 70)},
        "NDE axial": {1: (1.1, 35), 2: (0.4, 120)},
    }
    return Case(
        "pump-cocked-bearing",
        "A day after a repair, the drive end's inner ring wobbles on the shaft: axial 1x and harmonics, there only.",
        _refitted(24),
        housing("cocked", PUMP_HZ, vectors),
        {"faults": ["cocked_bearing"], "component": "DE", "actions": ["remount_bearing"]},
    )


def _creep() -> Case:
    record = Record("creep", 2560, 3)
    slap = record.ringing(record.strikes(PUMP_HZ), 26, 140, 0.35)
    return Case(
        "pump-ring-turning",
        "The drive end's outer ring turns in a worn seat: many harmonics, no defect lines, and a hot housing.",
        pump(),
        [
            record.waveform("DE", "horizontal", sound_pump(record, 1.8) + slap, "mm/s", temperature_c=88),
            record.waveform("DE", "vertical", sound_pump(record, 1.5) + 0.8 * slap, "mm/s"),
            record.waveform("NDE", "horizontal", sound_pump(record) + 0.15 * slap, "mm/s", temperature_c=51),
        ],
        {"faults": ["bearing_creep"], "component": "DE"},
    )


def _tight_fit() -> Case:
    record = Record("tight fit", RATE_HZ, 1.5)
    return Case(
        "pump-tight-fit",
        "Six hours after fitting, an undersized housing pinches the outer ring, and each ball jolts through the pinch.",
        _refitted(6),
        [record.waveform("DE", "horizontal", quiet_pump(record) + impacts(record, OUTER * PUMP_HZ, 0.9), "g")],
        {"faults": ["tight_fit", "bearing_outer_race"], "component": "DE", "actions": ["remount_bearing"]},
    )


def cases() -> Iterator[Case]:
    """The cases of this module."""
    yield from (_bent_shaft(), _crank(), _cocked(), _creep(), _tight_fit())
