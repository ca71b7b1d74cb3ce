# The commonest faults of a rotor, from the shaft's orders: unbalance, misalignment and looseness.
format: 1
faults:
  unbalance: {title: Unbalance, family: rotor, summary: The rotor's centre of mass lies off its axis.}
  misalignment: {title: Misalignment, family: rotor, summary: Coupled shafts do not share one axis.}
  looseness: {title: Looseness, family: rotor, summary: "A bolt, fit or foundation has play."}

thresholds:
  orders.change:
    value: 2.5
    reason: >-
      The larger step between zone limits, 8 dB. Load and temperature move one direction's orders by up to about
      two times between sound runs.
  orders.change_2x:
    value: 3
    reason: >-
      On a motor drive 2x often beats with twice the supply frequency, a line or less away, and so swings further
      between sound runs than 1x does.
  orders.steady_db:
    value: 15
    unit: dB
    reason: Noise moves the amplitude of a line this far over the floor by about an eighth, so that its ratio means something.
  orders.change_confirmed:
    value: 2
    reason: A doubling is enough where a second channel shows it too, as scatter seldom moves two channels alike.
  orders.unchanged:
    value: 1.6
    reason: The smaller step between zone limits, 4 dB. Less than this is the scatter of sound runs.
  orders.dominant:
    value: 0.6
    reason: Unbalance puts 60 to 70 % of the energy, or more, into 1x (Tubular rolls monograph, 2.4).
  orders.major:
    value: 0.2
    reason: A line with a fifth of the energy is nearly half the overall level; a smaller one is not the machine's trouble.
  orders.heavy:
    value: 2
    reason: At twice the limit of zone C the 1x force may lift the rotor in its clearances, and things begin to rattle.
  orders.likely_zone_c:
    value: 4.5
    unit: mm/s
    reason: Radial zone C begins here or lower for every class of ISO 10816-3 but large machines on flexible supports.
  unbalance.fallen:
    value: 0.7
    reason: Half the energy. Less of a fall may be the new unbalance partly cancelling another source of 1x.
  unbalance.least:
    value: 0.28
    unit: mm/s
    reason: The rms of 0.4 mm/s peak, which is G0.4, the finest balance grade. No ordinary rotor can be balanced better.
  misalignment.ratio:
    value: 0.45
    reason: >-
      Bearing and coupling stiffness are never quite linear, so sound machines have 2x at up to about a third of 1x.
      General practice takes half of 1x as the sign of misalignment; a tenth is allowed for reading the two.
  looseness.harmonics:
    value: 5
    reason: Unbalance and misalignment account for the first three or four orders. Striking a stop once a turn gives many more.
  looseness.directional:
    value: 3
    reason: >-
      A turning force grows alike in both radial directions. Three times the growth in one of them means that the
      support has softened in that direction.

tables:
  severity_by_zone:
    summary: The severity of a fault that has brought its machine into a zone.
    references: ["Tubular rolls monograph, 4"]
    rows:
      - {zone: B, severity: moderate}
      - {zone: C, severity: severe}
      - {zone: D, severity: critical}
  rotor_remedies:
    summary: The action that puts each fault right.
    references: ["Tubular rolls monograph, 2.4"]
    rows:
      - {fault: unbalance, action: balance}
      - {fault: misalignment, action: align}
      - {fault: looseness, action: tighten}

rules:
  - id: orders.1x.grown
    summary: 1x has grown by a zone's width against the reference.
    when:
      change: {fact: order_change, channel: $c, ratio_1x: ">= @orders.change"}
      orders: {fact: shaft_orders, channel: $c, prominence_1x_db: ">= @orders.steady_db", share_1x: ">= @orders.major"}
    then: &raised {symptom: raised_1x, component: $orders.shaft, channel: $c, point: $orders.point, value: $orders.amplitude_1x}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - {facts: [{fact: order_change, ratio_1x: 3}, {fact: shaft_orders, prominence_1x_db: 30, share_1x: 0.8}], fires: true}
      - {change: {change: {ratio_1x: 2.2}}, fires: false}

  - id: orders.1x.grown-twice
    summary: 1x has doubled on two channels.
    when:
      change: {fact: order_change, channel: $c, shaft: $shaft, ratio_1x: ">= @orders.change_confirmed"}
      second: {fact: order_change, shaft: $shaft, direction: "!= axial", ratio_1x: ">= @orders.change_confirmed"}
      orders: {fact: shaft_orders, channel: $c, prominence_1x_db: ">= @orders.steady_db", share_1x: ">= @orders.major"}
    then: *raised
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts:
          - {fact: order_change, channel: a, ratio_1x: 2.1}
          - {fact: order_change, channel: b, ratio_1x: 2.2}
          - {fact: shaft_orders, channel: a, prominence_1x_db: 30, share_1x: 0.8}
        fires: true
      - {change: {second: {ratio_1x: 1.5}}, fires: false}

  - id: orders.1x.grown-on-probe
    summary: 1x has grown beyond scatter on a shaft probe, which no resonance of the housing or mounting disturbs.
    when:
      change: {fact: order_change, channel: $c, ratio_1x: ">= @orders.unchanged"}
      orders:
        {fact: shaft_orders, channel: $c, quantity: displacement, prominence_1x_db: ">= @orders.steady_db",
         share_1x: ">= @orders.dominant"}
    then: *raised
    references: [General practice]
    tests:
      - facts: [{fact: order_change, ratio_1x: 1.8}, {fact: shaft_orders, quantity: displacement, prominence_1x_db: 40, share_1x: 0.9}]
        fires: true
      - {change: {orders: {quantity: acceleration}}, fires: false}

  - id: orders.1x.high
    summary: The channel is in zone C or D, and 1x is a major part of that.
    when:
      high: {symptom: high_level, channel: $c}
      orders: {fact: shaft_orders, channel: $c, prominence_1x_db: ">= @orders.line_db", share_1x: ">= 2 * @orders.major"}
    unless:
      - {fact: order_change, channel: $c, reference: baseline, ratio_1x: "< @orders.unchanged"}
    then: *raised
    references: ["Tubular rolls monograph, 2.4 and 4"]
    tests:
      - facts: [{symptom: high_level, channel: a}, {fact: shaft_orders, channel: a, prominence_1x_db: 30, share_1x: 0.8}]
        fires: true
      - {add: [{fact: order_change, channel: a, ratio_1x: 1.1}], fires: false, note: the sound baseline had as much}

  - id: orders.level.zone
    summary: The channel is in zone C or D.
    when:
      at: {fact: zone_limits, value: ">= $at.bc"}
    then: {symptom: high_level, channel: $at.channel, point: $at.point, value: $at.value}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - {facts: [{fact: zone_limits, value: 3, bc: 2.8}], fires: true}
      - {change: {at: {value: 2.7}}, fires: false}

  - id: orders.level.likely
    summary: The machine's class is not known, and the level would be in zone C for nearly any.
    when:
      at: {fact: zone_limits, assumed: true, direction: "!= axial", value: ">= @orders.likely_zone_c"}
    unless:
      - {fact: level_change, channel: $at.channel}
    then: {symptom: high_level, channel: $at.channel, point: $at.point, value: $at.value}
    references: [ISO 10816-3 (second-hand)]
    tests:
      - {facts: [{fact: zone_limits, assumed: true, value: 5, bc: 7.1}], fires: true}
      - {change: {at: {assumed: false}}, fires: false}

  - id: orders.1x.heavy
    summary: 1x is so high that it can make a sound machine rattle.
    when:
      raised: {symptom: raised_1x, channel: $c, value: $amplitude}
      at: {fact: zone_limits, channel: $c, bc: "<= $amplitude / @orders.heavy"}
    then: {symptom: heavy_1x, component: $raised.component, value: $amplitude}
    references: ["Tubular rolls monograph, 3.1"]
    tests:
      - {facts: [{symptom: raised_1x, channel: a, value: 20}, {fact: zone_limits, channel: a, bc: 7.1}], fires: true}
      - {change: {raised: {value: 10}}, fires: false}

  - id: orders.1x.grown-far
    summary: 1x has grown by two zones' widths in every radial direction, which can make a sound machine rattle.
    when:
      raised: {symptom: raised_1x, channel: $c, point: $p, value: $amplitude}
      change: {fact: order_change, channel: $c, direction: "!= axial", ratio_1x: ">= @orders.change * @orders.change"}
      orders: {fact: shaft_orders, channel: $c, calibrated: false, share_1x: ">= @orders.dominant"}
    unless:
      - {fact: order_change, point: $p, direction: "!= axial", ratio_1x: "< @orders.change * @orders.change"}
    then: {symptom: heavy_1x, component: $raised.component, value: $amplitude}
    references: ["Tubular rolls monograph, 3.1"]
    tests:
      - facts:
          - {symptom: raised_1x, channel: a, point: DE, value: 20}
          - {fact: order_change, channel: a, point: DE, ratio_1x: 12}
          - {fact: shaft_orders, channel: a, calibrated: false, share_1x: 0.9}
        fires: true
      - {add: [{fact: order_change, channel: b, point: DE, ratio_1x: 2}], fires: false}

  - id: orders.2x.grown
    summary: 2x has grown threefold against the reference.
    when:
      change: {fact: order_change, channel: $c, ratio_2x: ">= @orders.change_2x"}
      orders:
        {fact: shaft_orders, channel: $c, prominence_2x_db: ">= @orders.steady_db", share_2x: ">= @orders.major / 2",
         explained_2x: null}
    then: &raised2 {symptom: raised_2x, component: $orders.shaft, channel: $c, point: $orders.point, value: $orders.amplitude_2x}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - {facts: [{fact: order_change, ratio_2x: 3.5}, {fact: shaft_orders, prominence_2x_db: 30, share_2x: 0.5}], fires: true}
      - {change: {orders: {share_2x: 0.03}}, fires: false}

  - id: orders.2x.grown-twice
    summary: 2x has doubled on two channels.
    when:
      change: {fact: order_change, channel: $c, shaft: $shaft, ratio_2x: ">= @orders.change_confirmed"}
      second: {fact: order_change, shaft: $shaft, ratio_2x: ">= @orders.change_confirmed"}
      orders:
        {fact: shaft_orders, channel: $c, prominence_2x_db: ">= @orders.steady_db", share_2x: ">= @orders.major",
         explained_2x: null}
    then: *raised2
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts:
          - {fact: order_change, channel: a, ratio_2x: 2.1}
          - {fact: order_change, channel: b, ratio_2x: 2.2}
          - {fact: shaft_orders, channel: a, prominence_2x_db: 30, share_2x: 0.5}
        fires: true
      - {change: {second: {ratio_2x: 1.5}}, fires: false}

  - id: orders.2x.high
    summary: The channel is in zone C or D, and 2x is a major part of that.
    when:
      high: {symptom: high_level, channel: $c}
      orders: {fact: shaft_orders, channel: $c, prominence_2x_db: ">= @orders.line_db", share_2x: ">= 0.75 * @orders.major", explained_2x: null}
    unless:
      - {fact: order_change, channel: $c, reference: baseline, ratio_2x: "< @orders.unchanged"}
    then: *raised2
    references: ["Tubular rolls monograph, 2.4 and 4"]
    tests:
      - facts: [{symptom: high_level, channel: a}, {fact: shaft_orders, channel: a, prominence_2x_db: 30, share_2x: 0.5}]
        fires: true
      - {change: {orders: {explained_2x: 1x of the fan shaft}}, fires: false}

  - id: orders.3x.grown
    summary: 3x has grown by a zone's width against the reference, and is a major part of the vibration.
    when:
      change: {fact: order_change, channel: $c, ratio_3x: ">= @orders.change"}
      orders:
        {fact: shaft_orders, channel: $c, prominence_3x_db: ">= @orders.steady_db", explained_3x: null,
         amplitude_3x: ">= sqrt(@orders.major) * $orders.overall"}
    then: &raised3 {symptom: raised_3x, component: $orders.shaft, channel: $c, point: $orders.point, value: $orders.amplitude_3x}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts: [{fact: order_change, ratio_3x: 3}, {fact: shaft_orders, prominence_3x_db: 30, amplitude_3x: 2, overall: 3}]
        fires: true
      - {change: {orders: {amplitude_3x: 1}}, fires: false}

  - id: orders.3x.high
    summary: The channel is in zone C or D, and 3x is a major part of that.
    when:
      high: {symptom: high_level, channel: $c}
      orders:
        {fact: shaft_orders, channel: $c, prominence_3x_db: ">= @orders.line_db", explained_3x: null,
         amplitude_3x: ">= sqrt(@orders.major) * $orders.overall"}
    unless:
      - {fact: order_change, channel: $c, reference: baseline, ratio_3x: "< @orders.unchanged"}
    then: *raised3
    references: ["Tubular rolls monograph, 2.4 and 4"]
    tests:
      - facts: [{symptom: high_level, channel: a}, {fact: shaft_orders, channel: a, prominence_3x_db: 30, amplitude_3x: 4, overall: 6}]
        fires: true
      - {change: {orders: {amplitude_3x: 1}}, fires: false}

  - id: orders.harmonics.grown
    summary: The orders from 3x to 10x have grown by a zone's width against the reference.
    when:
      change: {fact: order_change, channel: $c, ratio_higher: ">= @orders.change"}
      orders: {fact: shaft_orders, channel: $c, harmonics: ">= 3"}
    unless:
      - {symptom: clipped, channel: $c}
    then: &raisedh {symptom: raised_harmonics, component: $orders.shaft, channel: $c, point: $orders.point, value: $orders.amplitude_higher}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - {facts: [{fact: order_change, channel: a, ratio_higher: 4}, {fact: shaft_orders, channel: a, harmonics: 6}], fires: true}
      - {add: [{symptom: clipped, channel: a}], fires: false}

  - id: orders.harmonics.high
    summary: The channel is in zone C or D, and the orders from 3x to 10x have a part in that.
    when:
      high: {symptom: high_level, channel: $c}
      orders: {fact: shaft_orders, channel: $c, harmonics: ">= 3", share_higher: ">= @orders.major / 2"}
    unless:
      - {symptom: clipped, channel: $c}
      - {fact: order_change, channel: $c, reference: baseline, ratio_higher: "< @orders.unchanged"}
    then: *raisedh
    references: ["Tubular rolls monograph, 2.4 and 4"]
    tests:
      - facts: [{symptom: high_level, channel: a}, {fact: shaft_orders, channel: a, harmonics: 7, share_higher: 0.4}]
        fires: true
      - {change: {orders: {share_higher: 0.05}}, fires: false}

  - id: unbalance.radial-1x
    summary: 1x is raised and dominates the radial vibration.
    when:
      raised: {symptom: raised_1x, channel: $c, component: $shaft}
      orders: {fact: shaft_orders, channel: $c, direction: "!= axial", share_1x: ">= @orders.dominant"}
    then: {fault: unbalance, component: $shaft, confidence: 0.7, basis: level}
    lookalikes: [bent shaft, resonance, a loose support, a crack, coupling eccentricity, runout]
    references: ["Tubular rolls monograph, 2.4", "ISO 11342, annex A"]
    tests:
      - {facts: [{symptom: raised_1x, channel: a, component: main}, {fact: shaft_orders, channel: a, share_1x: 0.8}], fires: true}
      - {change: {orders: {direction: axial}}, fires: false}
      - {change: {orders: {share_1x: 0.5}}, fires: false}

  - id: unbalance.grown-alone
    summary: Radial 1x has grown while the other orders have not, on a machine whose other vibration hides its share.
    when:
      raised: {symptom: raised_1x, channel: $c, component: $shaft}
      orders:
        {fact: shaft_orders, channel: $c, direction: "!= axial", share_1x: ">= @orders.dominant / 2",
         amplitude_1x: ">= max($orders.amplitude_2x, $orders.amplitude_higher)"}
      change:
        {fact: order_change, channel: $c, ratio_overall: ">= sqrt(@orders.unchanged)",
         ratio_1x: ">= @orders.change_confirmed * max(1, $change.ratio_2x, $change.ratio_higher)"}
    then: {fault: unbalance, component: $shaft, confidence: 0.6, basis: level}
    lookalikes: [bent shaft, resonance, a loose support]
    references: ["Tubular rolls monograph, 2.4"]
    tests:
      - facts:
          - {symptom: raised_1x, channel: a, component: main}
          - {fact: shaft_orders, channel: a, amplitude_1x: 3, amplitude_2x: 1, amplitude_higher: 2, share_1x: 0.4}
          - {fact: order_change, channel: a, ratio_1x: 4, ratio_overall: 1.4}
        fires: true
      - {change: {change: {ratio_2x: 3}}, fires: false}

  - id: unbalance.both-directions
    summary: 1x is raised in both radial directions, as by a force that turns.
    when:
      one: {symptom: raised_1x, component: $shaft, point: $p, channel: $a}
      other: {symptom: raised_1x, component: $shaft, point: $p, channel: "$b and > $a"}
      first: {fact: shaft_orders, channel: $a, direction: "!= axial", share_1x: ">= @orders.dominant"}
      second: {fact: shaft_orders, channel: $b, direction: "!= axial", share_1x: ">= @orders.dominant"}
    then: {fault: unbalance, component: $shaft, confidence: 0.5, basis: rotation}
    lookalikes: [bent shaft]
    references: ["Tubular rolls monograph, 2.4"]
    tests:
      - facts:
          - {symptom: raised_1x, component: main, point: DE, channel: a}
          - {symptom: raised_1x, component: main, point: DE, channel: b}
          - {fact: shaft_orders, channel: a, direction: horizontal, share_1x: 0.9}
          - {fact: shaft_orders, channel: b, direction: vertical, share_1x: 0.8}
        fires: true
      - {change: {second: {direction: axial}}, fires: false}

  - id: unbalance.shape-only
    summary: 1x dominates the radial vibration, but with neither calibration nor a reference its size is not known.
    when:
      orders: {fact: shaft_orders, calibrated: false, direction: "!= axial", share_1x: ">= 1 - @orders.major / 2", prominence_1x_db: ">= 2 * @orders.line_db"}
    unless:
      - {fact: order_change, channel: $orders.channel}
    then:
      - {fault: unbalance, component: $orders.shaft, confidence: 0.4, basis: level}
      - not_assessed: whether the unbalance is excessive
        reason: 1x dominates on many sound machines too.
        remedy: Give the sensor's sensitivity, or a baseline.
    lookalikes: [a sound and otherwise quiet machine]
    references: ["Tubular rolls monograph, 2.4"]
    tests:
      - {facts: [{fact: shaft_orders, calibrated: false, share_1x: 0.95, prominence_1x_db: 40}], fires: true}
      - {add: [{fact: order_change}], fires: false}

  - id: unbalance.class-unknown
    summary: 1x dominates a level that would be zone C for a rigid or a small machine, and this one's class is not known.
    when:
      zone: {fact: zone, assumed: true, channel: $c, direction: "!= axial", value: ">= @orders.likely_zone_c / @orders.unchanged"}
      orders: {fact: shaft_orders, channel: $c, share_1x: ">= @orders.dominant"}
    unless:
      - {fact: order_change, channel: $c, reference: baseline}
    then: {fault: unbalance, component: $orders.shaft, confidence: 0.35, basis: level}
    lookalikes: [a sound large machine]
    references: ["Tubular rolls monograph, 2.4", ISO 10816-3 (second-hand)]
    tests:
      - {facts: [{fact: zone, assumed: true, value: 4}, {fact: shaft_orders, share_1x: 0.9}], fires: true}
      - {change: {zone: {value: 2.5}}, fires: false}

  - id: unbalance.against.one-direction
    summary: 1x has fallen in the other radial direction, where a greater force that turns would have raised it.
    when:
      guess: {fact: hypothesis, fault: unbalance, component: $shaft}
      grown: {fact: order_change, shaft: $shaft, point: $p, direction: "!= axial", ratio_1x: ">= @orders.change_confirmed"}
      other: {fact: order_change, shaft: $shaft, point: $p, direction: "!= axial", ratio_1x: "< @unbalance.fallen"}
      orders: {fact: shaft_orders, channel: $other.channel, share_1x: ">= @orders.major / 2"}
    unless:
      - {fact: order_change, shaft: $shaft, direction: "!= axial", ratio_1x: ">= @orders.change * @orders.change_confirmed"}
    then: {against: unbalance, component: $shaft, confidence: 0.5}
    lookalikes: [a structural mode that load or temperature has moved]
    references: ["Tubular rolls monograph, 2.4"]
    tests:
      - facts:
          - {fact: hypothesis, fault: unbalance, component: main, confidence: 0.7}
          - {fact: order_change, shaft: main, point: DE, channel: v, ratio_1x: 3}
          - {fact: order_change, shaft: main, point: DE, channel: h, ratio_1x: 0.6}
          - {fact: shaft_orders, channel: h, share_1x: 0.3}
        fires: true
      - {change: {other: {ratio_1x: 1.3}}, fires: false}

  - id: unbalance.against.gain
    summary: 1x and the high-frequency floor have risen by the same factor on every channel, as when a gain is changed.
    when:
      guess: {fact: hypothesis, fault: unbalance, component: $shaft}
      orders: {fact: order_change, shaft: $shaft, channel: $c, ratio_1x: ">= @orders.change_confirmed"}
      floor: {fact: level_change, channel: $c, floor_ratio: ">= @orders.change_confirmed"}
    unless:
      - {symptom: high_level}
      - - {fact: order_change, channel: $any, ratio_1x: $one}
        - {fact: level_change, channel: $any, floor_ratio: "< $one / sqrt(@orders.unchanged)"}
    then: {against: unbalance, component: $shaft, confidence: 0.55}
    lookalikes: [unbalance together with a dry bearing]
    references: [General practice]
    tests:
      - facts:
          - {fact: hypothesis, fault: unbalance, component: main, confidence: 0.7}
          - {fact: order_change, shaft: main, ratio_1x: 3}
          - {fact: level_change, floor_ratio: 3}
        fires: true
      - {change: {orders: {ratio_1x: 6}}, fires: false}

  - id: unbalance.against.tiny
    summary: However much it has grown, 1x is below what the finest balancing leaves.
    when:
      guess: {fact: hypothesis, fault: unbalance, component: $shaft}
      orders: {fact: shaft_orders, shaft: $shaft, calibrated: true, quantity: "!= displacement"}
    unless:
      - {fact: shaft_orders, shaft: $shaft, amplitude_1x: ">= @unbalance.least"}
    then: {against: unbalance, component: $shaft, confidence: 0.4}
    references: [ISO 21940-11 (second-hand)]
    tests:
      - facts: [{fact: hypothesis, fault: unbalance, component: main, confidence: 0.6}, {fact: shaft_orders, shaft: main, amplitude_1x: 0.14}]
        fires: true
      - {change: {orders: {amplitude_1x: 0.4}}, fires: false}

  - id: misalignment.2x
    summary: 2x is raised, and large beside 1x.
    when:
      raised: {symptom: raised_2x, channel: $c, component: $s}
      orders:
        {fact: shaft_orders, channel: $c, amplitude_2x: ">= max(@misalignment.ratio * $orders.amplitude_1x, 0.7 * $orders.amplitude_higher)"}
      shaft: {fact: shaft, shaft: $s}
    unless:
      - {fact: order_change, channel: $c, ratio_1x: "$one and >= @orders.change", ratio_2x: "< $one"}
      # A large 1x drives the bearings' stiffness out of its linear range, and that makes some 2x in every direction.
      - - {symptom: raised_1x, component: $s, channel: $radial, value: "> $orders.amplitude_2x * 1.5 / @misalignment.ratio"}
        - {fact: shaft_orders, channel: $radial, direction: "!= axial"}
      - - {fact: shaft_orders, channel: $c, direction: axial}
        - {symptom: raised_1x, component: $s, channel: $radial, value: "> $orders.amplitude_2x * 0.9 / @misalignment.ratio"}
        - {fact: shaft_orders, channel: $radial, direction: "!= axial"}
      - [{symptom: heavy_1x, component: $s, value: $heavy}, {symptom: raised_2x, channel: $c, value: "< @misalignment.ratio * $heavy"}]
    then: {fault: misalignment, component: $shaft.drive, confidence: 0.65, basis: 2x}
    lookalikes: [a cracked shaft, twice line frequency, looseness, an oval roll, resonance at 2x]
    references: ["Tubular rolls monograph, 2.4", General practice]
    tests:
      - facts:
          - {symptom: raised_2x, channel: a, component: main}
          - {fact: shaft_orders, channel: a, amplitude_1x: 2, amplitude_2x: 3}
          - {fact: shaft, shaft: main, drive: coupling}
        fires: true
        gives: {component: coupling}
      - {change: {orders: {amplitude_2x: 0.8}}, fires: false}
      - {add: [{fact: order_change, channel: a, ratio_1x: 6, ratio_2x: 3}], fires: false}

  - id: misalignment.probe
    summary: On a shaft probe 2x has doubled, far ahead of 1x, and in velocity it would be half of 1x or more.
    when:
      orders:
        {fact: shaft_orders, channel: $c, shaft: $s, quantity: displacement, direction: "!= axial", explained_2x: null,
         prominence_2x_db: ">= @orders.steady_db", harmonics: "< @looseness.harmonics",
         amplitude_2x: ">= max(@misalignment.ratio / 2 * $orders.amplitude_1x, $orders.amplitude_higher)"}
      change: {fact: order_change, channel: $c, ratio_2x: ">= max(@orders.change_confirmed, @orders.unchanged * $change.ratio_1x)"}
      shaft: {fact: shaft, shaft: $s}
    then: {fault: misalignment, component: $shaft.drive, confidence: 0.6, basis: 2x}
    lookalikes: [a cracked shaft, a light rub]
    references: [General practice]
    tests:
      - facts:
          - {fact: shaft_orders, shaft: main, quantity: displacement, amplitude_1x: 40, amplitude_2x: 12, prominence_2x_db: 30, harmonics: 2}
          - {fact: order_change, ratio_2x: 3}
          - {fact: shaft, shaft: main, drive: coupling}
        fires: true
      - {change: {change: {ratio_1x: 2.5}}, fires: false}

  - id: misalignment.tolerable
    summary: 2x dominates a channel that is in zone B and has no baseline.
    when:
      zone: {fact: zone, zone: B, channel: $c}
      orders:
        {fact: shaft_orders, channel: $c, shaft: $s, explained_2x: null, mains_2x: false,
         prominence_2x_db: ">= @orders.steady_db", share_2x: ">= 0.8 * @orders.dominant"}
      shaft: {fact: shaft, shaft: $s}
    unless:
      - {fact: order_change, channel: $c, reference: baseline}
    then: {fault: misalignment, component: $shaft.drive, confidence: 0.4, basis: 2x}
    lookalikes: [resonance at 2x on a sound machine, a cracked shaft]
    references: [General practice]
    tests:
      - facts:
          - {fact: zone, zone: B}
          - {fact: shaft_orders, shaft: main, share_2x: 0.7, prominence_2x_db: 35}
          - {fact: shaft, shaft: main, drive: coupling}
        fires: true
      - {change: {zone: {zone: A}}, fires: false}

  - id: misalignment.axial
    summary: Axial 1x and 2x are raised, and larger than the radial ones.
    when:
      raised: {symptom: raised_1x, channel: $c, component: $s}
      orders: {fact: shaft_orders, channel: $c, direction: axial, prominence_2x_db: ">= @orders.line_db", amplitude_2x: ">= 0.3 * $orders.amplitude_1x"}
      shaft: {fact: shaft, shaft: $s}
    unless:
      - {fact: shaft_orders, shaft: $s, direction: "!= axial", amplitude_1x: "> $orders.amplitude_1x"}
      - {fact: order_change, channel: $c, ratio_2x: "< @orders.change_confirmed"}
      - {fact: machine, overhung: true}
    then: {fault: misalignment, component: $shaft.drive, confidence: 0.55, basis: axial}
    lookalikes: [bent shaft, a cocked bearing, unbalance of an overhung rotor]
    references: ["Tubular rolls monograph, 2.4", General practice]
    tests:
      - facts:
          - {symptom: raised_1x, channel: a, component: main}
          - {fact: shaft_orders, channel: a, shaft: main, direction: axial, amplitude_1x: 5, amplitude_2x: 3, prominence_2x_db: 30}
          - {fact: shaft, shaft: main, drive: coupling}
        fires: true
      - {add: [{fact: shaft_orders, channel: h, shaft: main, amplitude_1x: 8}], fires: false}

  - id: misalignment.3x
    summary: 3x is raised while the orders above it are not, as from a coupling that binds.
    when:
      raised: {symptom: raised_3x, channel: $c, component: $s}
      orders: {fact: shaft_orders, channel: $c, harmonics: "< @looseness.harmonics", amplitude_3x: ">= @misalignment.ratio * $orders.amplitude_1x"}
      shaft: {fact: shaft, shaft: $s, coupling: "!= null"}
    unless:
      - {symptom: heavy_1x, component: $s}
    then: {fault: misalignment, component: $shaft.drive, confidence: 0.35, basis: 3x}
    lookalikes: [a three-vaned impeller, looseness]
    references: [General practice]
    tests:
      - facts:
          - {symptom: raised_3x, channel: a, component: main}
          - {fact: shaft_orders, channel: a, amplitude_1x: 2, amplitude_3x: 3, harmonics: 3}
          - {fact: shaft, shaft: main, coupling: coupling, drive: coupling}
        fires: true
      - {change: {orders: {harmonics: 8}}, fires: false}

  - id: misalignment.shape
    summary: 2x dominates a channel that has no reference and no zone to say how large it is.
    when:
      orders:
        {fact: shaft_orders, calibrated: false, shaft: $s, explained_2x: null, mains_2x: false,
         prominence_2x_db: ">= 2 * @orders.line_db", share_2x: ">= 0.8 * @orders.dominant"}
      shaft: {fact: shaft, shaft: $s}
    unless:
      - {fact: order_change, channel: $orders.channel}
    then: {fault: misalignment, component: $shaft.drive, confidence: "min(0.6, 0.85 * $orders.share_2x)", basis: 2x}
    lookalikes: [resonance at 2x on a sound machine, a cracked shaft]
    references: [General practice]
    tests:
      - facts:
          - {fact: shaft_orders, calibrated: false, shaft: main, share_2x: 0.7, prominence_2x_db: 35}
          - {fact: shaft, shaft: main, drive: coupling}
        fires: true
      - {change: {orders: {share_2x: 0.35}}, fires: false}

  - id: looseness.harmonics
    summary: Many harmonics of the shaft are raised, as when a part strikes a stop with each turn.
    when:
      raised: {symptom: raised_harmonics, channel: $c, component: $shaft}
      orders:
        {fact: shaft_orders, channel: $c, direction: "!= axial", harmonics: ">= @looseness.harmonics",
         share_higher: ">= 0.75 * @orders.major"}
    unless:
      - {symptom: heavy_1x, component: $shaft, value: "> max(1.5, $orders.harmonics / 4) * $orders.amplitude_higher"}
    then: {fault: looseness, component: $shaft, confidence: 0.65, basis: harmonics}
    lookalikes: [rub, a worn journal bearing, a bearing at the end of its life, clipping]
    references: ["Tubular rolls monograph, 2.4", General practice]
    tests:
      - facts:
          - {symptom: raised_harmonics, channel: a, component: main, point: DE}
          - {fact: shaft_orders, channel: a, harmonics: 7, share_higher: 0.35, amplitude_higher: 3}
        fires: true
      - {change: {orders: {harmonics: 4}}, fires: false}
      - {add: [{symptom: heavy_1x, component: main, value: 25}], fires: false}

  - id: looseness.half-orders
    summary: Half orders stand among the harmonics; only a stiffness that changes with deflection makes them.
    when:
      orders:
        {fact: shaft_orders, shaft: $shaft, channel: $c, point: $p, quantity: "!= displacement", harmonics: ">= 4",
         half_orders: ">= 2", amplitude_fractional: ">= 0.15 * $orders.overall"}
      bearing: {fact: bearing, bearing: $p, type: rolling}
    unless:
      - {fact: order_change, channel: $c, ratio_fractional: "< @orders.unchanged"}
      - {fact: zone, channel: $c, zone: A, assumed: false}
    then: {fault: looseness, component: $shaft, confidence: 0.55, basis: half orders}
    lookalikes: [rub, a four-stroke engine nearby]
    references: [General practice]
    tests:
      - facts:
          - {fact: shaft_orders, point: DE, harmonics: 6, half_orders: 3, amplitude_fractional: 1, overall: 4}
          - {fact: bearing, bearing: DE}
        fires: true
      - {add: [{fact: order_change, ratio_fractional: 1.1}], fires: false}
      - {change: {orders: {half_orders: 1}}, fires: false}

  - id: looseness.shape
    summary: A long row of harmonics holds much of a channel that has no reference and no zone to say how large it is.
    when:
      orders:
        {fact: shaft_orders, calibrated: false, shaft: $shaft, channel: $c, harmonics: ">= @looseness.harmonics + 1",
         share_higher: ">= @orders.major"}
    unless:
      - {fact: order_change, channel: $c}
      - {symptom: clipped, channel: $c}
    then: {fault: looseness, component: $shaft, confidence: "min(0.55, 0.06 * $orders.harmonics)", basis: harmonics}
    lookalikes: [a quiet machine whose 1x is small]
    references: [General practice]
    tests:
      - {facts: [{fact: shaft_orders, calibrated: false, harmonics: 9, share_higher: 0.4}], fires: true}
      - {change: {orders: {harmonics: 5}}, fires: false}

  - id: looseness.knocking
    summary: 1x has grown far more in one direction than in the other, with harmonics and a new knock each turn.
    when:
      raised: {symptom: raised_harmonics, channel: $c, component: $shaft, point: $p}
      grown: {fact: order_change, channel: $c, direction: "!= axial", ratio_1x: "$growth and >= @orders.change"}
      other: {fact: order_change, point: $p, direction: "!= axial", ratio_1x: "<= $growth / @looseness.directional"}
      knock: {fact: envelope_orders, channel: $c, shaft: $shaft, prominence_1x_db: ">= @orders.line_db"}
      impacts: {fact: envelope_change, channel: $c, source: impacts, value: ">= 2 * @envelope.impulsive"}
    unless:
      - {symptom: heavy_1x, component: $shaft}
    then: {fault: looseness, component: $shaft, confidence: 0.7, basis: direction}
    lookalikes: [unbalance beside a resonance of the support]
    references: ["Tubular rolls monograph, 2.4", General practice]
    tests:
      - facts:
          - {symptom: raised_harmonics, channel: v, component: main, point: DE}
          - {fact: order_change, channel: v, point: DE, ratio_1x: 12}
          - {fact: order_change, channel: h, point: DE, ratio_1x: 2}
          - {fact: envelope_orders, channel: v, shaft: main, prominence_1x_db: 15}
          - {fact: envelope_change, channel: v, source: impacts, value: 3}
        fires: true
      - {change: {other: {ratio_1x: 6}}, fires: false}
      - {change: {impacts: {value: 0.5}}, fires: false}

  - id: looseness.first
    summary: A loose support magnifies 1x and makes 2x, so it is cleared before either is believed.
    when:
      loose: {fact: hypothesis, fault: looseness, component: $s, confidence: ">= @confidence.finding"}
      shaft: {fact: shaft, shaft: $s}
    then:
      - {cause: looseness, component: $s, of: unbalance, at: $s}
      - {cause: looseness, component: $s, of: misalignment, at: $shaft.drive}
      - {against: unbalance, component: $s, confidence: 0.35, basis: mimic}
      - {against: misalignment, component: $shaft.drive, confidence: 0.35, basis: mimic}
    references: ["Tubular rolls monograph, 2.4", "ISO 11342, annex A"]
    tests:
      - facts: [{fact: hypothesis, fault: looseness, component: main, confidence: 0.7}, {fact: shaft, shaft: main, drive: main}]
        fires: true
      - {change: {loose: {confidence: 0.3}}, fires: false}

  - id: misalignment.first
    summary: Misalignment raises 1x too, so it is cleared before balancing.
    when:
      guess: {fact: hypothesis, fault: misalignment, component: $drive, confidence: ">= @confidence.finding"}
      shaft: {fact: shaft, drive: $drive}
    then:
      - {cause: misalignment, component: $drive, of: unbalance, at: $shaft.shaft}
      - {against: unbalance, component: $shaft.shaft, confidence: 0.25, basis: mimic}
    references: ["Tubular rolls monograph, 2.4", "ISO 11342, annex A"]
    tests:
      - facts: [{fact: hypothesis, fault: misalignment, component: cpl, confidence: 0.7}, {fact: shaft, shaft: main, drive: cpl}]
        fires: true
      - {change: {guess: {confidence: 0.3}}, fires: false}

  - id: rotor.against.impacts
    summary: A damaged bearing or tooth makes harmonics of the shaft by itself.
    when:
      damage: {fact: hypothesis, family: [bearing, gear], confidence: ">= @confidence.finding"}
    unless:
      - - {symptom: high_level, channel: $c}
        - {fact: shaft_orders, channel: $c, harmonics: ">= 1.5 * @looseness.harmonics", share_higher: ">= 0.75 * @orders.major"}
    then: {against: looseness, confidence: 0.4, basis: damage}
    references: ["Tubular rolls monograph, 3.4"]
    tests:
      - {facts: [{fact: hypothesis, fault: bearing_inner_race, family: bearing, confidence: 0.9}], fires: true}
      - {change: {damage: {confidence: 0.3}}, fires: false}

  - id: rotor.severity.zone
    summary: The worst zone of the machine grades a fault that shows in the overall level.
    when:
      found: {fact: finding, family: "!= bearing and != lubrication"}
      zone: {fact: zone, zone: $zone}
      row: {table: severity_by_zone, zone: $zone}
    then: {severity: $row.severity, fault: $found.fault, component: $found.component}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts: [{fact: finding, fault: unbalance, family: rotor, component: main, confidence: 0.7}, {fact: zone, zone: C}]
        fires: true
        gives: {severity: severe}
      - {change: {zone: {zone: A}}, fires: false}

  - id: rotor.severity.change
    summary: Without a zone, a level that has grown by a zone's width counts as moderate.
    when:
      found: {fact: finding, family: rotor}
      change: {fact: order_change, ratio_overall: ">= @orders.change"}
    then: {severity: moderate, fault: $found.fault, component: $found.component}
    references: ["Tubular rolls monograph, 4"]
    tests:
      - facts: [{fact: finding, fault: unbalance, family: rotor, component: main, confidence: 0.7}, {fact: order_change, ratio_overall: 4}]
        fires: true
      - {change: {change: {ratio_overall: 1.8}}, fires: false}

  - id: rotor.action
    summary: Each of these faults has one remedy, as urgent as the fault is severe.
    when:
      found: {fact: finding, fault: $fault, severity: $severity}
      remedy: {table: rotor_remedies, fault: $fault}
      row: {table: urgency_by_severity, severity: $severity}
    then: {action: $remedy.action, fault: $fault, component: $found.component, urgency: $row.urgency}
    references: ["Tubular rolls monograph, 2.4"]
    tests:
      - facts: [{fact: finding, fault: misalignment, component: coupling, confidence: 0.7, severity: moderate}]
        fires: true
        gives: {action: align, urgency: weeks}
      - {change: {found: {fault: bearing_damage}}, fires: false}

  - id: unbalance.action.measure-between
    summary: What mimics unbalance is cleared first; only the 1x that is left after that can be balanced out.
    when:
      unbalance: {fact: finding, fault: unbalance, severity: $severity}
      mimic: {fact: finding, fault: [misalignment, looseness]}
      row: {table: urgency_by_severity, severity: $severity}
    then:
      action: balance
      fault: unbalance
      component: $unbalance.component
      urgency: $row.urgency
      note: Measure again after the work above, and balance only if 1x is still high.
    references: ["ISO 11342, annex A"]
    tests:
      - facts:
          - {fact: finding, fault: unbalance, component: main, confidence: 0.6, severity: severe}
          - {fact: finding, fault: looseness, component: main, confidence: 0.7, severity: severe}
        fires: true
      - {change: {mimic: {fault: bearing_damage}}, fires: false}
