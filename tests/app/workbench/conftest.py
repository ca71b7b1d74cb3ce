import textwrap

import numpy as np
import pytest
from typer.testing import CliRunner

from shaftwise.app.cli import build

PACK = """
format: 1
thresholds:
  hum.loud: {value: 1.5, unit: mm/s, reason: An example.}
faults:
  hum: {title: Hum, family: example}
actions:
  hush: {title: Hush it, order: 5}
rules:
  - id: hum.loud
    summary: 1x is loud.
    when: {orders: {fact: shaft_orders, amplitude_1x: ">= @hum.loud"}}
    then: {symptom: humming, component: $orders.shaft, value: $orders.amplitude_1x}
  - id: hum.fault
    summary: A loud 1x is a hum.
    when: {loud: {symptom: humming, component: $c}}
    then: {fault: hum, component: $c, confidence: 0.8}
  - id: hum.doubt
    summary: Fans always hum a little.
    when: {fan: {fact: machine, id: fan}}
    then: {against: hum, confidence: 0.5}
  - id: hum.action
    summary: A hum is hushed.
    when: {found: {fact: finding, fault: hum}}
    then: {action: hush, fault: hum, component: $found.component, urgency: weeks}
"""


@pytest.fixture
def shaftwise(tmp_path, monkeypatch):
    """Runs a command in this process, in a folder that holds the rule pack `hum`. An InputError is raised."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "hum").mkdir()
    (tmp_path / "hum/rules.yaml").write_text(PACK)
    return lambda *arguments: CliRunner().invoke(build(), list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def case(tmp_path):
    """Writes a synthetic case whose velocity is a 1x of the given rms, and returns its relative path."""

    def case(name, mm_s, expect=None, machine="pump"):
        folder = tmp_path / "cases" / name
        folder.mkdir(parents=True)
        noise = np.random.default_rng(0).normal(0, 0.05, 16384)
        np.save(folder / "de.npy", mm_s * np.sqrt(2) * np.sin(2 * np.pi * 25 * np.arange(16384) / 4096) + noise)
        text = f"""
            format: 1
            synthetic: true
            machine: {{id: {machine}, kind: pump, power_kw: 500, shafts: [{{id: main, rpm: 1500}}]}}
            measurements: [{{point: DE, file: de.npy, rate_hz: 4096, unit: mm/s}}]
            {f"expect: {expect}" if expect else ""}
        """
        (folder / "case.yaml").write_text(textwrap.dedent(text))
        return f"cases/{name}"

    return case
