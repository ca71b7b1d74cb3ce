format: 1
synthetic: true
description: >-
  Six hours after fitting, an undersized housing pinches the outer ring, and each ball jolts through the pinch.
machine:
  id: pump-101
  kind: pump
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1480}]
  bearings:
    - {id: DE, shaft: main, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}, hours_in_service: 6}
    - {id: NDE, shaft: main, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
  couplings: [{id: coupling, shaft: main}]
  impellers: [{id: impeller, shaft: main, vanes: 7}]
  motor: {poles: 4, line_hz: 50}
measurements:
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 12800, unit: g}
expect: {faults: [tight_fit, bearing_outer_race], component: DE, actions: [remount_bearing]}
