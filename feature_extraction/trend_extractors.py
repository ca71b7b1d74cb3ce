"""The extractors that compare a machine with its own past and with like machines."""

from __future__ import annotations

from ..casefile.facts.fleet import FleetLevel
from ..casefile.facts.levels import Level
from ..casefile.facts.spectrum import ShaftOrders
from ..casefile.facts.trend import DutyDependence, Growth, Reading, TrendFact, TrendRows, WarmUp
from .extractor import Extractor
from .fleet import fleet_levels
from .trend import trend_facts
from .trend_rows import table_facts

EXTRACTORS = (
    Extractor(name="trend tables", run=table_facts, gives=(Reading, TrendRows), always=True),
    Extractor(
        name="trends",
        stage="case",
        run=trend_facts,
        gives=(TrendFact, Growth, DutyDependence, WarmUp),
        needs=(Level, ShaftOrders, Reading, TrendRows),
        always=True,
    ),
    Extractor(name="fleet", stage="case", run=fleet_levels, gives=(FleetLevel,), needs=(Level, Reading)),
)
