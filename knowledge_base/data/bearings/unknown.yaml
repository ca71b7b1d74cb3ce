# Families at rates that the case does not give.
format: 1
thresholds:
  bearing.sidebands:
    value: 0.4
    reason: >-
      A defect that turns through a load zone of half a turn is a half-wave modulation, whose first sidebands are 0.8
      of their carrier. Half that share allows for preload, which widens the zone.
  bearing.lowest_bpfi:
    value: 4.3
    reason: BPFI is at least 0.6 times the number of elements, and bearings in machines have seven or more.

rules:
  - id: bearing.unknown.family
    summary: A harmonic family that no shaft, mesh or mains line explains stands clear of the whitened envelope.
    when:
      family:
        {fact: envelope_family, source: unknown, bearing: $b, whitened: true, burst: false, harmonics: ">= 3",
         rated_db: ">= @bearing.unknown_db", share: ">= 1.5 * @bearing.leading_share"}
    unless:
      # A pair of damaged teeth meets at a rate that is no order of either shaft.
      - {symptom: gear_sidebands}
      - [{fact: machine, geared: true}, {fact: bearing, bearing: $b, geometry_known: true}]
    then:
      - {symptom: unknown_family, component: $b, channel: $family.channel}
      - {fault: bearing_damage, component: $b, confidence: 0.75, basis: periodicity}
    lookalikes: [a gear or belt that the case does not list, a neighbouring machine]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: envelope_family, whitened: true, harmonics: 4, rated_db: 40}], fires: true}
      - {change: {family: {rated_db: 25}}, fires: false}

  - id: bearing.unknown.impacts
    summary: The impacts of an impulsive band come at one rate, which no shaft, mesh or mains line explains.
    when:
      family:
        {fact: envelope_family, source: unknown, bearing: $b, whitened: false, harmonics: ">= 3", share: 1,
         rated_db: ">= @bearing.pure_db", purity: ">= @bearing.purity", steady_kurtosis: ">= @envelope.impulsive"}
    unless:
      - {table: inverter_orders, low: "<= $family.order", high: ">= $family.order"}
      - {fact: machine, geared: true}
    then:
      - {symptom: unknown_family, component: $b, channel: $family.channel}
      - {fault: bearing_damage, component: $b, confidence: 0.6, basis: impacts}
    lookalikes: [a gear or belt that the case does not list]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: envelope_family, harmonics: 4, rated_db: 60, purity: 0.9, steady_kurtosis: 2}], fires: true}
      - {change: {family: {steady_kurtosis: 0.1}}, fires: false}
      - {change: {family: {order: 4.08}}, fires: false, note: twice the supply of a four-pole motor}

  - id: bearing.unknown.spectrum
    summary: A long family that no shaft, mesh or mains line explains is nearly all that an analyser's spectrum holds besides.
    when:
      family:
        {fact: envelope_family, source: unknown, bearing: $b, kurtosis: null, harmonics: ">= 4", share: 1,
         score_db: ">= @bearing.pure_db", purity: ">= @bearing.purity"}
    unless:
      - {table: inverter_orders, low: "<= $family.order", high: ">= $family.order"}
    then: {fault: bearing_damage, component: $b, confidence: 0.5, basis: spectrum}
    lookalikes: [a neighbouring machine's orders]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: envelope_family, domain: spectrum, harmonics: 4, score_db: 60, purity: 0.9}], fires: true}
      - {change: {family: {harmonics: 3}}, fires: false}

  - id: bearing.unknown.outer-race
    summary: The family is steady from turn to turn, as a defect on the still ring gives, or too slow for any other part.
    when:
      seen: {symptom: unknown_family, component: $b, channel: $c}
      bearing: {fact: bearing, bearing: $b, geometry_known: false}
      family:
        {fact: envelope_family, source: unknown, bearing: $b, channel: $c, whitened: true, burst: false,
         harmonics: ">= 3", share: ">= 1.5 * @bearing.leading_share", order: "$order and < 0.8 * @bearing.lowest_bpfi"}
    unless:
      - {fact: envelope_family, source: unknown, whitened: true, burst: false, order: ">= 0.8 * @bearing.lowest_bpfi", share: "> $family.share"}
    then: {fault: bearing_outer_race, component: $b, confidence: 0.7, basis: periodicity}
    lookalikes: [an element of a bearing with very stout balls]
    references: [General practice]
    tests:
      - facts:
          - {symptom: unknown_family, component: DE, channel: DE radial}
          - {fact: bearing, bearing: DE}
          - {fact: envelope_family, bearing: DE, channel: DE radial, whitened: true, harmonics: 4, order: 3.05}
        fires: true
      - {change: {family: {order: 4.7}}, fires: false}

  - id: bearing.unknown.still-ring
    summary: The family has sidebands of neither the shaft nor the cage, so the defect stands still in the load zone.
    when:
      seen: {symptom: unknown_family, component: $b, channel: $c}
      bearing: {fact: bearing, bearing: $b, geometry_known: false, rotating_ring: inner}
      family:
        {fact: envelope_family, source: unknown, bearing: $b, channel: $c, whitened: true, burst: false, share: 1,
         harmonics: ">= 4", score_db: ">= @bearing.pure_db", sideband_share: "< @bearing.sidebands / 2", cage_sidebands: "<= 1"}
    unless:
      - {fact: envelope_family, source: unknown, bearing: $b, order: ">= @bearing.lowest_bpfi", score_db: ">= @bearing.pure_db", sideband_share: ">= @bearing.sidebands"}
    then: {fault: bearing_outer_race, component: $b, confidence: 0.65, basis: periodicity}
    lookalikes: [an inner race defect under a purely axial load]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {symptom: unknown_family, component: DE, channel: DE radial}
          - {fact: bearing, bearing: DE}
          - {fact: envelope_family, bearing: DE, channel: DE radial, whitened: true, harmonics: 5, score_db: 60, order: 7.1}
        fires: true
      - {change: {family: {cage_sidebands: 4}}, fires: false}

  - id: bearing.unknown.inner-race
    summary: The family is fast enough for BPFI and has strong sidebands of the shaft, as a defect on the turning ring gives.
    when:
      seen: {symptom: unknown_family, component: $b, channel: $c}
      bearing: {fact: bearing, bearing: $b, geometry_known: false, rotating_ring: inner}
      family:
        {fact: envelope_family, source: unknown, bearing: $b, channel: $c, burst: false, share: ">= 1.5 * @bearing.leading_share",
         harmonics: ">= 3", order: ">= @bearing.lowest_bpfi", sidebands: ">= 6", sideband_share: ">= @bearing.sidebands"}
    unless:
      - {fact: envelope_family, source: unknown, whitened: true, burst: false, share: ">= 1.5 * @bearing.leading_share", order: "< @bearing.lowest_bpfi"}
    then: {fault: bearing_inner_race, component: $b, confidence: 0.65, basis: periodicity}
    lookalikes: [an outer race defect of a larger bearing under a turning load]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {symptom: unknown_family, component: DE, channel: DE radial}
          - {fact: bearing, bearing: DE}
          - {fact: envelope_family, bearing: DE, channel: DE radial, harmonics: 4, order: 5.4, sidebands: 9, sideband_share: 0.7}
        fires: true
      - {change: {family: {order: 3.6}}, fires: false}
      - {change: {family: {sideband_share: 0.2}}, fires: false}
