format: 1
synthetic: true
description: >-
  Over two weeks a bearing's high-frequency level triples and it heats to 100 degrees, while velocity holds.
machine:
  id: fan-3
  kind: fan
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1490}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
measurements:
  - {point: DE, kind: trend, direction: horizontal, file: de-horizontal-trend.csv}
expect: {faults: [lubrication, overheating], component: DE, actions: [check_cooling]}
