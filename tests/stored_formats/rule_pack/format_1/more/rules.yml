format: 1
disable: [stored.disabled]
rules:
  - {id: stored.disabled, summary: Never runs., then: {warning: A disabled rule ran.}}

  - id: stored.symptom
    layer: symptom
    summary: Conditions of every kind.
    when:
      orders:
        fact: shaft_orders
        shaft: $shaft
        direction: [horizontal, radial]
        calibrated: true
        amplitude_1x: "$size and >= @stored.loud and < 1e3"
        amplitude_2x: "<= max(0.1, min(abs(-$size), sqrt($orders.amplitude_1x * 4)) / (1 + 1))"
        phase_1x_deg: null
        channel: "!= 'a name'"
        point: "!= null"
    unless:
      - {symptom: stored_excuse, component: $shaft}
      - - {symptom: stored_left, value: $same}
        - {symptom: stored_right, value: $same}
    then: {symptom: stored_loud, component: $shaft, point: $orders.point, channel: $orders.channel, value: $size * 2}
    lookalikes: [anything]
    references: [None]
    tests:
      - note: The first test.
        facts: [{fact: shaft_orders, shaft: main, amplitude_1x: 5, amplitude_2x: 1}]
        fires: true
        gives: {value: 10}
      - {change: {orders: {amplitude_1x: 4}}, fires: false}
      - {add: [{symptom: stored_excuse, component: main}], fires: false}
      - {add: [{symptom: stored_left, value: 1}, {symptom: stored_right, value: 1}], fires: false}
      - {add: [{symptom: stored_left, value: 1}, {symptom: stored_right, value: 2}], fires: true}

  - id: stored.fact
    summary: A derived fact.
    when: {loud: {symptom: stored_loud}}
    then: {fact: symptom, name: stored_echo, component: "echo of {loud.component}"}
    tests: [{facts: [{symptom: stored_loud, component: main}], fires: true, gives: {component: echo of main}}]

  - id: stored.fault
    summary: Support.
    when: {loud: {symptom: stored_loud, component: $c}}
    then: {fault: stored_rattle, component: $c, confidence: 0.8, basis: level}
    tests: [{facts: [{symptom: stored_loud, component: main}], fires: true, gives: {confidence: 0.8}}]

  - id: stored.against
    summary: Doubt.
    when: {guess: {fact: hypothesis, family: stored, fault: $f, component: $c, confidence: "> 0.9"}}
    then: {against: $f, component: $c, confidence: 0.1, basis: modesty}
    tests: [{facts: [{fact: hypothesis, fault: stored_rattle, family: stored, confidence: 1}], fires: true}]

  - id: stored.cause
    summary: A root cause.
    when: {guess: {fact: hypothesis, fault: unbalance, component: $c}}
    then: {cause: unbalance, component: $c, of: stored_rattle, at: $c}
    tests: [{facts: [{fact: hypothesis, fault: unbalance}], fires: true}]

  - id: stored.severity
    summary: A grade from a table.
    when:
      loud: {symptom: stored_loud, component: $c}
      grade: {table: stored_grades, above: "< $loud.value"}
    then: {severity: $grade.severity, fault: stored_rattle, component: $c}
    tests: [{facts: [{symptom: stored_loud, component: main, value: 10}], fires: true, gives: {severity: severe}}]

  - id: stored.work
    summary: The conclusions of the last layer.
    when:
      found: {fact: finding, fault: stored_rattle, component: $c, severity: $severity, severity_rank: ">= 2"}
      grade: {table: stored_grades, severity: $severity}
    then:
      - {action: stored_fasten, fault: stored_rattle, component: $c, urgency: $grade.urgency, note: "Over {@stored.loud}."}
      - {forbid: balance, component: $c, reason: Fasten the guard first.}
      - {status: alert, reason: "{found.title} at {c}"}
      - {not_assessed: the guard, reason: It has no sensor., remedy: Listen to it.}
      - {warning: "Confidence {found.confidence:.0%} {{of 100}}"}
    tests:
      - facts: [{fact: finding, fault: stored_rattle, confidence: 0.8, severity: severe, severity_rank: 3}]
        fires: true
        gives: {warning: "Confidence 80% {of 100}"}
