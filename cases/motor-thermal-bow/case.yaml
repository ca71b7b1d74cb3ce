format: 1
synthetic: true
description: >-
  Smooth when cold; as the motor warms, its 1x vector grows and turns, and settles with the temperature.
machine:
  id: motor-7
  kind: motor
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 2980}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
measurements:
  - {point: DE, kind: trend, direction: horizontal, file: de-horizontal-trend.csv}
  - {point: DE, kind: trend, direction: horizontal, file: de-horizontal-trend-2.csv}
expect: {faults: [bent_shaft], component: main, actions: [find_thermal_bow]}
