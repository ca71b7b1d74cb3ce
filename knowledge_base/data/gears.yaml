# Gears. Sound boxes have sidebands and show every shaft in their envelope, so change counts for most.
format: 1
faults:
  gear_tooth: {title: Damaged gear tooth, family: gear, summary: "A tooth is chipped, cracked, pitted or broken."}
  gear_wear: {title: Gear wear, family: gear, summary: The flanks of all teeth have lost their profile.}
  gear_eccentricity: {title: Eccentric gear, family: gear, summary: A gear runs off its pitch circle.}

actions:
  inspect_gears:
    title: Inspect the gears
    summary: Look at every tooth, check backlash, runout and contact pattern, and have the oil tested for metal.
    order: 42

thresholds:
  gear.change:
    value: 2.5
    reason: >-
      8 dB, the larger step between zone limits. The sum of many sidebands averages out the scatter of single lines,
      and moves by well under two times between sound runs.
  gear.change_alone:
    value: 4
    reason: One or two lines follow load and the resonances of the casing, so they must move by 12 dB to count.
  gear.sidebands:
    value: 6
    reason: One impact a turn spreads over many sidebands, while runout gives only the first pair of each harmonic.
  gear.least_ratio:
    value: 0.1
    reason: Sidebands 20 dB under their mesh are a modulation that the pitch errors of a good gear also give.
  gear.residual_kurtosis:
    value: 6
    reason: >-
      The residual of an even gear is near Gaussian, with kurtosis 3, and its few hundred independent points scatter
      that up to about 5. One damaged tooth in it gives well above.

rules:
  - id: gear.sidebands.grown
    summary: The wide sidebands of a mesh have grown against the reference.
    when:
      change: {fact: gear_change, channel: $c, gear: $gear, shaft: $shaft, far_ratio: "$growth and >= @gear.change"}
      mesh:
        {fact: gear_mesh, channel: $c, gear: $gear, shaft: $shaft, sidebands: ">= @gear.sidebands",
         far_ratio: ">= @gear.least_ratio"}
    unless:  # the sidebands have only changed places with the shaft's other orders
      - {fact: gear_change, channel: $c, gear: $gear, shaft: $shaft, residual_ratio: "< @orders.unchanged"}
    then: {symptom: gear_sidebands, component: $gear, channel: $c, value: $growth}
    references: [General practice]
    tests:
      - {facts: [{fact: gear_change, far_ratio: 4}, {fact: gear_mesh, sidebands: 20, far_ratio: 0.8}], fires: true}
      - {change: {change: {far_ratio: 1.8}}, fires: false}
      - {change: {mesh: {sidebands: 3}}, fires: false}

  - id: gear.tooth.sidebands
    summary: Wide sidebands have grown most around this mesh, as from one impact a turn.
    when:
      grown: {symptom: gear_sidebands, component: $gear, value: $growth}
    unless:
      - {symptom: gear_sidebands, value: "> $growth"}
    then: {fault: gear_tooth, component: $gear, confidence: "min(0.9, 0.45 + 0.15 * $growth / @gear.change)", basis: sidebands}
    lookalikes: [a changed load, a loose gear, an inner race defect on the same shaft]
    references: [General practice]
    tests:
      - {facts: [{symptom: gear_sidebands, component: stage1, value: 4}], fires: true, gives: {component: stage1}}
      - {add: [{symptom: gear_sidebands, component: stage2, value: 9}], fires: true, gives: {component: stage2}}
      - {facts: [{symptom: carpet_risen, component: stage1, value: 4}], fires: false}

  - id: gear.tooth.residual
    summary: The average over a shaft's turns has one sharp event, where the other teeth leave none.
    when:
      average:
        {fact: synchronous_average, channel: $c, shaft: $shaft, kurtosis: "$k and >= @gear.residual_kurtosis",
         over_noise_db: ">= @orders.line_db"}
      mesh: {fact: gear_mesh, channel: $c, shaft: $shaft, sidebands: ">= @gear.sidebands", far_ratio: $ratio}
    unless:
      - {fact: gear_mesh, channel: $c, shaft: $shaft, far_ratio: "> $ratio"}
      - {fact: gear_change, channel: $c, shaft: $shaft, residual_ratio: "< @orders.unchanged"}
      - {symptom: gear_sidebands, component: "!= $mesh.gear"}
    then: {fault: gear_tooth, component: $mesh.gear, confidence: 0.6, basis: average}
    lookalikes: [a key or coupling that knocks once a turn]
    references: ["Tubular rolls monograph, 4", General practice]
    tests:
      - facts:
          - {fact: synchronous_average, kurtosis: 11, over_noise_db: 20}
          - {fact: gear_mesh, gear: stage1, sidebands: 15, far_ratio: 0.4}
        fires: true
      - {change: {average: {kurtosis: 4.5}}, fires: false}
      - {add: [{fact: gear_change, residual_ratio: 1.1}], fires: false}

  - id: gear.tooth.impacts
    summary: A sharp impact comes with each turn of a geared shaft, and no bearing family goes with it.
    when:
      orders:
        {fact: envelope_orders, whitened: false, channel: $c, shaft: $shaft, harmonics: ">= 7", score_db: $score,
         kurtosis: ">= 2 * @bearing.impacts"}
      mesh: {fact: gear_mesh, channel: $c, shaft: $shaft, far_ratio: $ratio}
    unless:
      - {fact: envelope_orders, whitened: false, score_db: "> $score"}
      - {fact: gear_mesh, channel: $c, shaft: $shaft, far_ratio: "> $ratio"}
      - {fact: envelope_change, channel: $c, source: impacts, before: "> $orders.kurtosis / 2.5"}
      - {symptom: defect_family}
      - {symptom: unknown_family}
      - {symptom: gear_sidebands, component: "!= $mesh.gear"}
    then: {fault: gear_tooth, component: $mesh.gear, confidence: 0.55, basis: impacts}
    lookalikes: [an inner race defect, a loose gear]
    references: [General practice]
    tests:
      - facts: [{fact: envelope_orders, harmonics: 10, score_db: 120, kurtosis: 12}, {fact: gear_mesh, gear: stage1, far_ratio: 0.3}]
        fires: true
      - {change: {orders: {kurtosis: 4}}, fires: false}
      - {add: [{symptom: defect_family}], fires: false}

  - id: gear.tooth.rahmonic
    summary: The cepstrum has a strong rahmonic at the period of this gear's shaft.
    when:
      guess: {fact: hypothesis, fault: gear_tooth, component: $gear}
      mesh: {fact: gear_mesh, gear: $gear, channel: $c, shaft: $shaft}
      peak: {fact: rahmonic, channel: $c, shaft: $shaft, prominence_db: ">= 2 * @orders.line_db"}
    unless:
      - {fact: gear_change, channel: $c, shaft: $shaft, rahmonic_ratio: "< @orders.unchanged"}
    then: {fault: gear_tooth, component: $gear, confidence: 0.3, basis: cepstrum}
    lookalikes: [the pitch errors of a sound gear]
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts:
          - {fact: hypothesis, fault: gear_tooth, component: stage1, confidence: 0.6}
          - {fact: gear_mesh, gear: stage1}
          - {fact: rahmonic, prominence_db: 23}
        fires: true
      - {change: {peak: {prominence_db: 12}}, fires: false}

  - id: gear.wear.overtones
    summary: The harmonics of the mesh have grown without its sidebands, as when all teeth have lost their profile.
    when:
      change: {fact: gear_change, gear: $gear, channel: $c, overtone_ratio: ">= @gear.change"}
      mesh: {fact: gear_mesh, gear: $gear, channel: $c, shaft: $change.shaft, prominence_db: ">= 2 * @orders.line_db", overtone_ratio: ">= 0.3"}
    unless:
      - {symptom: gear_sidebands}
      - {fact: gear_change, gear: $gear, overtone_ratio: "< @orders.unchanged"}
    then: {fault: gear_wear, component: $gear, confidence: "min(0.7, 0.55 * $change.overtone_ratio / @gear.change)", basis: overtones}
    lookalikes: [a changed load, misaligned gears]
    references: [General practice]
    tests:
      - {facts: [{fact: gear_change, overtone_ratio: 4}, {fact: gear_mesh, prominence_db: 40, overtone_ratio: 1}], fires: true}
      - {add: [{fact: gear_change, channel: other, overtone_ratio: 0.9}], fires: false}

  - id: gear.eccentricity.grown
    summary: The first sidebands of the mesh have grown, and the further ones have not.
    when:
      change: {fact: gear_change, gear: $gear, channel: $c, near_ratio: ">= @gear.change_alone * max(1, $change.value)"}
      mesh:
        {fact: gear_mesh, gear: $gear, channel: $c, shaft: $change.shaft, sidebands: ">= 2",
         near_ratio: ">= max(2 * @gear.least_ratio, $mesh.far_ratio)"}
    unless:
      - {symptom: gear_sidebands}
    then: {fault: gear_eccentricity, component: $gear, confidence: 0.6, basis: sidebands}
    lookalikes: [a bent shaft, a load that varies once a turn]
    references: [General practice]
    tests:
      - facts: [{fact: gear_change, near_ratio: 6, value: 1}, {fact: gear_mesh, sidebands: 4, near_ratio: 0.5, far_ratio: 0.05}]
        fires: true
      - {change: {change: {near_ratio: 2}}, fires: false}

  - id: gear.first
    summary: A damaged gear loads its shafts with each turn, so their orders say little until it is mended.
    when:
      gear: {fact: hypothesis, family: gear, confidence: ">= @confidence.finding"}
      shaft: {fact: shaft, geared: true}
    then:
      - {against: misalignment, component: $shaft.drive, confidence: 0.7, basis: gear}
      - {cause: $gear.fault, component: $gear.component, of: unbalance, at: $shaft.shaft}
    references: [General practice]
    tests:
      - facts:
          - {fact: hypothesis, fault: gear_tooth, family: gear, component: stage1, confidence: 0.7}
          - {fact: shaft, shaft: input, geared: true, drive: input}
        fires: true
      - {change: {shaft: {geared: false}}, fires: false}

  - id: gear.severity.tooth
    summary: A damaged tooth can break off, and take its neighbours with it.
    when:
      found: {fact: finding, fault: gear_tooth}
    then: {severity: moderate, fault: gear_tooth, component: $found.component}
    references: [General practice]
    tests:
      - {facts: [{fact: finding, fault: gear_tooth, component: stage1, confidence: 0.7}], fires: true}
      - {change: {found: {fault: gear_wear}}, fires: false}

  - id: gear.severity.grown
    summary: The sidebands have grown by more than two zones' widths.
    when:
      found: {fact: finding, fault: gear_tooth, component: $gear}
      grown: {symptom: gear_sidebands, component: $gear, value: ">= @gear.change * @gear.change"}
    then: {severity: severe, fault: gear_tooth, component: $gear}
    references: [General practice]
    tests:
      - facts: [{fact: finding, fault: gear_tooth, component: stage1, confidence: 0.9}, {symptom: gear_sidebands, component: stage1, value: 9}]
        fires: true
      - {change: {grown: {value: 4}}, fires: false}

  - id: gear.action
    summary: Only a look at the teeth tells how long a gear will last.
    when:
      found: {fact: finding, family: gear, severity: $severity}
      row: {table: urgency_by_severity, severity: $severity}
    then: {action: inspect_gears, fault: $found.fault, component: $found.component, urgency: $row.urgency}
    references: [General practice]
    tests:
      - {facts: [{fact: finding, fault: gear_wear, family: gear, confidence: 0.6, severity: moderate}], fires: true}
      - {change: {found: {family: rotor}}, fires: false}

  - id: gear.gap.baseline
    summary: The harmonics and first sidebands of a sound mesh may have any size.
    when:
      mesh: {fact: gear_mesh}
    unless:
      - {fact: gear_change}
    then:
      not_assessed: wear and eccentricity of the gears
      reason: They show only as a change of the mesh's harmonics and sidebands.
      remedy: Add a baseline taken at the same speed and load.
    references: [General practice]
    tests:
      - {facts: [{fact: gear_mesh}], fires: true}
      - {add: [{fact: gear_change}], fires: false}
