format: 1
synthetic: true
description: >-
  A simulated rotor below its critical meets a seal once a turn. Half a second from two probes shows harmonics and a
  flattened waveform, and no fractions.
machine:
  id: turbine-2
  kind: steam_turbine
  power_kw: 2500
  support: rigid
  shafts: [{id: main, rpm: 1200.0}]
  bearings:
    - {id: B1, shaft: main, type: journal}
    - {id: B2, shaft: main, type: journal}
measurements:
  - {point: B1, direction: horizontal, file: b1-horizontal-baseline.npy, rate_hz: 2048, unit: um, time: '2026-01-12T09:00:00', baseline: true}
  - {point: B1, direction: vertical, file: b1-vertical-baseline.npy, rate_hz: 2048, unit: um, time: '2026-01-12T09:00:00', baseline: true}
  - {point: B1, direction: horizontal, file: b1-horizontal.npy, rate_hz: 2048, unit: um, time: '2026-03-02T09:00:00'}
  - {point: B1, direction: vertical, file: b1-vertical.npy, rate_hz: 2048, unit: um, time: '2026-03-02T09:00:00'}
expect: {faults: [rub], absent: [oil_whirl, looseness, misalignment]}
