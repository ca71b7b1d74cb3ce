import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise.rotor.placement import centre_share, split_between_holes, three_planes
from shaftwise.rotor.vectors import from_polar


@given(st.floats(0, 720), st.integers(3, 36), st.floats(0, 360))
def test_the_split_masses_add_up_to_the_correction(angle, count, first):
    holes = [first + 360 * n / count for n in range(count)]
    parts = split_between_holes(from_polar((10, angle)), holes)
    assert all(mass > 0 for _, mass in parts)
    assert sum(from_polar((mass, holes[hole])) for hole, mass in parts) == pytest.approx(
        from_polar((10, angle)), abs=0.01
    )


def test_a_mass_on_a_hole_is_not_split_and_one_in_a_wide_gap_cannot_be():
    assert split_between_holes(5j, [0, 90, 180]) == [(1, 5)]
    assert split_between_holes(-5j, [0, 90, 180]) == []


def test_no_centre_plane_is_needed_at_22_percent_of_the_span():
    assert centre_share(0.22) == pytest.approx(0, abs=0.005)
    assert centre_share(0.1) > 0 > centre_share(0.3)


def test_three_planes_keep_force_and_moment():
    left, centre, right = three_planes(3 + 1j, -1 + 2j, 0.4)
    assert (left + centre + right, left - right) == pytest.approx((2 + 3j, 4 - 1j))
