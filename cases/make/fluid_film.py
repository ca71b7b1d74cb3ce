"""Cases of rotors in fluid-film bearings: whirl, whip, rub, wear, tilt and runout."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import solve_ivp

from .machines import BEFORE, NOW, background, bearings, machine
from .signals import Record, Samples
from .writing import Case

Orbit = NDArray[np.complex128]  # horizontal + i vertical, in micrometres
SPEED_HZ = 2984 / 60


def _turbine(rpm: float = 3000, **parts: Any) -> dict[str, Any]:
    return machine(
        "turbine-2", "steam_turbine", rpm, power_kw=2500, bearings=bearings("B1", "B2", type="journal"), **parts
    )


def _circle(record: Record, frequency_hz: float, radius_um: float) -> Orbit:
    """A forward orbit."""
    return radius_um * np.exp(2j * np.pi * (frequency_hz * record.time + record.random.uniform()))


def _probes(record: Record, point: str, orbit: Orbit, speed_hz: float, **more: Any) -> list[dict[str, Any]]:
    """Two probes at right angles. They also read the marks on the shaft, which are the same in every capture."""
    marks = Record(point, record.rate_hz, len(record.time) / record.rate_hz)
    surface = {2: 0.7, 3: 0.3, 4: 0.2, 5: 0.15, 7: 0.1}
    return [
        record.waveform(point, direction, motion + marks.orders(speed_hz, surface) + record.noise(0.4), "um", **more)
        for direction, motion in (("horizontal", orbit.real), ("vertical", 0.8 * orbit.imag))
    ]


def _whirl() -> Case:
    record = Record("whirl", 2048, 2)
    whirl, one_x = _circle(record, 0.43 * SPEED_HZ, 42), _circle(record, SPEED_HZ, 30)
    return Case(
        "turbine-oil-whirl",
        "A lightly loaded journal whirls forwards at 0.43x, further than 1x moves it. The other bearing feels it too.",
        _turbine(rotor={"critical_rpm": [4400]}),
        [*_probes(record, "B1", one_x + whirl, SPEED_HZ), *_probes(record, "B2", 0.9 * one_x + 0.4 * whirl, SPEED_HZ)],
        {"faults": ["oil_whirl"], "absent": ["oil_whip", "rub", "bearing_cage"], "component": "B1"},
    )


def _whip() -> Case:
    record = Record("whip", 4096, 1.5)
    heard = []
    for time, rpm, radius in (("2026-03-02T09:00:00", 5400, 55), ("2026-03-02T09:10:00", 6300, 85)):
        orbit = _circle(record, rpm / 60, 22) + _circle(record, 39.4, radius)
        heard += _probes(record, "B1", orbit, rpm / 60, rpm=rpm, time=time)
    return Case(
        "turbine-oil-whip",
        """From 5400 to 6300 rpm the line stays at the first critical and grows. At 0.38x, one capture without the
        critical would pass for whirl.""",
        _turbine(6300, rotor={"critical_rpm": [2400]}),
        heard,
        {"faults": ["oil_whip"], "absent": ["oil_whirl", "external_vibration"], "status": "danger"},
    )


def jeffcott(record: Record, speed_hz: float, natural_hz: float, offset_um: float, gap_um: float = np.inf) -> Orbit:
    """The steady motion of an unbalanced disc on a shaft, beside a stator that it may touch on one side."""
    speed, natural = 2 * np.pi * speed_hz, 2 * np.pi * natural_hz
    damping, stator, friction = 0.05, 30, 0.1  # the stator is so many times as stiff as the shaft

    def slope(time: float, state: Orbit) -> list[complex]:
        place, velocity = state
        contact = stator * max(0.0, place.real - gap_um) * (1 + 1j * friction)
        force = offset_um * speed**2 * np.exp(1j * speed * time) - natural**2 * (place + contact)
        return [velocity, force - 2 * damping * natural * velocity]

    span = (-20 / (damping * natural), record.time[-1])
    return np.asarray(solve_ivp(slope, span, [0j, 0j], t_eval=record.time, rtol=1e-7, atol=1e-6).y[0])


def _rub(name: str, description: str, speed_hz: float, natural_hz: float, offset_um: float, gap_um: float) -> Case:
    record = Record(name, 2048, 0.5 if speed_hz < natural_hz else 2)
    free, touching = (jeffcott(record, speed_hz, natural_hz, offset_um, gap) for gap in (np.inf, gap_um))
    return Case(
        name,
        description,
        _turbine(round(60 * speed_hz, -2)),
        [*_probes(record, "B1", free, speed_hz, **BEFORE), *_probes(record, "B1", touching, speed_hz, **NOW)],
        {"faults": ["rub"], "absent": ["oil_whirl", "looseness", "misalignment"]},
    )


def _housing(record: Record, point: str, velocity: Samples, friction: Samples | float, **more: Any) -> dict[str, Any]:
    """An accelerometer on a journal bearing: its motion, and the hiss of its film or of contact."""
    samples = record.in_g(background(record, SPEED_HZ) + velocity) + record.noise(0.05, 1200) * (1 + friction)
    return record.waveform(point, "vertical", samples, "g", **more)


def _wear() -> Case:
    record = Record("journal wear", 10_240, 1.4)
    strikes = record.strikes(SPEED_HZ, jitter=0.0002)
    force = np.where(np.arange(len(strikes)) % 2, 0.5, 1) * record.random.lognormal(0, 0.1, len(strikes))
    knocks = record.ringing(strikes, 22 * force, 330, 0.3) + record.ringing(strikes, 2 * force, 2900, 0.04)
    return Case(
        "turbine-journal-wear",
        "A worn shell: the film breaks once a turn, harder every other time. Many harmonics, and half orders.",
        _turbine(),
        [_housing(record, "B1", 0 * knocks, 0, **BEFORE), _housing(record, "B1", knocks, 0, **NOW)],
        {"faults": ["journal_wear"], "component": "B1"},
    )


def _tilt() -> Case:
    record = Record("journal tilt", 10_240, 1.4)
    twice = record.tone(2 * SPEED_HZ, 1)
    return Case(
        "turbine-journal-tilt",
        "A tilted shell: 2x at that bearing alone, and its friction swells twice a turn.",
        _turbine(),
        [_housing(record, "B1", 5.5 * twice, 0.55 * twice), _housing(record, "B2", 0.7 * twice, 0)],
        {"faults": ["journal_tilt"], "component": "B1"},
    )


def _runout() -> Case:
    slow, fast = Record("slow roll", 512, 4), Record("at speed", 2048, 2)
    return Case(
        "turbine-runout",
        "The probes read a high 1x, but read nearly the same at 300 rpm, where unbalance has no force.",
        _turbine(),
        [
            *_probes(slow, "B1", _circle(slow, 5, 84), 5, rpm=300, time="2026-03-02T07:00:00"),
            *_probes(fast, "B1", _circle(fast, SPEED_HZ, 95), SPEED_HZ, **NOW),
        ],
        {"faults": ["runout"], "absent": ["unbalance"], "actions": ["check_runout"]},
    )


def cases() -> Iterator[Case]:
    """The cases of this module."""
    yield from (_whirl(), _whip(), _wear(), _tilt(), _runout())
    yield _rub(
        "turbine-rub-harmonics",
        """A simulated rotor below its critical meets a seal once a turn. Half a second from two probes shows harmonics
        and a flattened waveform, and no fractions.""",
        speed_hz=19.9,
        natural_hz=75,
        offset_um=600,
        gap_um=22,
    )
    yield _rub(
        "turbine-rub-half-speed",
        "A simulated rotor above twice its critical bounces off a seal every other turn: exactly 0.5x, unlike whirl.",
        speed_hz=SPEED_HZ,
        natural_hz=17,
        offset_um=25,
        gap_um=16,
    )
