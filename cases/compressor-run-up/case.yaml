format: 1
synthetic: true
description: >-
  A run-up through criticals at 1850 rpm (Q 14.3) and 4400 rpm (Q 8.3), seen by a shaft probe with runout.
machine:
  id: compressor-3
  kind: compressor
  power_kw: 900
  support: rigid
  shafts: [{id: main, rpm: 5800}]
  bearings:
    - {id: DE, shaft: main, type: journal}
    - {id: NDE, shaft: main, type: journal}
  rotor: {mass_kg: 420}
measurements:
  - {point: DE, direction: radial, kind: runup, file: de-radial-runup.csv, unit: um, scaling: peak}
expect: {faults: [], group: II, status: undetermined}
