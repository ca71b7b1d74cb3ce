"""The rotor as a case file describes it."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import BeforeValidator, Field, field_validator, model_validator

from .magnitudes import Polar, Size
from .model import Model
from .roll_model import Roll
from .validation import FieldError

__all__ = ["FlexibilityTest", "Grade", "Polar", "Roll", "Rotor", "RotorClass", "TrialResponse"]


def _without_g(grade: Any) -> Any:
    return grade.strip().lstrip("Gg ") if isinstance(grade, str) else grade


def _as_text(value: Any) -> Any:
    return str(value) if isinstance(value, int) else value


Grade: TypeAlias = Annotated[Size, BeforeValidator(_without_g)]  # 2.5 or G2.5
RotorClass: TypeAlias = Annotated[
    Literal["1", "2a", "2b", "2c", "2d", "2e", "2f", "2g", "2h", "3a", "3b", "3c", "4", "5"], BeforeValidator(_as_text)
]
UnbalanceLayout: TypeAlias = Literal[
    "one_plane",
    "two_planes",
    "many_planes",
    "uniform",
    "rigid_core",
    "symmetric_two_planes",
    "symmetric_three_planes",
    "asymmetric",
]


class FlexibilityTest(Model):
    """The change of the 1x vector at running speed that one trial mass causes, placed in two ways."""

    centre: Polar = Field(description="With the mass at mid-span.")
    ends: Polar = Field(description="With the same mass split between the ends.")

    @model_validator(mode="after")
    def _has_an_effect(self) -> Self:
        if self.ends[0] == 0:
            raise FieldError(("ends",), "the trial mass had no effect", "Repeat the test with a larger mass.")
        return self


class TrialResponse(Model):
    """The 1x shaft displacement at one point, in um peak to peak, before and after adding a trial unbalance."""

    point: str
    unbalance_g_mm: Size
    before_um: Polar
    after_um: Polar
    permissible_um: Size | None = Field(None, description="By default the B/C limit of shaft displacement.")

    @model_validator(mode="after")
    def _has_an_effect(self) -> Self:
        if self.before_um == self.after_um:
            raise FieldError(("after_um",), "the trial mass had no effect", "Repeat the run with a larger mass.")
        return self


class Rotor(Model):
    """Mass and dynamics of the first shaft's rotor."""

    mass_kg: Size | None = None
    critical_rpm: tuple[Size, ...] = ()
    damping_ratio: tuple[float, ...] = Field((), description="One number for all criticals, or one for each.")
    overhung: bool = Field(False, description="The rotor's mass lies outside its bearings.")
    speed_range_rpm: tuple[Size, Size] | None = Field(None, description="Lowest and highest service speed.")
    acceleration_rpm_s: Size | None = Field(None, description="The slowest rate at which a critical is passed.")
    overhaul_interval_days: Size | None = None
    susceptibility_group: Literal["I", "II", "III"] | None = Field(None, description="It overrides the inferred one.")
    balance_grade: Grade | None = Field(None, description="G in mm/s. By default that of the machine's kind.")
    rotor_class: RotorClass | None = Field(None, description="The maker's class; it overrides the inferred one.")
    unbalance_layout: UnbalanceLayout | None = Field(None, description="Where along the rotor its unbalance lies.")
    flexible_parts: bool = Field(False, description="Parts shift with speed, as rubber blades or a governor do.")
    single_speed: bool = Field(False, description="Vibration matters at the running speed alone.")
    flexibility_test: FlexibilityTest | None = None
    trials: tuple[TrialResponse, ...] = Field((), description="Trial runs, for the local sensitivity.")

    @field_validator("critical_rpm", "damping_ratio", mode="before")
    @classmethod
    def _one_or_many(cls, given: Any) -> Any:
        return () if given is None else (given,) if isinstance(given, int | float | str) else given

    @model_validator(mode="after")
    def _is_physical(self) -> Self:
        if any(ratio <= 0 for ratio in self.damping_ratio):
            cause = "with no damping the amplitude at a critical speed is infinite"
            raise FieldError(("damping_ratio",), cause, "Give a damping ratio above 0, such as 0.04, or leave it out.")
        if any(ratio >= 1 for ratio in self.damping_ratio):
            cause = "a damping ratio of 1 or more leaves no resonance"
            raise FieldError(("damping_ratio",), cause, "Give a fraction, not per cent: 4 % is 0.04.")
        if len(self.damping_ratio) not in (0, 1, len(self.critical_rpm)):
            cause = f"{len(self.damping_ratio)} damping ratios for {len(self.critical_rpm)} critical speeds"
            raise FieldError(("damping_ratio",), cause, "Give one for all, or one for each.")
        if self.speed_range_rpm and self.speed_range_rpm[0] > self.speed_range_rpm[1]:
            raise FieldError(("speed_range_rpm",), "the range runs backwards", "Give the lowest speed first.")
        return self
