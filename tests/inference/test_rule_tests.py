import pytest

from shaftwise.inference.rule_tests import run_rule_tests

RULE = """
- when:
    a: {fact: test_line, place: $p, size: ">= @clear * $row.size"}
    row: {table: limits, place: $p}
  unless: [{symptom: explained, component: $p}]
  then: {fault: wear, component: $p, confidence: $a.value}
  tests:
    - {facts: [{fact: test_line, place: a, size: 3, value: 0.8}], fires: true}
    - TEST
"""


@pytest.mark.parametrize(
    ("test", "failure"),
    [
        ("{change: {a: {size: 1.9}}, fires: false}", ""),
        ("{add: [{symptom: explained, component: a}], fires: false}", ""),
        ("{add: [{symptom: explained, component: b}], fires: true, gives: {confidence: 0.8, component: a}}", ""),
        ("{facts: [], fires: false}", ""),
        ("{change: {a: {size: 2}}, fires: false}", "it fires, but should not"),
        (
            "{change: {a: {size: 1.5}}, fires: true}",
            "a.size is 1.5, but must be >= 2 (>= @clear * $row.size): off by 0.5",
        ),
        ("{add: [{symptom: explained, component: a}], fires: true}", "ruled out by symptom"),
        ("{facts: [], fires: true}", "there is no test_line fact"),
        ("{fires: true, gives: {confidence: 0.7}}", "should give {'confidence': 0.7}, but gives {'confidence': 0.8}"),
        ("{change: {a: {value: null}}, fires: true}", "lack a value that its conclusion needs"),
        ("{change: {a: {sise: 1}}, fires: false}", "Did you mean 'size'?"),
        ("{change: {b: {size: 1}}, fires: false}", "unknown pattern 'b'"),
        ("{change: {a: {side: lefft}}, fires: false}", "Did you mean 'left'?"),
        ("{change: {a: {size: big}}, fires: false}", "`size` holds a number"),
        ("{change: {row: {size: 9}}, fires: false}", "cannot list or change the rows of a table"),
    ],
)
def test_outcomes(build, matcher, test, failure):
    first, second = run_rule_tests(build(RULE.replace("TEST", test)))
    assert not first.failure
    assert failure in second.failure
    assert bool(failure) == bool(second.failure)
