format: 1
synthetic: true
description: >-
  A worn shell: the film breaks once a turn, harder every other time. Many harmonics, and half orders.
machine:
  id: turbine-2
  kind: steam_turbine
  power_kw: 2500
  support: rigid
  shafts: [{id: main, rpm: 3000}]
  bearings:
    - {id: B1, shaft: main, type: journal}
    - {id: B2, shaft: main, type: journal}
measurements:
  - {point: B1, direction: vertical, file: b1-vertical-baseline.npy, rate_hz: 10240, unit: g, time: '2026-01-12T09:00:00', baseline: true}
  - {point: B1, direction: vertical, file: b1-vertical.npy, rate_hz: 10240, unit: g, time: '2026-03-02T09:00:00'}
expect: {faults: [journal_wear], component: B1}
