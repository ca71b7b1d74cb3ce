"""What the commands share in writing files."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..casefile.errors import InputError


@contextmanager
def writing(path: Path, what: str = "the file") -> Iterator[None]:
    """Turn the system's refusal to write there into a message."""
    try:
        yield
    except OSError as error:
        remedy = "Make its folder first." if isinstance(error, FileNotFoundError) else "Choose another place."
        raise InputError(path, f"{what} cannot be written ({error.strerror})", remedy) from None
