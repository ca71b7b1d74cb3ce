format: 1
synthetic: true
description: >-
  A simulated rotor above twice its critical bounces off a seal every other turn: exactly 0.5x, unlike whirl.
machine:
  id: turbine-2
  kind: steam_turbine
  power_kw: 2500
  support: rigid
  shafts: [{id: main, rpm: 3000.0}]
  bearings:
    - {id: B1, shaft: main, type: journal}
    - {id: B2, shaft: main, type: journal}
measurements:
  - {point: B1, direction: horizontal, file: b1-horizontal-baseline.npy, rate_hz: 2048, unit: um, time: '2026-01-12T09:00:00', baseline: true}
  - {point: B1, direction: vertical, file: b1-vertical-baseline.npy, rate_hz: 2048, unit: um, time: '2026-01-12T09:00:00', baseline: true}
  - {point: B1, direction: horizontal, file: b1-horizontal.npy, rate_hz: 2048, unit: um, time: '2026-03-02T09:00:00'}
  - {point: B1, direction: vertical, file: b1-vertical.npy, rate_hz: 2048, unit: um, time: '2026-03-02T09:00:00'}
expect: {faults: [rub], absent: [oil_whirl, looseness, misalignment]}
