format: 1
synthetic: true
description: >-
  A tilted shell: 2x at that bearing alone, and its friction swells twice a turn.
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
  - {point: B1, direction: vertical, file: b1-vertical.npy, rate_hz: 10240, unit: g}
  - {point: B2, direction: vertical, file: b2-vertical.npy, rate_hz: 10240, unit: g}
expect: {faults: [journal_tilt], component: B1}
