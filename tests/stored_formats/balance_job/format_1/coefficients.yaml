# Influence coefficients. A trim job names this file in `coefficients`.
format: 1
angles: {phase: lag, masses: with_rotation}
mass_unit: g
vibration_unit: um
planes:
- {name: front, radius_mm: 200.0, holes: 8, first_hole_deg: 15.0}
- name: back
  radius_mm: 250.0
  holes_deg: [0.0, 100.0, 180.0, 270.0]
points: [DE, NDE, DE]
speeds_rpm: [1500.0, 1500.0, 3000.0]
influence:
- - [2.0, 0.0]
  - [0.0, 0.0]
- - [0.0, 0.0]
  - [1.9999957568481226, 3.7123e-05]
- - [2.0, 0.0]
  - [0.0, 0.0]
