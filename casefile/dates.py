"""Dates and clock times as people and loggers write them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, timezone
from typing import Literal, TypeAlias

DateOrder: TypeAlias = Literal["dmy", "mdy", "ymd"]

_MONTHS = (
    "jan ene gen янв",
    "feb fév fev фев",
    "mar mär mrz мар",
    "apr avr abr апр",
    "may mai mag мая май",
    "jun juin giu июн",
    "jul juil lug июл",
    "aug aoû ago авг",
    "sep set сен",
    "oct okt ott out окт",
    "nov ноя",
    "dec dez déc dic дек",
)
_MONTH_NUMBERS = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "cest": 2, "mez": 1, "mesz": 2, "eet": 2, "eest": 3, "msk": 3}
_ZONE_HOURS |= {"est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7, "jst": 9}
_CLOCK = re.compile(
    r"(?<![\d:])(?P<hour>\d{1,2}):(?P<minute>\d\d?)(?::(?P<second>\d\d?)(?P<part>[.,:]\d+)?|(?P<tenths>[.,]\d+))?"
    r"\s*(?P<half>[ap]\.?m\.?)?\s*(?P<zone>[a-z]{1,4})?\s*(?P<offset>[-+]\d\d?(?::?\d\d)?)?(?P<year> \d{4})?$"
)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+")
_UNUSUAL = (
    (re.compile(r"^(\d{4}[-.]\d\d[-.]\d\d)[-._ t](\d\d)[-._](\d\d)[-._](\d\d)"), r"\1 \2:\3:\4"),  # as in file names
    (re.compile(r"^0 days |(?<=\d{4}) \([a-z ]+\)$"), ""),  # a time span of pandas; a zone's name after its offset
)
_NUMERIC = re.compile(r"(\d{1,4})([-/.年]) ?(\d\d?)[-/.月] ?(\d{1,4})[.日]?")
_NAMED = re.compile(
    r"(?:(\d{1,4})(?:st|nd|rd|th)?[-/. ]*)?([^\W\d_]{3,10})[-/. ]*(?:(\d\d?)(?:st|nd|rd|th)?[-/, ]+)?(\d{1,4})"
)


def _split(text: str) -> tuple[str, re.Match[str] | None]:
    text = _WEEKDAY.sub("", " ".join(text[:80].casefold().split()))
    for pattern, usual in _UNUSUAL:
        text = pattern.sub(usual, text)
    clock = _CLOCK.search(text)
    if clock is None:
        return text, None
    return re.sub(r"(?<=\d)t$| at$", "", text[: clock.start()].rstrip(" ,_-")) + (clock["year"] or ""), clock


def _year(text: str) -> int:
    year = int(text)
    return year if len(text) > 2 else year + (2000 if year < 70 else 1900)


def _day(text: str, order: DateOrder) -> tuple[int, int, int] | None:
    """Year, month and day."""
    if found := _NUMERIC.fullmatch(text):
        first, _, second, third = found.groups()
        if len(first) > 2 or (order == "ymd" and len(third) <= 2):
            return _year(first), int(second), int(third)
        if order == "ymd" or len(third) in (1, 3):
            return None
        return (_year(third), int(second), int(first)) if order == "dmy" else (_year(third), int(first), int(second))
    if re.fullmatch(r"(19|20)\d{6}", text):
        return int(text[:4]), int(text[4:6]), int(text[6:])
    if found := _NAMED.fullmatch(text):
        before, name, after, last = found.groups()
        month = _MONTH_NUMBERS.get(name[:4]) or _MONTH_NUMBERS.get(name[:3])
        if month and (before or after):
            swapped = len(before or "") > 2
            return (int(before), month, int(last)) if swapped else (_year(last), month, int(before or after))
    return None


def _zone(clock: re.Match[str]) -> timezone | None:
    if clock["offset"]:
        digits = clock["offset"][1:].replace(":", "")
        hours, minutes = (digits, "0") if len(digits) <= 2 else (digits[:-2], digits[-2:])
        return timezone(timedelta(hours=int(hours), minutes=int(minutes)) * (-1 if "-" in clock["offset"] else 1))
    return timezone(timedelta(hours=_ZONE_HOURS[clock["zone"]])) if clock["zone"] else None


def _since_midnight(clock: re.Match[str]) -> timedelta:
    hour, minute = int(clock["hour"]), int(clock["minute"])
    if clock["tenths"]:  # mm:ss.0, as a spreadsheet shows a fine time
        return timedelta(minutes=hour, seconds=minute + float(f"0.{clock['tenths'][1:]}"))
    if hour > 24 or minute > 59 or int(clock["second"] or 0) > 60:
        raise ValueError("no such time")
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"][0] == "p" else 0)
    return timedelta(hours=hour, minutes=minute, seconds=float(f"{clock['second'] or 0}.{(clock['part'] or '.0')[1:]}"))


def parse_moment(text: str, order: DateOrder) -> datetime | None:
    """A date, a date and time, or a time on 1 January 1970; None if `text` is none of these.

    >>> str(parse_moment("03/04/26 1:05 PM", "mdy")), str(parse_moment("4 Mar 2026 13:05 +01:00", "dmy"))
    ('2026-03-04 13:05:00', '2026-03-04 13:05:00+01:00')
    """
    try:
        if text[4:5] == "-" or text[8:9] == "T":
            return datetime.fromisoformat(text)
    except ValueError:
        pass
    date, clock = _split(text)
    day = _day(date, order) if date else (1970, 1, 1) if clock else None
    try:
        if day is None or clock is None:
            return datetime(*day) if day else None
        return datetime(*day, tzinfo=_zone(clock)) + _since_midnight(clock)
    except (ValueError, KeyError, OverflowError):
        return None


def is_moment(text: str) -> bool:
    """Whether `text` is a date or a time in any order of day and month."""
    return len(text) < 80 and (parse_moment(text, "dmy") or parse_moment(text, "mdy")) is not None


def possible_orders(texts: Iterable[str]) -> list[DateOrder]:
    """The orders of day and month that every date fits; just one where the order makes no difference.

    Dates with dots are day first wherever they are used.
    """
    dates = {
        date for text in set(texts) if (found := _NUMERIC.fullmatch(date := _split(text)[0])) and len(found[1]) < 3
    }
    orders: tuple[DateOrder, ...] = ("dmy", "mdy")
    readings = {order: [parse_moment(date, order) for date in dates] for order in orders}
    fitting = [order for order in orders if None not in readings[order]]
    if len(fitting) == 2 and (readings["dmy"] == readings["mdy"] or all("." in date for date in dates)):
        return ["dmy"]
    return fitting


def posix(moment: datetime) -> float:
    """POSIX time; a moment without a zone counts as UTC."""
    return (moment if moment.tzinfo else moment.replace(tzinfo=UTC)).timestamp()
