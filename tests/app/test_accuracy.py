"""Real recordings: the scores that a change may not lose."""

import json
import subprocess
import sys


def score(shared, command, *options):
    scorer = [sys.executable, shared / "corpus" / "score.py", "--json", "--command", f"{command} diagnose --json"]
    return json.loads(subprocess.run([*scorer, *options], capture_output=True, text=True, check=True).stdout)


def test_the_whole_corpus(shared, command):
    table = score(shared, command)
    least = {
        "cwru-clear": 35,
        "mfpt": 14,
        "ims-history": 2,
        "femto": 7,
        "adi-unbalance": 19,
        "brito": 3,
        "phm09-spur": 4,
    }
    assert {group: min(count, table[group]["right"]) for group, count in least.items()} == least
    assert table["adi-bearing"]["right"] + table["adi-bearing"]["vague"] >= 8
    most = {"false_alarm": 1, "wrong": 7, "misplaced": 4, "extra": 10}
    assert {column: max(count, table["all"][column]) for column, count in most.items()} == most


def test_a_first_visit_without_baselines(shared, command):
    table = score(shared, command, "--cold", "--groups", "cwru-clear,mfpt")
    assert (table["mfpt"]["right"], table["all"]["false_alarm"]) == (14, 0)
    assert table["cwru-clear"]["right"] >= 34
