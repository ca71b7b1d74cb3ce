format: 1
synthetic: true
description: >-
  Coupling halves bolted off centre push the two bearings apart once a turn. It looks like unbalance.
machine:
  id: pump-101
  kind: pump
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1480}]
  bearings:
    - {id: motor, shaft: main, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: pump, shaft: main, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
  couplings: [{id: coupling, shaft: main, between: [motor, pump]}]
  impellers: [{id: impeller, shaft: main, vanes: 7}]
  motor: {poles: 4, line_hz: 50}
measurements:
  - {point: motor, direction: horizontal, file: motor-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: motor, direction: axial, file: motor-axial.npy, rate_hz: 2560, unit: mm/s}
  - {point: pump, direction: horizontal, file: pump-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: pump, direction: axial, file: pump-axial.npy, rate_hz: 2560, unit: mm/s}
expect: {faults: [coupling_eccentricity], absent: [unbalance], component: coupling}
