# Which part of a rolling bearing is damaged, from the families of the envelope.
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
    value: 0.2
    reason: >-
      The waviness of a sound raceway puts lines at the defect rates too, mostly small ones. A fifth of the energy is
      nearly half the overall level. Where there is an envelope too, smaller lines are passed over.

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
