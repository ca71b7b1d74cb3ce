"""The one error that bad input raises."""

from __future__ import annotations

from os import PathLike


def printable(text: str) -> str:
    r"""A user's text with control characters written out, so that it cannot steer a terminal.

    >>> print(printable("red\x1b[31m"))
    red\x1b[31m
    """
    return text if text.isprintable() else "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


class InputError(ValueError):
    """Input that cannot be used: where it is, what is wrong, and what to do about it.

    >>> print(InputError("pump.yaml", "the file is empty", "Describe the machine in it."))
    pump.yaml: the file is empty. Describe the machine in it.
    """

    def __init__(self, source: str | PathLike[str], cause: str, remedy: str = "") -> None:
        super().__init__(str(source), cause, remedy)
        self.source = str(source)
        self.cause = cause
        self.remedy = remedy

    def __str__(self) -> str:
        lines = f"{printable(self.source)}: {self.cause.rstrip('.')}. {self.remedy}".rstrip().split("\n")
        return "\n".join(map(printable, lines))
