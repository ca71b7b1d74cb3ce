import numpy as np
import pytest

from shaftwise.app.pipeline import diagnose_case, knowledge
from shaftwise.casefile.case import case_from_dict


class Bench:
    """Synthetic signals on a one-shaft machine, and the facts that are extracted from them."""

    rate_hz = 12_800
    speed_hz = 24.6

    def times(self, seconds=2.0):
        return np.arange(round(seconds * self.rate_hz)) / self.rate_hz

    def noise(self, rms=0.05, seconds=2.0, seed=0):
        return np.random.default_rng(seed).normal(0, rms, len(self.times(seconds)))

    def orders(self, amplitudes, seconds=2.0):
        angle = 2 * np.pi * self.speed_hz * self.times(seconds)
        return sum(amplitude * np.cos(order * angle) for order, amplitude in amplitudes.items())

    def impacts(self, order, peak=1.0, seconds=2.0, jitter=0.005):
        """Blows at a multiple of the shaft's speed, each ringing at 3 kHz."""
        rate = order * self.speed_hz
        steps = np.random.default_rng(1).normal(1, jitter, int(seconds * rate) - 1)
        blows = np.zeros(len(self.times(seconds)))
        blows[(np.cumsum(steps) / rate * self.rate_hz).astype(int)] = peak
        ring = self.times(0.01)
        return np.convolve(blows, np.exp(-900 * ring) * np.sin(2 * np.pi * 3000 * ring))[: len(blows)]

    def diagnose(self, *measurements, rpm=1476, **machine):
        """A measurement is an array, or the fields that differ from those of a radial accelerometer at DE."""
        usual = {"point": "DE", "rate_hz": self.rate_hz}
        given = [one if isinstance(one, dict) else {"data": one} for one in measurements]
        described = {
            "id": "rig",
            "shafts": [{"id": "main", "rpm": rpm}],
            "bearings": [{"id": "DE", "shaft": "main", "designation": "6205"}],
        }
        entries = [usual | ({} if one.get("kind") == "tacho" else {"unit": "g"}) | one for one in given]
        case = case_from_dict({"machine": described | machine, "measurements": entries})
        return diagnose_case(case, knowledge(), everything=True)

    def facts(self, name, *measurements, **machine):
        return [fact for fact in self.diagnose(*measurements, **machine).facts if fact.fact == name]


@pytest.fixture(scope="session")
def bench():
    return Bench()
