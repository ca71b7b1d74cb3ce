"""Gear meshes with their sidebands, and their change against the reference."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from operator import attrgetter

from ..casefile.facts import ChannelFact
from ..casefile.facts.gears import GearChange, GearMesh, Rahmonic, SynchronousAverage
from ..casefile.machine import Gear
from .baseline import place
from .capture_view import CaptureView
from .case_view import CaseView
from .channel import Channel
from .lines import Line
from .reference import Reference, references, typical

_HARMONICS = (1, 2, 3)
_SIDEBANDS = 6
_WANDER = 0.001  # of the frequency


def gear_meshes(view: CaptureView) -> Iterator[GearMesh]:
    """Each mesh on each channel, once for each of its shafts."""
    for channel in view.channels:
        for gear in view.machine.gears:
            for shaft, teeth in ((gear.driver, gear.driver_teeth), (gear.driven, gear.driven_teeth)):
                speed = view.resolved(channel, shaft)
                if speed and (teeth + _SIDEBANDS) * speed < channel.spectrum.top_hz:
                    yield _mesh(view, channel, gear, shaft, teeth)


def _mesh(view: CaptureView, channel: Channel, gear: Gear, shaft: str, teeth: int) -> GearMesh:
    spectrum, speed = channel.spectrum, view.speeds_hz[shaft]
    harmonics = [
        teeth * multiple for multiple in _HARMONICS if (teeth * multiple + _SIDEBANDS) * speed < spectrum.top_hz
    ]
    faster = [other for other in view.speeds_hz.values() if other > 1.01 * speed]

    def line(order: int) -> Line:
        tolerance = min(speed / 5, max(spectrum.step_hz / 2, _WANDER * order * speed))
        return spectrum.line(order * speed, tolerance, "acceleration")

    def sidebands(offsets: Sequence[int]) -> list[Line]:
        """Those that are not also a faster shaft's."""
        own = [k for k in offsets if all(abs(math.remainder(k * speed, other)) > spectrum.step_hz for other in faster)]
        return [line(order + side * k) for order in harmonics for k in own if 2 * k < teeth for side in (-1, 1)]

    def rms(lines: Sequence[Line]) -> float:
        return math.hypot(*(one.amplitude for one in lines)) / math.sqrt(2)

    mesh, near, far = [line(order) for order in harmonics], sidebands([1]), sidebands(range(2, _SIDEBANDS + 1))
    level = rms(mesh) or math.inf
    return GearMesh(
        **channel.tags,
        value=rms(mesh),
        unit=channel.unit("m/s2"),
        gear=gear.id,
        shaft=shaft,
        frequency_hz=teeth * speed,
        sideband_hz=speed,
        prominence_db=max(one.prominence_db for one in mesh),
        overtones=rms(mesh[1:]),
        overtone_ratio=rms(mesh[1:]) / (rms(mesh[:1]) or math.inf),
        near_sidebands=rms(near),
        far_sidebands=rms(far),
        near_ratio=rms(near) / level,
        far_ratio=rms(far) / level,
        sidebands=sum(one.prominence_db >= view.thresholds["orders.line_db"] for one in (*near, *far)),
    )


def gear_changes(view: CaseView) -> Iterator[GearChange]:
    """The change of each mesh that the reference also shows."""
    meshes = view.latest.of(GearMesh)
    by_channel = references(view) if meshes else {}
    for mesh in meshes:
        reference = by_channel.get(mesh.channel)
        if reference and (ratio := _ratio(reference, mesh, GearMesh, "value")):
            yield GearChange(
                **place(mesh),
                value=ratio,
                gear=mesh.gear,
                shaft=mesh.shaft,
                reference=reference.kind,
                overtone_ratio=_ratio(reference, mesh, GearMesh, "overtones"),
                near_ratio=_ratio(reference, mesh, GearMesh, "near_sidebands"),
                far_ratio=_ratio(reference, mesh, GearMesh, "far_sidebands"),
                residual_ratio=_ratio(reference, mesh, SynchronousAverage, "value"),
                rahmonic_ratio=_ratio(reference, mesh, Rahmonic, "value"),
            )


def _ratio(reference: Reference, mesh: GearMesh, kind: type[ChannelFact], field: str) -> float | None:
    """A field today over that of the reference, in the facts of one type that concern the same mesh and shaft."""

    def concerns(fact: ChannelFact) -> bool:
        fields = vars(fact)
        return (fact.channel, fields["shaft"], fields.get("gear", mesh.gear)) == (mesh.channel, mesh.shaft, mesh.gear)

    now = typical(filter(concerns, reference.view.latest.of(kind)), attrgetter(field))
    before = typical(filter(concerns, reference.facts(kind)), attrgetter(field))
    return now / before if now and before else None
