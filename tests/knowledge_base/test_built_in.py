"""The built-in knowledge base is held to what `rules lint` and `rules test` ask of any pack."""

import json

import jsonschema
import pytest

from shaftwise.app.pipeline import knowledge
from shaftwise.app.workbench.lint import lint
from shaftwise.app.workbench.reference import reference_pages
from shaftwise.casefile.yamlio import read_document
from shaftwise.inference.rule_tests import run_rule_tests
from shaftwise.knowledge_base.json_schema import rule_file_schema
from shaftwise.knowledge_base.packs import BUILT_IN


def test_it_lints_clean():
    assert [str(problem) for problem in lint([])[1]] == []


@pytest.mark.parametrize("matcher", [None, "plain"])
def test_every_rule_passes_its_tests(matcher):
    kb = knowledge()
    outcomes = run_rule_tests(kb, matcher=matcher)
    assert [str(outcome) for outcome in outcomes if outcome.failure] == []
    assert len(outcomes) >= len(kb.rules) > 0


def test_the_reference_is_current(run, root, tmp_path):
    """In a process of its own, since other tests register fact types."""
    done = run("rules", "reference", tmp_path)
    assert done.returncode == 0, done.stderr
    stale = [
        name
        for name in reference_pages(knowledge())
        if (tmp_path / name).read_text("utf-8") != (root / "docs/reference" / name).read_text("utf-8")
    ]
    assert not stale, "Run: shaftwise rules reference docs/reference"


def test_the_published_schema_is_current(root):
    published = json.loads((root / "docs/schemas/rules.schema.json").read_text("utf-8"))
    assert published == rule_file_schema(), "Run: shaftwise rules schema > docs/schemas/rules.schema.json"


def test_the_schema_takes_our_files_and_refuses_a_misshapen_rule(root):
    validator = jsonschema.Draft202012Validator(rule_file_schema())
    for file in [*BUILT_IN.rglob("*.yaml"), *(root / "tests/stored_formats/rule_pack").rglob("*.y*ml")]:
        validator.validate(read_document(file).data)
    rule = {"id": "a", "summary": "A.", "then": {"warning": "w"}}
    assert validator.is_valid({"format": 1, "rules": [rule]})
    for wrong in ({"then": {"fault": "rub"}}, {"when": {"a": {"value": 1}}}, {"unless": [3]}, {"thne": 1}):
        assert not validator.is_valid({"format": 1, "rules": [rule | wrong]})
