from pathlib import Path

import pytest

from shaftwise.app.balance import solve
from shaftwise.casefile.balance_job import load_job
from shaftwise.casefile.errors import InputError
from shaftwise.rotor.vectors import from_polar

FROZEN = Path(__file__).parent / "format_1"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("job", [-20, 15j]),
        ("trim", [2, -1]),
        ("sets", [-2 - 3j, -2 + 3j]),
        ("three-planes", [-3.634, -12.732, -3.634]),
    ],
)
def test_format_1_still_gives_its_answers(name, expected):
    result = solve(load_job(FROZEN / f"{name}.yaml"))
    assert [from_polar((one.mass, one.angle_deg)) for one in result.corrections] == pytest.approx(expected, abs=0.001)


def test_format_1_is_read_whole():
    result = solve(load_job(FROZEN / "job.yaml"))
    front, back = result.corrections
    assert (front.plane, front.unbalance_g_mm) == ("front", pytest.approx(4000, rel=1e-4))
    assert [part.angle_deg for part in front.split + back.split] == [150, 195, 0, 100]
    assert result.corrections_with_trials_on[0].mass == pytest.approx(30, rel=1e-4)
    assert result.limits.stand_amplitude_um == pytest.approx(-1.5915, rel=1e-4)
    assert result.limits.balancing_machine_mm_s == pytest.approx(2.925)


def test_a_newer_format_is_refused(tmp_path):
    (tmp_path / "job.yaml").write_text("format: 2\nsomething_new: 1\n")
    with pytest.raises(InputError, match="newer"):
        load_job(tmp_path / "job.yaml")
