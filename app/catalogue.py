"""Bearing designations, looked up in the knowledge base."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..casefile.machine import Bearing, Geometry, Machine
from ..casefile.yamlio import Document

TABLE = "bearing_catalogue"


def with_geometry(machine: Machine, catalogue: Sequence[Mapping[str, Any]]) -> Machine:
    """The machine with the geometry of each bearing that it gives only by a designation in the catalogue."""
    if not any(bearing.designation for bearing in machine.bearings):
        return machine
    return machine.model_copy(update={"bearings": tuple(_looked_up(one, catalogue) for one in machine.bearings)})


def is_designated(written: str, listed: str) -> bool:
    """Whether a designation names a listed bearing. A maker before it and seals or clearance after it do not matter.

    >>> [is_designated(written, "6205") for written in ("SKF 6205-2RS", "6205ZZ C3", "62052", "16205", "NU6205")]
    [True, True, False, False, False]
    """
    parts = "[ -]?".join(map(re.escape, re.findall(r"[^\W\d]+|\d+", listed)))
    return bool(parts and re.search(rf"(?<!\w){parts}(?=2(?:RS|RZ|Z)|\D|$)", written, re.IGNORECASE))


def _looked_up(bearing: Bearing, catalogue: Sequence[Mapping[str, Any]]) -> Bearing:
    if not bearing.designation or bearing.geometry or bearing.orders:
        return bearing
    rows = [row for row in catalogue if is_designated(bearing.designation, str(row.get("designation", "")))]
    if not rows:
        return bearing
    row = max(reversed(rows), key=lambda row: len(str(row["designation"])))
    dimensions = {name: row[name] for name in Geometry.model_fields if name in row}
    geometry = Document(f"table {TABLE}, row {row['designation']}", dimensions).validate(Geometry)
    return bearing.model_copy(update={"geometry": geometry})
