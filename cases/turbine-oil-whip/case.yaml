format: 1
synthetic: true
description: >-
  From 5400 to 6300 rpm the line stays at the first critical and grows. At 0.38x, one capture without the critical
  would pass for whirl.
machine:
  id: turbine-2
  kind: steam_turbine
  power_kw: 2500
  support: rigid
  shafts: [{id: main, rpm: 6300}]
  bearings:
    - {id: B1, shaft: main, type: journal}
    - {id: B2, shaft: main, type: journal}
  rotor: {critical_rpm: [2400]}
measurements:
  - {point: B1, direction: horizontal, file: b1-horizontal.npy, rate_hz: 4096, unit: um, rpm: 5400, time: '2026-03-02T09:00:00'}
  - {point: B1, direction: vertical, file: b1-vertical.npy, rate_hz: 4096, unit: um, rpm: 5400, time: '2026-03-02T09:00:00'}
  - {point: B1, direction: horizontal, file: b1-horizontal-2.npy, rate_hz: 4096, unit: um, rpm: 6300, time: '2026-03-02T09:10:00'}
  - {point: B1, direction: vertical, file: b1-vertical-2.npy, rate_hz: 4096, unit: um, rpm: 6300, time: '2026-03-02T09:10:00'}
expect: {faults: [oil_whip], absent: [oil_whirl, external_vibration], status: danger}
