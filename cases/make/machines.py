"""Machines that several cases share, and how they vibrate when sound."""

from __future__ import annotations

from typing import Any

from .signals import Record, Samples

PUMP_HZ = 1477 / 60  # the case states 1480 rpm, as a nameplate would
VANES = 7
BALLS = {"elements": 9, "element_mm": 14.3, "pitch_mm": 70}
BEFORE = {"time": "2026-01-12T09:00:00", "baseline": True}
NOW = {"time": "2026-03-02T09:00:00"}


def bearings(*ids: str, shaft: str = "main", **more: Any) -> list[dict[str, Any]]:
    """Like bearings on one shaft."""
    return [{"id": name, "shaft": shaft} | more for name in ids]


def machine(name: str, kind: str, rpm: float, **more: Any) -> dict[str, Any]:
    """A machine of 55 kW with one shaft in two rolling bearings; `more` adds or replaces parts."""
    return {
        "id": name,
        "kind": kind,
        "power_kw": 55,
        "support": "rigid",
        "shafts": [{"id": "main", "rpm": rpm}],
        "bearings": bearings("DE", "NDE", type="rolling", geometry=BALLS),
    } | more


def pump(**more: Any) -> dict[str, Any]:
    """A pump with a four-pole motor."""
    parts = {
        "couplings": [{"id": "coupling", "shaft": "main"}],
        "impellers": [{"id": "impeller", "shaft": "main", "vanes": VANES}],
        "motor": {"poles": 4, "line_hz": 50},
    }
    return machine("pump-101", "pump", 1480, **(parts | more))


def background(record: Record, speed_hz: float, one_x: float = 0.6) -> Samples:
    """Housing velocity in mm/s that any sound machine has: a few orders, mains hum and a floor that falls."""
    orders = record.orders(speed_hz, {1: one_x, 2: 0.16, 3: 0.06, 4: 0.025})
    return orders + record.tone(100, 0.07) + record.noise(0.2, 8, slope=-0.8)


def sound_pump(record: Record, one_x: float = 0.6) -> Samples:
    """The velocity in mm/s of the sound pump, which also has its vanes' passing."""
    return background(record, PUMP_HZ, one_x) + record.orders(VANES * PUMP_HZ, {1: 0.3, 2: 0.07})
