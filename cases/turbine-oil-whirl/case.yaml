format: 1
synthetic: true
description: >-
  A lightly loaded journal whirls forwards at 0.43x, further than 1x moves it. The other bearing feels it too.
machine:
  id: turbine-2
  kind: steam_turbine
  power_kw: 2500
  support: rigid
  shafts: [{id: main, rpm: 3000}]
  bearings:
    - {id: B1, shaft: main, type: journal}
    - {id: B2, shaft: main, type: journal}
  rotor: {critical_rpm: [4400]}
measurements:
  - {point: B1, direction: horizontal, file: b1-horizontal.npy, rate_hz: 2048, unit: um}
  - {point: B1, direction: vertical, file: b1-vertical.npy, rate_hz: 2048, unit: um}
  - {point: B2, direction: horizontal, file: b2-horizontal.npy, rate_hz: 2048, unit: um}
  - {point: B2, direction: vertical, file: b2-vertical.npy, rate_hz: 2048, unit: um}
expect: {faults: [oil_whirl], absent: [oil_whip, rub, bearing_cage], component: B1}
