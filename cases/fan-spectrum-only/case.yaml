format: 1
synthetic: true
description: >-
  An unbalanced fan, known only by an analyser's spectra of 800 lines: no waveform and no phase.
machine:
  id: fan-12
  kind: fan
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1490}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
measurements:
  - {point: DE, direction: horizontal, kind: spectrum, file: de-horizontal-spectrum.csv, scaling: rms}
  - {point: DE, direction: vertical, kind: spectrum, file: de-vertical-spectrum.csv, scaling: rms}
  - {point: DE, direction: axial, kind: spectrum, file: de-axial-spectrum.csv, scaling: rms}
expect: {faults: [unbalance]}
