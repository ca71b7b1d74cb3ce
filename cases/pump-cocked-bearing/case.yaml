format: 1
synthetic: true
description: >-
  A day after a repair, the drive end's inner ring wobbles on the shaft: axial 1x and harmonics, there only.
machine:
  id: pump-101
  kind: pump
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1480}]
  bearings:
    - {id: DE, shaft: main, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}, hours_in_service: 24}
    - {id: NDE, shaft: main, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
  couplings: [{id: coupling, shaft: main}]
  impellers: [{id: impeller, shaft: main, vanes: 7}]
  motor: {poles: 4, line_hz: 50}
measurements:
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: DE, direction: axial, file: de-axial.npy, rate_hz: 2560, unit: mm/s}
  - {point: NDE, direction: horizontal, file: nde-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: NDE, direction: axial, file: nde-axial.npy, rate_hz: 2560, unit: mm/s}
expect: {faults: [cocked_bearing], component: DE, actions: [remount_bearing]}
