format: 1
synthetic: true
description: >-
  The crack's 2x opposes the 2x that the rotor always had, so the amplitude falls and every level stays low. Only the
  vectors show it.
machine:
  id: turbine-2
  kind: steam_turbine
  power_kw: 12000
  support: rigid
  shafts: [{id: main, rpm: 3000}]
  bearings:
    - {id: DE, shaft: main, type: journal}
    - {id: NDE, shaft: main, type: journal}
measurements:
  - {point: DE, kind: trend, direction: horizontal, file: de-horizontal-trend.csv}
  - {point: DE, kind: trend, direction: horizontal, file: de-horizontal-trend-2.csv}
expect: {faults: [shaft_crack], component: main, actions: [test_for_crack], status: danger}
