"""Data files that come without a case: what their names say, and the case that follows from it."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from pathlib import PurePosixPath
from typing import Any

from ...casefile.errors import InputError
from ...casefile.validation import did_you_mean, shown

DEFAULT_PATTERNS = ("{machine}_{point}_{direction}_{time}", "{machine}_{point}_{time}", "{machine}_{time}")
_DIRECTIONS = {word[0]: word for word in ("horizontal", "vertical", "axial", "radial", "tacho")}
_TIME = (
    r"(\d{4})[-_.]?(\d\d)[-_.]?(\d\d)"
    r"(?:[-_.T ]?(\d\d)[-_.:]?(\d\d)(?:[-_.:]?(\d\d)(?:\.(\d{1,6}))?)?(Z|[-+]\d\d:?\d\d)?)?"
)
_FIELDS = {
    "machine": "",
    "point": "[^/]+?",
    "direction": "|".join([*_DIRECTIONS.values(), *_DIRECTIONS]),
    "time": _TIME,
    "rpm": r"\d+(?:\.\d+)?",
}

Profiles = Callable[[str], Mapping[str, Any] | None]


class NamePattern:
    """A pattern such as `{machine}/{point}_{time}`, for the end of a path in the inbox. The extension is optional.

    >>> pump = {"machine": {"id": "pump_1", "bearings": [{"id": "DE"}]}, "sensors": []}
    >>> NamePattern("{machine}_{point}_{time}").match("in/pump_1_de_20260301T0800.csv", {"pump_1": pump}.get)
    {'machine': 'pump_1', 'point': 'DE', 'time': '20260301T0800'}
    """

    def __init__(self, text: str) -> None:
        names = re.findall(r"\{([^{}]*)\}", text)
        source = f"the pattern {shown(text)}"
        for name in names:
            if name not in _FIELDS:
                raise InputError(source, f"{{{name}}} is not a field", did_you_mean(name, _FIELDS))
        if "machine" not in names or len(set(names)) < len(names):
            raise InputError(source, "it needs {machine}, and no field twice", "Write it as {machine}_{point}_{time}.")
        self.text = text
        self._depth = text.count("/") + 1
        self._head, _, self._tail = text.partition("{machine}")
        self._any_head, self._any_tail = (_compiled(part, _FIELDS) for part in (self._head, self._tail))

    def match(self, path: str, profiles: Profiles) -> dict[str, str] | None:
        """The fields of a path, if it names a registered machine. The longest id that fits counts."""
        name = "/".join(path.split("/")[-self._depth :])
        suffix = PurePosixPath(name).suffix
        texts = [name.removesuffix(suffix), name]
        for text in reversed(texts) if suffix[1:].isdigit() else texts:  # digits are rather the end of a time
            starts = [at for at in range(len(text)) if self._any_head.fullmatch(text, 0, at)]
            ends = [at for at in range(1, len(text) + 1) if self._any_tail.fullmatch(text, at)]
            spans = [(start, end) for start in starts for end in ends if start < end]
            for start, end in sorted(spans, key=lambda span: span[0] - span[1]):
                if profile := profiles(text[start:end]):
                    fields = self._fields(text[:start], text[end:], _points(profile))
                    if fields is not None:
                        return {"machine": text[start:end], **fields}
        return None

    def _fields(self, head: str, tail: str, points: Sequence[str]) -> dict[str, str] | None:
        known = _FIELDS | ({"point": "|".join(map(re.escape, points))} if points else {})
        first, second = _compiled(self._head, known).fullmatch(head), _compiled(self._tail, known).fullmatch(tail)
        if not first or not second:
            return None
        fields = first.groupdict() | second.groupdict()
        if "point" in fields and fields["point"] not in points:
            fields["point"] = next((one for one in points if one.lower() == fields["point"].lower()), fields["point"])
        return fields


def _compiled(text: str, fields: Mapping[str, str]) -> re.Pattern[str]:
    def part(token: str) -> str:
        if token[1:-1] in fields and token[0] + token[-1] == "{}":
            return f"(?P<{token[1:-1]}>{fields[token[1:-1]]})"
        return "[^/]*" if token.startswith("*") else re.escape(token)

    return re.compile("".join(map(part, re.split(r"(\{\w+\}|\*+)", text))), re.IGNORECASE)


def _points(profile: Mapping[str, Any]) -> list[str]:
    bearings = [bearing["id"] for bearing in profile["machine"].get("bearings", ())]
    return list(dict.fromkeys([*bearings, *(sensor["point"] for sensor in profile["sensors"])]))


def time_in(text: str) -> str:
    """A time from a file's name in the form of a case file. What is no time is left for the case to refuse.

    >>> time_in("2004.02.16.03.12.39"), time_in("20260301T0800Z")
    ('2004-02-16T03:12:39', '2026-03-01T08:00:00+00:00')
    """
    if found := re.fullmatch(_TIME, text, re.IGNORECASE):
        year, month, day, hour, minute, second, part, zone = found.groups("")
        text = f"{year}-{month}-{day}T{hour or '00'}:{minute or '00'}:{second or '00'}.{part or 0}{zone.upper()}"
    try:
        return datetime.fromisoformat(text).isoformat()
    except ValueError:
        return text


def case_data(profile: Mapping[str, Any], files: Mapping[str, Mapping[str, str]]) -> dict[str, Any]:
    """The content of a case file for the data files of one capture, each with the fields of its name.

    Of several files from one sensor the last counts, as a copy or a correction.
    """
    measurements: dict[str, dict[str, Any]] = {}
    for name, fields in files.items():
        given = {"file": name, "rpm": fields.get("rpm"), "time": time_in(fields["time"]) if "time" in fields else None}
        measurements |= {repr(sensor): sensor | given for sensor in _sensors(profile, name, fields)}
    return {"machine": profile["machine"], "synthetic": profile["synthetic"], "measurements": [*measurements.values()]}


def _sensors(profile: Mapping[str, Any], name: str, fields: Mapping[str, str]) -> list[dict[str, Any]]:
    """The machine's sensors that a file holds."""
    point, word = fields.get("point"), fields.get("direction")
    direction = word and _DIRECTIONS.get(word.lower(), word.lower())
    sensors = [
        sensor
        for sensor in profile["sensors"]
        if point in (None, sensor["point"]) and direction in (None, _direction(sensor))
    ]
    if len(sensors) > 1 and any("channel" not in sensor for sensor in sensors):
        sensors = [sensor for sensor in sensors if _direction(sensor) != "tacho"] or sensors
    if len(sensors) == 1 or (sensors and all("channel" in sensor for sensor in sensors)):
        return sensors
    points = [point] if point else _points(profile) or ["sensor"]
    if sensors or len(points) > 1:
        remedy = "Name its point and direction, or register the machine with a `channel` for each measurement."
        raise InputError(name, "it is not known which of the machine's sensors this file is from", remedy)
    return [{"point": points[0], "kind" if direction == "tacho" else "direction": direction or "radial"}]


def _direction(sensor: Mapping[str, Any]) -> str:
    return "tacho" if sensor.get("kind") == "tacho" else str(sensor.get("direction", "radial"))
