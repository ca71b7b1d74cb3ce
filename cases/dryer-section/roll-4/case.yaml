format: 1
synthetic: true
description: >-
  One of six like fabric rolls. It is sound.
machine:
  id: roll-4
  kind: paper_machine_roll
  zone_limits_mm_s: [1.8, 4.5, 7.1]
  shafts: [{id: roll, rpm: 513}]
  bearings:
    - {id: front, shaft: roll}
    - {id: back, shaft: roll}
  roll: {type: dryer_fabric, diameter_mm: 620, wall_mm: 18, shell_length_mm: 7300, span_mm: 8000, mass_kg: 2500, fabric_width_mm: 7000, wrap_deg: 120, load_angle_deg: 40, web_speed_m_min: 1000}
  fleet: dryer-section
measurements:
  - {point: front, direction: horizontal, file: front-horizontal.npy, rate_hz: 2560, unit: mm/s}
like_machines: [../roll-1, ../roll-2, ../roll-3, ../roll-5, ../roll-6]
expect: {faults: [], status: ok}
