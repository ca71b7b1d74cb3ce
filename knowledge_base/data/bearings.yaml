# Rolling bearings: which part is damaged, from the families of the envelope; that something is, from impacts and level.
format: 1
faults:
  bearing_outer_race: {title: Outer race defect, family: bearing, summary: The outer raceway is spalled or dented.}
  bearing_inner_race: {title: Inner race defect, family: bearing, summary: The inner raceway is spalled or dented.}
  bearing_rolling_element: {title: Rolling element defect, family: bearing, summary: A ball or roller is damaged.}
  bearing_cage: {title: Cage defect, family: bearing, summary: "The cage is worn or broken, or the elements are unequal."}
  bearing_damage: {title: Bearing damage, family: bearing, summary: A rolling bearing is damaged; the data does not show which part.}

thresholds:
  bearing.clear_db:
    value: 25
    unit: dB
    reason: >-
      Two harmonics 18 dB over the floor, or three at 14 dB. Noise scores under 12 in a whole search. Sound bearings,
      whose stiffness varies as the elements pass, show one or two faint lines in the whitened envelope and score up to
      about 20.
  bearing.faint_db:
    value: 14
    unit: dB
    reason: Above all that noise scores, but within what a sound bearing can show, so it needs a second sign.
  bearing.pure_db:
    value: 45
    unit: dB
    reason: >-
      Four harmonics 17 dB over the floor. Without whitening, beats between a sound machine's tones reach this too, so
      the family must also be nearly all that the envelope holds.
  bearing.purity:
    value: 0.85
    reason: >-
      Tones beat at all their differences and fill the envelope with lines. Impacts at one rate leave only their own
      family; a sixth is allowed for strays.
  bearing.leading_share:
    value: 0.5
    reason: >-
      A strong family throws up weaker ones where its lines beat with the shaft's and the cage's. A second fault must
      be at least half as strong as the first to be told from those.
  bearing.unknown_db:
    value: 32
    unit: dB
    reason: >-
      With no geometry the search covers some 30 times the range, and a family's sidebands can line up into a second
      one. One more clear harmonic is asked for than where the rate is known.
  bearing.burst_db:
    value: 8
    unit: dB
    reason: >-
      One line 14 dB over the floor, or two at 10 dB. A burst is searched in one band at about ten rates, where noise
      scores that less than once in 10,000 tries.
  bearing.line_db:
    value: 32
    unit: dB
    reason: A single line must do the work of a family, so it has to score as much alone as two clear harmonics do together.
  bearing.depth:
    value: 20
    unit: "%"
    reason: The varying stiffness of a sound bearing modulates its noise by a few per cent.
  bearing.spectrum_share:
    value: 0.05
    reason: >-
      The waviness of a sound raceway puts lines at the defect rates too, but small ones. A twentieth of the energy is
      a fifth of the overall level. Where there is an envelope too, smaller lines are passed over.
  bearing.impacts:
    value: 3
    reason: >-
      Spectral kurtosis is 0 for noise and stays near 1 on sound rolling bearings. At 3 the envelope's variance is four
      times that of noise, which takes impacts well above the carpet.
  bearing.level_rise:
    value: 2
    reason: Sound runs of one machine differ by up to 1.6 times (4 dB) in the high band; a doubling is beyond that.
  bearing.level_high:
    value: 4
    reason: 12 dB over the baseline, a step beyond what mounting, load or a dry film commonly make.
  bearing.level_damage:
    value: 8
    reason: 18 dB over the baseline, twice the factor of the step before.
  bearing.sidebands:
    value: 0.4
    reason: >-
      A defect that turns through a load zone of half a turn is a half-wave modulation, whose first sidebands are 0.8
      of their carrier. Half that share allows for preload, which widens the zone.
  bearing.lowest_bpfi:
    value: 4.3
    reason: BPFI is at least 0.6 times the number of elements, and bearings in machines have seven or more.

tables:
  defect_sources:
    summary: The fault that each family of the envelope stands for.
    references: ["Tubular rolls monograph, 3.4"]
    rows:
      - {source: bpfo, fault: bearing_outer_race, title: the outer race}
      - {source: bpfi, fault: bearing_inner_race, title: the inner race}
      - {source: bsf, fault: bearing_rolling_element, title: a rolling element}
  inverter_orders:
    summary: >-
      Where twice the supply frequency of an induction motor lies, in orders of its shaft: at the number of poles, plus
      up to 5 % of slip. Behind an inverter that the case does not state, it modulates the switching noise.
    references: [General practice]
    rows:
      - {poles: 4, low: 3.99, high: 4.2}
      - {poles: 6, low: 5.99, high: 6.3}
      - {poles: 8, low: 7.99, high: 8.4}
  bearing_catalogue:
    summary: >-
      The geometry behind `designation`. Makers differ in the number of balls under one designation, and public lists
      are often wrong, so only bearings with a source are here. A rule pack can replace the table.
    references: [Case Western Reserve University Bearing Data Center (SKF 6205-2RS JEM and 6203-2RS JEM)]
    rows:
      - {designation: "6205", elements: 9, element_mm: 7.94, pitch_mm: 39.04, contact_deg: 0}
      - {designation: "6203", elements: 8, element_mm: 6.75, pitch_mm: 28.5, contact_deg: 0}

rules:
  - id: bearing.family.clear
    summary: A harmonic family at a defect rate stands clear of the whitened envelope.
    when:
      family:
        {fact: envelope_family, source: $source, bearing: $b, whitened: true, burst: false, explained_by: null,
         harmonics: ">= 2", rated_db: ">= @bearing.clear_db", score_db: ">= @bearing.faint_db", share: ">= @bearing.leading_share"}
      part: {table: defect_sources, source: $source}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: $part.fault, component: $b, confidence: "min(0.9, 0.45 + 0.2 * $family.rated_db / @bearing.clear_db) * (0.7 + 0.3 * $family.share)", basis: periodicity}
    lookalikes: [shaft orders, gear mesh, mains multiples, a neighbour's bearing]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts: [{fact: envelope_family, source: bpfo, bearing: DE, whitened: true, harmonics: 4, score_db: 60, rated_db: 60}]
        fires: true
        gives: {fault: bearing_outer_race, component: DE, confidence: 0.9}
      - {change: {family: {source: bpfi}}, fires: true, gives: {fault: bearing_inner_race}}
      - {change: {family: {rated_db: 20}}, fires: false}
      - {change: {family: {explained_by: 2x of the 60 Hz mains}}, fires: false}
      - {change: {family: {share: 0.3}}, fires: false}

  - id: bearing.family.faint
    summary: A faint family at a defect rate is in the whitened envelope.
    when:
      family:
        {fact: envelope_family, source: $source, bearing: $b, whitened: true, burst: false, explained_by: null,
         harmonics: ">= 2", score_db: ">= @bearing.faint_db", share: ">= 1.5 * @bearing.leading_share"}
      part: {table: defect_sources, source: $source}
    then: {fault: $part.fault, component: $b, confidence: 0.35, basis: periodicity}
    lookalikes: [the varying stiffness of a sound bearing]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: envelope_family, source: bpfo, whitened: true, harmonics: 2, score_db: 16}], fires: true}
      - {change: {family: {harmonics: 1}}, fires: false}

  - id: bearing.family.impacts
    summary: The band is impulsive as recorded, and its impacts come at a defect rate.
    when:
      family:
        {fact: envelope_family, source: $source, bearing: $b, whitened: false, explained_by: null, harmonics: ">= 3",
         rated_db: ">= @bearing.unknown_db", steady_kurtosis: ">= @envelope.impulsive", share: ">= 1.5 * @bearing.leading_share"}
      part: {table: defect_sources, source: $source}
    unless:
      - [{fact: machine, geared: true}, {fact: envelope_family, source: $source, bearing: $b, channel: $family.channel, whitened: false, purity: "< 0.7 * @bearing.purity"}]
    then: {fault: $part.fault, component: $b, confidence: 0.35, basis: impacts}
    lookalikes: [tooth impacts in a gearbox]
    references: ["Tubular rolls monograph, 3.4 and 4"]
    tests:
      - {facts: [{fact: envelope_family, source: bpfi, harmonics: 4, rated_db: 50, steady_kurtosis: 4, purity: 0.3}], fires: true}
      - {change: {family: {steady_kurtosis: 0.3}}, fires: false}
      - {add: [{fact: machine, geared: true}], fires: false}

  - id: bearing.family.impacts-clear
    summary: The band is impulsive throughout the record, and a long family at a defect rate leads its envelope.
    when:
      family:
        {fact: envelope_family, source: $source, bearing: $b, whitened: false, explained_by: null, harmonics: ">= 3",
         rated_db: ">= @bearing.pure_db", steady_kurtosis: ">= @envelope.impulsive", share: 1}
      part: {table: defect_sources, source: $source}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: $part.fault, component: $b, confidence: 0.6, basis: impacts}
    lookalikes: [a sound bearing under heavy unbalance]
    references: ["Tubular rolls monograph, 3.4 and 4"]
    tests:
      - {facts: [{fact: envelope_family, source: bpfi, harmonics: 4, rated_db: 50, steady_kurtosis: 2}], fires: true}
      - {change: {family: {steady_kurtosis: 0.7}}, fires: false}
      - {change: {family: {rated_db: 40}}, fires: false}

  - id: bearing.family.pure
    summary: A long family at the rate of the outer race, with no sidebands, is nearly all that the envelope holds.
    when:
      family:
        {fact: envelope_family, domain: envelope, source: bpfo, bearing: $b, whitened: false, kurtosis: "> 0",
         explained_by: null, harmonics: ">= 4", rated_db: ">= @bearing.pure_db", purity: ">= @bearing.purity",
         share: ">= 1.5 * @bearing.leading_share"}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: bearing_outer_race, component: $b, confidence: 0.6, basis: impacts}
    lookalikes: [beats between tones]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: envelope_family, source: bpfo, harmonics: 5, rated_db: 60, purity: 1, kurtosis: 0.5}], fires: true}
      - {change: {family: {purity: 0.6}}, fires: false}
      - {change: {family: {kurtosis: -0.3}}, fires: false}

  - id: bearing.family.periodic
    summary: The envelope as recorded is deeply modulated at just a defect rate, and holds little else.
    when:
      family:
        {fact: envelope_family, domain: envelope, source: $source, bearing: $b, whitened: false, explained_by: null,
         lowest_harmonic: 1, prominence_db: ">= @bearing.line_db", value: ">= @bearing.depth", share: 1,
         purity: ">= @bearing.purity", slip_percent: ">= -50 * @envelope.slip and <= 50 * @envelope.slip"}
      part: {table: defect_sources, source: $source}
    unless:
      - {table: inverter_orders, low: "<= $family.order", high: ">= $family.order"}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: $part.fault, component: $b, confidence: 0.55, basis: impacts}
    lookalikes: [beats between tones, twice the frequency of an inverter]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {fact: envelope_family, source: bpfo, order: 3.58, lowest_harmonic: 1, prominence_db: 45, value: 50, purity: 1, slip_percent: 0}
        fires: true
      - {change: {family: {value: 5}}, fires: false}
      - {change: {family: {order: 4.05}}, fires: false}

  - id: bearing.family.second
    summary: A long family is clear at this bearing's own sensor, though another bearing's defect is louder still.
    when:
      family:
        {fact: envelope_family, source: $source, bearing: $b, point: $b, whitened: true, burst: false, explained_by: null,
         harmonics: ">= 3", rated_db: ">= @bearing.unknown_db", share: "< @bearing.leading_share"}
      part: {table: defect_sources, source: $source}
    unless:
      - {fact: envelope_family, channel: $family.channel, whitened: true, burst: false, explained_by: null, share: "> $family.share"}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: $part.fault, component: $b, confidence: 0.65, basis: periodicity}
    lookalikes: [a sound bearing shaken by the damaged one]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts: [{fact: envelope_family, source: bpfo, bearing: NDE, point: NDE, whitened: true, harmonics: 4, rated_db: 45, share: 0.4}]
        fires: true
      - {change: {family: {point: DE}}, fires: false}

  - id: bearing.family.analyser-envelope
    summary: A harmonic family at a defect rate stands out of the analyser's envelope spectrum.
    when:
      family:
        {fact: envelope_family, domain: envelope, kurtosis: null, source: $source, bearing: $b, explained_by: null,
         harmonics: ">= 2", score_db: ">= @bearing.clear_db", share: ">= @bearing.leading_share"}
      part: {table: defect_sources, source: $source}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: $part.fault, component: $b, confidence: "0.5 + 0.25 * $family.share", basis: periodicity}
    lookalikes: [beats between tones, mains multiples]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: envelope_family, source: bpfo, harmonics: 3, score_db: 30}], fires: true}
      - {change: {family: {harmonics: 1}}, fires: false}

  - id: bearing.family.spectrum
    summary: Three or more harmonics of a defect rate stand out of the plain spectrum.
    when:
      family:
        {fact: envelope_family, domain: spectrum, source: $source, bearing: $b, explained_by: null, harmonics: ">= 3",
         score_db: ">= @bearing.clear_db", purity: ">= 0.7 * @bearing.purity", share: ">= 1.5 * @bearing.leading_share"}
      part: {table: defect_sources, source: $source}
    unless:
      - {fact: envelope_family, channel: $family.channel, domain: envelope, source: "!= $source", explained_by: null,
         share: 1, harmonics: ">= 3"}
      - {fact: shaft_orders, channel: $family.channel, half_orders: ">= 2"}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: $part.fault, component: $b, confidence: 0.6, basis: spectrum}
    lookalikes: [waviness of a sound bearing's raceway, a neighbour's orders]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: envelope_family, domain: spectrum, source: bpfo, harmonics: 4, score_db: 50, purity: 0.9}], fires: true}
      - {change: {family: {harmonics: 2}}, fires: false}

  - id: bearing.element.burst
    summary: A burst of impacts comes at twice the spin of an element, whose defect meets the raceways only now and then.
    when:
      family:
        {fact: envelope_family, source: bsf, bearing: $b, burst: true, explained_by: null, share: 1,
         score_db: ">= @bearing.burst_db", kurtosis: ">= 1.5 * @envelope.impulsive"}
    unless:
      # A steady source gains from a longer record; one that does not was there only during the burst.
      - {fact: envelope_family, channel: $family.channel, whitened: true, burst: false, explained_by: null, prominence_db: "> $family.prominence_db + 3"}
      - {fact: machine, geared: true}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: bearing_rolling_element, component: $b, confidence: 0.6, basis: periodicity}
    lookalikes: [a passing rattle]
    references: ["Tubular rolls monograph, 3.4", General practice]
    tests:
      - facts: [{fact: envelope_family, source: bsf, whitened: true, burst: true, prominence_db: 16, score_db: 12, kurtosis: 3}]
        fires: true
      - {add: [{fact: envelope_family, source: bsf, whitened: true, prominence_db: 23}], fires: false}
      - {change: {family: {kurtosis: 1}}, fires: false}

  - id: bearing.element.cage-rate
    summary: Irregular impacts swell and fade with the cage, as a damaged element passes through the load zone.
    when:
      family:
        {fact: envelope_family, source: ftf, bearing: $b, whitened: true, explained_by: null, share: 1,
         harmonics: ">= 2 and <= 3", score_db: ">= @bearing.faint_db"}
      impacts: {fact: impulsiveness, steady_kurtosis: ">= @bearing.impacts"}
    unless:
      - {fact: machine, geared: true}
      - {fact: envelope_orders, whitened: true, score_db: "> 2 * $family.score_db", channel: $family.channel}
      - {fact: envelope_family, source: "!= ftf", explained_by: null, kurtosis: ">= @envelope.impulsive", rated_db: ">= @bearing.unknown_db", share: ">= @bearing.leading_share"}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: bearing_rolling_element, component: $b, confidence: 0.55, basis: cage rate}
    lookalikes: [a damaged cage]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {fact: envelope_family, source: ftf, whitened: true, harmonics: 2, score_db: 20}
          - {fact: impulsiveness, steady_kurtosis: 5}
        fires: true
      - {change: {impacts: {steady_kurtosis: 1}}, fires: false}

  - id: bearing.cage.family
    summary: One sharp event with each turn of the cage gives a long family at the cage's rate, and no other.
    when:
      family:
        {fact: envelope_family, source: ftf, bearing: $b, domain: envelope, explained_by: null, share: 1,
         harmonics: ">= 4", score_db: ">= @bearing.unknown_db", purity: ">= 0.7 * @bearing.purity"}
    unless:
      - {fact: envelope_family, source: [bpfo, bpfi, bsf], whitened: true, explained_by: null, score_db: ">= @bearing.clear_db"}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: bearing_cage, component: $b, confidence: 0.65, basis: cage rate}
    lookalikes: [oil whirl, a belt, a damaged element]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: envelope_family, source: ftf, whitened: true, harmonics: 5, score_db: 50, purity: 1}], fires: true}
      - {add: [{fact: envelope_family, source: bsf, whitened: true, score_db: 40}], fires: false}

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

  - id: bearing.level.loudest
    summary: Of the rolling bearings, this is where the high band has risen most.
    when:
      change: {fact: level_change, point: $b, floor_ratio: "$rise and >= @bearing.level_rise"}
      bearing: {fact: bearing, bearing: $b, type: rolling}
    unless:
      - {fact: level_change, point: "!= $b", floor_ratio: "> $rise"}
      - {symptom: clipped, channel: $change.channel}
    then: {symptom: carpet_risen, component: $b, channel: $change.channel, value: $rise}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: level_change, point: DE, floor_ratio: 3}, {fact: bearing, bearing: DE}], fires: true}
      - {add: [{fact: level_change, point: NDE, floor_ratio: 5}], fires: false}
      - {change: {change: {floor_ratio: 1.6}}, fires: false}

  - id: bearing.level.impacts
    summary: The high band has risen, and holds impacts that keep step with no shaft.
    when:
      risen: {symptom: carpet_risen, component: $b, channel: $c, value: $rise}
      impacts:
        {fact: impulsiveness, channel: $c, synchronous_share: "< 0.5",
         steady_kurtosis: ">= max(@envelope.impulsive, @bearing.impacts - ($rise - @bearing.level_rise))"}
    unless:
      - {symptom: defect_family}
      - {symptom: gear_sidebands}
      - {fact: envelope_change, source: impacts, channel: $c, before: "> $impacts.steady_kurtosis / 2"}
      - {symptom: heavy_1x}
    then: {fault: bearing_damage, component: $b, confidence: 0.6, basis: level}
    lookalikes: [dirt in the lubricant, cavitation, a part rattled by heavy unbalance]
    references: ["Tubular rolls monograph, 3.4 and 4"]
    tests:
      - facts:
          - {symptom: carpet_risen, component: DE, channel: DE radial, value: 2.2}
          - {fact: impulsiveness, channel: DE radial, steady_kurtosis: 6}
        fires: true
      - {change: {impacts: {steady_kurtosis: 2}}, fires: false}
      - {change: {impacts: {steady_kurtosis: 2}, risen: {value: 5}}, fires: true, note: a greater rise needs fewer impacts}
      - {add: [{symptom: heavy_1x}], fires: false}

  - id: bearing.level.breakdown
    summary: Both the high band and the velocity have risen manyfold, as when damage has spread and its lines have merged.
    when:
      risen: {symptom: carpet_risen, component: $b, channel: $c, value: ">= @bearing.level_damage"}
      change: {fact: level_change, channel: $c, velocity_ratio: ">= @bearing.level_rise"}
    unless:
      - {symptom: defect_family}
      - {symptom: gear_sidebands}
      - {symptom: heavy_1x}
    then: {fault: bearing_damage, component: $b, confidence: 0.6, basis: level}
    lookalikes: [cavitation, a changed gain]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts:
          - {symptom: carpet_risen, component: DE, channel: DE radial, value: 20}
          - {fact: level_change, channel: DE radial, velocity_ratio: 9}
        fires: true
      - {change: {change: {velocity_ratio: 1.1}}, fires: false}

  - id: bearing.impacts.first-visit
    summary: Strong impacts keep step with no shaft, and there is no earlier capture to say whether they are new.
    when:
      impacts: {fact: impulsiveness, point: $b, synchronous_share: "< 0.25", steady_kurtosis: "$k and >= @bearing.impacts"}
      bearing: {fact: bearing, bearing: $b, type: rolling}
    unless:
      - {fact: level_change}
      - {fact: machine, geared: true}
      - {fact: impulsiveness, steady_kurtosis: "> $k"}
      - {symptom: defect_family}
    then: {fault: bearing_damage, component: $b, confidence: 0.35, basis: level}
    lookalikes: [dirt in the lubricant, cavitation, a loose guard]
    references: ["Tubular rolls monograph, 4"]
    tests:
      - {facts: [{fact: impulsiveness, point: DE, steady_kurtosis: 8}, {fact: bearing, bearing: DE}], fires: true}
      - {add: [{fact: level_change}], fires: false}

  - id: bearing.family.with-level
    summary: The high band has risen at the bearing since the reference, so its family is not its normal state.
    when:
      family:
        {fact: envelope_family, source: $source, bearing: $b, whitened: true, burst: false, explained_by: null,
         harmonics: ">= 2", score_db: ">= @bearing.faint_db", share: 1}
      part: {table: defect_sources, source: $source}
      risen: {symptom: carpet_risen, value: ">= 1.25 * @bearing.level_rise", component: $b}
    unless:
      - {symptom: gear_sidebands}
      - {symptom: heavy_1x}
    then:
      - {symptom: defect_family, component: $b}
      - {fault: $part.fault, component: $b, confidence: 0.3, basis: level}
    lookalikes: [extra load on a sound bearing]
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts:
          - {fact: envelope_family, source: bpfo, bearing: DE, whitened: true, harmonics: 2, score_db: 16}
          - {symptom: carpet_risen, component: DE, value: 3}
        fires: true
      - {change: {risen: {component: NDE}}, fires: false}

  - id: bearing.family.in-baseline
    summary: The baseline, taken while the bearing was sound, had this family too, and the level has not risen.
    when:
      family: {fact: envelope_family, source: $source, bearing: $b, burst: false, share: 1, explained_by: null, channel: $c}
      then_too:
        {fact: envelope_change, reference: baseline, source: $source, component: $b, channel: $c,
         whitened: $family.whitened, before: ">= 0.6 * $family.score_db"}
      guess: {fact: hypothesis, family: bearing, component: $b}
    unless:
      - {symptom: carpet_risen}
      - {fact: envelope_change, component: $b, source: [bpfo, bpfi, bsf, ftf, unknown], whitened: true, value: ">= @bearing.faint_db"}
      - {fact: envelope_change, component: $b, source: [bpfo, bpfi, bsf, ftf], value: ">= @bearing.pure_db"}
    then: {against: $guess.fault, component: $b, confidence: 0.6, basis: baseline}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts:
          - {fact: envelope_family, source: bpfo, bearing: DE, whitened: true, score_db: 30}
          - {fact: envelope_change, source: bpfo, component: DE, whitened: true, before: 27, value: 3}
          - {fact: hypothesis, fault: bearing_outer_race, family: bearing, component: DE, confidence: 0.7}
        fires: true
      - {change: {then_too: {before: 8}}, fires: false}
      - {add: [{symptom: carpet_risen}], fires: false}

  - id: bearing.against.heavy-1x
    summary: Heavy unbalance throws the rotor about in its bearings, and sound ones then strike at their own rates.
    when:
      guess: {fact: hypothesis, family: bearing}
      heavy: {symptom: heavy_1x}
    unless:
      - {fact: envelope_family, bearing: $guess.component, explained_by: null, rated_db: ">= @bearing.pure_db", whitened: true}
      - {fact: envelope_family, bearing: $guess.component, explained_by: null, rated_db: ">= 1.5 * @bearing.pure_db", purity: ">= 0.7 * @bearing.purity"}
    then: {against: $guess.fault, component: $guess.component, confidence: 0.45}
    references: ["Tubular rolls monograph, 3.1"]
    tests:
      - {facts: [{fact: hypothesis, fault: bearing_outer_race, family: bearing, component: DE, confidence: 0.7}, {symptom: heavy_1x}], fires: true}
      - {add: [{fact: envelope_family, bearing: DE, whitened: true, rated_db: 60}], fires: false}

  - id: bearing.cage.against.element
    summary: A damaged element is carried round by the cage, and so gives the cage's rate too.
    when:
      element: {fact: hypothesis, fault: bearing_rolling_element, component: $b, confidence: ">= @confidence.finding"}
    then: {against: bearing_cage, component: $b, confidence: 0.4}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: hypothesis, fault: bearing_rolling_element, component: DE, confidence: 0.6}], fires: true}
      - {change: {element: {confidence: 0.35}}, fires: false}

  - id: bearing.damage.part-named
    summary: The damaged part has been named.
    when:
      named: {fact: hypothesis, family: bearing, fault: "!= bearing_damage", component: $b, confidence: ">= @confidence.finding"}
    then: {against: bearing_damage, component: $b, confidence: 1}
    references: [General practice]
    tests:
      - {facts: [{fact: hypothesis, fault: bearing_cage, family: bearing, component: DE, confidence: 0.6}], fires: true}
      - {change: {named: {confidence: 0.35}}, fires: false}

  - id: bearing.faint.beside-clear
    summary: A clear defect shakes the other parts and bearings too, and lifts their faint lines.
    when:
      faint: {fact: hypothesis, family: bearing, confidence: "< @confidence.finding + 0.1"}
      clear: {fact: hypothesis, family: bearing, fault: "!= bearing_damage", confidence: ">= 0.75"}
    then: {against: $faint.fault, component: $faint.component, confidence: 0.5, basis: stronger defect}
    references: [General practice]
    tests:
      - facts:
          - {fact: hypothesis, fault: bearing_inner_race, family: bearing, component: NDE, confidence: 0.35}
          - {fact: hypothesis, fault: bearing_outer_race, family: bearing, component: DE, confidence: 0.9}
        fires: true
      - {change: {faint: {confidence: 0.7}}, fires: false}
