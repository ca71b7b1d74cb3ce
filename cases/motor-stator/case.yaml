format: 1
synthetic: true
description: >-
  Shorted turns in a two-pole motor. Eight seconds are enough to set 100 Hz apart from 2x, at 98.9 Hz.
machine:
  id: motor-5
  kind: motor
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 2970}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
  motor: {poles: 2, line_hz: 50}
measurements:
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 2560, unit: mm/s}
expect: {faults: [stator_fault], absent: [misalignment], actions: [electrical_test]}
