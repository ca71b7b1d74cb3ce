format: 1
synthetic: true
description: >-
  Twice a pump's speed meets a mode at 50 Hz. The high 2x comes from that, and not from misalignment.
machine:
  id: pump-230
  kind: pump
  power_kw: 55
  support: rigid
  shafts: [{id: main, rpm: 1480}]
  bearings:
    - {id: DE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
    - {id: NDE, shaft: main, type: rolling, geometry: {elements: 9, element_mm: 14.3, pitch_mm: 70}}
  service: dirty
  couplings: [{id: coupling, shaft: main}]
measurements:
  - {point: DE, direction: horizontal, file: de-horizontal.npy, rate_hz: 2560, unit: mm/s}
  - {point: DE, direction: vertical, file: de-vertical.npy, rate_hz: 2560, unit: mm/s}
  - {point: DE, direction: horizontal, file: de-horizontal-bump.npy, rate_hz: 512, unit: g, kind: bump}
expect: {faults: [resonance], absent: [misalignment], actions: [detune], group: III}
