# How far the damage of a bearing has gone, and what to do about it.
format: 1
actions:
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
      found: {fact: finding, fault: $fault, component: $b}
      part: {table: defect_sources, fault: $fault, source: $source}
      family: {fact: envelope_family, bearing: $b, source: $source, domain: spectrum, explained_by: null, harmonics: ">= 3"}
    then: {severity: moderate, fault: $found.fault, component: $b}
    references: [General practice]
    tests:
      - facts:
          - {fact: finding, fault: bearing_outer_race, family: bearing, component: DE, confidence: 0.6}
          - {fact: envelope_family, bearing: DE, source: bpfo, domain: spectrum, harmonics: 4}
        fires: true
      - {change: {family: {domain: envelope}}, fires: false}
      - {change: {family: {source: bpfi}}, fires: false, note: the lines of another part}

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
