import pytest

from shaftwise.casefile.case import case_from_dict
from shaftwise.casefile.errors import InputError

TURBINE = {"critical_rpm": [2730]}
SHELL = {"type": "press_felt", "diameter_mm": 520, "wall_mm": 15, "shell_length_mm": 7000, "span_mm": 7000}
FIT = {"id": "hub", "diameter_mm": 120, "length_mm": 100, "outer_mm": 300, "interference_um": 15, "distance_mm": 300}


@pytest.mark.parametrize(
    ("machine", "cause"),
    [
        ({"rotor": TURBINE | {"damping_ratio": 0}}, "no damping"),
        ({"rotor": TURBINE | {"damping_ratio": 4}}, "not per cent"),
        ({"rotor": TURBINE | {"damping_ratio": [0.1, 0.1]}}, "2 damping ratios for 1"),
        ({"rotor": {"speed_range_rpm": [3000, 1000]}}, "backwards"),
        (
            {"rotor": {"trials": [{"point": "DE", "unbalance_g_mm": 9, "before_um": [5, 0], "after_um": [5, 0]}]}},
            "no effect",
        ),
        ({"roll": SHELL | {"wall_mm": 300}}, "thicker than the radius"),
        ({"roll": SHELL | {"span_mm": 6000}}, "longer than the bearing span"),
        ({"roll": SHELL | {"shell_length_mm": 7}}, "millimetres"),
        ({"roll": SHELL | {"press_fits": [FIT | {"bore_mm": 130}]}}, "must lie between"),
    ],
)
def test_impossible_input_names_the_cause(machine, cause):
    with pytest.raises(InputError, match=cause):
        case_from_dict({"format": 1, "machine": {"id": "m", "shafts": [{"id": "main", "rpm": 3000}]} | machine})
