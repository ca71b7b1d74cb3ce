format: 1
synthetic: true
description: >-
  Since the baseline bump test, a roll's first mode has fallen by 9 % and its damping has doubled.
machine:
  id: roll-17
  kind: paper_machine_roll
  zone_limits_mm_s: [1.8, 4.5, 7.1]
  shafts: [{id: roll, rpm: 513}]
  bearings:
    - {id: front, shaft: roll}
    - {id: back, shaft: roll}
  roll: {type: dryer_fabric, diameter_mm: 620, wall_mm: 18, shell_length_mm: 7300, span_mm: 8000, mass_kg: 2500, fabric_width_mm: 7000, wrap_deg: 120, load_angle_deg: 40, web_speed_m_min: 1000}
measurements:
  - {point: front, direction: horizontal, file: front-horizontal-bump-baseline.npy, rate_hz: 512, unit: g, kind: bump, time: '2026-01-12T09:00:00', baseline: true}
  - {point: front, direction: horizontal, file: front-horizontal-bump.npy, rate_hz: 512, unit: g, kind: bump, time: '2026-03-02T09:00:00'}
expect: {faults: [loose_fit], component: roll, actions: [refit], status: alert}
