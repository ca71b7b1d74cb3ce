# What speaks against a bearing defect.
format: 1
rules:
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
