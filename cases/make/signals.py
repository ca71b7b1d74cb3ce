"""The parts of a vibration signal. Nothing here uses shaftwise, so a case cannot inherit its mistakes."""

from __future__ import annotations

import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float64]
G_MM_S2 = 9806.65


class Record:
    """A time base with its own random numbers, seeded by a name."""

    def __init__(self, seed: str, rate_hz: int, seconds: float) -> None:
        self.rate_hz = rate_hz
        self.time = np.arange(round(rate_hz * seconds)) / rate_hz
        self.frequency = np.fft.rfftfreq(len(self.time), 1 / rate_hz)
        self.random = np.random.default_rng(zlib.crc32(seed.encode()))

    def tone(self, frequency_hz: float, rms: float, lag_deg: float | None = None) -> Samples:
        """A sine whose positive peak comes `lag_deg` after time 0; by default at a random phase."""
        lag = self.random.uniform(0, 360) if lag_deg is None else lag_deg
        return np.asarray(rms * np.sqrt(2) * np.cos(2 * np.pi * frequency_hz * self.time - np.radians(lag)))

    def orders(self, speed_hz: float, rms: Mapping[float, float]) -> Samples:
        """Tones at multiples of a rate, at random phases."""
        return np.asarray(np.sum([self.tone(order * speed_hz, level) for order, level in rms.items()], axis=0))

    def noise(self, rms: float, low_hz: float = 5, high_hz: float | None = None, slope: float = 0) -> Samples:
        """Gaussian noise with soft band edges, whose amplitude goes as frequency to the power `slope`."""
        frequency = np.maximum(self.frequency, self.frequency[1] / 2)
        edges = (1 + (low_hz / frequency) ** 6) * (1 + (frequency / (high_hz or 0.45 * self.rate_hz)) ** 8)
        noise = self._filtered(self.random.standard_normal(len(self.time)), frequency**slope / np.sqrt(edges))
        return np.asarray(rms * noise / noise.std())

    def strikes(self, rate_hz: float, jitter: float = 0.0) -> Samples:
        """Times at a mean rate. Each interval varies by the share `jitter`, so the error adds up as slip does."""
        count = int(rate_hz * self.time[-1]) + 8
        times = (np.cumsum(1 + jitter * self.random.standard_normal(count)) - self.random.uniform(0.1, 0.9)) / rate_hz
        return np.asarray(times[times < self.time[-1]])

    def ringing(self, times: Samples, peaks: Samples | float, ring_hz: float, damping: float = 0.05) -> Samples:
        """One mode of the structure, struck at the given times."""
        samples = np.zeros_like(self.time)
        decay = 2 * np.pi * ring_hz * damping
        for time, peak in zip(times, np.broadcast_to(peaks, times.shape), strict=True):
            part = slice(int(np.ceil(time * self.rate_hz)), int((time + 8 / decay) * self.rate_hz))
            since = self.time[part] - time
            samples[part] += peak * np.exp(-decay * since) * np.sin(2 * np.pi * ring_hz * since)
        return samples

    def load_zone(self, times: Samples, rate_hz: float) -> Samples:
        """The load, from 0.1 to 1, on a defect that passes through the loaded side of a bearing at a rate."""
        return np.asarray(0.1 + 0.9 * np.maximum(0, np.cos(2 * np.pi * rate_hz * times)) ** 1.5)

    def in_g(self, velocity_mm_s: Samples) -> Samples:
        """The acceleration that goes with a velocity."""
        padded = np.pad(velocity_mm_s, 256, "reflect", reflect_type="odd")  # keeps the ends from ringing
        padded[:128] *= np.hanning(256)[:128]
        padded[-128:] *= np.hanning(256)[128:]
        slope = np.fft.rfft(padded) * 2j * np.pi * np.fft.rfftfreq(len(padded), 1 / self.rate_hz)
        return np.asarray(np.fft.irfft(slope, len(padded))[256:-256] / G_MM_S2)

    def waveform(self, point: str, direction: str, samples: Samples, unit: str, **more: Any) -> dict[str, Any]:
        """A measurement of these samples."""
        return {
            "point": point,
            "direction": direction,
            "samples": samples,
            "rate_hz": self.rate_hz,
            "unit": unit,
        } | more

    def tacho(self, point: str, speed_hz: float, **more: Any) -> dict[str, Any]:
        """A measurement of one pulse a turn, which rises through half its height at time 0."""
        turn = (speed_hz * self.time + 0.5) % 1 - 0.5
        edge = 2 * speed_hz / self.rate_hz
        pulses = 5 * np.clip(np.minimum(turn, 0.15 - turn) / edge + 0.5, 0, 1)
        return {"point": point, "kind": "tacho", "samples": pulses, "rate_hz": self.rate_hz} | more

    def _filtered(self, samples: Samples, gain: Samples) -> Samples:
        return np.fft.irfft(np.fft.rfft(samples) * gain, len(samples))
