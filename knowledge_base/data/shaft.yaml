format: 1
faults:
  unbalance: {title: Unbalance, family: rotor, summary: The rotor's centre of mass lies off its axis.}
  misalignment: {title: Misalignment, family: rotor, summary: Coupled shafts do not share one axis.}
  looseness: {title: Looseness, family: rotor, summary: "A bolt, fit or foundation has play."}
