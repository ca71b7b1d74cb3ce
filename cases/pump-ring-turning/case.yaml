format: 1
synthetic: true
description: >-
  The drive end's outer ring turns in a worn seat: many harmonics, no defect lines, and a hot housing.
machine:
  id: pump-101
  kind: pump
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1480}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
  couplings: [{id: coupling, shaft: main}]
  impellers: [{id: impeller, shaft: main, vanes: 7}]
  motor: {poles: 4, line_hz: 50}
measurements:
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 2560, unit: mm/s, temperature_c: 88}
  - {point: DE, direction: vertical, file: de-vertical.npy, rate_hz: 2560, unit: mm/s}
  - {point: NDE, direction: horizontal, file: nde-horizontal.npy, rate_hz: 2560, unit: mm/s, temperature_c: 51}
expect: {faults: [bearing_creep], component: DE}
