"""Balancing by influence coefficients: residual = initial + influence @ corrections."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from .vectors import Vectors

_MIN_MAX_ROUNDS = 5000
_MIN_MAX_GAP = 1e-6


def least_squares(influence: Vectors, initial: Vectors) -> Vectors:
    """The corrections that leave the least sum of squared residuals.

    >>> least_squares(np.array([[2 + 0j]]), np.array([4j])).imag
    array([-2.])
    """
    scales = np.linalg.norm(influence, axis=0)
    scaled = np.linalg.lstsq(influence / scales, -initial, rcond=None)[0]
    return np.asarray(scaled / scales, dtype=np.complex128)


def min_max(influence: Vectors, initial: Vectors) -> Vectors:
    """The corrections that leave the least largest residual, by Lawson's reweighting of least squares."""
    weights = np.full(len(initial), 1 / len(initial))
    best, best_peak = np.zeros(influence.shape[1], dtype=np.complex128), np.inf
    for _ in range(_MIN_MAX_ROUNDS):
        roots = np.sqrt(weights)
        corrections = least_squares(influence * roots[:, None], initial * roots)
        sizes = np.abs(initial + influence @ corrections)
        if sizes.max() < best_peak:
            best, best_peak = corrections, sizes.max()
        # The weighted rms is a lower bound of the answer, so the gap to it says when to stop.
        if best_peak - np.sqrt(weights @ sizes**2) <= _MIN_MAX_GAP * np.abs(initial).max():
            break
        weights = np.maximum(weights * sizes / (weights @ sizes), 1e-14)
    return best


def independence(influence: Vectors) -> NDArray[np.float64]:
    """For each column, the share of its effect that no mix of the others can produce: 1 is best, 0 is redundant.

    >>> independence(np.array([[1, 1], [0, 1]], dtype=complex)).round(2)
    array([0.71, 0.71])
    """
    columns = influence / np.linalg.norm(influence, axis=0)
    shares = np.ones(columns.shape[1])
    if len(shares) > 1:
        for index, column in enumerate(columns.T):
            others = np.delete(columns, index, axis=1)
            shares[index] = np.linalg.norm(column + others @ least_squares(others, column))
    return shares


def modal_steps(influence: Vectors, initial: Vectors, modes: Sequence[Sequence[int]]) -> Vectors:
    """Balance mode by mode. Row k of the result is the step, in multiples of the columns, that cancels mode k.

    `modes` lists the readings taken near each critical, lowest first, and column k is the trial meant for mode k.
    Before a trial is used, it is mixed with the earlier ones so that it leaves their modes alone.
    Raises `ZeroDivisionError`, with the mode's index, when a trial has no effect of its own on its mode.
    """
    mixes = np.eye(len(modes), dtype=np.complex128)
    steps = np.zeros_like(mixes)
    for mode, readings in enumerate(modes):
        rows = list(readings)
        effects = influence[rows] @ mixes.T
        shape = effects[:, [mode]]
        if np.linalg.norm(shape) <= 1e-9 * np.linalg.norm(influence[:, mode]):
            raise ZeroDivisionError(mode)
        remaining = initial[rows] + influence[rows] @ steps.sum(axis=0)
        steps[mode] = least_squares(shape, remaining) * mixes[mode]
        for later in range(mode + 1, len(modes)):
            mixes[later] += least_squares(shape, effects[:, later]) * mixes[mode]
    return steps
