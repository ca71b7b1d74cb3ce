# How severe a fault of the rotor is, and what puts it right.
format: 1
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
