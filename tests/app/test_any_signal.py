"""Whatever the signal and the machine, a diagnosis gives a report that is valid JSON."""

import json
import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import shaftwise

SHAPES = {
    "noise": lambda random, turns: random.normal(size=len(turns)),
    "sine": lambda random, turns: np.sin(2 * np.pi * turns),
    "harmonics": lambda random, turns: (turns % 1) + 0.01 * random.normal(size=len(turns)),
    "square": lambda random, turns: np.sign(np.sin(2 * np.pi * turns)),
    "spike": lambda random, turns: (np.arange(len(turns)) == len(turns) // 2) * 1.0,
    "impacts": lambda random, turns: (3.585 * turns % 1 < 0.1) * random.normal(size=len(turns)),
    "ramp": lambda random, turns: turns,
    "alternating": lambda random, turns: (-1.0) ** np.arange(len(turns)),
    "holed": lambda random, turns: np.where(random.random(len(turns)) < 0.1, np.nan, random.normal(size=len(turns))),
}
PARTS = {
    "gears": [{"id": "stage", "driver": "main", "driver_teeth": 17, "driven": "out", "driven_teeth": 90}],
    "motor": {"poles": 4, "line_hz": 50},
    "impellers": [{"id": "wheel", "shaft": "main", "vanes": 6}],
    "couplings": [{"id": "coupling", "shaft": "main", "between": ["DE", "NDE"]}],
    "rotor": {"critical_rpm": [900], "damping_ratio": 0.05},
    "kind": "pump",
    "power_kw": 55,
}


@st.composite
def cases(draw):
    rpm = draw(st.sampled_from([0.5, 30, 600, 1480, 3000, 90_000]))
    machine = {
        "id": "rig",
        "shafts": [{"id": "main", "rpm": rpm}, {"id": "out"}],
        "bearings": [
            {"id": "DE", "shaft": "main", "designation": "6205"},
            {"id": "NDE", "shaft": "main", "type": draw(st.sampled_from(["rolling", "journal"]))},
        ],
    } | {name: PARTS[name] for name in draw(st.sets(st.sampled_from(list(PARTS))))}
    rate_hz = draw(st.sampled_from([2, 100, 2048, 12_000, 200_000]))
    usual = draw(st.sampled_from([64, 65, 300, 4099, 20_000]))
    measurements = []
    for seed in range(draw(st.integers(1, 4))):
        turns = np.arange(draw(st.sampled_from([usual, usual, usual, 5, 1000]))) * rpm / 60 / rate_hz
        samples = SHAPES[draw(st.sampled_from(list(SHAPES)))](np.random.default_rng(seed), turns)
        what = draw(
            st.sampled_from([{"unit": "g"}, {"unit": "g"}, {"unit": "mm/s"}, {"unit": "um"}, {"kind": "tacho"}])
        )
        measurements.append(
            what
            | {
                "point": draw(st.sampled_from(["DE", "NDE"])),
                "direction": draw(st.sampled_from(["horizontal", "vertical", "axial"])),
                "data": samples * draw(st.sampled_from([1e-30, 1e-3, 1, 1, 1e12])),
                "rate_hz": rate_hz,
                "baseline": draw(st.booleans()),
            }
        )
        if "unit" in what and np.isfinite(samples).all() and len(samples) > 5 and draw(st.integers(0, 3)) == 0:
            lines = (np.fft.rfftfreq(len(samples), 1 / rate_hz), np.abs(np.fft.rfft(measurements[-1]["data"])))
            measurements[-1] |= {"kind": "spectrum", "data": np.column_stack(lines), "envelope": draw(st.booleans())}
            del measurements[-1]["rate_hz"]
    return {"machine": machine, "measurements": measurements}


@settings(max_examples=150)
@given(cases())
def test_any_signal_gives_a_report(case):
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        report = shaftwise.diagnose(case)
    assert json.loads(report.to_json(), parse_constant=pytest.fail)["machine"] == "rig"
