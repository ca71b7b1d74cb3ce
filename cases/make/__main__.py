"""Writes the cases of every module here that has a function `cases()`, or only those whose names are given."""

from __future__ import annotations

import importlib
import pkgutil
import sys
from pathlib import Path

from .writing import write

HERE = Path(__file__).parent


def main(names: list[str]) -> None:
    """Write the cases into the folder above this one."""
    modules = [importlib.import_module(f".{module.name}", __package__) for module in pkgutil.iter_modules([str(HERE)])]
    cases = [case for module in modules if hasattr(module, "cases") for case in module.cases()]
    if unknown := set(names) - {case.name for case in cases}:
        sys.exit(f"No module makes {', '.join(sorted(unknown))}.")
    for case in cases:
        if not names or case.name in names:
            print(f"{case.name}: {write(case, HERE.parent) / 1000:.0f} kB")


if __name__ == "__main__":
    main(sys.argv[1:])
