"""The manual's examples run, and its links lead somewhere."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", ROOT / "cases" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def examples(page):
    """Each command of the `console` blocks, with the lines shown under it."""
    steps = (step for block in blocks(page, "console") for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:])
    return [step.replace("\\\n", "").partition("\n")[::2] for step in steps]


def named(pages):
    return pytest.mark.parametrize("page", pages, ids=[str(page.relative_to(ROOT)) for page in pages])


@named([page for page in PAGES if examples(page)])
def test_commands_run_and_print_what_is_shown(page, command, tmp_path):
    shutil.copytree(ROOT / "cases", tmp_path / "cases")
    environment = os.environ | {"PATH": f"{Path(command).parent}{os.pathsep}{os.environ['PATH']}", "COLUMNS": "100"}
    for line, shown in examples(page):
        done = subprocess.run(line, shell=True, capture_output=True, text=True, cwd=tmp_path, env=environment)
        assert done.returncode in (0, 1), (line, done.stderr)
        assert "Traceback" not in done.stderr
        printed = " ".join((done.stdout + done.stderr).split())
        for piece in (piece for row in shown.splitlines() for piece in row.split("...")):
            assert " ".join(piece.split()) in printed, line


@named([ROOT / "README.md", ROOT / "docs" / "first-diagnosis.md"])
def test_the_example_in_python(page, monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    (example,) = blocks(page, "python")
    exec(example, {})
    assert "bearing_outer_race" in capsys.readouterr().out


def test_ci_runs_the_test_command_of_the_readme():
    (line,) = [line for block in blocks(ROOT / "README.md", "sh") for line in block.splitlines() if "pytest" in line]
    assert line in (ROOT / ".ci" / "run").read_text().splitlines()


@named(PAGES)
def test_links(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            titles = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles], anchor
