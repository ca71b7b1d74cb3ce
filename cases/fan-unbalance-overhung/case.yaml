format: 1
synthetic: true
description: >-
  One heavy spot on an overhung wheel. It levers the shaft about the nearer bearing, so the bearings are opposed, and
  it rocks both axially in phase.
machine:
  id: fan-12
  kind: fan
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1490}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
  rotor: {overhung: true}
measurements:
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: DE, direction: vertical, file: de-vertical.npy, rate_hz: 2560, unit: mm/s}
  - {point: DE, direction: axial, file: de-axial.npy, rate_hz: 2560, unit: mm/s}
  - {point: NDE, direction: horizontal, file: nde-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: NDE, direction: vertical, file: nde-vertical.npy, rate_hz: 2560, unit: mm/s}
  - {point: NDE, direction: axial, file: nde-axial.npy, rate_hz: 2560, unit: mm/s}
expect: {faults: [unbalance], component: main, actions: [balance]}
