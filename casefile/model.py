"""The base of every model that users write by hand."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field, model_validator

from .validation import FieldError, snake

Positive = Annotated[float, Field(gt=0)]
Name = Annotated[str, Field(min_length=1, max_length=200)]

_DECIMAL_COMMA = re.compile(r"-?(0,\d+|\d{4,},\d+|\d+,(\d{1,2}|\d{4,}))")  # not 1,480, which may be thousands


def _members(annotation: Any) -> Iterator[Any]:
    """The types that a field may have, None apart."""
    origin = get_origin(annotation)
    if origin is Annotated:
        yield from _members(get_args(annotation)[0])
    elif origin in (Union, UnionType):
        for member in get_args(annotation):
            yield from _members(member)
    elif annotation is not NoneType:
        yield annotation


@dataclass(frozen=True)
class _Shape:
    """What a field expects, as far as it tells how to read a loosely typed value."""

    choices: dict[str, str]
    is_list: bool
    is_number: bool
    has_default: bool

    def tidy(self, name: str, value: Any) -> Any:
        if self.is_number and isinstance(value, bool):
            raise FieldError([name], f"expected a number, not {str(value).lower()}", "Correct it.")
        if isinstance(value, str):
            if self.is_number and _DECIMAL_COMMA.fullmatch(value):
                return value.replace(",", ".")
            value = self.choices.get(snake(value), value) if self.choices else value
        return [value] if self.is_list and isinstance(value, str | int | float) else value


@cache
def _shapes(model: type[BaseModel]) -> dict[str, _Shape]:
    shapes = {}
    for name, field in model.model_fields.items():
        members = list(_members(field.annotation))
        words = [word for member in members if get_origin(member) is Literal for word in get_args(member)]
        shapes[field.alias or name] = _Shape(
            choices={snake(word): word for word in words if isinstance(word, str)},
            is_list=all(get_origin(member) is tuple and ... in get_args(member) for member in members),
            is_number=all(member in (int, float) for member in members),
            has_default=not field.is_required() and field.default is not None,
        )
    return shapes


class Model(BaseModel):
    """Refuses unknown fields and non-finite numbers, but takes what is clearly meant.

    That is `6205` for the text "6205", names and choices in any letter case, `7,94` for 7.94, one value for a list
    of one, and an empty entry for its default.
    """

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        str_strip_whitespace=True,
        defer_build=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _as_typed(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        shapes, tidied = _shapes(cls), {}
        for key, value in data.items():
            name = key if key in shapes or not isinstance(key, str) else snake(key)
            if name not in shapes:
                tidied[key] = value
            elif name in tidied:
                raise FieldError([key], f"{name!r} is given twice", "Remove one.")
            elif value is not None or not shapes[name].has_default:
                tidied[name] = shapes[name].tidy(key, value)
        return tidied
