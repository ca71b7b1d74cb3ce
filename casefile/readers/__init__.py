"""One reader a file format, behind one `read()`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from .. import limits
from ..files import check_file
from .recording import Channel, ReadOptions, Recording, as_floats


def read(path: Path, options: ReadOptions) -> Recording:
    """The channels of a data file."""
    check_file(path, limits.FILE_BYTES)
    if path.suffix == ".wav":
        from .wav import read_wav

        return read_wav(path, options)
    return read_data(np.load(path), str(path), options)


def read_data(data: Any, source: str, options: ReadOptions) -> Recording:
    """The channels of numbers given in place."""
    return Recording(format="array", channels=(Channel(name="0", values=as_floats(np.asarray(data))),))
