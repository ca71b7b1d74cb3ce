import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise.casefile.errors import InputError
from shaftwise.casefile.readers.timebase import timebase


def table(times, header="Time (s),Accel (g)", form=".9f"):
    return header + "\n" + "".join(f"{t:{form}},{np.sin(2 * np.pi * 50 * t):.6f}\n" for t in times)


@given(st.floats(500, 60_000), st.sampled_from([3, 4, 5, 6]))
def test_rounded_times_give_the_rate_and_no_gaps(rate, decimals):
    found = timebase(np.round(np.arange(20_000) / rate, decimals))
    assert found.rate_hz == pytest.approx(rate, rel=2e-3)
    assert found.places is None


def test_times_with_six_significant_digits():
    times = np.array([float(f"{t:g}") for t in np.arange(0, 12, 1 / 25600)])
    assert timebase(times).rate_hz == pytest.approx(25600, rel=1e-5)


def test_the_time_column_beats_a_printed_step(write, load):
    capture = load(write(table(np.arange(4096) / 2048, "Delta_X,0.000488\nTime (s),Accel (g)", ".6f")))
    assert capture.signals[0].rate_hz == pytest.approx(2048, rel=1e-6)
    assert not capture.notes


def test_a_printed_step_alone_is_used_with_a_warning(write, load):
    capture = load(write("Delta_X\t0.000020\n\nDE (g)\n0.1\n-0.2\n0.3\n"))
    assert capture.signals[0].rate_hz == 50_000
    assert "51200 Hz prints the same" in capture.notes[0]


@pytest.mark.parametrize("lost", [[500], range(400, 440), [5, 20, 22, 300, 910]])
def test_lost_samples_become_gaps(write, load, lost):
    capture = load(write(table(np.delete(np.arange(1000) / 1000, lost))))
    assert capture.signals[0].rate_hz == pytest.approx(1000)
    assert list(np.flatnonzero(np.isnan(capture.signals[0].samples))) == list(lost)
    assert "gaps" in capture.notes[0]


def test_uneven_steps_are_put_on_an_even_grid(write, load):
    times = np.cumsum(np.linspace(0.8e-3, 1.2e-3, 2000))
    capture = load(write(table(times)))
    wave = capture.signals[0]
    expected = np.sin(2 * np.pi * 50 * (times[0] + np.arange(len(wave.samples)) / wave.rate_hz))
    assert wave.samples / 9.80665 == pytest.approx(expected, abs=0.03)
    assert "uneven" in capture.notes[0]


def test_of_separate_bursts_the_longest_is_used(write, load):
    capture = load(write(table(np.concatenate([np.arange(300), 60_000 + np.arange(500)]) / 1000)))
    assert len(capture.signals[0].samples) == 500
    assert "2 separate stretches" in capture.notes[0]


def test_a_clock_that_passes_midnight(write, load):
    lines = [f"{'23:59:59' if i < 1000 else '00:00:00'}.{i % 1000:03},{(-1) ** i}.5" for i in range(2000)]
    assert load(write("Time,a (g)\n" + "\n".join(lines))).signals[0].rate_hz == pytest.approx(1000)


def test_a_clock_of_whole_seconds(write, load):
    lines = [f"2026-03-01 08:00:{(i + 300) // 800:02},{(-1) ** i}.5" for i in range(4000)]
    assert load(write("Time,a (g)\n" + "\n".join(lines))).signals[0].rate_hz == pytest.approx(800)


def test_time_that_runs_backwards_needs_a_rate(write, load):
    path = write(table([*np.arange(100) / 1000] * 2))
    with pytest.raises(InputError, match=r"backwards after sample 100.*`rate_hz`"):
        load(path)
    assert len(load(path, rate_hz=1000).signals[0].samples) == 200


def test_a_time_unit_is_not_guessed(write, load):
    path = write(table(np.arange(500) / 25.6, "time,Accel (g)"))
    with pytest.raises(InputError, match=r"unit of 'time'.*`axis_unit`.*`rate_hz`"):
        load(path)
    assert load(path, axis_unit="ms").signals[0].rate_hz == pytest.approx(25600)


def test_a_stated_rate_against_the_file_is_told(write, load):
    capture = load(write(table(np.arange(100) / 1000)), rate_hz=2000)
    assert capture.signals[0].rate_hz == 2000
    assert "the file says 1000 Hz" in capture.notes[0]
