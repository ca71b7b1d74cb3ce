"""The extractors that every rotating machine needs."""

from __future__ import annotations

from ..casefile.facts.envelope import EnvelopeChange, EnvelopeFamily, EnvelopeOrders, Impulsiveness
from ..casefile.facts.gears import GearChange, GearMesh, Rahmonic, SynchronousAverage
from ..casefile.facts.levels import BandLevels, Incomparable, Level, LevelChange, SignalQuality
from ..casefile.facts.machine import BearingFact, MachineFact, ShaftFact, Speed
from ..casefile.facts.spectrum import OrderChange, ShaftOrders
from .averaging import synchronous_averages
from .baseline import changes
from .cepstrum import rahmonics
from .envelope import envelope_facts
from .envelope_change import envelope_changes
from .extractor import Extractor
from .gears import gear_changes, gear_meshes
from .impulsiveness import impulsiveness
from .levels import band_levels, levels
from .orders import shaft_orders
from .quality import signal_quality
from .stated import stated_facts

EXTRACTORS = (
    Extractor(name="speed", run=lambda view: view.speeds.values(), gives=(Speed,), always=True),
    Extractor(name="quality", run=signal_quality, gives=(SignalQuality,), always=True),
    Extractor(name="levels", run=levels, gives=(Level,), always=True),
    Extractor(name="bands", run=band_levels, gives=(BandLevels,)),
    Extractor(name="orders", run=shaft_orders, gives=(ShaftOrders,)),
    Extractor(name="envelope", run=envelope_facts, gives=(EnvelopeFamily, EnvelopeOrders)),
    Extractor(name="impulsiveness", run=impulsiveness, gives=(Impulsiveness,)),
    Extractor(name="cepstrum", run=rahmonics, gives=(Rahmonic,)),
    Extractor(name="gears", run=gear_meshes, gives=(GearMesh,)),
    Extractor(name="averaging", run=synchronous_averages, gives=(SynchronousAverage,)),
    Extractor(name="stated", stage="case", run=stated_facts, gives=(MachineFact, ShaftFact, BearingFact), always=True),
    Extractor(
        name="baseline",
        stage="case",
        run=changes,
        gives=(LevelChange, OrderChange, Incomparable),
        needs=(BandLevels, ShaftOrders),
    ),
    Extractor(
        name="envelope change",
        stage="case",
        run=envelope_changes,
        gives=(EnvelopeChange,),
        needs=(EnvelopeFamily, Impulsiveness),
    ),
    Extractor(
        name="gear change",
        stage="case",
        run=gear_changes,
        gives=(GearChange,),
        needs=(GearMesh, Rahmonic, SynchronousAverage),
    ),
)
