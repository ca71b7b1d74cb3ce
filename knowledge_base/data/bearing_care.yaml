# Rolling bearings: lubrication, how far damage has gone, what to do, and what could not be told.
format: 1
faults:
  lubrication: {title: Poor lubrication, family: lubrication, summary: "The oil film is too thin, or the lubricant is dirty."}

actions:
  lubricate:
    title: Lubricate the bearing
    summary: >-
      Add the specified lubricant a little at a time while watching the high-frequency level, and have a sample tested.
      If the level does not fall and stay down, the bearing is damaged.
    order: 20
  watch_bearing:
    title: Watch the bearing
    summary: Measure it weekly until it is replaced, and replace it sooner if its high-frequency level doubles.
    order: 12

thresholds:
  bearing.level_critical:
    value: 16
    reason: 24 dB over the baseline. Growth is exponential by then, and each further doubling takes less time than the last.
  bearing.runaway_days:
    value: 1
    unit: days
    reason: At this pace the level is over a hundred times higher by the end of the week that a severe fault is given.

rules:
  - id: lubrication.carpet
    summary: The carpet of the high band has risen with no defect family and no impacts.
    when:
      risen: {symptom: carpet_risen, component: $b, channel: $c, value: "$rise and >= 1.25 * @bearing.level_rise"}
      smooth: {fact: impulsiveness, channel: $c, kurtosis: "< @envelope.impulsive"}
    unless:
      - {symptom: defect_family}
      - {symptom: unknown_family}
      - {symptom: gear_sidebands}
      - {symptom: heavy_1x}
    then: {fault: lubrication, component: $b, confidence: 0.35, basis: carpet}
    lookalikes: [early wear spread over the raceway, extra load from misalignment, cavitation, another sensor mounting]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {symptom: carpet_risen, component: DE, channel: DE radial, value: 3}
          - {fact: impulsiveness, channel: DE radial, kurtosis: 0.2}
        fires: true
      - {change: {smooth: {kurtosis: 4}}, fires: false}
      - {add: [{symptom: defect_family}], fires: false}

  - id: lubrication.carpet-alone
    summary: The carpet has risen far, in every direction, while the low frequencies have not changed.
    when:
      guess: {fact: hypothesis, fault: lubrication, component: $b}
      change:
        {fact: level_change, point: $b, floor_ratio: ">= @bearing.level_high", high_ratio: ">= 0.7 * @bearing.level_high",
         velocity_ratio: "< @bearing.level_rise"}
      signal: {fact: signal_quality, channel: $change.channel, revolutions: ">= 2 * @quality.revolutions"}
    unless:
      - {fact: hypothesis, family: bearing}
      - {fact: level_change, point: $b, floor_ratio: "< 0.7 * @bearing.level_high"}
    then: {fault: lubrication, component: $b, confidence: 0.65, basis: carpet}
    lookalikes: [early wear spread over the raceway]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {fact: hypothesis, fault: lubrication, component: DE, confidence: 0.35}
          - {fact: level_change, point: DE, floor_ratio: 5, high_ratio: 5, velocity_ratio: 1.1}
          - {fact: signal_quality, revolutions: 50}
        fires: true
      - {add: [{fact: level_change, point: DE, floor_ratio: 1.8}], fires: false}
      - {change: {signal: {revolutions: 12}}, fires: false, note: too short to rule out a defect family}
      - {change: {change: {velocity_ratio: 3}}, fires: false}

  - id: lubrication.against.damage
    summary: A damaged bearing raises the carpet by itself.
    when:
      damage: {fact: hypothesis, family: bearing, component: $b, confidence: ">= @confidence.finding"}
    then: {against: lubrication, component: $b, confidence: 0.5}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: hypothesis, fault: bearing_damage, family: bearing, component: DE, confidence: 0.6}], fires: true}
      - {change: {damage: {confidence: 0.3}}, fires: false}

  - id: lubrication.action
    summary: A dry bearing is soon a damaged one, and grease costs little; measuring after it tells the two apart.
    when:
      found: {fact: finding, fault: lubrication, component: $b}
    then:
      - {action: lubricate, fault: lubrication, component: $b, urgency: days}
      - {action: measure_again, fault: lubrication, urgency: days, note: Measure an hour after lubricating and again a day later.}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: finding, fault: lubrication, component: DE, confidence: 0.6}], fires: true}
      - {change: {found: {fault: bearing_damage}}, fires: false}

  - id: lubrication.or-wear
    summary: A moderate rise of the carpet may be a dry film, wear or more load.
    when:
      doubt: {fact: suspicion, fault: lubrication, component: $b}
    then:
      not_assessed: "poor lubrication against early wear at {b}"
      reason: Both raise the high-frequency carpet without a defect family.
      remedy: Lubricate and measure again; a level that falls and stays down was lubrication.
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: suspicion, fault: lubrication, component: DE, confidence: 0.35}], fires: true}
      - {change: {doubt: {fault: unbalance}}, fires: false}

  - id: lubrication.gap.baseline
    summary: The carpet of a sound bearing depends on its size, speed and mounting, so only its rise can be judged.
    when:
      bearing: {fact: bearing, type: rolling, bearing: $b}
      signal: {fact: signal_quality, point: $b, demodulated: true}
    unless:
      - {fact: level_change}
      - {fact: finding}
    then:
      not_assessed: the lubrication of the rolling bearings
      reason: It shows only as a rise of the high-frequency level.
      remedy: Keep this capture as a baseline if the machine is known to be sound.
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: bearing, bearing: DE}, {fact: signal_quality, point: DE, demodulated: true}], fires: true}
      - {add: [{fact: level_change}], fires: false}

  - id: bearing.severity.family
    summary: Four or more harmonics, well clear of the floor, come from a defect with sharp edges.
    when:
      found: {fact: finding, family: bearing, component: $b}
      family:
        {fact: envelope_family, bearing: $b, explained_by: null, harmonics: ">= 4", score_db: ">= @bearing.pure_db",
         kurtosis: ">= @envelope.impulsive"}
    then: {severity: moderate, fault: $found.fault, component: $b}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {fact: finding, fault: bearing_outer_race, family: bearing, component: DE, confidence: 0.9}
          - {fact: envelope_family, bearing: DE, harmonics: 5, score_db: 70, kurtosis: 3}
        fires: true
      - {change: {family: {harmonics: 3}}, fires: false}

  - id: bearing.severity.spectrum
    summary: Defect lines reach the plain spectrum only once the damage has grown.
    when:
      found: {fact: finding, family: bearing, component: $b}
      family: {fact: envelope_family, bearing: $b, domain: spectrum, explained_by: null, harmonics: ">= 3"}
    then: {severity: moderate, fault: $found.fault, component: $b}
    references: [General practice]
    tests:
      - facts:
          - {fact: finding, fault: bearing_outer_race, family: bearing, component: DE, confidence: 0.6}
          - {fact: envelope_family, bearing: DE, domain: spectrum, harmonics: 4}
        fires: true
      - {change: {family: {domain: envelope}}, fires: false}

  - id: bearing.severity.risen
    summary: The high band has more than doubled.
    when:
      found: {fact: finding, family: [bearing, lubrication], component: $b}
      change: {fact: level_change, point: $b, high_ratio: ">= @bearing.level_rise"}
    then: {severity: moderate, fault: $found.fault, component: $b}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts:
          - {fact: finding, fault: bearing_damage, family: bearing, component: DE, confidence: 0.6}
          - {fact: level_change, point: DE, high_ratio: 2.5}
        fires: true
      - {change: {change: {high_ratio: 1.3}}, fires: false}

  - id: bearing.severity.risen-far
    summary: The high band has risen more than fourfold.
    when:
      found: {fact: finding, family: bearing, component: $b}
      change: {fact: level_change, point: $b, high_ratio: ">= @bearing.level_high"}
    then: {severity: severe, fault: $found.fault, component: $b}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts:
          - {fact: finding, fault: bearing_damage, family: bearing, component: DE, confidence: 0.6}
          - {fact: level_change, point: DE, high_ratio: 7}
        fires: true
      - {change: {change: {high_ratio: 3}}, fires: false}

  - id: bearing.severity.breakdown
    summary: The high band has risen manyfold and the damage now shakes the machine at low frequencies too.
    when:
      found: {fact: finding, family: bearing, component: $b}
      change: {fact: level_change, point: $b, high_ratio: ">= @bearing.level_critical", velocity_ratio: ">= @bearing.level_high"}
    then: {severity: critical, fault: $found.fault, component: $b}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {fact: finding, fault: bearing_damage, family: bearing, component: DE, confidence: 0.6}
          - {fact: level_change, point: DE, high_ratio: 22, velocity_ratio: 10}
        fires: true
      - {change: {change: {velocity_ratio: 2}}, fires: false}

  - id: bearing.severity.runaway
    summary: The damage is far gone, and the velocity at the bearing now doubles within a day.
    when:
      found: {fact: finding, family: bearing, component: $b}
      change: {fact: level_change, point: $b, high_ratio: ">= @bearing.level_high", velocity_ratio: ">= @bearing.level_rise"}
      velocity: {fact: trend, point: $b, metric: velocity_rms, shape: growing, doubling_days: "<= @bearing.runaway_days"}
    then: {severity: critical, fault: $found.fault, component: $b}
    references: ["Tubular rolls monograph, 3.4 and 4"]
    tests:
      - facts:
          - {fact: finding, fault: bearing_outer_race, family: bearing, component: DE, confidence: 0.9}
          - {fact: level_change, point: DE, high_ratio: 7, velocity_ratio: 2.6}
          - {fact: trend, point: DE, metric: velocity_rms, shape: growing, doubling_days: 0.3}
        fires: true
      - {change: {velocity: {doubling_days: 4}}, fires: false}

  - id: bearing.severity.zone
    summary: The bearing is in zone C or D, and no other fault accounts for that.
    when:
      found: {fact: finding, family: bearing, component: $b}
      zone: {fact: zone, point: $b, zone: $zone}
      row: {table: severity_by_zone, zone: $zone, severity: [severe, critical]}
    unless:
      - {fact: finding, family: "!= bearing"}
    then: {severity: $row.severity, fault: $found.fault, component: $b}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts:
          - {fact: finding, fault: bearing_damage, family: bearing, component: DE, confidence: 0.6}
          - {fact: zone, point: DE, zone: D}
        fires: true
        gives: {severity: critical}
      - {add: [{fact: finding, fault: unbalance, family: rotor, confidence: 0.8}], fires: false}

  - id: bearing.severity.both-races
    summary: Damage spreads from the outer race over the elements to the inner race; once both races show, failure is near.
    when:
      outer: {fact: finding, fault: bearing_outer_race, component: $b}
      inner: {fact: finding, fault: bearing_inner_race, component: $b}
    then:
      - {severity: critical, fault: bearing_outer_race, component: $b}
      - {severity: critical, fault: bearing_inner_race, component: $b}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {fact: finding, fault: bearing_outer_race, component: DE, confidence: 0.9}
          - {fact: finding, fault: bearing_inner_race, component: DE, confidence: 0.7}
        fires: true
      - {change: {inner: {component: NDE}}, fires: false}

  - id: bearing.action.replace
    summary: A damaged bearing does not heal.
    when:
      found: {fact: finding, family: bearing, component: $b, severity: $severity}
      row: {table: urgency_by_severity, severity: $severity}
    then: {action: replace_bearing, fault: $found.fault, component: $b, urgency: $row.urgency}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts: [{fact: finding, fault: bearing_cage, family: bearing, component: DE, confidence: 0.6, severity: severe}]
        fires: true
        gives: {urgency: days}
      - {change: {found: {family: rotor}}, fires: false}

  - id: bearing.action.watch
    summary: Until the bearing is replaced, its growth tells how much time is left.
    when:
      found: {fact: finding, family: bearing, severity: [incipient, moderate]}
    then: {action: watch_bearing, fault: $found.fault, component: $found.component, urgency: days}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: finding, fault: bearing_cage, family: bearing, confidence: 0.6, severity: incipient}], fires: true}
      - {change: {found: {severity: critical}}, fires: false}

  - id: bearing.gap.geometry
    summary: Without geometry a family cannot be matched to a part.
    when:
      bearing: {fact: bearing, type: rolling, geometry_known: false, designation: null, measured: true}
      signal: {fact: signal_quality, point: $bearing.bearing, defect: null}
    then:
      not_assessed: faint defects of bearings whose geometry is not given
      reason: Without their rates only clear damage is found, and the part may stay unknown.
      remedy: Give `geometry`, `orders` or `designation` for each rolling bearing.
    references: [General practice]
    tests:
      - {facts: [{fact: bearing, bearing: DE, measured: true}, {fact: signal_quality, point: DE}], fires: true}
      - {change: {bearing: {geometry_known: true}}, fires: false}

  - id: bearing.gap.designation
    summary: A designation outside the catalogue gives no geometry.
    when:
      bearing: {fact: bearing, type: rolling, geometry_known: false, designation: "!= null"}
    then:
      warning: >-
        Bearing {bearing.bearing}: {bearing.designation} is not in the catalogue, so it was judged without geometry. Give
        its `geometry` or `orders` from the maker's data.
    references: [General practice]
    tests:
      - {facts: [{fact: bearing, bearing: DE, designation: "6319"}], fires: true}
      - {change: {bearing: {geometry_known: true}}, fires: false}

  - id: bearing.gap.band
    summary: Early damage shows only in the envelope of the high band.
    when:
      bearing: {fact: bearing, type: rolling, bearing: $b}
      signal: {fact: signal_quality, point: $b, defect: null, demodulated: false}
    unless:
      - {fact: signal_quality, point: $b, demodulated: true}
    then:
      not_assessed: "early damage of bearing {b}"
      reason: No envelope could be had; that takes a waveform with a band well above the defect rates.
      remedy: Record an acceleration waveform at 10 kHz or more, or export the analyser's envelope spectrum.
    references: ["Tubular rolls monograph, 4"]
    tests:
      - {facts: [{fact: bearing, bearing: DE}, {fact: signal_quality, point: DE}], fires: true}
      - {change: {signal: {demodulated: true}}, fires: false}

  - id: bearing.gap.twins
    summary: Bearings of one type on one shaft have the same rates, so only their own sensors tell them apart.
    when:
      found: {fact: finding, family: bearing, component: $b}
      family: {fact: envelope_family, bearing: $b, share: 1, explained_by: null, unwatched_twins: ">= 1"}
    then:
      not_assessed: "whether the damage is in {b} or in a bearing like it"
      reason: Another bearing has the same defect rates, and no sensor.
      remedy: Measure at each of them; the damaged one is the louder in the high band.
    references: [General practice]
    tests:
      - facts:
          - {fact: finding, fault: bearing_inner_race, family: bearing, component: DE, confidence: 0.9}
          - {fact: envelope_family, bearing: DE, unwatched_twins: 1}
        fires: true
      - {change: {family: {unwatched_twins: 0}}, fires: false}

  - id: bearing.gap.hidden
    summary: Impacts at a defect rate that coincides with a shaft order or the mains cannot be attributed.
    when:
      family:
        {fact: envelope_family, source: $source, bearing: $b, burst: false, explained_by: $other,
         score_db: ">= @bearing.clear_db", steady_kurtosis: ">= @envelope.impulsive"}
      part: {table: defect_sources, source: $source}
    unless:
      - {fact: finding}
      - {fact: machine, geared: true}
    then:
      not_assessed: "{part.title} of bearing {b}"
      reason: The envelope has lines at its rate, but they cannot be told from {other}.
      remedy: Record for four times as long, with a tacho, or at another speed.
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {fact: envelope_family, source: bpfo, bearing: DE, score_db: 40, steady_kurtosis: 3, explained_by: 3x of the main shaft}
        fires: true
      - {change: {family: {explained_by: null}}, fires: false}
