# Looseness, from many harmonics and half orders.
format: 1
faults:
  looseness: {title: Looseness, family: rotor, summary: "A bolt, fit or foundation has play."}

thresholds:
  looseness.harmonics:
    value: 5
    reason: Unbalance and misalignment account for the first three or four orders. Striking a stop once a turn gives many more.
  looseness.directional:
    value: 3
    reason: >-
      A turning force grows alike in both radial directions. Three times the growth in one of them means that the
      support has softened in that direction.

rules:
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
