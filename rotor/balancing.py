"""Solves a balancing job."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ..casefile.balance_job import Angles, BalanceJob, Plane, Setup
from ..casefile.errors import InputError
from . import tolerances
from .balance_result import BalanceResult, Correction, HoleMass, Limits, ModalStep, Reading
from .influence import least_squares, min_max, modal_steps
from .placement import centre_share, split_between_holes, three_planes
from .trials import Trials, doubts, mirrored, plane_name, read_trials, refuse_unsolvable
from .vectors import Vectors, to_polar

_GRAMS = {"g": 1.0, "kg": 1000.0, "oz": 28.349523125, "lb": 453.59237}


def balance(
    job: BalanceJob,
    thresholds: Mapping[str, float],
    rotor_classes: Sequence[Mapping[str, Any]],
    source: str = "balance job",
) -> BalanceResult:
    """The corrections and limits of a job, given the knowledge base's thresholds and its table `rotor_classes`."""
    result = BalanceResult(
        id=job.id,
        method="weighted_least_squares" if job.weights and job.method == "least_squares" else job.method,
        angles=_in_words(job.angles),
        mass_unit=job.mass_unit,
        vibration_unit=job.vibration_unit,
        limits=_limits(job, rotor_classes),
    )
    if job.initial:
        trials = read_trials(job)
        refuse_unsolvable(trials, source)
        _fill_in(result, job, trials, _steps(job, trials, source))
        result.warnings += doubts(trials, thresholds)
    result.warnings += _remarks(job, result, thresholds)
    return result


def saved_coefficients(job: BalanceJob, result: BalanceResult) -> dict[str, Any]:
    """What a later trim run needs, as JSON data."""
    setup = job.model_dump(mode="json", include=set(Setup.model_fields), exclude_defaults=True)
    return {"format": job.format, **setup, "influence": [[list(cell) for cell in row] for row in result.influence]}


def _steps(job: BalanceJob, trials: Trials, source: str) -> Vectors:
    """Rows of multiples of the trials that add up to the answer: one for each mode, or else a single one."""
    effects, initial = trials.weighted
    if job.method == "modal":
        speeds = sorted(set(job.speeds_rpm))
        modes = [[row for row, speed in enumerate(job.speeds_rpm) if speed == critical] for critical in speeds]
        try:
            solved = modal_steps(effects, initial, modes)
        except ZeroDivisionError as error:
            mode = error.args[0]
            cause = f"{trials.names[trials.used[mode]]} has no effect of its own at {speeds[mode]:g} rpm"
            raise InputError(source, cause, "List the trials in the order of the modes that they excite.") from None
    else:
        solved = (min_max if job.method == "min_max" else least_squares)(effects, initial)[None]
    steps = np.zeros((len(solved), job.trials), dtype=np.complex128)
    steps[:, trials.used] = solved
    return steps


def _fill_in(result: BalanceResult, job: BalanceJob, trials: Trials, steps: Vectors) -> None:
    multiples = steps.sum(axis=0)
    masses, left_on = multiples @ trials.masses, trials.fitted @ trials.masses
    if job.end_plane_position is not None:
        result.centre_share = centre_share(job.end_plane_position)
        radii = np.array([plane.radius_mm or 1 for plane in job.planes] or [1, 1, 1])
        masses = np.array(three_planes(masses[0] * radii[0], masses[1] * radii[2], result.centre_share)) / radii
        left_on = np.insert(left_on, 1, 0)
    result.corrections = _corrections(job, masses)
    if job.trial_left_on:
        result.corrections_with_trials_on = _corrections(job, masses - left_on)
    if job.method == "modal":
        for speed, step in zip(sorted(set(job.speeds_rpm)), steps, strict=True):
            corrections = _corrections(job, step @ trials.masses)
            total = sum(correction.unbalance_g_mm or 0 for correction in corrections) or None
            result.modes.append(ModalStep(speed_rpm=speed, corrections=corrections, unbalance_g_mm=total))
    residual = trials.initial + trials.effects @ multiples
    residual[np.abs(residual) < 1e-9 * np.abs(trials.initial).max()] = 0
    result.readings = [
        Reading(
            point=job.points[row] if job.points else str(row + 1),
            speed_rpm=job.speeds_rpm[row] if job.speeds_rpm else None,
            initial=to_polar(trials.initial[row]),
            residual=to_polar(residual[row]),
        )
        for row in range(len(residual))
    ]
    result.max_residual = float(np.abs(residual).max())
    result.rms_residual = float(np.sqrt(np.mean(np.abs(residual) ** 2)))
    result.condition_number = float(np.linalg.cond(trials.weighted[0]))
    result.influence = [[to_polar(cell) for cell in row] for row in trials.effects]


def _corrections(job: BalanceJob, masses: Vectors) -> list[Correction]:
    corrections = []
    for index, vector in enumerate(mirrored(job, masses)):
        plane = job.planes[index] if job.planes else Plane()
        mass, angle = to_polar(vector)
        holes = plane.hole_angles
        parts = split_between_holes(vector, holes) if holes and mass else []
        corrections.append(
            Correction(
                plane=plane_name(job, index),
                mass=mass,
                angle_deg=angle,
                unbalance_g_mm=mass * _GRAMS[job.mass_unit] * plane.radius_mm
                if job.mass_unit and plane.radius_mm
                else None,
                split=[HoleMass(hole=hole + 1, mass=part, angle_deg=holes[hole]) for hole, part in parts],
            )
        )
    return corrections


def _limits(job: BalanceJob, rotor_classes: Sequence[Mapping[str, Any]]) -> Limits | None:
    limits = Limits()
    if rotor := job.tolerance:
        limits.eccentricity_um = tolerances.permissible_eccentricity_um(rotor.grade, rotor.speed_rpm)
        total = tolerances.permissible_unbalance_g_mm(rotor.grade, rotor.speed_rpm, rotor.rotor_mass_kg)
        limits.permissible_unbalance_g_mm, limits.per_plane_g_mm = total, total / 2
        row = next((row for row in rotor_classes if row["rotor_class"] == rotor.rotor_class), {})
        limits.modal_unbalance_g_mm = [total * row[key] for key in ("first_mode", "second_mode") if row.get(key)]
        if stand := rotor.stand:
            limits.stand_amplitude_um = tolerances.stand_amplitude_um(
                limits.eccentricity_um, rotor.rotor_mass_kg, stand.support_mass_kg, stand.speed_rpm / stand.natural_rpm
            )
    if machine := job.balancing_machine:
        limit = tolerances.balancing_machine_limit(machine.site_limit, machine.k0, machine.k1, machine.k2)
        if machine.unit == "um":
            limits.balancing_machine_um = limit
        else:
            limits.balancing_machine_mm_s = limit
            limits.balancing_machine_um = machine.speed_rpm and tolerances.displacement_um_pp(limit, machine.speed_rpm)
    return limits if rotor or machine else None


def _remarks(job: BalanceJob, result: BalanceResult, thresholds: Mapping[str, float]) -> Iterator[str]:
    if job.angle_convention and not job.angles and "same sense" not in job.angle_convention.lower():
        yield (
            "`angle_convention` is only a remark: phases and masses were taken to be counted in the same sense. "
            "If they are not, say so in `angles`."
        )
    largest = max((reading.initial[0] for reading in result.readings), default=0)
    if result.max_residual and result.max_residual > thresholds["balancing.futile_residual"] * largest:
        yield (
            f"These planes cannot do much: the largest reading goes from {largest:.3g} to {result.max_residual:.3g}. "
            "Try other planes, and make sure that the cause is unbalance."
        )
    for corrections in (result.corrections, result.corrections_with_trials_on or []):
        for plane, correction in zip(job.planes, corrections, strict=False):
            if plane.hole_angles and correction.mass and not correction.split:
                yield (
                    f"The mass at {correction.angle_deg:.0f} degrees in plane {correction.plane} cannot be split: "
                    "the holes on either side of it are half a turn or more apart."
                )
    if job.tolerance and job.tolerance.rotor_class == "3c":
        yield "No residual modal unbalance is laid down for class 3c. Judge the rotor by its vibration."


def _in_words(angles: Angles | None) -> str:
    if not angles:
        return "phases and mass angles are counted in the same sense, masses from the mark that the trial masses used"
    return f"phases are {angles.phase}s, and mass angles are counted {angles.masses.replace('_', ' ')}"
