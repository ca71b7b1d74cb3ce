# When a tone is large enough to matter, and what a line that belongs to no part of the machine can be.
format: 1
thresholds:
  tone.dominant_share:
    value: 0.25
    reason: A tone with a quarter of the energy is half the overall level, so it has a part in whatever that level is.
  tone.grown:
    value: 4
    reason: >-
      A single line varies more between sound runs than the overall level does, by up to three times. Four times is
      more than the step from one zone to the next but one.
  tone.at_mode:
    value: 0.1
    reason: A mode's frequency in service differs by about a tenth from a stated one, or from a test at standstill.
  tone.one_source:
    value: 0.8
    reason: Two bearings whose motion correlates this well share about two thirds of its energy.
  tone.local_ratio:
    value: 3
    reason: A fault of the shaft line shakes both its bearings. Three times more at one of them is that bearing's own.
  tone.outgrows_1x:
    value: 1.5
    reason: More unbalance, or another gain, raises 1x as much as anything else. Half as much again is beyond scatter.
  tone.counted_share:
    value: 0.02
    reason: The energy of a line that is a seventh of 1x. Where 1x is faint, the ratio to it alone would say nothing.

rules:
  - id: tone.loud
    summary: A tone that the baseline did not have makes up much of a level in zone C or D.
    when:
      tone: {fact: tone, share: ">= @tone.dominant_share", in_baseline: false, channel: $c}
      zone: {fact: zone, zone: [C, D], channel: $c}
    then: {symptom: loud_tone, channel: $c, point: $tone.point, value: $tone.frequency_hz}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - {facts: [{fact: tone, share: 0.5}, {fact: zone, zone: C}], fires: true}
      - {change: {zone: {zone: B}}, fires: false}
      - {change: {tone: {in_baseline: true}}, fires: false}

  - id: tone.grown
    summary: A tone has grown far beyond its reference, and now makes up much of the level.
    when:
      tone: {fact: tone, share: ">= @tone.dominant_share", growth: ">= @tone.grown"}
    then: {symptom: grown_tone, channel: $tone.channel, point: $tone.point, value: $tone.frequency_hz}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - {facts: [{fact: tone, share: 0.5, growth: 6}], fires: true}
      - {change: {tone: {growth: 3}}, fires: false}
      - {change: {tone: {share: 0.1}}, fires: false}

  - id: neighbour.fixed-frequency
    summary: A loud line that no part explains kept its frequency when this machine changed speed.
    when:
      tone: {fact: tone, follows_speed: false, explained_by: null, channel: $c, frequency_hz: $f}
      loud: {symptom: loud_tone, channel: $c, value: $f}
    unless:
      - {fact: natural_frequency, frequency_hz: ">= $f * (1 - @tone.at_mode) and <= $f * (1 + @tone.at_mode)"}
      - {symptom: film_line, value: $f}
    then: {fault: external_vibration, component: $tone.shaft, confidence: 0.6, basis: speed}
    lookalikes: [a resonance of the frame that flow noise excites, oil whip]
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts: [{fact: tone, follows_speed: false, frequency_hz: 16}, {symptom: loud_tone, channel: "", value: 16}]
        fires: true
      - {change: {tone: {follows_speed: true}}, fires: false}
      - {add: [{fact: natural_frequency, frequency_hz: 17}], fires: false}

  - id: neighbour.shared
    summary: Apart from the shaft's orders, two bearings move as one, as they do when the floor moves.
    layer: differential
    when:
      guess: {fact: hypothesis, fault: external_vibration, component: $shaft}
      pair: {fact: phase_relation, shaft: $shaft, correlation: ">= @tone.one_source"}
    then: {fault: external_vibration, component: $shaft, confidence: 0.3, basis: correlation}
    lookalikes: [a rocking mode of the frame]
    references: ["Tubular rolls monograph, 4.5"]
    tests:
      - facts:
          - {fact: hypothesis, fault: external_vibration, component: main, confidence: 0.6}
          - {fact: phase_relation, shaft: main, correlation: 0.95}
        fires: true
      - {change: {pair: {correlation: 0.5}}, fires: false}

  - id: neighbour.unknown-line
    summary: One capture cannot show whether a loud line that no part explains is this machine's own.
    when:
      tone:
        {fact: tone, source: [subsynchronous, non_synchronous], follows_speed: null, explained_by: null,
         channel: $c, frequency_hz: $f}
      loud: {symptom: loud_tone, channel: $c, value: $f}
    unless:
      - {fact: finding}
    then:
      not_assessed: "the source of the line at {f:.0f} Hz"
      reason: It is loud, but no multiple of a rate that the case describes.
      remedy: Measure at another speed, or with this machine stopped. A neighbour's line stays where it is.
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - facts: [{fact: tone, source: non_synchronous, frequency_hz: 37}, {symptom: loud_tone, channel: "", value: 37}]
        fires: true
      - {change: {tone: {explained_by: 2x of the belt}}, fires: false}

  - id: knocks.isolated
    summary: A few impacts that keep no beat come from outside the rotor, or from the sensor.
    when:
      knocks: {fact: knocks, count: "<= 3"}
    unless:
      - {fact: finding}
    then:
      warning: >-
        {knocks.channel}: {knocks.count:d} isolated impact(s), ringing at {knocks.ringing_hz:.0f} Hz, raise the peak and
        the kurtosis. If they recur, look for a loose part or cable.
    references: ["Tubular rolls monograph, 4.7"]
    tests:
      - {facts: [{fact: knocks, count: 1, ringing_hz: 2000}], fires: true}
      - {change: {knocks: {count: 40}}, fires: false}
