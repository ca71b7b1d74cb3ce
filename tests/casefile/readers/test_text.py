"""One waveform, as many instruments and people write it."""

import numpy as np
import pytest

from shaftwise.casefile.errors import InputError
from shaftwise.casefile.readers import read
from shaftwise.casefile.readers.recording import ReadOptions

RATE = 2048
X = np.round(np.random.default_rng(1).normal(size=300), 4)


def rows(template):
    """A line a sample; i counts, t is in seconds, ms and us in their units, x is the value."""
    return "".join(
        template.format(
            i=i, n=i + 1, t=i / RATE, ms=i / RATE * 1e3, us=round(i / RATE * 1e6), x=x, epoch=1.7e9 + i / RATE
        )
        + "\n"
        for i, x in enumerate(X)
    )


def commas(text):
    return text.replace(".", ",")


PLAIN = rows("{t:.6f},{x}")
LVM = "LabVIEW Measurement\t\nDate\t2026/03/01\nTime\t09:18:09,717\n***End_of_Header***\t\n\t\n"
SEGMENT = (
    "Channels\t1\t\nSamples\t300\t\nY_Unit_Label\tg\t\nX_Dimension\tTime\t\nX0\t0.0E+0\t\nDelta_X\t4.8828125E-4\t\n"
)
SEGMENT += "***End_of_Header***\t\t\nX_Value\tDE\tComment\n"
PANEL = ["Record Length,3.0e+02,", "Sample Interval,4.8828125e-04,", "Source,CH1,", "Vertical Units,g,"] + [",,"] * 296
SUMMARY = [",,Sample rate,2048", ",,RMS,0.93"] + [",,,"] * 298
WITH_UNIT = {
    "plain": "Time (s),Accel (g)\n" + PLAIN,
    "titles": 'Pump 3" line\nExported 1 March 2026, by shift 2\n\nTime (s),Accel (g)\n' + PLAIN,
    "unit row": "Time,Accel\ns,g\n" + PLAIN,
    "bracketed unit row": "Time,Accel\n[s],[g]\n" + PLAIN,
    "code row under units": '"TIMESTAMP","Accel"\n"s","g"\n"Smp","Smp"\n' + PLAIN,
    "upper case": "TIME [S],ACCEL [G]\n" + PLAIN,
    "suffixes": "time_s,accel_g\n" + PLAIN,
    "slashes": "t / s,a / g\n" + PLAIN,
    "semicolons": "Zeit [s];Beschleunigung [g]\n" + commas(rows("{t:.6f};{x}")),
    "quoted decimal commas": "Time (s),Accel (g)\n" + commas(rows('"{t:.6f}";"{x}"')).replace(";", ","),
    "tabs": "Time (s)\tAccel (g)\n" + rows("{t:.6f}\t{x}"),
    "padded with tabs": "Time (s)\tAccel (g)\n" + rows("{t:.6f}\t\t{x}"),
    "events before the data": "Event Type,Event,Time\n1,started,0\n2,stopped,10.5\n3,saved,11\n"
    "\nData1\nNo,Time (s),AI 1 (g)\n" + rows("{i},{t:.6f},{x}"),
    "channel details under the units": "Time CH=1\tAcc CH=2\ns\tg\ndt = 0.488 ms\tdt = 0.488 ms\nLot 1\tLot 2\n\n"
    + rows("{t:.6f}\t{x}"),
    "units above the names": "s\tg\nLinear\tReal\n" + rows("{t:.6f}\t{x}"),
    "units in round brackets": "Time,Channel A\n(ms),(g)\n\n" + rows("{ms:.5f},{x}"),
    "spaces": "# Time (s) Accel (g)\n" + rows("  {t:.6e}   {x:.4e}"),
    "spaces and decimal commas": "Time [s]   Drive end [g]\n" + commas(rows("{t:.6f} {x}")),
    "bars": "| Time (s) | Accel (g) |\n|---|---|\n" + rows("| {t:.6f} | {x} |"),
    "empty rows": "Time (s),Accel (g)\n\n" + PLAIN.replace("\n", "\n\n", 5) + ",\n,\n",
    "time last": "Accel (g),Time (s)\n" + rows("{x},{t:.6f}"),
    "milliseconds": "Time (ms),Accel (g)\n" + rows("{ms:.3f},{x}"),
    "microseconds": "micros,Accel (g)\n" + rows("{us},{x}"),
    "epoch": "timestamp,Accel (g)\n" + rows("{epoch:.6f},{x}"),
    "clock": "Time,Accel (g)\n" + rows("08:15:00.{us:06},{x}"),
    "date and clock": "Date;Time;Accel (g)\n" + commas(rows("01/02/2026;08:15:00.{us:06};{x}")),
    "zoned": "Time,Accel (g)\n" + rows("2026-03-01T08:15:00.{us:06}+01:00,{x}"),
    "counter": "No,Time (s),Accel (g)\n" + rows("{n},{t:.6f},{x}"),
    "data frame index": ",Time (s),Accel (g)\n" + rows("{i},{t:.6f},{x}"),
    "row names without a heading": "Time (s),Accel (g)\n" + rows('"{n}",{t:.6f},{x}'),
    "rate in header": "Sample rate: 2.048 kHz\nUnit: g\nValue\n" + rows("{x}"),
    "rate in a cell": "Sampling Frequency (Hz),2048\nUnits,g\n\nIndex,Value\n" + rows("{i},{x}"),
    "rate in a comment": "# fs = 2048 Hz, range = 16 g\naccel_g\n" + rows("{x}"),
    "rate with thousands": "Sample rate: 2,048 Hz\nIndex,Accel (g)\n" + rows("{i},{x}"),
    "settings under their names": "Sensor,Sample rate,Lines\nA7,2048,800\n\nIndex,Accel (g)\n" + rows("{i},{x}"),
    "one column of decimal commas": "Abtastrate: 2048 Hz\nBeschleunigung [g]\n" + commas(rows("{x}")),
    "unit beside each value": "Time (s),Accel\n" + rows("{t:.6f},{x} g"),
    "unit column": "Time (s),Value,Unit\n" + rows("{t:.6f},{x},g"),
    "typographic minus": "Time (s),Accel (g)\n" + PLAIN.replace("-", "−"),
    "total": "Time (s),Accel (g)\n" + PLAIN + "Total,12.5\n",
    "newest first": "Time (s),Accel (g)\n" + "".join(reversed(PLAIN.splitlines(True))),
    "spectrum below": "Time (s),Accel (g)\n" + PLAIN + "\nFrequency (Hz),Amplitude (g)\n0,0.1\n1,0.2\n",
    "channels in rows": "Time (s),"
    + rows("{t:.6f}").strip().replace("\n", ",")
    + "\nAccel (g),"
    + ",".join(map(str, X)),
    "LVM": LVM + SEGMENT + rows("{t:.6f}\t{x}"),
    "LVM without times": LVM + SEGMENT + commas(rows("\t{x}")),
    "LVM in segments": LVM + SEGMENT + rows("\t{x}").replace(f"\n\t{X[150]}\n", f"\n\t\n{SEGMENT}\t{X[150]}\n"),
    "logger with commented names": ";Title, logger\n;SampleRate, 2048,Hz\n;Headers, time,Ax (g)\n" + PLAIN,
    "analyser with keys and no names": "Header Size:\t 6\t \nX-Axis unit:\ts\t \nX-Axis delta:\t 4.8828125e-004\t \n"
    "AmplitudeUnit:\tg\t \nDate:\t \t8/18/2025\n"
    + rows("{n}\t {t:.10e}\t {x}")
    + "\nTagsBegin:\t \t \nOverloadRatio:\t0.0\n",
    "oscilloscope with an increment": "X,CH1,Start,Increment,\nSequence,g,-5.88E-02,4.8828125E-04\n" + rows("{i},{x},"),
    "settings on the left": "".join(f"{a},{b}\n" for a, b in zip(PANEL, PLAIN.splitlines(), strict=True)),
    "summary on the right": "Accel (g),,,\n" + "".join(f"{x}{b}\n" for x, b in zip(X, SUMMARY, strict=True)),
}
WITHOUT_UNIT = {
    "no header": PLAIN,
    "numbered header": "0,1\n" + PLAIN,
    "count above": "300\n" + PLAIN,
    "clock in four columns": rows("8;15;0;{us};{x}"),
}


@pytest.mark.parametrize("layout", [*WITH_UNIT, *WITHOUT_UNIT])
def test_each_layout_gives_the_clean_result(write, layout):
    (channel,) = read(write({**WITH_UNIT, **WITHOUT_UNIT}[layout])).channels
    assert channel.kind == "waveform" and channel.axis is None
    assert channel.rate_hz == pytest.approx(RATE, rel=1e-5)
    assert np.array_equal(channel.values, X)
    assert (channel.unit or "").lower() == ("g" if layout in WITH_UNIT else "")


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "cp866", "koi8-r"]
)
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_cyrillic_in_any_encoding(write, encoding, line_end):
    text = "Время, с;Виброскорость, мм/с\n" + commas(rows("{t:.6f};{x}"))
    (channel,) = read(write(text.replace("\n", line_end), encoding=encoding)).channels
    assert (channel.name, channel.parsed_unit.name) == ("Виброскорость, мм/с", "mm/s")
    assert np.array_equal(channel.values, X)


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac_roman"])
def test_western_code_pages(write, encoding):
    (channel,) = read(write("Temps (s),Déplacement (µm)\n" + PLAIN, encoding=encoding)).channels
    assert (channel.name, channel.parsed_unit.name) == ("Déplacement (µm)", "um")


def test_a_guessed_code_page_is_told_and_can_be_named(write):
    path = write("Time (s),振动 (g)\n" + PLAIN, encoding="gbk")
    assert "`encoding`" in read(path).notes[0]
    assert read(path, ReadOptions(encoding="gbk")).channels[0].name == "振动 (g)"


def test_a_time_column_for_each_channel(write):
    lines = "".join(f"{i / 1000},{x},{i / 4000},{x}\n" for i, x in enumerate(X))
    first, second = read(write("Time 1 (s),A (g),Time 2 (s),B (g)\n" + lines)).channels
    assert (first.rate_hz, second.rate_hz) == (1000, 4000)


def test_groups_tell_repeated_names_apart(write):
    recording = read(write(",DE,,NDE,\nTime (s),H,V,H,V\n" + rows("{t:.6f},{x},{x},{x},{x}")))
    assert [(each.name, each.unit) for each in recording.channels] == [
        (n, None) for n in ("DE H", "DE V", "NDE H", "NDE V")
    ]


def test_a_shorter_channel_is_not_padded(write):
    long, short = read(write("a,b\n" + rows("{x},{x}") + "0.5,\n0.25\n")).channels
    assert (len(long.values), len(short.values)) == (302, 300)


@pytest.mark.parametrize("cell", ["", "NaN", "#DIV/0!", "n/a", "inf", "OVER"])
def test_a_missing_value_keeps_its_place(write, cell):
    (channel,) = read(write("Time (s),Accel (g)\n" + PLAIN.replace(f",{X[7]}\n", f",{cell}\n"))).channels
    assert np.isnan(channel.values[7]) and np.array_equal(channel.values[8:], X[8:])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("t,a\n" + PLAIN.replace(f",{X[7]}\n", ",about 3\n"), r"line 9, 'a': 'about 3' is not a number"),
        ("t,a\nabout " + PLAIN, r"line 2: 'about 0.000000'"),
        ("t,a\n" + PLAIN + "0.2,0.1,0.3\n", "line 302 has more numbers"),
        ("t;a\n1;1,234\n2;2,345\n3;1,111\n", r"'1,234' the mark may set off decimals or thousands.*`decimal`"),
        ("5,123\n3,456\n7,789\n", r"may be one number or two.*`decimal`"),
        ("t,a\n" + commas(PLAIN), "commas set off both"),
        ("t,a\n" + rows("{t:.6f},{x} g") + "0.2,3 m/s2\n", "is not in g"),
        ('t,a\n"' + PLAIN, "quote that is not closed"),
        ("Time (s),Accel (g)\n", "no table of numbers"),
        ("", "empty"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_read_is_named(write, text, message):
    with pytest.raises(InputError, match=message):
        read(write(text))


@pytest.mark.parametrize(("mark", "first"), [("comma", 1.234), ("point", 1234)])
def test_the_option_settles_the_mark(write, mark, first):
    recording = read(write("a;b\n5;1,234\n2;2,345\n3;1,111\n"), ReadOptions(decimal=mark))
    assert recording.channels[1].values[0] == first


def test_a_neighbour_settles_the_mark(write):
    assert read(write("a;b\n0,5;1.480\n2;1.479\n0,1;1.481\n")).channels[1].values[0] == 1480


def test_the_mark_may_first_show_late(write):
    assert read(write("a;b\n" + "0;0\n" * 60_000 + "0,5;1,25\n")).channels[1].values[-1] == 1.25


def test_the_format_is_told_by_content(write):
    assert read(write("Time (s)\tAccel (g)\n" + rows("{t:.6f}\t{x}"), name="export.XLS")).format == "text"


LONG = np.round(np.random.default_rng(2).normal(size=4000), 4)


@pytest.mark.parametrize("row", ["{x},{x}", "{c};{c};", "\t{c}\t{c}", " {x}  {x}", "{c}"])
def test_a_long_table_is_read_whole(write, row):
    text = "".join(row.format(x=x, c=commas(str(x))) + "\n" for x in LONG)
    assert np.array_equal(read(write(text)).channels[-1].values, LONG)


def test_a_long_table_is_checked_to_its_end(write):
    text = "a;b\n" + "".join(f"{x};{x}\n" for x in LONG)
    assert np.isnan(read(write(text + "0.5;n/a\n0.5;0.5\n")).channels[1].values[4000])
    with pytest.raises(InputError, match="line 4002, 'b': '0,5' is not a number"):
        read(write(text + "0.5;0,5\n"))
