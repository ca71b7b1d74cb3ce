format: 1
synthetic: true
description: >-
  An idler turns on a fixed axle, so a spall in its outer race moves through the load zone. BPFO has the 1x sidebands
  that would otherwise point to the inner race.
machine:
  id: idler-7
  kind: idler
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 850}]
  bearings: [{id: left, shaft: main, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}, rotating_ring: outer}]
measurements:
  - {point: left, direction: vertical, file: left-vertical.npy, rate_hz: 12800, unit: g}
expect: {faults: [bearing_outer_race], component: left}
