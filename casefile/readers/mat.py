"""MATLAB files up to version 7.2."""

from __future__ import annotations

import io
import math
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from .. import limits
from ..errors import InputError
from ..files import read_bytes
from .recording import ReadOptions, Recording, check_size
from .variables import from_variables

_MATRIX, _COMPRESSED = 14, 15
_DATA_TYPES = {1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 16, 17, 18}
_CELL, _STRUCT, _CHAR = 1, 2, 4
_READABLE = {_CELL, _STRUCT, _CHAR, *range(6, 16)}
_COMPLEX = 0x800


class _Unpacker:
    """Unpacks a file's variables and checks every size in them, since scipy allocates whatever a header claims."""

    def __init__(self, order: str, source: str) -> None:
        self._order, self._source = order, source
        self._samples = self._variables = self._bytes = 0

    def elements(self, data: memoryview, whole: bool = True) -> Iterator[tuple[int, memoryview]]:
        at = 0
        while at + 8 <= len(data):
            kind, size = struct.unpack_from(f"{self._order}II", data, at)
            if kind >> 16:
                yield kind & 0xFFFF, data[at + 4 : at + 4 + min(kind >> 16, 4)]
                at += 8
                continue
            if whole and at + 8 + size > len(data):
                raise ValueError("a variable is cut short")
            yield kind, data[at + 8 : at + 8 + size]
            at += 8 + size + (0 if kind == _COMPRESSED else -size % 8)

    def _head(self, parts: Iterator[tuple[int, memoryview]]) -> tuple[int, int]:
        """A matrix's flags and the number of its elements."""
        flags = struct.unpack_from(f"{self._order}I", next(parts)[1])[0]
        if flags & 0xFF not in _READABLE:
            return flags, 0
        dimensions = next(parts)[1][:256]
        return flags, math.prod(
            max(1, each) for each in struct.unpack(f"{self._order}{len(dimensions) // 4}I", dimensions)
        )

    def inflate(self, packed: memoryview) -> memoryview:
        head = memoryview(zlib.decompressobj().decompress(packed, 512))
        size = struct.unpack_from(f"{self._order}I", head, 4)[0]
        check_size(self._source, self._samples + self._head(self.elements(head[8:], whole=False))[1])
        self._bytes += size
        if self._bytes > 8 * limits.SAMPLES:
            raise InputError(
                self._source, f"it unpacks to more than {limits.SAMPLES:,} samples", "Save a shorter part."
            )
        return next(self.elements(memoryview(zlib.decompressobj().decompress(packed, size + 8))))[1]

    def is_plain(self, matrix: memoryview, depth: int = 0) -> bool:
        """Whether a matrix holds only numbers, texts, cells and structs. A damaged one raises."""
        self._variables += 1
        if depth > limits.DOCUMENT_DEPTH or self._variables > limits.VARIABLES:
            cause = f"it has more than {limits.VARIABLES:,} variables, or nests them over {limits.DOCUMENT_DEPTH} deep"
            raise InputError(self._source, cause, "Save the signals as plain arrays.")
        if not matrix:
            return True
        parts = self.elements(matrix)
        flags, count = self._head(parts)
        if flags & 0xFF not in _READABLE:
            return False
        next(parts)  # the name
        self._samples += count
        check_size(self._source, self._samples)
        if flags & 0xFF not in (_CELL, _STRUCT):
            kinds = [kind for _, (kind, _) in zip(range(3), parts, strict=False)]
            if len(kinds) != 1 + bool(flags & _COMPLEX) or not _DATA_TYPES.issuperset(kinds):
                raise ValueError("a variable is malformed")
            return True
        fields = 1
        if flags & 0xFF == _STRUCT:
            length = struct.unpack(f"{self._order}i", next(parts)[1])[0]
            fields = len(next(parts)[1]) // max(length, 1)
        if count * max(fields, 1) > limits.VARIABLES:
            raise InputError(
                self._source, f"it has more than {limits.VARIABLES:,} cells", "Save the signals as plain arrays."
            )
        return all([kind == _MATRIX and self.is_plain(child, depth + 1) for kind, child in parts])  # noqa: C419


def _flatten(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict):
        for key, each in value.items():
            yield from _flatten(f"{name}.{key}" if name else key, each)
    elif isinstance(value, list) or (isinstance(value, np.ndarray) and value.dtype == object):
        for index, each in enumerate(value if isinstance(value, list) else value.flat, 1):
            yield from _flatten(f"{name}({index})", each)
    elif hasattr(value, "_fieldnames"):
        yield from _flatten(name, {field: getattr(value, field) for field in value._fieldnames})
    elif not name.startswith("__"):
        yield name, value


def read_mat(path: Path, options: ReadOptions) -> Recording:
    """The channels in a file's arrays, structs and cells. Names come from the content, never from the file's name."""
    from scipy.io import loadmat

    raw = memoryview(read_bytes(path, limits.FILE_BYTES))
    order = "<" if bytes(raw[126:128]) == b"IM" else ">"
    unpacker, skipped = _Unpacker(order, str(path)), False
    variables: dict[str, Any] = {}
    for kind, body in unpacker.elements(raw[128:]):
        matrix = unpacker.inflate(body) if kind == _COMPRESSED else body
        if kind not in (_MATRIX, _COMPRESSED) or not unpacker.is_plain(matrix):
            skipped = True
            continue
        alone = b"".join([raw[:128], struct.pack(f"{order}II", _MATRIX, len(matrix)), matrix])
        variables |= dict(_flatten("", loadmat(io.BytesIO(alone), simplify_cells=True)))
    recording = from_variables(variables, "MAT", str(path), options)
    if skipped and not recording.channels:
        cause = "it holds MATLAB objects, such as tables or timetables, which only MATLAB can read"
        raise InputError(path, cause, "Save the signals as plain arrays, or use writetable.")
    return recording
