format: 1
synthetic: true
description: >-
  A fan runs at 24.6 Hz on a pedestal that rings horizontally at 25.2 Hz. That puts it in sensitivity class E, so the
  advice is to detune or damp it before it is balanced again.
machine:
  id: fan-12
  kind: fan
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1480}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
  rotor: {mass_kg: 140}
measurements:
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: DE, direction: vertical, file: de-vertical.npy, rate_hz: 2560, unit: mm/s}
  - {point: DE, direction: horizontal, file: de-horizontal-bump.npy, rate_hz: 512, unit: g, kind: bump}
expect: {faults: [resonance, unbalance], actions: [detune, add_damping], group: III, status: alert}
