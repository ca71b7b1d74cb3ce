format: 1
synthetic: true
description: >-
  A bump test of a standing fan shows modes at 38 Hz (Q 20) and 96 Hz (Q 25), well above its speed.
machine:
  id: fan-7
  kind: fan
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 980}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
measurements:
  - {point: DE, direction: horizontal, file: de-horizontal-bump.npy, rate_hz: 512, unit: g, kind: bump}
expect: {faults: [], group: III, status: undetermined}
