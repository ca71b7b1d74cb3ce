"""Files written by the formats' own libraries, or byte by byte where a trap needs it."""

import struct
import wave
from datetime import datetime, timedelta

import h5py
import numpy as np
import openpyxl
import pytest
import scipy.io
import soundfile
from nptdms import ChannelObject, TdmsWriter

from shaftwise.casefile.errors import InputError
from shaftwise.casefile.readers import read
from shaftwise.casefile.readers.recording import ReadOptions

G = 9.80665
X = 0.5 * np.sin(2 * np.pi * np.arange(400) / 20)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "export.bin"


@pytest.mark.parametrize("container", ["WAV", "WAVEX", "RF64", "W64"])
@pytest.mark.parametrize("subtype", ["PCM_16", "PCM_24", "PCM_32", "FLOAT", "DOUBLE"])
def test_wav_of_any_width_is_in_full_scale(path, container, subtype):
    soundfile.write(path, np.column_stack([X, X / 2]), 8000, subtype, format=container)
    left, right = read(path).channels
    assert left.rate_hz == 8000
    assert left.values == pytest.approx(X, abs=1e-4) and right.values == pytest.approx(X / 2, abs=1e-4)


def write_24_bit(path):
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 3, 8000, 0, "NONE", ""))
        file.writeframes(b"".join(round(x * 2**23).to_bytes(3, "little", signed=True) for x in X))


def test_24_bit_wav_is_not_48_db_low(path):
    write_24_bit(path)
    assert read(path).channels[0].values.max() == pytest.approx(0.5)


def test_wav_counts_are_not_calibrated_by_a_unit_alone(path, load):
    write_24_bit(path)
    with pytest.raises(InputError, match=r"in counts.*`scale`"):
        load(path)
    capture = load(path, unit="g")
    assert not capture.signals[0].calibrated and "`scale`" in capture.notes[0]
    scaled = load(path, unit="g", scale=20).signals[0]
    assert scaled.calibrated and scaled.samples.max() == pytest.approx(10 * G)


def test_a_usb_accelerometer_brings_its_calibration(path, load):
    write_24_bit(path)
    raw, text = path.read_bytes(), b"333D01  000001    1000001" + b"40000" + b"80000" + b"260301   "
    body = raw[8:36] + b"CAL1" + struct.pack("<I", len(text)) + text + raw[36:]
    path.write_bytes(b"RIFF" + struct.pack("<I", len(body)) + body)
    assert load(path).signals[0].samples.max() == pytest.approx(0.5 * 2**23 / 40000)


def test_a_cut_wav_is_told(path):
    write_24_bit(path)
    path.write_bytes(path.read_bytes()[:-300])
    assert "shorter than its header" in read(path).notes[0]


def write_tdms(path, values, **properties):
    with TdmsWriter(str(path)) as writer:
        writer.write_segment([ChannelObject("run", "DE", values, {"wf_increment": 1 / 25600, **properties})])


def test_tdms_scaling_is_applied(path, load):
    scale = {
        "NI_Scale[0]_Scale_Type": "Linear",
        "NI_Scale[0]_Linear_Slope": 1e-3,
        "NI_Scale[0]_Linear_Y_Intercept": 0.0,
    }
    write_tdms(path, (X * 1000).round().astype("i2"), unit_string="g", NI_Number_Of_Scales=1, **scale)
    signal = load(path).signals[0]
    assert (signal.rate_hz, signal.calibrated) == (25600, True)
    assert signal.samples.max() == pytest.approx(0.5 * G)


def test_tdms_counts_are_not_taken_for_their_label(path, load):
    write_tdms(path, (X * 1000).astype("i2"), unit_string="g")
    assert not load(path).signals[0].calibrated


def test_volts_need_a_sensitivity(path, load):
    write_tdms(path, X, unit_string="Volts")
    with pytest.raises(InputError, match="`sensitivity_mv`"):
        load(path)
    assert not load(path, unit="g").signals[0].calibrated
    assert load(path, unit="g", sensitivity_mv=100).signals[0].samples.max() == pytest.approx(5 * G)


def test_labviews_default_step_is_no_rate(path):
    write_tdms(path, X, wf_increment=1.0)
    assert read(path).channels[0].rate_hz is None


def uff(values, *, count=None, function=1, step=1e-3, unit=b"m/s^2", ordinate=12, binary=False, after=b""):
    count, axis = count or len(values), (17, b"s") if function == 1 else (18, b"Hz")
    body = np.asarray(values, "<f4").tobytes() + after
    if not binary:
        body = b"".join(b"".join(b"%13.5E" % x for x in values[i : i + 6]) + b"\n" for i in range(0, len(values), 6))
    lines = [
        b"    -1",
        b"    58b%6d%6d%12d%12d%6d%6d%12d%12d" % (1, 2, 11, 4 * len(values), 0, 0, 0, 0) if binary else b"    58",
        *[b"NONE"] * 5,
        b"%5d%10d%5d%10d %-10s%10d%4d %-10s%10d%4d" % (function, 0, 0, 0, b"DE", 1, 1, b"NONE", 0, 0),
        b"%10d%10d%10d%13.5E%13.5E%13.5E" % (2, count, 1, 0, step, 0),
        *(
            b"%10d%5d%5d%5d %-20s %-20s" % (kind, 0, 0, 0, b"NONE", label)
            for kind, label in (axis, (ordinate, unit), (0, b"NONE"), (0, b"NONE"))
        ),
    ]
    return b"\n".join(lines) + b"\n" + body + b"    -1\n"


@pytest.mark.parametrize(
    "form",
    [{}, {"binary": True}, {"binary": True, "after": b"\n"}, {"binary": True, "after": b"\r\n"}],
    ids=["text", "binary", "newline after the block", "CRLF after the block"],
)
@pytest.mark.parametrize("padding", [0, 2])
def test_uff_holds_exactly_its_declared_values(write, form, padding):
    record = uff([*X, *[0] * padding], count=400, **form)
    first, second = read(write(record * 2)).channels
    assert (first.name, second.name, first.rate_hz) == ("DE", "DE #2", 1000)
    assert first.values == pytest.approx(X, abs=1e-5) and second.values == pytest.approx(X, abs=1e-5)


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8"])
@pytest.mark.parametrize("unit", ["m/s²", "µm", "g²/Hz", "(m/s²)²/Hz"])
def test_uff_units_in_either_encoding(write, unit, encoding):
    assert read(write(uff(X, unit=unit.encode(encoding)))).channels[0].unit == unit


def test_a_short_uff_record_is_refused(write):
    with pytest.raises(InputError, match="declares 500 values but holds 400"):
        read(write(uff(X, count=500)))


def test_a_frequency_response_is_no_spectrum(write, load):
    with pytest.raises(InputError, match="is a frequency response"):
        load(write(uff(abs(X), function=4, step=1)), kind="spectrum", unit="g", channel=0, scale=1)


@pytest.mark.parametrize(("ordinate", "unit", "what"), [(13, b"N", "force"), (21, b"Pa", "sound"), (0, b"N", "force")])
def test_force_and_sound_are_no_vibration(write, load, ordinate, unit, what):
    other = uff(X, ordinate=ordinate, unit=unit)
    with pytest.raises(InputError, match=f"measures {what}"):
        load(write(other), unit="g")
    assert load(write(other + uff(X / 2))).signals[0].samples.max() == pytest.approx(0.25)


@pytest.mark.parametrize("compressed", [False, True])
def test_mat_names_come_from_the_content(tmp_path, load, compressed):
    path = tmp_path / "174.mat"
    scipy.io.savemat(
        path, {"X173_DE_time": X[:, None], "X173_FE_time": X / 2, "X173RPM": 1796}, do_compression=compressed
    )
    assert read(path).rpm == 1796
    assert load(path, channel="fe", rate_hz=12000, unit="m/s2").signals[0].samples == pytest.approx(X / 2)
    with pytest.raises(InputError, match="Did you mean 'X173_DE_time'"):
        load(path, channel="X174_DE_time")


@pytest.mark.parametrize(
    ("variables", "unit"),
    [
        ({"bearing": {"gs": X, "sr": 25600, "rate": 25, "load": "250"}}, None),
        ({"x": X, "Fs": 25600.0, "unit": "g"}, "g"),
        ({"x": X, "dt": 1 / 25600}, None),
        ({"x": X, "t": np.arange(400) / 25600}, None),
        ({"data": np.column_stack([np.arange(400) / 25600, X])}, None),
        ({"S": {"x_values": {"increment": 1 / 25600, "quantity": {"label": "s"}}, "y_values": {"values": X}}}, None),
        (
            {
                "File_Header": {"SampleFrequency": "25600,000"},
                "Channel_1_Header": {"Unit": "m/s^2"},
                "Channel_1_Data": X,
            },
            "m/s^2",
        ),
        ({"runs": np.array([{"Name": "DE", "Data": X, "Unit": "g"}], dtype=object), "sample_rate": 25600}, "g"),
    ],
)
def test_mat_layouts(path, variables, unit):
    scipy.io.savemat(path, variables, appendmat=False)
    (channel,) = read(path).channels
    assert (channel.rate_hz, channel.unit) == (pytest.approx(25600), unit)
    assert np.array_equal(channel.values, X)


def test_each_struct_keeps_its_own_rate(path):
    scipy.io.savemat(path, {"a": {"x": X, "fs": 1000}, "b": {"x": X, "fs": 2000}}, appendmat=False)
    assert [channel.rate_hz for channel in read(path).channels] == [1000, 2000]


def test_a_shaft_rate_is_no_sample_rate(path):
    scipy.io.savemat(path, {"x": X, "rate": 25}, appendmat=False)
    assert read(path).channels[0].rate_hz is None


def test_computed_functions_are_set_aside(path, load):
    lines = np.arange(101.0)
    variables = {"Time_chan_1": X, "fs": 1000, "Freq": lines, "PSD_chan_1": lines % 3, "FRF": lines % 3 + 1j}
    scipy.io.savemat(path, variables, appendmat=False)
    assert [channel.name for channel in read(path).channels] == ["Time_chan_1"]
    assert len(load(path, kind="spectrum", unit="g").signals[0].amplitude) == 101


def test_mat_7_3(path):
    with h5py.File(path, "w", userblock_size=512) as file:
        file["run/acc"], file["run/fs"] = X[None], [[25600.0]]
        file["run/unit"] = np.array([[ord(letter)] for letter in "m/s2"], "u2")
        file["run/unit"].attrs["MATLAB_class"] = np.bytes_("char")
    path.write_bytes(b"MATLAB 7.3 MAT-file" + path.read_bytes()[19:])
    recording = read(path)
    (channel,) = recording.channels
    assert (recording.format, channel.name, channel.rate_hz, channel.unit) == ("MAT 7.3", "run.acc", 25600, "m/s2")


@pytest.mark.parametrize("array", [np.column_stack([X, X / 2]), np.vstack([X, X / 2]).astype(">f4")])
def test_npy_channels_lie_along_the_longer_side(tmp_path, array):
    np.save(tmp_path / "a.npy", array)
    assert read(tmp_path / "a.npy").channels[1].values == pytest.approx(X / 2)


def test_npz_with_its_settings(tmp_path, load):
    np.savez_compressed(tmp_path / "a.npz", signal=X, fs=25600, unit="g", labels=np.array([None]))
    signal = load(tmp_path / "a.npz").signals[0]
    assert signal.rate_hz == 25600 and signal.samples == pytest.approx(X * G)


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


WAVE = [["Time (ms)", "Accel (g)"], *([i / 2, round(x, 3) + 1] for i, x in enumerate(X))]


@pytest.mark.parametrize(
    "sheets",
    [
        {"data": WAVE},
        {"notes": [["Pump", 3]], "data": [[], *([None, *row] for row in WAVE)]},
        {"data": [[str(cell).replace(".", ",") for cell in row] for row in WAVE]},
        {"data": [[f"{time};{value}"] for time, value in WAVE]},
    ],
    ids=["plain", "offset on a later sheet", "numbers as text", "unsplit lines"],
)
def test_workbooks(path, sheets):
    (channel,) = read(workbook(path, **sheets)).channels
    assert (channel.rate_hz, channel.unit) == (2000, "g")
    assert channel.values == pytest.approx(X.round(3) + 1)


def test_a_workbook_with_dates(path):
    days = [datetime(2026, 2, 1) + timedelta(hours=12 * i) for i in range(6)]
    (channel,) = read(workbook(path, trend=[["Date", "Velocity (mm/s)"], *([day, 2.5] for day in days)])).channels
    assert list(channel.axis) == [1769904000 + 43200 * i for i in range(6)]


def test_of_two_sheets_none_is_guessed(path):
    workbook(path, DE=WAVE, NDE=WAVE[:201])
    with pytest.raises(InputError, match=r"'DE', 'NDE'.*`sheet`"):
        read(path)
    assert len(read(path, ReadOptions(sheet="nde")).channels[0].values) == 200
