# Faults of fluid-film bearings, shafts, motors, pumps, drives, rolls and bearing seats, and the work that each calls for.
format: 1
faults:
  oil_whirl: {title: Oil whirl, family: fluid_film, summary: The oil film drives the journal round at just under half its speed.}
  oil_whip: {title: Oil whip, family: fluid_film, summary: "The whirl has locked on the rotor's first critical, where little damps it."}
  journal_wear: {title: Journal bearing wear, family: fluid_film, summary: "The film breaks, and the journal strikes the shell."}
  journal_tilt: {title: Tilted journal bearing, family: fluid_film, summary: The shell does not lie parallel to the journal.}
  rub: {title: Rub, family: rotor, summary: The rotor touches a seal or another part that stands still.}
  bent_shaft: {title: Bent shaft, family: rotor, summary: "The shaft is bowed, for good or while it is unevenly warm."}
  runout: {title: Runout, family: rotor, summary: "The shaft is off centre or bowed under the probe, which reads that as 1x."}
  coupling_eccentricity: {title: Eccentric coupling, family: rotor, summary: The coupling's halves are bolted off centre and crank the shafts.}
  stator_fault: {title: Stator or air-gap fault, family: motor, summary: "Shorted turns, loose iron, unequal phases or an uneven air gap."}
  rotor_bar: {title: Broken rotor bar, family: motor, summary: A bar or end ring of the motor's cage is cracked.}
  cavitation: {title: Cavitation, family: flow, summary: Vapour bubbles form at the impeller's inlet and collapse on its vanes.}
  vane_pass: {title: High vane pass, family: flow, summary: "The vanes meet uneven flow: a duty far from the best point, or too small a gap."}
  belt_defect: {title: Worn belt, family: drive, summary: "A belt has a lump, crack or stiff joint, or a set does not match."}
  felt_defect: {title: Uneven felt, family: roll, summary: The felt's thickness or tension varies along its length.}
  roll_out_of_round: {title: Out-of-round roll, family: roll, summary: The roll's surface is oval or wavy.}
  cocked_bearing: {title: Cocked bearing ring, family: mounting, summary: A ring sits askew on the shaft or in the housing.}
  bearing_creep: {title: Ring turning in its seat, family: mounting, summary: "A ring has lost its fit, and wears its seat as it turns."}
  tight_fit: {title: Bearing fitted too tight, family: mounting, summary: The fit has taken up the clearance and pinches the elements.}
  bearing_clearance: {title: Excess bearing clearance, family: mounting, summary: The journal swings in the clearance like a pendulum.}
  external_vibration: {title: Vibration from a neighbour, family: surroundings, summary: Another machine shakes this one through the floor or pipes.}

actions:
  find_neighbour:
    title: Find the machine that the vibration comes from
    summary: Look for one that runs at this frequency, and measure here again while either is stopped.
    order: 16
  electrical_test:
    title: Test the motor electrically
    summary: Take the current spectrum under load; check phase balance, winding resistance, air gap and soft foot.
    order: 17
  check_runout:
    title: Measure the runout
    summary: Turn the rotor slowly against a dial gauge; straighten or re-machine what is out of tolerance.
    order: 18
  correct_suction:
    title: Restore the suction head
    summary: Clear the strainer, open the suction valve, and check the level, the temperature and the flow.
    order: 22
  check_operating_point:
    title: Check the operating point and the impeller
    summary: Bring the flow nearer to the best point; inspect the vanes and their gap to the cutwater or guide vanes.
    order: 24
  inspect_clearances:
    title: Inspect the seals and clearances
    summary: Look for bright marks and heat tint, and for what moved the rotor or the casing.
    order: 35
  inspect_journal_bearing:
    title: Open and inspect the journal bearing
    summary: Measure its clearance and contact pattern, and test the oil for bearing metal.
    order: 42
  remount_bearing:
    title: Remount the bearing
    summary: Measure the seats, the squareness of the rings and the clearance that is left after fitting.
    order: 43
  replace_belts:
    title: Replace the belts
    summary: Fit a matched set, inspect and align the pulleys, and set the tension.
    order: 45
  change_felt:
    title: Condition or change the felt
    summary: Inspect its seam and its thickness along the loop, and check its tension.
    order: 46
  regrind_roll:
    title: Regrind the roll
    summary: Measure its roundness first, and look for a natural frequency near that of the waves.
    order: 47
  recentre_coupling:
    title: Centre the coupling
    summary: Measure the runout of both hubs and their spigots; re-bolt, re-bore or replace.
    order: 48
  stabilise_bearing:
    title: Restore the oil film's stability
    summary: Check the oil's temperature, viscosity and pressure, and the bearing's clearance and load.
    order: 60
