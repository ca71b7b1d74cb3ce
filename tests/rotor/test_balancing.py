import numpy as np
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from shaftwise.app.balance import solve
from shaftwise.casefile.balance_job import BalanceJob
from shaftwise.casefile.errors import InputError
from shaftwise.casefile.yamlio import Document
from shaftwise.rotor.vectors import from_polar, to_polar

ONE_PLANE = {"initial": [[10, 0]], "trial_masses": [[2, 0]], "trial_runs": [[[10, 90]]]}
SQUARE = {"initial": [[1, 0], [2, 0]], "influence": [[[1, 0], [0, 0]], [[0, 0], [1, 0]]]}


def solved(**job):
    return solve(Document("job.yaml", {"format": 1} | job).validate(BalanceJob), "job.yaml")


def polars(vectors):
    return [polars(row) if np.ndim(row) else to_polar(row) for row in vectors]


def masses(corrections):
    return np.array([from_polar((one.mass, one.angle_deg)) for one in corrections])


def random_rotor(seed, readings, planes):
    random = np.random.default_rng(seed)
    return (random.normal(size=(*shape, 2)) @ [1, 1j] for shape in ((readings, planes), (planes,), (planes,)))


def test_the_published_jobs(shared):
    jobs = yaml.safe_load((shared / "balancing_cases.yaml").read_text())["cases"]
    assert len(jobs) >= 8
    for job in jobs:
        result, check = solved(**job), job["check"]
        wanted = np.array([from_polar(mass) for mass in check[job.get("method", "least_squares")]])
        assert (np.abs(masses(result.corrections) / wanted - 1) < 0.03).all(), job["id"]
        assert result.max_residual == pytest.approx(
            check.get("max_residual_min_max", check["max_residual_ours"]), abs=0.01
        )
        assert result.condition_number == pytest.approx(check["condition_number"], abs=0.06)
        assert ["nearly dependent" in text for text in result.warnings] == [True] * (job["id"] == "darlow_1982_2")
        if job.get("trial_left_on"):
            wanted = [from_polar(mass) for mass in check["to_add_with_trials_on"]]
            assert masses(result.corrections_with_trials_on) == pytest.approx(wanted, rel=0.03)


def test_one_plane_is_the_trial_mass_times_initial_over_change():
    (correction,) = solved(**ONE_PLANE).corrections
    assert (correction.mass, correction.angle_deg) == pytest.approx((2 * 10 / np.hypot(10, 10), 45))


@given(
    st.integers(0, 999),
    st.integers(1, 4),
    st.booleans(),
    st.sampled_from(["lag", "lead"]),
    st.sampled_from(["with_rotation", "against_rotation"]),
    st.sampled_from(["least_squares", "min_max"]),
)
def test_a_known_unbalance_is_found_in_every_convention(seed, planes, left_on, phase, counted, method):
    """The rotor is modelled with all angles in the direction of rotation, in which a mass further on gives a lead."""
    influence, unbalance, trials = random_rotor(seed, planes + 2, planes)
    fitted = np.tril(np.tile(trials, (planes, 1))) if left_on else np.diag(trials)
    read = np.conj if phase == "lag" else np.asarray
    marked = np.conj if counted == "against_rotation" else np.asarray
    result = solved(
        initial=polars(read(influence @ unbalance)),
        trial_masses=polars(marked(trials)),
        trial_runs=polars(read((unbalance + fitted) @ influence.T)),
        trial_left_on=left_on,
        angles={"phase": phase, "masses": counted},
        method=method,
    )
    assert marked(masses(result.corrections)) == pytest.approx(-unbalance, abs=1e-6)
    if left_on:
        assert marked(masses(result.corrections_with_trials_on)) == pytest.approx(-unbalance - trials, abs=1e-6)


@pytest.mark.parametrize("left_on", [False, True])
def test_sets_of_masses_act_as_one_trial(left_on):
    influence, unbalance, _ = random_rotor(1, 4, 2)
    sets = np.array([[1, 1], [1j, -1j]])
    runs = (unbalance + (sets.cumsum(axis=0) if left_on else sets)) @ influence.T
    result = solved(
        initial=polars(influence @ unbalance), trial_sets=polars(sets), trial_runs=polars(runs), trial_left_on=left_on
    )
    assert masses(result.corrections) == pytest.approx(-unbalance)


def test_weights_favour_a_reading_and_min_max_evens_them_out():
    job = {"initial": [[1, 0], [1, 0], [4, 0]], "influence": [[[1, 0]]] * 3}
    assert solved(**job).corrections[0].mass == pytest.approx(2)
    assert solved(**job, weights=[1, 1, 2]).corrections[0].mass == pytest.approx(3)
    assert solved(**job, method="min_max").corrections[0].mass == pytest.approx(2.5, rel=1e-4)


def test_each_modal_step_leaves_the_lower_modes_alone():
    influence, unbalance, _ = random_rotor(2, 3, 3)
    result = solved(
        initial=polars(influence @ unbalance), influence=polars(influence), speeds_rpm=[900, 2500, 5200], method="modal"
    )
    effects = np.array([influence @ masses(step.corrections) for step in result.modes])
    assert np.tril(effects, -1) == pytest.approx(np.zeros((3, 3)), abs=1e-8)
    assert masses(result.corrections) == pytest.approx(-unbalance)


def test_three_planes_cancel_the_first_mode_of_an_even_unbalance():
    radii = np.array([100, 200, 100])
    result = solved(
        initial=[[5, 30], [5, 30]],
        method="three_plane",
        end_plane_position=0.1,
        planes=[{"radius_mm": r} for r in radii.tolist()],
    )
    unbalances, even = masses(result.corrections) * radii, from_polar((1000, 30))
    assert unbalances.sum() == pytest.approx(-even)
    assert unbalances @ np.sin(np.pi * np.array([0.1, 0.5, 0.9])) == pytest.approx(-even * 2 / np.pi)


def test_runout_is_not_balanced_out():
    result = solved(initial=[[13, 0]], runout=[[3, 0]], trial_masses=[[1, 0]], trial_runs=[[[18, 0]]])
    assert masses(result.corrections) == pytest.approx([-2])


def test_residual_modal_unbalance():
    def limits(rotor_class):
        return solved(
            tolerance={"rotor_mass_kg": 1000, "speed_rpm": 15000, "grade": 2.5, "rotor_class": rotor_class}
        ).limits

    assert [*limits("3b").modal_unbalance_g_mm, limits("3b").per_plane_g_mm] == pytest.approx(
        [1600, 960, 800], rel=0.006
    )
    assert limits("3a").modal_unbalance_g_mm == pytest.approx([0.6 * limits("3a").permissible_unbalance_g_mm])
    assert limits("3c").modal_unbalance_g_mm == limits(1).modal_unbalance_g_mm == []


def test_nearly_dependent_planes_are_named_and_can_be_left_out():
    job = {"initial": [[1, 0], [1.2, 0]], "influence": [[[1, 0], [1, 0]], [[1, 0], [1.05, 0]]]}
    assert "plane 1 and plane 2 are nearly dependent" in solved(**job).warnings[0]
    spared = solved(**job, leave_out=[1])
    assert (spared.corrections[0].mass, spared.warnings) == (0, [])


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        ({"trial_runs": [[[10.5, 5]]]}, "too weak to trust"),
        ({"angle_convention": "opposite"}, "only a remark"),
        ({"planes": [{"holes": 2}]}, "cannot be split"),
        ({"initial": [[10, 0], [30, 0]], "trial_runs": [[[20, 0], [30, 0]]]}, "cannot do much"),
    ],
)
def test_warnings(change, warning):
    assert solved(**ONE_PLANE).warnings == []
    assert [warning in text for text in solved(**ONE_PLANE | change).warnings] == [True]


def test_a_rotor_that_runs_true_needs_no_mass():
    assert solved(**ONE_PLANE | {"initial": [[0, 0]], "method": "min_max"}).corrections[0].mass == 0


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        (ONE_PLANE | {"trial_runs": [[[10, 360]]]}, "plane 1 had no effect"),
        (ONE_PLANE | {"trial_masses": [[0, 0]]}, "trial mass of zero"),
        (ONE_PLANE | {"trial_masses": [[1, 0], [1, 0]], "trial_runs": [[[5, 0]], [[5, 90]]]}, "fewer readings"),
        (ONE_PLANE | {"trial_masses": None}, "need their masses"),
        (ONE_PLANE | {"trial_runs": [[[5, 0], [5, 0]]]}, "2 entries where there are 1 readings"),
        (ONE_PLANE | {"initial": [[-1, 0]]}, "initial"),
        (ONE_PLANE | {"influence": [[[1, 0]]]}, "Keep one"),
        ({"initial": [[1, 0]]}, "what effect a mass has"),
        ({}, "readings are missing"),
        (SQUARE | {"influence": [[[1, 0], [2, 0]], [[1, 0], [2, 0]]]}, "are dependent"),
        (SQUARE | {"influence": [[[1, 0], [2, 0]], [[1, 0]]]}, "planes in the first row"),
        (SQUARE | {"weights": [1, 0]}, "fewer readings with a weight"),
        (SQUARE | {"method": "weighted_least_squares"}, "needs `weights`"),
        (SQUARE | {"method": "modal"}, "as many different speeds"),
        (SQUARE | {"method": "modal", "speeds_rpm": [3000, 1000]}, "no effect of its own at 1000 rpm"),
        (SQUARE | {"method": "three_plane"}, "belong together"),
        (SQUARE | {"leave_out": [3]}, "has 2 planes"),
    ],
)
def test_impossible_jobs_name_the_cause(job, cause):
    with pytest.raises(InputError, match=cause) as raised:
        solved(**job)
    assert raised.value.source == "job.yaml"
