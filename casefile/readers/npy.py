"""NumPy's npy and npz files. Pickled objects are never loaded."""

from __future__ import annotations

import math
import zipfile
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from .. import limits
from ..errors import InputError
from .arrays import from_array
from .recording import ReadOptions, Recording, check_size
from .variables import from_variables


def _claim(stream: IO[bytes], size: int, source: str) -> int | None:
    """How many values the header declares, if the file can hold them; None for pickled objects."""
    version = np.lib.format.read_magic(stream)
    read_header = np.lib.format.read_array_header_1_0 if version == (1, 0) else np.lib.format.read_array_header_2_0
    shape, _, dtype = read_header(stream)
    if dtype.hasobject:
        return None
    count = math.prod(shape)
    check_size(source, count * len(dtype.names or "1"))
    if count * dtype.itemsize > size - stream.tell():
        raise InputError(
            source, f"the file is cut short: its header declares {count:,} values", "Copy or save it again."
        )
    return count


def _array(stream: IO[bytes]) -> NDArray[Any]:
    stream.seek(0)
    return np.lib.format.read_array(stream, allow_pickle=False)


def read_npy(path: Path, options: ReadOptions) -> Recording:
    """The channels of one array."""
    with path.open("rb") as stream:
        if _claim(stream, path.stat().st_size, str(path)) is None:
            raise InputError(
                path, "it holds pickled Python objects, which are never loaded", "Save an array of numbers."
            )
        return from_array(_array(stream), "npy", str(path), options)


def read_npz(path: Path, options: ReadOptions) -> Recording:
    """The channels of named arrays, with the rate and the unit from numbers and texts beside them."""
    with zipfile.ZipFile(path) as archive:
        members = [member for member in archive.infolist() if member.filename.endswith(".npy")]
        if len(members) > limits.VARIABLES or sum(member.file_size for member in members) > limits.FILE_BYTES:
            cause = f"it unpacks to more than {limits.FILE_BYTES // limits.MIB:,} MiB or {limits.VARIABLES:,} arrays"
            raise InputError(path, cause, "Save only the channels that are needed.")
        counts = {}
        for member in members:
            with archive.open(member) as stream:
                counts[member] = _claim(stream, member.file_size, str(path))
        check_size(str(path), sum(filter(None, counts.values())))
        variables = {}
        for member in filter(counts.get, members):
            with archive.open(member) as stream:
                variables[member.filename.removesuffix(".npy")] = _array(stream)
    return from_variables(variables, "npz", str(path), options)
