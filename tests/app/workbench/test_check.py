from xml.etree import ElementTree

import pytest

from shaftwise.casefile.errors import InputError


@pytest.mark.parametrize(
    ("mm_s", "expect", "status", "shown"),
    [
        (2, "{faults: [hum], component: main, actions: [hush], absent: [looseness], group: II}", 0, ["1 agree"]),
        (0.5, "{faults: []}", 0, ["no fault"]),
        (2, "{faults: []}", 1, ["found hum at main, which is not expected", "hum.loud: 1x is loud.", "1x 2"]),
        (2, "{absent: [hum]}", 1, ["which should be absent", "weight 0.80"]),
        (1, "{faults: [hum]}", 1, ["expected hum", "there is no symptom humming", "must be >= 1.5", "off by 0."]),
        (2, "{faults: [looseness]}", 1, ["expected looseness", "found hum at main"]),
        (2, "{faults: [hum], component: DE}", 1, ["expected hum at DE, found it at main"]),
        (1, "{component: main, absent: [looseness]}", 1, ["expected a fault at main, found none"]),
        (1, "{actions: [hush]}", 1, ["expected the action hush", "hum.action"]),
        (1, "{group: III}", 1, ["expected group III, found II", "susceptibility group II"]),
        (2, "{status: danger}", 1, ["expected the status danger"]),
        (2, "{absent: [humm]}", 2, ["no fault 'humm'. Did you mean 'hum'?"]),
    ],
)
def test_each_kind_of_expectation(shaftwise, case, mm_s, expect, status, shown):
    done = shaftwise("check", case("a", mm_s, expect), "--rules", "hum")
    assert [text for text in shown if text not in done.output] == [], done.output
    assert done.exit_code == status


def test_a_further_finding_disagrees_only_if_strict(shaftwise, case, tmp_path):
    (tmp_path / "hum/more.yaml").write_text(
        "format: 1\nrules: [{id: x, summary: X., then: {fault: looseness, confidence: 1}}]"
    )
    path = case("a", 2, "{faults: [hum]}")
    assert [shaftwise("check", path, "--rules", "hum", *flag).exit_code for flag in ([], ["--strict"])] == [0, 1]


def test_a_folder_with_junit_xml(shaftwise, case, tmp_path):
    case("good", 2, "{faults: [hum]}")
    case("deep/<bad>\x1b", 1, "{faults: [hum]}")
    case("silent", 1)
    (tmp_path / "cases/broken.yaml").write_text("machine: [")
    (tmp_path / "cases/job.yaml").write_text("format: 1\ninitial: []")
    done = shaftwise("check", "cases", "--rules", "hum", "--junit", "out/junit.xml")
    assert done.exit_code == 2
    assert "4 cases: 1 agree, 1 disagree, 1 unreadable, 1 skipped" in done.stdout
    assert "broken.yaml" in done.stderr
    assert "\x1b" not in done.output
    suite = ElementTree.parse(tmp_path / "out/junit.xml").find("testsuite")
    assert [suite.get(count) for count in ("tests", "failures", "errors", "skipped")] == ["4", "1", "1", "1"]
    assert "off by" in suite.find("testcase/failure").text


def test_checking_nothing_is_an_error(shaftwise, case):
    with pytest.raises(InputError, match="no case file"):
        shaftwise("check", "hum")
    with pytest.raises(InputError, match="no case states what to expect"):
        shaftwise("check", case("silent", 1))
