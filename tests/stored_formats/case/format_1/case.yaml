# Frozen: later versions must open this as it is. Add a folder for a new format; never edit this one.
format: 1
description: Every field of the machine's parts and of a measurement, with a few made-up numbers.
synthetic: true
machine:
  id: pump-101
  kind: pump
  power_kw: 55
  support: rigid
  pump_category: II
  zone_limits_mm_s: [2, 4, 8]
  fleet: cooling pumps
  shafts: [{id: main, rpm: 1500}, {id: out}, {id: fan}]
  bearings:
    - {id: DE, shaft: main, geometry: {elements: 9, element_mm: 7.94, pitch_mm: 39.04, contact_deg: 0}}
    - {id: NDE, shaft: main, orders: {bpfo: 3.05, bpfi: 4.95, bsf: 1.99, ftf: 0.38}, hours_in_service: 900}
    - {id: OUT, shaft: out, type: rolling, designation: 6205, rotating_ring: outer}
    - {id: SLEEVE, shaft: fan, type: journal}
  couplings: [{id: coupling, shaft: main, between: [DE, NDE]}]
  gears: [{id: stage1, driver: main, driver_teeth: 32, driven: out, driven_teeth: 96}]
  belts: [{id: belt, driver: out, driver_mm: 200, driven: fan, driven_mm: 100, length_mm: 1500}]
  impellers: [{id: impeller, shaft: main, vanes: 7}]
  felts: [{id: felt, shaft: out, length_m: 20, roll_diameter_mm: 500}]
  motor: {poles: 4, line_hz: 50, shaft: main}
  service: dirty
  rotor:
    mass_kg: 80
    critical_rpm: [2730]
    damping_ratio: 0.04
    overhung: true
    speed_range_rpm: [900, 1600]
    acceleration_rpm_s: 50
    overhaul_interval_days: 700
    susceptibility_group: II
    balance_grade: 2.5
    rotor_class: 2b
    unbalance_layout: two_planes
    flexible_parts: true
    single_speed: true
    flexibility_test: {centre: [12, 40], ends: [10, 35]}
    trials: [{point: DE, unbalance_g_mm: 500, before_um: [20, 10], after_um: [35, 60], permissible_um: 80}]
  roll:
    type: dryer_fabric
    diameter_mm: 500
    wall_mm: 15
    shell_length_mm: 5000
    span_mm: 5600
    mass_kg: 1200
    cover_kg: 90
    modulus_gpa: 205
    density_kg_m3: 7800
    shell_strength_mpa: 420
    support_stiffness_kn_mm: 400
    tension_kn_m: 4
    fabric_width_mm: 4800
    wrap_deg: 120
    load_angle_deg: 30
    torque_kn_m: 1.5
    web_speed_m_min: 800
    proposed_web_speed_m_min: 950
    unbalance_g_mm: 9000
    runout_um: 60
    journal:
      strength_mpa: 700
      steel: alloy
      roughness_um: 0.8
      hardening: rolled
      fillets: [{diameter_mm: 100, shoulder_mm: 120, radius_mm: 5, distance_mm: 60}]
    press_fits:
      - {id: head, diameter_mm: 470, length_mm: 150, bore_mm: 130, outer_mm: 500, interference_um: 300, distance_mm: 380}
    bearing: {dynamic_rating_kn: 420, temperature_c: 70, rotating_ring: inner}
measurements:
  - {point: DE, direction: horizontal, data: [1, -1, 2, -2], rate_hz: 1000, unit: g, scale: 0.5, baseline: true}
  - point: DE
    direction: horizontal
    file: wave.csv
    channel: CH1
    unit: g
    sensitivity_mv: 100
    axis_unit: ms
    decimal: comma
    encoding: utf-8
    rpm: 1478
    time: &now 2026-03-01T08:00:00+01:00
    load: 80
    temperature_c: 61
  - {point: DE, kind: tacho, file: wave.csv, channel: 1, rate_hz: 1000, pulses_per_rev: 10, time: *now}
  - point: NDE
    kind: spectrum
    data: [[0, 0], [1, 3], [2, 0.5]]
    axis_unit: orders
    unit: mm/s
    scaling: rms
    window: flat_top
    envelope: false
    sheet: null
    time: *now
  - point: OUT
    kind: trend
    data: [[01/02/2026, 2.5], [02/02/2026, 3]]
    date_order: dmy
    metric: velocity_rms
    unit: mm/s
  - {point: SLEEVE, kind: runup, data: {speed_rpm: [500, 1000, 1500], 1x (um pp): [10, 60, 30], phase: [5, 90, 170]}}
  - {point: NDE, kind: bump, direction: axial, data: [0, 1, -0.5], rate_hz: 500, unit: uncalibrated, quantity: velocity}
like_machines: [twin.json]
expect: {faults: [unbalance], absent: [misalignment], component: main, actions: [balance], group: II, status: alert}
