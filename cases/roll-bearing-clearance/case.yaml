format: 1
synthetic: true
description: >-
  The front journal swings in a worn clearance: horizontally at 33.6 Hz, at either speed and at that end only.
machine:
  id: press-roll-2
  kind: paper_machine_roll
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 440}]
  bearings:
    - {id: front, shaft: main}
    - {id: back, shaft: main}
measurements:
  - {point: front, direction: horizontal, file: front-horizontal.npy, rate_hz: 1024, unit: mm/s, rpm: 375, time: '2026-03-01T09:00:00'}
  - {point: front, direction: vertical, file: front-vertical.npy, rate_hz: 1024, unit: mm/s, rpm: 375, time: '2026-03-01T09:00:00'}
  - {point: back, direction: horizontal, file: back-horizontal.npy, rate_hz: 1024, unit: mm/s, rpm: 375, time: '2026-03-01T09:00:00'}
  - {point: front, direction: horizontal, file: front-horizontal-2.npy, rate_hz: 1024, unit: mm/s, rpm: 440, time: '2026-03-02T09:00:00'}
  - {point: front, direction: vertical, file: front-vertical-2.npy, rate_hz: 1024, unit: mm/s, rpm: 440, time: '2026-03-02T09:00:00'}
  - {point: back, direction: horizontal, file: back-horizontal-2.npy, rate_hz: 1024, unit: mm/s, rpm: 440, time: '2026-03-02T09:00:00'}
expect: {faults: [bearing_clearance], absent: [external_vibration], component: front}
