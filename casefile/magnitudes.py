"""Numbers that formulas raise to high powers, bounded far beyond any machine so that none of them overflows."""

from __future__ import annotations

from typing import Annotated, Any, TypeAlias

from pydantic import AfterValidator, BeforeValidator, Field

from .validation import FieldError


def _as_pair(given: Any) -> Any:
    if isinstance(given, int | float):
        raise FieldError((), "expected [amplitude, degrees], not one number", "Put each pair in brackets of its own.")
    return given


Size: TypeAlias = Annotated[float, Field(gt=1e-6, le=1e12)]
Amplitude: TypeAlias = Annotated[float, Field(ge=0, le=1e15), AfterValidator(lambda size: size * (size > 1e-30))]
Polar: TypeAlias = Annotated[tuple[Amplitude, float], BeforeValidator(_as_pair)]  # with an angle in degrees
