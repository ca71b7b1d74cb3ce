"""The rotor as a case file describes it."""

from __future__ import annotations

from pydantic import Field

from .model import Model, Positive


class Rotor(Model):
    """Mass and dynamics of the first shaft's rotor."""

    mass_kg: Positive | None = None
    critical_rpm: tuple[Positive, ...] = ()
    damping_ratio: Positive | None = None
    overhung: bool = Field(False, description="The rotor's mass lies outside its bearings.")


class Roll(Model):
    """A tubular roll."""
