format: 1
synthetic: true
description: >-
  The last record is like that of pump-shaft-crack, but it has looked so for three weeks: misalignment.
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
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 1280, unit: mm/s, time: '2026-01-05T06:00:00'}
  - {point: DE, direction: horizontal, file: de-horizontal-2.npy, rate_hz: 1280, unit: mm/s, time: '2026-01-15T06:00:00'}
  - {point: DE, direction: horizontal, file: de-horizontal-3.npy, rate_hz: 1280, unit: mm/s, time: '2026-01-25T06:00:00'}
  - {point: DE, direction: horizontal, file: de-horizontal-4.npy, rate_hz: 1280, unit: mm/s, time: '2026-01-25T18:00:00'}
  - {point: DE, direction: horizontal, file: de-horizontal-5.npy, rate_hz: 1280, unit: mm/s, time: '2026-01-26T06:00:00'}
  - {point: DE, direction: horizontal, file: de-horizontal-6.npy, rate_hz: 1280, unit: mm/s, time: '2026-01-26T18:00:00'}
  - {point: DE, direction: horizontal, file: de-horizontal-7.npy, rate_hz: 1280, unit: mm/s, time: '2026-01-27T06:00:00'}
expect: {faults: [misalignment], actions: [align]}
