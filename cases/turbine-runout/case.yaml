format: 1
synthetic: true
description: >-
  The probes read a high 1x, but read nearly the same at 300 rpm, where unbalance has no force.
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
  - {point: B1, direction: horizontal, file: b1-horizontal.npy, rate_hz: 512, unit: um, rpm: 300, time: '2026-03-02T07:00:00'}
  - {point: B1, direction: vertical, file: b1-vertical.npy, rate_hz: 512, unit: um, rpm: 300, time: '2026-03-02T07:00:00'}
  - {point: B1, direction: horizontal, file: b1-horizontal-2.npy, rate_hz: 2048, unit: um, time: '2026-03-02T09:00:00'}
  - {point: B1, direction: vertical, file: b1-vertical-2.npy, rate_hz: 2048, unit: um, time: '2026-03-02T09:00:00'}
expect: {faults: [runout], absent: [unbalance], actions: [check_runout]}
