"""Numbers that formulas raise to high powers, bounded far beyond any machine so that none of them overflows."""

from __future__ import annotations

from typing import Annotated, TypeAlias

from pydantic import AfterValidator, Field

Size: TypeAlias = Annotated[float, Field(gt=1e-6, le=1e12)]
Amplitude: TypeAlias = Annotated[float, Field(ge=0, le=1e15), AfterValidator(lambda size: size * (size > 1e-30))]
Polar: TypeAlias = tuple[Amplitude, float]  # with an angle in degrees
