"""Writes cases from the rotor simulator ROSS: python benchmarks/simulator.py FOLDER, then shaftwise check FOLDER.

Run it in an environment of its own that has `ross-rotordynamics`. It imports nothing of shaftwise.
"""

from __future__ import annotations

import argparse
import contextlib
import importlib
import io
import json
import zlib
from pathlib import Path
from typing import Any

import numpy as np

RATE_HZ = 5000
SETTLE_S = 1.8
RECORD_S = 1.2
NODES = {"DE": 4, "NDE": 31}  # the bearings of ROSS's example rotor
DISC = 12
RESIDUAL_KG_M = 5e-5
DOUBLING = (0.0, 0.0, 0.025, 0.05, 0.1, 0.2, 0.4)  # crack depths over the diameter, a day apart
LINEAR = (0.0, 0.0, 0.1, 0.2, 0.3, 0.4, 0.5)
DIVERGED_M = 0.005
NOISE_MM_S = 0.02
Record = dict[str, Any]  # mm/s by channel


class Rig:
    """ROSS's example of a 19 mm shaft with two discs, on bearings damped enough for the start to die away."""

    def __init__(self, rpm: float) -> None:
        self.rpm = rpm
        ross = importlib.import_module("ross")
        example = ross.rotor_example_with_damping()
        bearings = [ross.BearingElement(n=node, kxx=4.4e5, kyy=6e5, cxx=1500, cyy=1500) for node in NODES.values()]
        self.rotor = ross.Rotor(example.shaft_elements, example.disk_elements, bearings)

    def _run(self, method: str, unbalance: float, **fault: Any) -> Any:
        with contextlib.redirect_stdout(io.StringIO()):
            return getattr(self.rotor, method)(
                node=[DISC],
                unbalance_magnitude=[unbalance],
                unbalance_phase=[0.0],
                speed=self.rpm * np.pi / 30,
                t=np.arange(0, SETTLE_S + RECORD_S, 1 / RATE_HZ),
                model_reduction={"num_modes": 12},
                **fault,
            ).yout[round(SETTLE_S * RATE_HZ) :]

    def _record(self, motion: Any) -> Record:
        return {
            f"{point} {direction}": 1e3 * RATE_HZ * np.gradient(motion[:, self.rotor.number_dof * node + axis])
            for point, node in NODES.items()
            for axis, direction in enumerate(("horizontal", "vertical"))
        }

    def _rubbing(self, unbalance: float, gap_m: float) -> Any:
        contact = {"contact_stiffness": 1.1e6, "contact_damping": 40, "friction_coeff": 0.1}
        return self._run("run_rubbing", unbalance, n=DISC, distance=gap_m, **contact)

    def free(self, unbalance: float = RESIDUAL_KG_M) -> Record:
        """Unbalance alone: a seal that is never touched."""
        return self._record(self._rubbing(unbalance, 1.0))

    def rub(self, unbalance: float, gap_share: float) -> Record:
        """A seal at the first disc, whose gap is this share of the free orbit's largest radius."""
        first = self.rotor.number_dof * DISC
        radius = np.hypot(*self._rubbing(unbalance, 1.0)[:, first : first + 2].T).max()
        motion = self._rubbing(unbalance, gap_share * radius)
        if not np.abs(motion[:, first]).max() < DIVERGED_M:
            raise Warning("The motion grew without bound.")
        return self._record(motion)

    def crack(self, depth: float) -> Record:
        """A breathing crack (Mayes) at mid-span."""
        return self._record(self._run("run_crack", RESIDUAL_KG_M, n=18, depth_ratio=depth))

    def offset(self, metres: float) -> Record:
        """Parallel misalignment across a flexible coupling at the driven end."""
        coupling = {"mis_angle": 0.0, "radial_stiffness": 40e3, "bending_stiffness": 38e3, "mis_type": "parallel"}
        offsets = {"mis_distance_x": metres, "mis_distance_y": metres}
        return self._record(self._run("run_misalignment", RESIDUAL_KG_M, coupling="flex", n=0, **coupling, **offsets))


def write(parent: Path, name: str, rpm: float, records: list[Record], faults: list[str]) -> None:
    """A case of records a day apart, with sensor noise and a tacho."""
    folder = parent / f"{rpm:.0f}-{name}"
    folder.mkdir(parents=True, exist_ok=True)
    random, measurements = np.random.default_rng(zlib.crc32(folder.name.encode())), []
    turn = (rpm / 60 * (SETTLE_S + np.arange(round(RECORD_S * RATE_HZ)) / RATE_HZ) + 0.5) % 1 - 0.5
    np.save(folder / "tacho.npy", np.clip(np.minimum(turn, 0.15 - turn) * RATE_HZ * 30 / rpm + 0.5, 0, 1))
    for day, record in enumerate(records):
        shared = {"rate_hz": RATE_HZ, "time": f"2026-01-{day + 1:02}T08:00:00"}
        measurements.append({"point": "DE", "kind": "tacho", "file": "tacho.npy", **shared})
        for channel, samples in record.items():
            file, (point, direction) = f"{day}-{channel.replace(' ', '-')}.npy", channel.split()
            np.save(folder / file, samples + NOISE_MM_S * random.standard_normal(len(samples)))
            measurements.append({"point": point, "direction": direction, "file": file, "unit": "mm/s", **shared})
    machine = {
        "id": folder.name,
        "kind": "test_rig",
        "power_kw": 1,
        "shafts": [{"id": "main", "rpm": rpm}],
        "bearings": [{"id": point, "shaft": "main"} for point in NODES],
        "couplings": [{"id": "coupling", "shaft": "main"}],
    }
    case = {"format": 1, "synthetic": True, "machine": machine, "measurements": measurements}
    (folder / "case.yaml").write_text(json.dumps(case | {"expect": {"faults": faults}}, indent=1), encoding="utf-8")


def main() -> None:
    """Write the cases at each speed."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    for rpm in (900, 1200, 2400):
        rig = Rig(rpm)
        sound, offset, heavy = rig.free(), rig.offset(2e-4), 10 * RESIDUAL_KG_M
        cracks = {depth: rig.crack(depth) if depth else sound for depth in {*DOUBLING, *LINEAR}}
        unbalanced = [sound, sound, *(rig.free(share * heavy) for share in (0.2, 0.4, 1))]
        cases = {
            "sound": ([sound] * 5, []),
            "unbalance-growing": (unbalanced, ["unbalance"]),
            "crack-doubling": ([cracks[depth] for depth in DOUBLING], ["shaft_crack"]),
            "crack-linear": ([cracks[depth] for depth in LINEAR], ["shaft_crack"]),
            "crack-once": ([cracks[0.4]], ["shaft_crack"]),
            "misalignment-once": ([offset], ["misalignment"]),
            "misalignment-step": ([sound] * 3 + [offset] * 4, ["misalignment"]),
        }
        for name, gap_share in (("rub-light", 0.9), ("rub-heavy", 0.6)):
            try:
                cases[name] = ([unbalanced[-1], rig.rub(heavy, gap_share)], ["rub"])
            except Warning as failure:  # what ROSS raises when its integration diverges
                print(f"{rpm} rpm, {name}: left out. {failure}")
        for name, (records, faults) in cases.items():
            write(folder, name, rpm, records, faults)
        print(f"{rpm} rpm: {len(cases)} cases", flush=True)


if __name__ == "__main__":
    main()
