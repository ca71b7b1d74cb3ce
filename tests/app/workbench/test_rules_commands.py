import json
import os
import re
import shlex
import shutil
import tomllib

import pytest

from shaftwise.app.pipeline import knowledge
from shaftwise.casefile.errors import InputError


def test_the_tutorial(shaftwise, root, tmp_path):
    page = (root / "docs/rules.md").read_text("utf-8")
    pack, commands = (re.search(f"```{language}\n(.*?)```", page, re.DOTALL)[1] for language in ("yaml", "sh"))
    assert len(pack.splitlines()) < 30
    (tmp_path / "site").mkdir()
    (tmp_path / "site/rules.yaml").write_text(pack)
    for name in set(re.findall(r"cases/\S+", commands)):
        shutil.copytree(root / name, tmp_path / name)
    done = [shaftwise(*shlex.split(command)[1:]) for command in commands.splitlines()]
    assert [each.exit_code for each in done] == [0] * 5, [each.output for each in done]
    _, tested, report, explained, changed = (each.stdout for each in done)
    assert "4 of 4 tests passed" in tested
    assert "Deposits on the impeller" in report
    assert "Wash the impeller" in report
    assert "fan.kind is pump, but must be fan" in explained
    assert "off by" in explained
    assert "+ action wash_impeller at main: days" in changed
    assert "1 of 2 cases changed" in changed


def test_the_documented_package_adds_a_fact_that_a_pack_can_match(run, root, case, tmp_path):
    page = (root / "docs/rules.md").read_text("utf-8")
    module, project = (re.search(f"```{language}\n(.*?)```", page, re.DOTALL)[1] for language in ("python", "toml"))
    ((group, entries),) = tomllib.loads(project)["project"]["entry-points"].items()
    installed = tmp_path / "site_facts-1.dist-info"
    installed.mkdir()
    (installed / "METADATA").write_text("Name: site-facts\nVersion: 1\n")
    (installed / "entry_points.txt").write_text(f"[{group}]\nasymmetry = {entries['asymmetry']}\n")
    (tmp_path / "site_facts.py").write_text(module)
    rule = "{id: x, summary: X., when: {a: {fact: asymmetry}}, then: {warning: 'asymmetry {a.value:.0f}'}}"
    (tmp_path / "own.yaml").write_text(f"format: 1\nrules: [{rule}]")
    arguments = ("diagnose", case("a", 2), "--json", "--rules", "own.yaml")
    done = run(*arguments, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path)})
    assert done.returncode == 0, done.stderr
    assert "asymmetry 1" in json.loads(done.stdout)["warnings"]


def test_a_new_pack_works_and_is_never_overwritten(shaftwise, tmp_path):
    assert shaftwise("rules", "new", "mine").exit_code == 0
    assert "mine" not in shaftwise("rules", "lint", "--rules", "mine").stdout
    assert shaftwise("rules", "test", "--rules", "mine").stdout == "4 of 4 tests passed, in 2 rules\n"
    file = tmp_path / "mine/rules.yaml"
    file.write_text(file.read_text().replace("value: 1.5", "value: 2.5"))
    with pytest.raises(InputError, match="exists already"):
        shaftwise("rules", "new", "mine")
    done = shaftwise("rules", "test", "mine")
    assert done.exit_code == 1
    assert re.search(r"rules.yaml:\d+: rule site.worn-spider, test 1: it should fire.*off by 0.5", done.stdout)


def test_choosing_the_tests(shaftwise):
    assert shaftwise("rules", "test", "hum").stdout.startswith("0 of 0 tests")
    assert not shaftwise("rules", "test", "hum", "--all", "--only", "status.").stdout.startswith("0 ")
    with pytest.raises(InputError, match="no rule's id begins"):
        shaftwise("rules", "test", "--only", "nothing")


def test_list(shaftwise):
    listed = [json.loads(line) for line in shaftwise("rules", "list", "--json", "--rules", "hum").stdout.splitlines()]
    assert (
        len(listed)
        == len(knowledge().rules) + 4
        == len(shaftwise("rules", "list", "--rules", "hum").stdout.splitlines())
    )
    loud = next(rule for rule in listed if rule["id"] == "hum.loud")
    assert (loud["layer"], loud["summary"], loud["line"]) == ("symptom", "1x is loud.", 10)


def test_what_show_prints_is_a_pack_that_changes_nothing(shaftwise, tmp_path):
    kb = knowledge()
    names = [*(rule.id for rule in kb.rules[::10]), "confidence.finding", "unbalance", "balance", next(iter(kb.tables))]
    (tmp_path / "copy").mkdir()
    for name in dict.fromkeys(names):
        (tmp_path / f"copy/{name}.yaml").write_text(shaftwise("rules", "show", name).stdout, "utf-8")
    assert knowledge(["copy"]).version == kb.version


def test_show(shaftwise):
    assert "# @hum.loud = 1.5 mm/s: An example." in shaftwise("rules", "show", "hum.loud", "--rules", "hum").stdout
    assert "amplitude_1x" in shaftwise("rules", "show", "shaft_orders").stdout
    with pytest.raises(InputError, match="Did you mean 'unbalance'"):
        shaftwise("rules", "show", "unbalanse")


def test_coverage_lists_the_rules_that_never_fire(shaftwise, case):
    case("loud", 2)
    case("quiet", 1)
    lines = shaftwise("rules", "coverage", "cases", "--rules", "hum").stdout.splitlines()
    assert [line.split()[0] for line in lines if line.startswith("hum.")] == ["hum.doubt"]
    assert "rules fire in 2 cases" in lines[-1]


def test_diff_between_two_packs(shaftwise, case, tmp_path):
    case("loud", 2)
    case("quiet", 1)
    (tmp_path / "cases/broken.yaml").write_text("machine: [")
    (tmp_path / "deaf.yaml").write_text("format: 1\nthresholds: {hum.loud: {value: 9}}")
    done = shaftwise("rules", "diff", "cases", "--base", "hum", "--rules", "hum", "--rules", "deaf.yaml")
    assert "- fault hum at main: finding, incipient, confidence 0.80" in done.stdout
    assert "1 of 2 cases changed" in done.stdout
    assert (done.exit_code, "broken.yaml" in done.stderr) == (2, True)


def test_the_reference_covers_a_pack_and_spares_other_pages(shaftwise, tmp_path):
    shaftwise("rules", "reference", "pages", "--rules", "hum")
    assert "### hum.loud" in (tmp_path / "pages/rules.md").read_text("utf-8")
    assert "| `hum.loud` | 1.5 mm/s | An example. |" in (tmp_path / "pages/thresholds.md").read_text("utf-8")
    (tmp_path / "pages/rules.md").write_text("My notes")
    with pytest.raises(InputError, match="was not generated"):
        shaftwise("rules", "reference", "pages")
    assert (tmp_path / "pages/rules.md").read_text() == "My notes"


def test_schema(shaftwise):
    assert "rules" in json.loads(shaftwise("rules", "schema").stdout)["properties"]
