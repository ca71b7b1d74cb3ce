format: 1
synthetic: true
description: >-
  A bow at mid-span tilts the two bearings opposite ways once a turn: axial 1x, opposed between the ends.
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
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: DE, direction: axial, file: de-axial.npy, rate_hz: 2560, unit: mm/s}
  - {point: NDE, direction: horizontal, file: nde-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: NDE, direction: axial, file: nde-axial.npy, rate_hz: 2560, unit: mm/s}
expect: {faults: [bent_shaft], absent: [misalignment], actions: [check_runout]}
