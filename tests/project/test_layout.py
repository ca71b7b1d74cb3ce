"""The import directions between the folders, and what is packaged."""

import ast
import doctest
import importlib
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
MAY_IMPORT = {
    "casefile": set(),
    "rotor": {"casefile"},
    "feature_extraction": {"casefile", "rotor"},
    "knowledge_base": {"casefile"},
    "inference": {"casefile", "knowledge_base"},
    "app": {"casefile", "rotor", "feature_extraction", "knowledge_base", "inference", "__version__"},
}
SOURCES = [path.relative_to(ROOT) for folder in MAY_IMPORT for path in sorted((ROOT / folder).rglob("*.py"))]


def module_name(source):
    return ".".join(("shaftwise", *source.with_suffix("").parts)).removesuffix(".__init__")


def imported(source):
    """What a file imports of the project: the folder of each relative import, and any absolute import whole."""
    for node in ast.walk(ast.parse((ROOT / source).read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            inside = [*source.parts[: -node.level], *filter(None, (node.module or "").split("."))]
            yield from inside[:1] or [alias.name for alias in node.names]
        elif isinstance(node, ast.Import | ast.ImportFrom):
            names = [node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]
            yield from (f"absolute {name}" for name in names if name.split(".")[0] in (*MAY_IMPORT, "shaftwise"))


def test_folders_import_only_downwards():
    strays = {
        (str(source), name)
        for source in SOURCES
        for name in imported(source)
        if name not in {source.parts[0], *MAY_IMPORT[source.parts[0]]}
    }
    assert strays == set()


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert set(listed) == {"shaftwise", *(module_name(source) for source in SOURCES if source.name == "__init__.py")}


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"numpy", "pydantic", "rich", "yaml"}),
        (
            ["diagnose", "cases/pump-sound"],
            {"scipy.signal", "scipy.optimize", "scipy.stats", "plotly", "h5py", "jinja2"},
        ),
    ],
)
def test_heavy_libraries_are_imported_on_use(command, arguments, unwanted):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", command, *arguments], capture_output=True, text=True, check=True, cwd=ROOT
    )
    assert {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()} & unwanted == set()


@pytest.mark.parametrize(
    "name", [module_name(source) for source in SOURCES if ">>>" in (ROOT / source).read_text(encoding="utf-8")]
)
def test_docstring_examples(name):
    outcome = doctest.testmod(importlib.import_module(name))
    assert outcome.attempted
    assert not outcome.failed
