"""Tells what a table is (waveforms, spectra, trends or a run-up) and gives its channels."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..labels import axis_of, has_word, role_of
from ..signals import Array
from ..units import parse_unit
from .axes import DAY, axis_role, is_monotonic, is_whole, with_one_clock
from .clocks import Clock, best_clock
from .companions import by_label, from_parts, with_phases
from .recording import Channel, ReadOptions, Recording, check_size
from .table import Column, Settings, Table
from .timebase import Timebase, timebase

_SLOWEST_STEP = 0.5  # seconds; rows further apart are readings of a trend, not samples
_SAME_RATE = 0.005
_LEVELS = r"[agv]?rms|overall|peak|pk|crest\w*|kurt\w*|[12] x|скз"


@dataclass(frozen=True)
class _Block:
    """Columns that share an axis."""

    roles: dict[Column, str | None]
    settings: Settings
    source: str
    options: ReadOptions
    notes: list[str]

    def having(self, *roles: str | None) -> list[Column]:
        return [column for column, role in self.roles.items() if role in roles]

    def data(self, axis: Column | None = None) -> list[Column]:
        """The columns other than the axis. Of several steady rises, only one is an axis."""
        columns = [each for each in self.having(None, "speed", "ramp", "frequency") if each is not axis]
        return [each for each in columns if len(each.present)]

    def channel(self, column: Column, rows: Any = slice(None), **fields: Any) -> Channel:
        unit = column.unit or (self.settings.unit if role_of(column.label) in (None, *_MOTIONS) else None)
        parsed = parse_unit(unit or "")
        volts_to = self.settings.volts_to if parsed and parsed.measures == "voltage" else None
        return Channel(
            name=column.name,
            values=column.values[rows],
            unit=unit,
            declared=self.settings.declared,
            scaling=self.settings.scaling,
            window=self.settings.window,
            calibration=(volts_to[0] * parsed.factor, volts_to[1]) if volts_to and parsed else None,
            **fields,
        )

    def error(self, cause: str, remedy: str) -> InputError:
        return InputError(self.source, cause, remedy)


_MOTIONS = ("acceleration", "velocity", "displacement")


def _all_levels(columns: Sequence[Column]) -> bool:
    """Whether columns are named as levels and never fall below zero, as no waveform does."""
    levels = [each for each in columns if has_word(f"{each.name} {each.unit or ''}", _LEVELS)]
    return bool(levels) and all(each.present.min() >= 0 for each in levels)


def _is_sweep(block: _Block, clock: Clock | None) -> bool:
    speeds = [each for each in block.having("speed") if len(each.present) > 2]
    others = [each for each in block.data() if each not in speeds and role_of(each.label) != "phase"]
    if not speeds or speeds[0].present.min() > 0.7 * speeds[0].present.max() or not others:
        return False
    if any(each.present.min() < 0 for each in others if role_of(each.label) in (None, *_MOTIONS)):
        return False
    if clock is None:
        return True
    has_phase = any(role_of(each.label) == "phase" for each in block.data())
    brief = clock.doubt is not None or float(np.nanmax(clock.seconds) - np.nanmin(clock.seconds)) < DAY / 4
    return has_phase and brief and is_monotonic(speeds[0], 0.8)


def _infer_kind(block: _Block, clock: Clock | None) -> str:
    axis = parse_unit(block.options.axis_unit or block.settings.axis_unit or "")
    moving = clock is not None and clock.step > 0
    if axis and axis.measures in ("frequency", "orders") and not _is_sweep(block, None):
        return "spectrum"
    if block.having("frequency", "orders") and not moving:
        return "spectrum"
    if _is_sweep(block, clock if moving else None):
        return "runup"
    if clock is None:
        return "waveform"
    slow = clock.step >= _SLOWEST_STEP and clock.doubt is None
    return "trend" if slow or _all_levels(block.data(clock.column)) else "waveform"


def _timebase(block: _Block, clock: Clock | None, rows: Any) -> Timebase:
    """The rate of the time column and that of the header, reconciled."""
    stated, option = block.settings.rate_hz, block.options.name("axis_unit")
    if clock is None:
        return Timebase(stated, note=block.settings.rate_note)
    found = timebase(clock.seconds[rows])
    if clock.doubt:
        hint = f"{clock.doubt} ({option} gives it; for a spectrum, as Hz)"
        return Timebase(stated, found.places, doubt=hint, note=block.settings.rate_note)
    if found.rate_hz is None:
        return Timebase(stated, doubt=found.doubt, note=f"{found.doubt}; the rate in the header was used.")
    if stated and abs(stated / found.rate_hz - 1) <= _SAME_RATE:
        return found if block.settings.rate_note else replace(found, rate_hz=stated)
    if stated and not block.settings.rate_note:
        note = f"the header says {stated:g} Hz, but the times say {found.rate_hz:.6g} Hz, which was used."
        return replace(found, note=note)
    return replace(found, note=clock.note or found.note)


def _timed_rows(block: _Block, axis: Array) -> Any:
    """The rows that have a value on the axis, in rising order if the table runs backwards."""
    rows = np.flatnonzero(~np.isnan(axis))
    if len(rows) and (holes := rows[-1] + 1 - len(rows)):
        block.notes.append(f"{holes} rows without a time, frequency or speed were passed over.")
    return rows[::-1] if len(rows) > 1 and np.all(np.diff(axis[rows]) <= 0) and axis[rows[0]] > axis[rows[-1]] else rows


def _is_magnitude(column: Column, columns: Sequence[Column]) -> bool:
    return (
        len(columns) > 1
        and has_word(column.label, r"abs|absolute|magnitude|resultant|total|norm")
        and column.present.min() >= 0
    )


def _waveforms(block: _Block, clock: Clock | None) -> Iterator[Channel]:
    rows = _timed_rows(block, clock.seconds) if clock else slice(None)
    base, columns = _timebase(block, clock, rows), block.data(clock.column if clock else None)
    for column in columns:
        channel = block.channel(column, rows, rate_hz=base.rate_hz, rate_doubt=base.doubt, rate_note=base.note)
        values = channel.values
        if len(values) and np.isnan(values[-1]):  # a channel shorter than its neighbours
            values = values[: len(values) - int(np.argmax(~np.isnan(values[::-1])))]
        counts = column.counts or (not channel.unit and is_whole(values) and float(np.ptp(column.present)) > 50)
        axis = None if base.places is None else base.places[: len(values)]
        yield replace(channel, values=values, axis=axis, counts=counts, repeats=_is_magnitude(column, columns))


def _first_as_axis(block: _Block, roles: tuple[str, ...], what: str) -> Column:
    """The column with one of `roles`; in a table without names, the first."""
    found = [column for role in (*roles, "ramp") for column in block.having(role)]
    numbers = [column for column, role in block.roles.items() if role != "text"]
    if (
        not found
        and len(numbers) > 1
        and (not numbers[0].named or block.roles[numbers[0]] == "counter" or axis_of(numbers[0].label))
    ):
        found = numbers
    if not found or len(numbers) < 2:
        raise block.error(f"the table has no column of {what} beside its values", f"Export it with the {what}.")
    return found[0]


def _spectra(block: _Block) -> Iterator[Channel]:
    column, in_orders = None, False
    if block.settings.line_hz and not block.having("frequency", "orders", "ramp"):
        first, spacing = block.settings.line_hz
        axis: Array = first + spacing * np.arange(len(next(iter(block.roles)).values), dtype=float)
    else:
        column = _first_as_axis(block, ("frequency", "orders", "speed"), "frequencies")
        said = (
            block.options.axis_unit,
            column.unit,
            column.label[:9] if len(column.label) > 1 else None,
            block.settings.axis_unit,
        )
        unit = next(
            (unit for text in said if (unit := parse_unit(text or "")) and unit.measures in ("frequency", "orders")),
            None,
        )
        in_orders = unit.measures == "orders" if unit else block.roles[column] == "orders"
        if unit is None and not in_orders:
            if block.roles[column] == "counter" and column.named:
                raise block.error("the table numbers its lines but gives no frequencies", "Export it with them.")
            block.notes.append(
                f"{column.name!r} was taken to be in Hz; if it is not, give {block.options.name('axis_unit')}."
            )
        axis = column.values.astype(float) * (unit.factor if unit else 1.0)
    rows = _timed_rows(block, axis)
    for each in from_parts([each for each in block.data(column) if block.roles[each] != "frequency"]):
        yield block.channel(each, rows, kind="spectrum", axis=axis[rows], in_orders=in_orders)


def _unnamed_phase(columns: list[Column]) -> list[Column]:
    """Without names, the two columns after the axis are amplitude and phase."""
    if len(columns) == 2 and not any(column.named or column.unit for column in columns):
        return [columns[0], replace(columns[1], unit="deg")]
    return columns


def _runups(block: _Block) -> Iterator[Channel]:
    column = _first_as_axis(block, ("speed", "frequency"), "speeds")
    unit = parse_unit(block.options.axis_unit or column.unit or "rpm")
    if unit is None or unit.measures != "frequency":
        raise block.error(
            f"{column.name!r} is not in a unit of speed", f"Give {block.options.name('axis_unit')} as rpm or Hz."
        )
    rows = np.flatnonzero(~np.isnan(column.values))
    speed = column.values[rows].astype(float) * unit.factor * 60
    return with_phases(
        [block.channel(each, rows, kind="runup", axis=speed) for each in _unnamed_phase(block.data(column))]
    )


def _trends(block: _Block, clock: Clock | None) -> Iterator[Channel]:
    if clock is None:
        clock = best_clock([_first_as_axis(block, ("time",), "dates and times")], block.settings, block.options)
    if clock is None or clock.doubt:
        cause = clock.doubt if clock and clock.doubt else "the time column is empty"
        raise block.error(cause, f"Give {block.options.name('axis_unit')} as s, min, h or d; or export dates.")
    if clock.column.date_doubt:
        cause = f"the order of day, month and year in dates such as {clock.column.date_doubt!r} is open"
        raise block.error(cause, f"Give {block.options.name('date_order')} as dmy, mdy or ymd.")
    block.notes.extend(filter(None, [clock.note]))
    rows = _timed_rows(block, clock.seconds)
    rows = rows[np.argsort(clock.seconds[rows], kind="stable")]
    columns = block.data(clock.column)
    for label, own in by_label(block.having("text", None), rows, clock.seconds, block.source):
        seconds = clock.seconds[own]
        step = Clock(clock.column, seconds).step
        named = [label.apply(column) for column in columns if column not in label.columns]
        yield from with_phases(
            [block.channel(each, own, kind="trend", axis=seconds, rate_hz=1 / step if step else None) for each in named]
        )


def _channels(block: _Block) -> Iterator[Channel]:
    times = block.having("time")
    if not times and len(block.data()) > 1 and not block.having("frequency", "orders", "speed"):
        times = block.having("ramp")[:1]
    stated = parse_unit(block.options.axis_unit or "")
    if not times and stated and stated.measures == "time":
        times = block.having("counter")[:1]
    clock = best_clock(times, block.settings, block.options)
    kind = block.options.kind or _infer_kind(block, clock)
    evident = block.having("frequency", "orders") and not (clock and clock.step)
    if kind == "spectrum" or (kind == "waveform" and evident):
        return _spectra(block)
    if kind == "runup":
        return _runups(block)
    if kind == "trend" or (clock and clock.column.is_moment and clock.step >= _SLOWEST_STEP):
        return _trends(block, clock)
    return _waveforms(block, clock)


def _blocks(roles: dict[Column, str | None]) -> Iterator[dict[Column, str | None]]:
    """Split a table in which each channel has an axis column of its own before it."""
    first = next(iter(roles))
    block: dict[Column, str | None] = {}
    for column, role in roles.items():
        repeated = role == roles[first] and re.sub(r"[\d\W_]", "", column.label) == re.sub(r"[\d\W_]", "", first.label)
        spectrum = role == "frequency" and roles[first] == "time" and len(column.present) < len(first.present)
        if None in block.values() and ((repeated and role in ("time", "frequency", "ramp")) or spectrum):
            yield block
            block = {}
        block[column] = role
    yield block


def channels_of(table: Table, source: str, options: ReadOptions) -> list[Channel]:
    """The data channels of a table. What had to be assumed is added to its notes."""
    columns = with_one_clock(table.columns)
    check_size(source, 0, len(columns))
    roles = {column: axis_role(column) for column in columns}
    numbers = [column for column in columns if not column.texts and not column.is_moment]
    if len(columns) == 1 and numbers and roles[numbers[0]] in ("ramp", "counter"):
        roles[numbers[0]] = None
    if (
        options.kind in ("spectrum", "trend", "runup")
        and len(numbers) > 1
        and roles[numbers[-1]] == "counter"
        and not numbers[-1].named
    ):
        roles[numbers[-1]] = None
    blocks = [_Block(each, table.settings, source, options, table.notes) for each in _blocks(roles)] if roles else []
    return [channel for block in blocks for channel in _channels(block)]


def speed_of(channels: Sequence[Channel]) -> float | None:
    """The running speed in rpm that is logged beside a waveform."""
    for channel in channels:
        unit = channel.parsed_unit
        if channel.kind == "waveform" and channel.measures == "speed" and unit and np.any(channel.values > 0):
            return float(np.median(channel.values[channel.values > 0])) * unit.factor * 60
    return None


def to_recording(table: Table, format_name: str, source: str, options: ReadOptions) -> Recording:
    """The recording in a file that is one table."""
    channels = channels_of(table, source, options)
    rpm = table.settings.rpm or speed_of(channels)
    return Recording(format=format_name, channels=tuple(channels), rpm=rpm, notes=tuple(dict.fromkeys(table.notes)))
