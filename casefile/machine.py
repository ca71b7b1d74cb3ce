"""The machine as a case file describes it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from . import limits
from .model import Model, Name, Positive
from .rotor_model import Roll, Rotor
from .validation import FieldError, KeyPath, did_you_mean, shown, snake


def known_id(name: str, ids: Sequence[str], what: str, path: KeyPath) -> str:
    """The one of `ids` that `name` refers to, in whatever letter case it was typed."""
    matches = [name] if name in ids else [other for other in ids if other.casefold() == name.casefold()]
    if len(matches) != 1:
        remedy = did_you_mean(name, ids) or f"List it under the machine's {what}s."
        raise FieldError(path, f"the machine has no {what} {shown(name)}", remedy)
    return matches[0]


def _linked(part: Any, machine: dict[str, Any], path: KeyPath) -> Any:
    """A part whose references to shafts and bearings are checked, and spelt as their ids are."""
    changes: dict[str, Any] = {}
    for field in ("shaft", "driver", "driven"):
        if (name := getattr(part, field, None)) is not None and "shafts" in machine:
            changes[field] = known_id(name, [shaft.id for shaft in machine["shafts"]], "shaft", [*path, field])
    if "driver" in changes and changes["driver"] == changes["driven"]:
        raise FieldError([*path, "driven"], "a shaft cannot drive itself", "List the driven shaft and name it here.")
    if getattr(part, "between", None) and "bearings" in machine:
        ids = [bearing.id for bearing in machine["bearings"]]
        changes["between"] = tuple(known_id(name, ids, "bearing", [*path, "between"]) for name in part.between)
    return part.model_copy(update=changes)


class Shaft(Model):
    """A shaft. One that a gear or belt joins to a shaft of known speed needs no `rpm`."""

    id: Name
    rpm: Positive | None = Field(None, description="Running speed; it may be 5 % off.")


class Geometry(Model):
    """The dimensions of a rolling bearing."""

    elements: int = Field(ge=3, description="Rolling elements in one row.")
    element_mm: Positive
    pitch_mm: Positive
    contact_deg: float = Field(0, ge=0, le=90)

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.element_mm >= self.pitch_mm:
            cause = f"an element of {self.element_mm:g} mm does not fit a pitch circle of {self.pitch_mm:g} mm"
            raise FieldError(["element_mm"], cause, "Give both as diameters in millimetres; are they swapped?")
        return self


class Orders(Model):
    """A rolling bearing's defect rates as multiples of the shaft's speed."""

    bpfo: Positive
    bpfi: Positive
    bsf: Positive | None = Field(None, description="One spin of an element; a defect strikes at twice this.")
    ftf: Positive | None = None

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.ftf is not None and self.ftf >= 1:
            remedy = "Give multiples of the shaft's speed, not Hz or CPM."
            raise FieldError(["ftf"], "a cage cannot turn faster than its shaft", remedy)
        if self.bpfo > self.bpfi:
            raise FieldError(["bpfo"], "the outer race's rate is never above the inner race's", "Are they swapped?")
        return self


class Bearing(Model):
    """A bearing, which is also a measuring point."""

    id: Name
    shaft: str
    type: Literal["rolling", "journal"] = "rolling"
    geometry: Geometry | None = None
    orders: Orders | None = None
    designation: str | None = None
    rotating_ring: Literal["inner", "outer"] = "inner"
    hours_in_service: float | None = Field(None, ge=0, description="Running hours since the bearing was fitted.")

    @model_validator(mode="after")
    def _journal_has_no_elements(self) -> Self:
        if self.type == "journal" and (self.geometry or self.orders):
            remedy = "Remove `geometry` and `orders`, or make it `type: rolling`."
            raise FieldError(["type"], "a journal bearing has no rolling elements", remedy)
        return self


class Coupling(Model):
    """A coupling on `shaft`."""

    id: Name
    shaft: str
    between: tuple[str, str] | None = Field(None, description="The bearings on either side, for phase across it.")


class Gear(Model):
    """One mesh between two shafts."""

    id: Name
    driver: str
    driver_teeth: int = Field(ge=1)
    driven: str
    driven_teeth: int = Field(ge=1)


class Belt(Model):
    """A belt drive between two shafts."""

    id: Name
    driver: str
    driver_mm: Positive = Field(description="Pitch diameter of the driving pulley.")
    driven: str
    driven_mm: Positive
    length_mm: Positive | None = None


class Impeller(Model):
    """A pump's impeller or a fan's wheel."""

    id: Name
    shaft: str
    vanes: int = Field(ge=1)


class Felt(Model):
    """A felt or fabric loop that runs over the roll on `shaft`."""

    id: Name
    shaft: str
    length_m: Positive
    roll_diameter_mm: Positive


class Motor(Model):
    """An induction motor."""

    poles: int | None = Field(None, ge=2, multiple_of=2)
    line_hz: Positive = Field(description="Supply frequency; behind an inverter, the inverter's.")
    shaft: str | None = Field(None, description="The first shaft by default.")


class Machine(Model):
    """A machine. Only `id` and `shafts` are needed; each further part lets more be judged."""

    id: Name
    kind: str | None = None
    service: str | None = Field(None, description="What the rotor meets in service; it overrides `kind`.")
    power_kw: Positive | None = None
    support: Literal["rigid", "flexible"] | None = None
    pump_category: Literal["I", "II"] | None = Field(None, description="Category of ISO 10816-7.")
    zone_limits_mm_s: tuple[Positive, Positive, Positive] | None = Field(
        None, description="The machine's own A/B, B/C and C/D limits of velocity rms."
    )
    fleet: str | None = Field(None, description="Machines that share this name are compared with each other.")
    shafts: tuple[Shaft, ...] = Field(min_length=1)
    bearings: tuple[Bearing, ...] = ()
    couplings: tuple[Coupling, ...] = ()
    gears: tuple[Gear, ...] = ()
    belts: tuple[Belt, ...] = ()
    impellers: tuple[Impeller, ...] = ()
    felts: tuple[Felt, ...] = ()
    motor: Motor | None = None
    rotor: Rotor | None = None
    roll: Roll | None = None

    @field_validator("kind", "service")
    @classmethod
    def _one_spelling(cls, word: str | None) -> str | None:
        return snake(word) if word else None

    @field_validator("zone_limits_mm_s")
    @classmethod
    def _rising(cls, zones: tuple[float, float, float] | None) -> tuple[float, float, float] | None:
        if zones and not zones[0] < zones[1] < zones[2]:
            raise FieldError([], "each limit must be above the one before", "List them as [A/B, B/C, C/D].")
        return zones

    @field_validator("shafts", "bearings", "couplings", "gears", "belts", "impellers", "felts")
    @classmethod
    def _parts_linked(cls, parts: tuple[Any, ...], info: ValidationInfo) -> tuple[Any, ...]:
        if len(parts) > limits.PARTS:
            raise FieldError([], f"more than {limits.PARTS} are listed", "Describe each machine in a case of its own.")
        ids = [part.id for part in parts]
        for index, name in enumerate(ids):
            if name in ids[:index]:
                raise FieldError([index, "id"], f"{shown(name)} is used twice", "Give each its own id.")
        return tuple(_linked(part, info.data, [index]) for index, part in enumerate(parts))

    @field_validator("motor")
    @classmethod
    def _motor_linked(cls, motor: Motor | None, info: ValidationInfo) -> Any:
        return motor and _linked(motor, info.data, [])

    def shaft_of(self, point: str) -> str:
        """The id of the shaft that a measuring point sits on: its bearing's, or else the first."""
        return next((bearing.shaft for bearing in self.bearings if bearing.id == point), self.shafts[0].id)
