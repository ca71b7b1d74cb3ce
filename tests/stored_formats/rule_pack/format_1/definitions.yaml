# A frozen rule pack that uses the whole language of format 1. Every later version must open it unchanged.
format: 1
thresholds:
  stored.loud: {value: 4.5, unit: mm/s, reason: An example., references: [None]}
tables:
  stored_grades:
    summary: An example.
    references: [None]
    rows:
      - {above: 4.5, severity: moderate, urgency: weeks}
      - {above: 9, severity: severe, urgency: stored_tomorrow}
faults:
  stored_rattle: {title: Rattling guard, family: stored, summary: An example., references: [None]}
actions:
  stored_fasten: {title: Fasten the guard, summary: An example., order: 31, references: [None]}
urgencies:
  stored_tomorrow: {title: by tomorrow, summary: An example., within_days: 1}
