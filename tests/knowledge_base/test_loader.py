import os

import pytest

from shaftwise.casefile.errors import InputError
from shaftwise.inference.engine import infer
from shaftwise.inference.rule_tests import run_rule_tests
from shaftwise.knowledge_base import packs
from shaftwise.knowledge_base.loader import load_knowledge_base


def refusal(*folders):
    with pytest.raises(InputError) as caught:
        load_knowledge_base(folders)
    return str(caught.value)


def test_the_built_in_knowledge_base_is_loaded_once():
    kb = load_knowledge_base()
    assert kb is load_knowledge_base(())
    assert (kb.thresholds["confidence.finding"], kb.thresholds["confidence.suspicion"]) == (0.5, 0.25)
    assert "finding" in kb.fact_types_used


def test_later_packs_add_override_and_disable(pack):
    built_in = load_knowledge_base()
    gone, replaced = built_in.rules[-1].id, built_in.rules[-2].id
    first = pack(f"""
        thresholds: {{confidence.finding: {{value: 0.7}}}}
        tables: {{site: {{rows: [{{word: hello}}]}}}}
        disable: [{gone}]
        rules: [{{id: {replaced}, summary: New., when: {{row: {{table: site}}}}, then: {{warning: "{{row.word}}"}}}}]
    """)
    second = pack("tables: {site: {rows: [{word: goodbye}]}}", "second/deep/tables.yml").parent
    kb = load_knowledge_base([first, second])
    assert kb.thresholds["confidence.finding"] == 0.7
    assert {rule.id for rule in kb.rules} == {rule.id for rule in built_in.rules} - {gone}
    assert "goodbye" in infer(kb, []).warnings
    assert built_in.thresholds["confidence.finding"] == 0.5


def test_the_version_follows_the_content_alone(pack):
    one = load_knowledge_base([pack("thresholds: {a: {value: 1}, b: {value: 2}}", "one/a.yaml")])
    same = load_knowledge_base([pack("# a comment\nthresholds: {b: {value: 2.0}, a: {value: 1}}", "same/b.yaml")])
    other = load_knowledge_base([pack("thresholds: {a: {value: 1}, b: {value: 3}}", "other/a.yaml")])
    assert one.version == same.version != other.version
    assert one.version.startswith("kb1-")


@pytest.mark.parametrize(
    ("when", "then", "message"),
    [
        ("{fact: symtom}", None, ":6: rule x: unknown fact type 'symtom'. Did you mean 'symptom'?"),
        ("{symptom: s, componnt: a}", None, "unknown symptom field 'componnt'. Did you mean 'component'?"),
        ("{table: nothing}", None, "unknown table 'nothing'"),
        ("{value: 1}", None, "does not say what it is about"),
        ("{symptom: s, value: '> $v'}", None, "unbound variable $v"),
        ("{symptom: s, value: '> $b.value'}", None, "unknown pattern 'b'"),
        ("{symptom: s, value: '> @confidence.findng'}", None, "Did you mean 'confidence.finding'?"),
        ("{symptom: s, value: '=> 2'}", None, "cannot read '=> 2'"),
        ("{symptom: s, value: '> 2 or < 1'}", None, "Give a list"),
        ("{symptom: s, value: '> (2'}", None, "expected ')' but found nothing"),
        ("{symptom: s, value: '> limit'}", None, "`value` holds a number, but 'limit' is text"),
        ("{symptom: s, value: '> 2 * limit'}", None, "`*` needs numbers"),
        ("{symptom: s, value: '> exec(1)'}", None, "unknown function 'exec'"),
        ("{symptom: s, value: '> $a.__class__'}", None, "unknown symptom field '__class__'"),
        ("{symptom: s, value: '> 9 ** 9'}", None, "expected a value"),
        ("{symptom: s, value: '> 1e999'}", None, "too large"),
        ("{symptom: s, value: .nan}", None, "not a finite number"),
        ("{symptom: s, value: []}", None, "a list must hold"),
        (f"{{symptom: s, value: '> {'(' * 30}1{')' * 30}'}}", None, "nests deeper than 20"),
        (f"{{symptom: s, value: '> {'1 + ' * 200}1'}}", None, "longer than 400"),
        (
            None,
            "{fault: unbalanse, confidence: 0.5}",
            ":7: rule x: unknown fault 'unbalanse'. Did you mean 'unbalance'",
        ),
        (None, "{fault: unbalance}", "lacks `confidence`"),
        (None, "{fault: unbalance, confidence: 80}", "out of range"),
        (None, "{action: balance, urgency: now, notes: x}", "Did you mean 'note'?"),
        (None, "{status: bad}", "unknown status 'bad'"),
        (None, "{fact: finding, fault: unbalance, confidence: 1}", "no rule can derive a finding"),
        (None, "{hello: 1}", "this is not a conclusion"),
        (None, "{warning: '{a.value:999999999f}'}", "cannot fill in"),
        (None, "{warning: '{a.value:.999999f}'}", "cannot fill in"),
        (None, "{warning: '{a.value.__class__.__mro__}'}", "cannot fill in"),
        (None, "{symptom: s}", "a loop: "),
        ("{fact: finding}", "{fault: unbalance, confidence: 1}", "`fault` is settled after `differential`"),
    ],
)
def test_a_defective_rule_is_refused_with_its_line(pack, when, then, message):
    rule = (
        f"  - id: x\n    summary: X.\n    when:\n      a: {when or '{symptom: s}'}\n    then: {then or '{warning: w}'}"
    )
    assert message in refusal(pack(f"rules:\n{rule}"))


def test_a_loop_through_negation_is_refused(pack):
    message = refusal(
        pack("""
        rules:
          - {id: a, summary: A., unless: [{symptom: hen}], then: {symptom: egg}}
          - {id: b, summary: B., when: {s: {symptom: egg}}, then: {symptom: hen}}
        """)
    )
    assert all(part in message for part in ("a loop through negation", "rule a", "rule b", "symptom egg"))


def test_a_rule_moves_to_the_layer_in_which_its_facts_are_known(pack):
    rules = """
        rules:
          - {id: a, summary: A., when: {f: {fact: finding}}, then: {symptom: late}}
          - {id: b, summary: B., when: {f: {fact: finding, severity: severe}}, then: {symptom: later}}
          - {id: c, summary: C., when: {s: {symptom: late}}, then: {symptom: as_late}}
    """
    kb = load_knowledge_base([pack(rules)])
    assert [kb.rule(name).layer for name in "abc"] == ["severity", "action", "severity"]
    assert "not known before `severity`" in refusal(pack(rules.replace("id: c,", "id: c, layer: symptom,")))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rulez: []", "rules.yaml:2: rulez: there is no such field. Did you mean 'rules'?"),
        ("thresholds:\n  a: {value: high}", "rules.yaml:3: thresholds.a.value: expected a number"),
        ("faults: {a: {title: A}\n", "not valid YAML"),
        ("faults: !!python/object/apply:os.getcwd []", "is not allowed"),
        ("tables: {a: {rows: [{b: [1]}]}}", "table a: a list is not a finite number"),
        ("disable: [no.such.rule]", "there is no rule 'no.such.rule' to disable"),
        (
            "rules:\n" + "  - {id: a, summary: A., then: {warning: w}}\n" * 2,
            "rules.yaml:4: duplicate id 'a' in `rules`",
        ),
        ("rules: [{id: a, summary: A., then: {warning: w}, unless: [3]}]", "this is not a pattern"),
    ],
)
def test_a_defective_file_is_refused(pack, text, message):
    assert message in refusal(pack(text))


def test_a_newer_format_is_refused(tmp_path):
    (tmp_path / "rules.yaml").write_text("format: 2\nnovelty: 1\n")
    assert "format 2 is newer" in refusal(tmp_path)


def test_a_missing_or_empty_pack_is_refused(tmp_path):
    assert "no such rule pack" in refusal(tmp_path / "nothing")
    assert "holds no .yaml file" in refusal(tmp_path)


@pytest.mark.parametrize("target", ["outside/rules.yaml", "outside", "pack"])
def test_a_pack_cannot_reach_outside_its_folder(pack, tmp_path, target):
    folder = pack("")
    pack("", "outside/rules.yaml")
    (folder / "link.yaml").symlink_to(tmp_path / target)
    assert "may not hold symbolic links" in refusal(folder)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_not_opened(tmp_path):
    os.mkfifo(tmp_path / "rules.yaml")
    assert "a pipe or a device" in refusal(tmp_path)


def test_a_pack_has_a_bounded_size(pack, monkeypatch):
    folder = pack(f"tables: {{a: {{rows: [&r {{b: {'x' * 1900}}}{', *r' * 4000}]}}, c: {{rows: [*r{', *r' * 4000}]}}}}")
    assert "with aliases written out, the pack is larger" in refusal(folder)
    monkeypatch.setattr(packs, "MAX_FILES", 1)
    assert "at most 1 files" in refusal(pack("", "pack/more.yaml"))


def test_a_stored_pack_of_format_1_opens_whole(root):
    folder = root / "tests/stored_formats/rule_pack/format_1"
    kb = load_knowledge_base([folder])
    own = [rule for rule in kb.rules if rule.id.startswith("stored.")]
    assert len(own) == 7
    assert {conclusion.kind for rule in own for conclusion in rule.then} == {
        *("symptom", "fact", "fault", "against", "cause", "severity"),
        *("action", "forbid", "status", "not_assessed", "warning"),
    }
    assert [outcome.failure for outcome in run_rule_tests(kb, own)] == [""] * 11
    assert (kb.thresholds["stored.loud"], kb.threshold_entries["stored.loud"].unit) == (4.5, "mm/s")
    assert kb.tables["stored_grades"][1] == {"above": 9, "severity": "severe", "urgency": "stored_tomorrow"}
    assert (kb.faults["stored_rattle"].family, kb.actions["stored_fasten"].order) == ("stored", 31)
    assert kb.urgencies["stored_tomorrow"].within_days == 1
