"""How instruments and scripts arrange their variables, and the workbooks other than xlsx."""

import zipfile
from pathlib import Path

import h5py
import numpy as np
import pytest
import scipy.io
import scipy.sparse
from nptdms import ChannelObject, TdmsWriter

from shaftwise.casefile.errors import InputError
from shaftwise.casefile.readers import read

T = np.arange(200) / 2000
X = np.sin(np.arange(200.0))


@pytest.fixture
def mat(tmp_path):
    def mat(variables, **options):
        scipy.io.savemat(tmp_path / "a.mat", variables, **options)
        return tmp_path / "a.mat"

    return mat


def told(path):
    return [(channel.name, channel.unit, channel.rate_hz) for channel in read(path).channels]


def test_mat_of_version_4(mat, write):
    path = mat({"A": X, "Tinterval": 5e-4, "unit": "g"}, format="4")
    assert told(path) == [("A", "g", 2000)] and read(path).channels[0].values == pytest.approx(X)
    with pytest.raises(InputError, match="cut short"):
        read(write(path.read_bytes()[:500]))


@pytest.mark.parametrize("kind", [object, str])
def test_lists_name_the_columns_of_a_matrix(mat, kind):
    lists = {"labels": np.array(["DE", "NDE"], kind), "units": np.array(["g", "mm/s"], kind), "fs": [2000, 2000]}
    assert told(mat({"data": np.c_[X, X], **lists})) == [("DE", "g", 2000), ("NDE", "mm/s", 2000)]


def test_attributes_name_the_columns_of_a_matrix(tmp_path):
    with h5py.File(tmp_path / "a.h5", "w") as file:
        file.create_dataset("data", data=np.c_[X, X]).attrs.update(channels=["DE", "NDE"], units="g", Ts=5e-4)
    assert told(tmp_path / "a.h5") == [("DE", "g", 2000), ("NDE", "g", 2000)]


def test_an_unreadable_field_does_not_hide_its_struct(mat):
    path = mat({"run": {"other": scipy.sparse.eye(3).tocsc(), "x": X, "fs": 2000}}, do_compression=True)
    assert told(path) == [("run.x", None, 2000)]


def test_the_pointer_to_a_matlab_object_is_no_signal(tmp_path):
    with h5py.File(tmp_path / "a.mat", "w") as file:
        file.create_dataset("table", data=np.uint32([[0xDD000000, 2, 1, 1, 1, 1]])).attrs["MATLAB_object_decode"] = 3
    with pytest.raises(InputError, match="MATLAB objects"):
        read(tmp_path / "a.mat")


def test_a_transform_is_no_waveform(mat):
    assert told(mat({"x": X, "X": np.fft.fft(X), "fs": 2000})) == [("x", None, 2000)]


def test_three_dimensions_are_named_as_the_cause(mat):
    with pytest.raises(InputError, match="'runs' has more than two dimensions"):
        read(mat({"runs": X.reshape(2, 4, 25)}))


def test_an_unnamed_time_beside_a_steady_speed_is_no_channel(mat):
    assert told(mat({"X": T, "speed": 900 + X, "vibration": X})) == [("speed", None, 2000), ("vibration", None, 2000)]


def test_a_sweep_gives_no_running_speed_and_a_slow_rate_is_doubted(mat):
    recording = read(mat({"x": np.tile(X, 2), "rpm": np.linspace(0, 1500, 200), "fs": 24.9}))
    assert recording.rpm is None and "24.9 Hz was taken" in recording.channels[0].rate_note


def write_tdms(path, *channels):
    with TdmsWriter(str(path)) as writer:
        writer.write_segment([ChannelObject(*channel) for channel in channels])
    return path


def test_each_group_keeps_its_own_time(tmp_path):
    unit = {"NI_UnitDescription": "g"}
    path = write_tdms(tmp_path / "a", ("A", "Time", T), ("A", "x", X, unit), ("B", "Time", 2 * T), ("B", "x", X))
    assert told(path) == [("A.x", "g", 2000), ("B.x", None, 1000)]


def test_an_axis_named_frequency_makes_a_spectrum(tmp_path):
    path = write_tdms(tmp_path / "a", ("A", "x", abs(X), {"wf_increment": 0.5, "wf_xname": "Frequency"}))
    (channel,) = read(path).channels
    assert (channel.kind, channel.axis[2]) == ("spectrum", 1)


def record(node):
    """Six samples at a node of the entity `pump`."""
    axes = [
        f"{kind:10}{0:5}{0:5}{0:5} {'NONE':20} {unit:20}" for kind, unit in ((17, "s"), (12, "g"), (0, ""), (0, ""))
    ]
    place = f"{1:5}{0:10}{0:5}{0:10} {'pump':10}{node:10}{3:4} {'NONE':10}{0:10}{0:4}"
    form = f"{2:10}{6:10}{1:10}{0:13.5E}{5e-4:13.5E}{0:13.5E}"
    return "\n".join(["    -1", "    58", *["NONE"] * 5, place, form, *axes, f"{1:13.5E}" * 6, "    -1\n"])


def test_uff_records_are_told_apart_and_a_cut_one_is_told(write):
    path = write("    -1\n   164\nunreadable\n    -1\n" + record(1) + record(2) + record(3)[:-30])
    assert told(path) == [("pump 1+Z", "g", 2000), ("pump 2+Z", "g", 2000)]
    assert "ends within a data set" in read(path).notes[0]
    assert not read(write(record(1))).notes


def test_xls():
    """The file was written with xlwt: ten samples of 0.5 g with alternating signs, 1 ms apart."""
    (channel,) = read(Path(__file__).with_name("square-wave.xls")).channels
    assert (channel.unit, channel.rate_hz, list(channel.values)) == ("g", 1000, [0.5, -0.5] * 5)


def write_ods(path, rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table")
    )
    sheet = f'<office:spreadsheet><table:table table:name="a">{rows}</table:table></office:spreadsheet>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:document-content {spaces}>{sheet}</office:document-content>")
    return path


def ods_row(*values, times=1):
    cell = '<table:table-cell office:value-type="float" office:value="{}" table:number-columns-repeated="{}"/>'
    cells = "".join(cell.format(value, times) for value in values)
    return f'<table:table-row table:number-rows-repeated="{times}">{cells}</table:table-row>'


def test_ods(tmp_path):
    (channel,) = read(write_ods(tmp_path / "a", "".join(map(ods_row, T, X)))).channels
    assert channel.rate_hz == 2000 and channel.values == pytest.approx(X)


def test_a_huge_or_damaged_workbook_is_refused(tmp_path, write):
    for path in (write_ods(tmp_path / "a", ods_row(1, times=16_000)), write(b"\xd0\xcf\x11\xe0" + bytes(600))):
        with pytest.raises(InputError, match="Save the table as xlsx or CSV"):
            read(path)
