"""The extractors for fluid-film bearings, rubs, motors, pumps, belts and rolls."""

from __future__ import annotations

from ..casefile.facts.levels import BandLevels
from ..casefile.facts.motion import Knocks, PhaseRelation, WaveShape
from ..casefile.facts.spectrum import ShaftOrders
from ..casefile.facts.tones import Broadband, SlowRoll, Tone, ToneReading
from .broadband import broadband
from .cross_channel import phase_relations
from .extractor import Extractor
from .motor_lines import motor_lines
from .passing_lines import passing_lines
from .stray_lines import stray_lines
from .tone_change import slow_rolls, tones
from .wave_shape import wave_shapes
from .wavelet import knocks

EXTRACTORS = (
    Extractor(name="stray lines", run=stray_lines, gives=(ToneReading,)),
    Extractor(name="passing lines", run=passing_lines, gives=(ToneReading,)),
    Extractor(name="motor lines", run=motor_lines, gives=(ToneReading,)),
    Extractor(name="phase", run=phase_relations, gives=(PhaseRelation,)),
    Extractor(name="wave shape", run=wave_shapes, gives=(WaveShape,)),
    Extractor(name="knocks", run=knocks, gives=(Knocks,)),
    Extractor(name="tones", stage="case", run=tones, gives=(Tone,), needs=(ToneReading, ShaftOrders)),
    Extractor(name="slow roll", stage="case", run=slow_rolls, gives=(SlowRoll,), needs=(ShaftOrders,)),
    Extractor(name="broadband", stage="case", run=broadband, gives=(Broadband,), needs=(BandLevels,)),
)
