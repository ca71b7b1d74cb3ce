# Belts, felts and the surfaces of rolls.
format: 1
rules:
  - id: belt.harmonics
    summary: Harmonics of the belt's own rate are large. A flaw strikes both pulleys, so the second often leads.
    when:
      tone: {fact: tone, source: belt, lines: ">= 2", channel: $c, frequency_hz: $f}
      raised: {fact: symptom, name: [loud_tone, grown_tone], channel: $c, value: $f}
    then: {fault: belt_defect, component: $tone.component, confidence: 0.7}
    lookalikes: [a belt span that flaps at its natural frequency]
    references: [General practice]
    tests:
      - facts: [{fact: tone, source: belt, lines: 3, frequency_hz: 7}, {symptom: loud_tone, channel: "", value: 7}]
        fires: true
      - {change: {tone: {lines: 1}}, fires: false}

  - id: felt.harmonics
    summary: Harmonics of the felt's passing rate are large.
    when:
      tone: {fact: tone, source: felt, lines: ">= 3", channel: $c, frequency_hz: $f}
      raised: {fact: symptom, name: [loud_tone, grown_tone], channel: $c, value: $f}
    then: {fault: felt_defect, component: $tone.component, confidence: 0.7}
    lookalikes: [a second felt of nearly the same length]
    references: ["Tubular rolls monograph, 2.4"]
    tests:
      - facts: [{fact: tone, source: felt, lines: 5, frequency_hz: 0.8}, {symptom: grown_tone, channel: "", value: 0.8}]
        fires: true
      - {change: {tone: {lines: 2}}, fires: false}

  - id: roll.waviness
    summary: One harmonic of a roll, from 3x up, is large and stands alone. Its order is the number of waves.
    when:
      machine: {fact: machine, kind: &rolls [paper_machine_roll, printing_roll, roll]}
      tone: {fact: tone, source: lone_harmonic, explained_by: null, direction: "!= axial", channel: $c, frequency_hz: $f}
      raised: {fact: symptom, name: [loud_tone, grown_tone], channel: $c, value: $f}
    then: {fault: roll_out_of_round, component: $tone.shaft, confidence: 0.65}
    lookalikes: [an oval or three-lobed bearing seat, a mating roll of the same diameter]
    references: ["Tubular rolls monograph, 2.4"]
    tests:
      - facts:
          - {fact: machine, kind: paper_machine_roll}
          - {fact: tone, source: lone_harmonic, order: 9, frequency_hz: 70}
          - {symptom: loud_tone, channel: "", value: 70}
        fires: true
      - {change: {machine: {kind: fan}}, fires: false}

  - id: roll.ovality
    summary: An oval roll gives the same 2x as misalignment or unequal stiffness.
    when:
      machine: {fact: machine, kind: *rolls}
      high: {symptom: raised_2x}
    then:
      not_assessed: the roll's ovality
      reason: In a nip or under a felt, an oval surface raises 2x as misalignment and a crack do.
      remedy: Turn the roll slowly against a dial gauge.
    references: ["Tubular rolls monograph, 2.4"]
    tests:
      - {facts: [{fact: machine, kind: paper_machine_roll}, {symptom: raised_2x}], fires: true}
      - {change: {machine: {kind: pump}}, fires: false}
