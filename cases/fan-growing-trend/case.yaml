format: 1
synthetic: true
description: >-
  Velocity has grown for a month and doubles every 25 days. A table names no cause, but it gives the time left.
machine:
  id: fan-4
  kind: fan
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1490}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
measurements:
  - {point: DE, kind: trend, direction: horizontal, file: de-horizontal-trend.csv}
expect: {faults: [], actions: [plan_repair], status: alert}
