# Balance grades, and when `shaftwise balance` doubts a job.
format: 1
thresholds:
  balancing.least_trial_effect:
    value: 0.25
    reason: >-
      Repeated runs scatter by about 5 % of the reading. With a change under a quarter of it, the coefficient, and so
      the correction, is off by a fifth or more.
  balancing.least_independence:
    value: 0.2
    reason: >-
      A plane that adds under a fifth of its effect to what the others can do multiplies an error in the readings
      by more than five in its mass.
  balancing.futile_residual:
    value: 0.7
    reason: Keeping 0.7 of the amplitude keeps half the energy, which hardly repays a stop.

tables:
  balance_grades:
    summary: The usual balance grade G in mm/s. The first row that fits the machine counts; rolls go by `roll_types`.
    references: [ISO 21940-11 (second-hand), "Tubular rolls monograph, table 5.2"]
    rows:
      - {kind: crusher, grade: 16, rotors: crushers}
      - {kind: hammer_mill, grade: 16, rotors: crushers}
      - {kind: fan, grade: 6.3, rotors: fans}
      - {kind: pump, grade: 6.3, rotors: pumps}
      - {kind: slurry_pump, grade: 6.3, rotors: pumps}
      - {kind: gearbox, grade: 6.3, rotors: gears}
      - {kind: centrifuge, grade: 6.3, rotors: centrifuges}
      # A shaft height of 80 mm divides small motors from large; that frame starts at about 0.55 kW.
      - {kind: motor, grade: 2.5, above_rpm: 950, from_kw: 0.55, rotors: larger motors above 950 rpm}
      - {kind: motor, grade: 6.3, rotors: small or slow motors}
      - {kind: generator, grade: 2.5, above_rpm: 950, rotors: generators above 950 rpm}
      - {kind: generator, grade: 6.3, rotors: slow generators}
      - {kind: gas_turbine, grade: 2.5, rotors: turbines}
      - {kind: steam_turbine, grade: 2.5, rotors: turbines}
      - {kind: turbine, grade: 2.5, rotors: turbines}
      - {kind: compressor, grade: 2.5, rotors: compressors}
      - {kind: grinder, grade: 1, rotors: grinder drives}
      - {kind: paper_machine_roll, grade: 2.5, fast_grade: 1, rotors: most paper-machine rolls}
