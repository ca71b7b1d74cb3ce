"""WAV files. Integer samples of any width are given as fractions of full scale."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from .recording import Channel, ReadOptions, Recording, check_size

# The CAL1 chunk of a USB accelerometer ends in two gains of five digits and a date of six. A gain is the 24-bit
# counts for one m/s2; the two channels are one sensor.
_CALIBRATION = re.compile(rb"CAL1.{4}333D[ -~]{10,30}?(\d{5})(\d{5})\d{6} ", re.DOTALL)
_EXACT = ("PCM_U8", "PCM_16", "PCM_24", "PCM_32", "FLOAT", "DOUBLE")


def _cut_short(head: bytes, size: int) -> bool:
    declared = int.from_bytes(head[4:8], "little")
    return head.startswith(b"RIFF") and size + 16 < declared < 0x7FFF0000


def read_wav(path: Path, options: ReadOptions) -> Recording:
    """Every channel of a WAV file, named by its index."""
    import soundfile

    with path.open("rb") as stream:
        head = stream.read(512)
        stream.seek(0)
        with soundfile.SoundFile(stream) as sound:
            check_size(str(path), sound.frames * sound.channels, sound.channels)
            samples = sound.read(
                sound.frames, dtype="float64" if sound.subtype == "DOUBLE" else "float32", always_2d=True
            )
            rate, subtype = float(sound.samplerate), sound.subtype
    found = _CALIBRATION.search(head)
    gains = [int(gain) for gain in found.groups()] if found and samples.shape[1] <= 2 else []
    channels = tuple(
        Channel(
            name=str(index),
            values=np.ascontiguousarray(column),
            rate_hz=rate,
            counts=subtype not in ("FLOAT", "DOUBLE"),
            calibration=(2**23 / gains[index], "m/s2") if gains and all(gains) else None,
            repeats=bool(index and gains),
        )
        for index, column in enumerate(samples.T)
    )
    notes = []
    if _cut_short(head, path.stat().st_size):
        notes.append("the file is shorter than its header says; the part that is there was used.")
    if subtype not in _EXACT:
        notes.append(f"the samples are compressed ({subtype}), which distorts them.")
    return Recording(format="WAV", channels=channels, notes=tuple(notes))
