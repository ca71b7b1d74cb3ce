"""The machine as a case file describes it."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from .model import Model, Positive
from .rotor_model import Roll, Rotor


class Shaft(Model):
    """A shaft. One that a gear or belt joins to a shaft of known speed needs no `rpm`."""

    id: str
    rpm: Positive | None = Field(None, description="Running speed; it may be 5 % off.")


class Geometry(Model):
    """The dimensions of a rolling bearing."""

    elements: int = Field(ge=3, description="Rolling elements in one row.")
    element_mm: Positive
    pitch_mm: Positive
    contact_deg: float = Field(0, ge=0, le=90)


class Orders(Model):
    """A rolling bearing's defect rates as multiples of the shaft's speed."""

    bpfo: Positive
    bpfi: Positive
    bsf: Positive | None = Field(None, description="One spin of an element; a defect strikes at twice this.")
    ftf: Positive | None = None


class Bearing(Model):
    """A bearing, which is also a measuring point."""

    id: str
    shaft: str
    type: Literal["rolling", "journal"] = "rolling"
    geometry: Geometry | None = None
    orders: Orders | None = None
    designation: str | None = None
    rotating_ring: Literal["inner", "outer"] = "inner"
    hours_in_service: float | None = Field(None, ge=0, description="Running hours since the bearing was fitted.")


class Coupling(Model):
    """A coupling on `shaft`."""

    id: str
    shaft: str
    between: tuple[str, str] | None = Field(None, description="The bearings on either side, for phase across it.")


class Gear(Model):
    """One mesh between two shafts."""

    id: str
    driver: str
    driver_teeth: int = Field(ge=1)
    driven: str
    driven_teeth: int = Field(ge=1)


class Belt(Model):
    """A belt drive between two shafts."""

    id: str
    driver: str
    driver_mm: Positive = Field(description="Pitch diameter of the driving pulley.")
    driven: str
    driven_mm: Positive
    length_mm: Positive | None = None


class Impeller(Model):
    """A pump's impeller or a fan's wheel."""

    id: str
    shaft: str
    vanes: int = Field(ge=1)


class Felt(Model):
    """A felt or fabric loop that runs over the roll on `shaft`."""

    id: str
    shaft: str
    length_m: Positive
    roll_diameter_mm: Positive


class Motor(Model):
    """An induction motor."""

    poles: int | None = Field(None, ge=2, multiple_of=2)
    line_hz: Positive = Field(description="Supply frequency; behind an inverter, the inverter's.")
    shaft: str | None = Field(None, description="The first shaft by default.")
    rotor_bars: int | None = Field(None, ge=2)


class Machine(Model):
    """A machine. Only `id` and `shafts` are needed; each further part lets more be judged."""

    id: str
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
