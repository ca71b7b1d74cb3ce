format: 1
id: frozen-job
note: Synthetic, and frozen. Every later version must read it.
citation: none
via: none
angle_convention: phase lag, masses with rotation
angles: {phase: lag, masses: with_rotation}
mass_unit: g
vibration_unit: um
planes:
  - {name: front, radius_mm: 200, holes: 8, first_hole_deg: 15}
  - {name: back, radius_mm: 250, holes_deg: [0, 100, 180, 270]}
points: [DE, NDE, DE]
speeds_rpm: [1500, 1500, 3000]
initial: [[45, 0], [30, 90], [45, 0]]
runout: [[5, 0], [0, 0], [5, 0]]
trial_masses: [[10, 0], [10, 0]]
trial_runs:
  - [[65, 0], [30, 90], [65, 0]]
  - [[65, 0], [36.0555, 56.31], [65, 0]]
trial_left_on: true
method: weighted_least_squares
weights: [1, 1, 2]
leave_out: []
tolerance:
  rotor_mass_kg: 1000
  speed_rpm: 15000
  grade: G2.5
  rotor_class: 3b
  stand: {speed_rpm: 600, natural_rpm: 200, support_mass_kg: 125}
balancing_machine: {site_limit: 2.5, unit: mm/s, k0: 0.9, k1: 1.3, k2: 1, speed_rpm: 3000}
published_corrections: [[20, 180], [15, 90]]
check: {anything: [1, 2]}
