import pytest
from hypothesis import given
from hypothesis import strategies as st

from shaftwise.casefile.machine import Geometry, Machine
from shaftwise.rotor.kinematics import orders_from_geometry, stated_speeds_hz

geometries = st.builds(
    Geometry,
    elements=st.integers(6, 9),
    element_mm=st.floats(3, 12),
    pitch_mm=st.floats(40, 200),
    contact_deg=st.floats(0, 45),
)


@given(geometries)
def test_the_race_rates_sum_to_the_elements_whichever_ring_turns(geometry):
    inner, outer = (orders_from_geometry(geometry, outer_ring_turns=turns) for turns in (False, True))
    assert inner.bpfo + inner.bpfi == pytest.approx(geometry.elements)
    assert (outer.bpfo, outer.bpfi, outer.bsf) == pytest.approx((inner.bpfo, inner.bpfi, inner.bsf))
    assert inner.ftf < 0.5 < outer.ftf == pytest.approx(1 - inner.ftf)


def test_speeds_follow_gears_and_belts_in_both_directions():
    machine = Machine.model_validate(
        {
            "id": "train",
            "shafts": [{"id": "motor"}, {"id": "lay", "rpm": 600}, {"id": "fan"}],
            "gears": [{"id": "stage", "driver": "motor", "driver_teeth": 20, "driven": "lay", "driven_teeth": 50}],
            "belts": [{"id": "belt", "driver": "lay", "driver_mm": 300, "driven": "fan", "driven_mm": 150}],
        }
    )
    assert stated_speeds_hz(machine) == pytest.approx({"motor": 25, "lay": 10, "fan": 20})
    assert stated_speeds_hz(machine, 750) == pytest.approx({"motor": 12.5, "lay": 5, "fan": 10})
