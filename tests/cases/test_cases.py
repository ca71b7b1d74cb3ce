"""The cases in cases/ are diagnosed as they expect, cover every fault, and are what their script makes."""

import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from shaftwise.app.pipeline import knowledge
from shaftwise.app.workbench.cases import load_cases
from shaftwise.app.workbench.check import check_cases

FOLDER = Path(__file__).parents[2] / "cases"


@pytest.fixture(scope="module")
def cases():
    return load_cases([FOLDER])


@pytest.fixture(scope="module")
def results(cases):
    return {result.path: result for result in check_cases(cases, knowledge(), strict=True)}


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*/case.yaml")), ids=lambda path: path.parent.name)
def test_a_case_meets_its_expectation_with_no_other_finding(results, path):
    assert results[path].verdict == "agrees", "\n".join(results[path].details())


def test_every_fault_has_a_case(cases):
    shown = {fault for case in cases.values() if case.expect for fault in case.expect.faults or ()}
    assert set(knowledge().faults) - shown == set()


def test_every_fault_is_in_the_manual(root):
    page = (root / "docs/faults.md").read_text("utf-8")
    assert [fault for fault in knowledge().faults if f"| `{fault}` |" not in page] == []


def test_every_case_says_that_it_is_synthetic_and_what_it_shows(cases):
    assert [str(path) for path, case in cases.items() if not (case.synthetic and case.description)] == []


def test_the_script_makes_the_files_that_are_there(tmp_path):
    shutil.copytree(FOLDER / "make", tmp_path / "cases/make")
    subprocess.run([sys.executable, "-m", "cases.make"], cwd=tmp_path, check=True, capture_output=True)
    made = tmp_path / "cases"
    assert {path.parent.name for path in made.glob("*/case.yaml")} == {
        path.parent.name for path in FOLDER.glob("*/case.yaml")
    }
    for path in made.glob("*/case.yaml"):
        assert path.read_text("utf-8") == (FOLDER / path.relative_to(made)).read_text("utf-8")
    for path in made.glob("*/*.npy"):
        new, old = (np.load(file).astype(float) for file in (path, FOLDER / path.relative_to(made)))
        assert np.abs(new - old).max() <= 0.01 * np.abs(old).max(), path.relative_to(made)
