"""Typed facts. Importing this package registers every built-in type in `FACT_TYPES`."""

import importlib
import pkgutil

from .base import FACT_TYPES, ChannelFact, Fact, fact_from_dict

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")

__all__ = ["FACT_TYPES", "ChannelFact", "Fact", "fact_from_dict"]
