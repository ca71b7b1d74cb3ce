"""Plots against time: waveforms, ring-downs and shaft orbits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...casefile.signals import Array, Bump, Quantity, Waveform
from ...feature_extraction.capture_view import CaptureView
from ...feature_extraction.channel import Channel
from .figure import GREY, RED, SIGNAL, Curve, Figure, Spec, axis, packed

_UNITS: dict[Quantity, tuple[str, float]] = {
    "acceleration": ("m/s2", 1.0),
    "velocity": ("mm/s", 1e3),
    "displacement": ("um", 1e6),
}
_TURNS_SEEN = 8
_ORBIT_POINTS_A_TURN = 128
_MOST_TURN_MARKS = 200


def _record(signal: Waveform | Bump, end_s: float | None, shapes: list[Spec]) -> Figure:
    unit, factor = _UNITS[signal.quantity]
    values = np.where(np.isfinite(signal.samples), signal.samples, np.nan).astype(np.float64) * factor
    if np.isfinite(values).any():
        values -= np.nanmean(values)
    seconds = np.arange(len(values)) / signal.rate_hz
    end_s = min(end_s or np.inf, len(values) / signal.rate_hz)
    return Figure(
        title=f"Waveform, {signal.channel}",
        note=f"{len(values) / signal.rate_hz:.3g} s at {signal.rate_hz:.0f} samples a second.",
        curves=[Curve(signal.channel, seconds, values, hover="%{x:.5~g} s, %{y:.3~g}")],
        view_end=end_s,
        shape="low",
        layout={
            "xaxis": axis("Time", "s", range=[0, end_s], showgrid=False),
            "yaxis": axis(signal.quantity.capitalize(), unit if signal.calibrated else "uncalibrated"),
            "shapes": shapes,
            "showlegend": False,
        },
    )


def waveform(signal: Waveform, speed_hz: float | None = None) -> Figure:
    """The samples as recorded: the first turns of a shaft at this speed, or else the whole record."""
    turns = int(len(signal.samples) / signal.rate_hz * (speed_hz or 0))
    if not speed_hz or not turns:
        return _record(signal, None, [])
    path = "".join(
        f"M{turn / speed_hz:.7f},0L{turn / speed_hz:.7f},1" for turn in range(1, min(turns, _MOST_TURN_MARKS) + 1)
    )
    marks = {
        "type": "path",
        "path": path,
        "yref": "paper",
        "layer": "below",
        "line": {"color": GREY, "width": 1, "dash": "dot"},
    }
    figure = _record(signal, _TURNS_SEEN / speed_hz, [marks])
    part = f"The first {_TURNS_SEEN} turns of " if turns > _TURNS_SEEN else ""
    return replace(figure, note=f"{part}{figure.note} Dotted lines are one turn of the shaft apart.")


def ring_down(bump: Bump) -> Figure:
    """The record of a bump test."""
    return replace(_record(bump, None, []), title=f"Bump test, {bump.channel}")


def probe_pairs(view: CaptureView) -> Iterator[tuple[Channel, Channel]]:
    """The two radial shaft probes of each bearing that has a pair, the horizontal one first."""
    probes = [
        channel
        for channel in view.channels
        if channel.transform and channel.signal.quantity == "displacement" and channel.signal.direction != "axial"
    ]
    for point in dict.fromkeys(probe.signal.point for probe in probes):
        here = [probe for probe in probes if probe.signal.point == point]
        if len(here) == 2 and here[0].signal.calibrated == here[1].signal.calibrated:
            x, y = sorted(here, key=lambda probe: ("horizontal", "radial", "vertical").index(probe.signal.direction))
            if x.signal.direction != y.signal.direction or x.signal.direction == "radial":
                yield x, y


def _at(channel: Channel, seconds: Array) -> Array:
    assert channel.transform
    samples = channel.transform.samples
    return np.asarray(
        np.interp(seconds * channel.transform.rate_hz, np.arange(len(samples)), samples) * channel.transform.scale * 1e6
    )


def orbit(view: CaptureView, x: Channel, y: Channel, speed_hz: float) -> Figure:
    """The path of the shaft's centre about its mean position."""
    duration = min(len(one.transform.samples) / one.transform.rate_hz for one in (x, y) if one.transform)
    turns = min(_TURNS_SEEN, duration * speed_hz)
    seconds = np.arange(0, turns, 1 / _ORBIT_POINTS_A_TURN) / speed_hz
    across, up = _at(x, seconds), _at(y, seconds)
    reach = 1.15 * float(max(np.abs(across).max(), np.abs(up).max()))
    hover = "%{x:.3~g}, %{y:.3~g}<extra></extra>"
    path = {"x": packed(across), "y": packed(up), "mode": "lines", "line": {"color": SIGNAL, "width": 1}}
    each_turn = slice(None, None, _ORBIT_POINTS_A_TURN)
    dots = {
        "x": packed(across[each_turn]),
        "y": packed(up[each_turn]),
        "mode": "markers",
        "marker": {"color": RED, "size": 7},
    }
    keyed = (rotation := view.tracked(x)) and rotation.keyed
    square = {"range": [-reach, reach], "zeroline": True, "zerolinecolor": "#9aa5b1", "constrain": "domain"}
    return Figure(
        title=f"Shaft orbit, {x.signal.point}",
        note=f"{turns:.2g} turns, unfiltered, with a dot {'at each tacho pulse' if keyed else 'once a turn'}. "
        "The probes are taken to be at right angles.",
        traces=[trace | {"hovertemplate": hover} for trace in (path, dots)],
        shape="square",
        layout={
            "xaxis": axis(x.signal.channel, x.unit("um"), **square),
            "yaxis": axis(y.signal.channel, y.unit("um"), scaleanchor="x", **square),
            "showlegend": False,
        },
    )
